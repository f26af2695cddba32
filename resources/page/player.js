// The clock, the selection and the slides, and the controls that change them.

/** Multiples of two steps a second. */
const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128];

class Player {
  /** @param {PageData} page */
  constructor(page) {
    this.page = page;
    this.look = new Look(page.look);
    this.runs = Object.fromEntries(Object.entries(page.runs).map(([number, data]) => [number, new Run(data, page)]));
    /** A position in the page's views. */
    this.slide = 0;
    this.view = page.views[0];
    this.a = this.runs[this.view.a];
    /** @type {Run | undefined} */
    this.b = undefined;
    this.isOverlaid = false;
    this.time = page.first;
    /** While it plays: the step at which it stops, and when the last frame was drawn. */
    this.motion = /** @type {{until: number, since: number, then?: () => void} | null} */ (null);
    /** @type {Target} */
    this.focus = {};
    /** @type {Chart[]} */
    this.charts = [];
    /** The sections and the step that the words on screen are for.
     *  @type {unknown[]} */
    this.said = [];
    this.isDue = false;
    this.speed = /** @type {HTMLSelectElement} */ (element('speed'));
    this.scrub = /** @type {HTMLInputElement} */ (element('scrub'));
    this.stage = new Stage(this);
    this.connect();
  }

  connect() {
    const {page, stage} = this;
    const stepBy = (/** @type {number} */ steps) => () => this.pauseAt(Math.floor(this.time) + steps);
    /** By the id of its button, and its keys.
     *  @type {[string, string[], () => void][]} */
    const commands = [
      ['play', [' '], () => this.motion ? this.pauseAt(Math.floor(this.time)) : this.play()],
      ['first', ['Home'], () => this.pauseAt(page.first)],
      ['last', ['End'], () => this.pauseAt(page.last)],
      ['back', ['ArrowLeft'], stepBy(-1)],
      ['forward', ['ArrowRight'], stepBy(1)],
      ['previous', ['['], () => this.goToNeighbouringEvent(-1)],
      ['next', [']'], () => this.goToNeighbouringEvent(1)],
      ['zoomIn', ['+', '='], () => stage.zoom(1.5)],
      ['zoomOut', ['-'], () => stage.zoom(1 / 1.5)],
      ['fit', ['0'], () => stage.fit()],
      ['overlay', ['g'], () => this.overlay(!this.isOverlaid)],
      ['close', ['Escape'], () => this.select({})],
      ['earlier', ['PageUp'], () => this.turn(-1)],
      ['later', ['PageDown'], () => this.turn(1)]];
    for (const [id, , run] of commands) {
      element(id).innerHTML = page.look.icons[element(id).dataset.icon || 'play'];
      element(id).onclick = run;
      // After a click, Space still plays.
      element(id).onmousedown = (event) => event.preventDefault();
    }
    addEventListener('keydown', (event) => {
      const tag = event.target instanceof Element ? event.target.tagName : '';
      if (event.ctrlKey || event.metaKey || event.altKey || tag === 'SELECT' || (tag === 'BUTTON' && event.key === ' ')) return;
      const way = event.shiftKey ? ['ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown'].indexOf(event.key) : -1;
      const command = commands.find(([, keys]) => keys.includes(event.key));
      if (way >= 0) stage.pan([60, 0, -60, 0][way], [0, 60, 0, -60][way]);
      else if (command) command[2]();
      else return;
      event.preventDefault();
    });
    const usual = SPEEDS.find((speed) => speed >= 1 && page.last - page.first < 120 * speed) || 128;
    this.speed.append(...SPEEDS.map((speed) => new Option(`${speed}×`, String(speed), false, speed === usual)));
    this.speed.onchange = () => this.speed.blur();
    Object.assign(this.scrub, {min: page.first, max: page.last, oninput: () => this.pauseAt(Number(this.scrub.value))});

    const darkness = matchMedia('(prefers-color-scheme: dark)');
    this.look.apply(darkness.matches);
    darkness.addEventListener('change', () => {
      this.look.apply(darkness.matches);
      this.refill();
    });
    addEventListener('hashchange', () => this.followAddress());
    this.followAddress();
    new ResizeObserver(() => this.resize()).observe(stage.box);
  }

  /** Such as #step=12&agent=6, or #slide=2. */
  followAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    const [slide, step, agent, event] = ['slide', 'step', 'agent', 'event'].map((key) => parseInt(address.get(key) || '', 10));
    const isBare = [slide, step, agent, event].every(isNaN);
    this.show(clamp(isBare ? 1 : slide || 0, 0, this.page.views.length - 1));
    if (!isNaN(step)) this.pauseAt(step);
    if (agent >= 0 && agent < this.a.count) this.goTo({agents: [agent]});
    if (this.a.data.events[event]) this.goTo({event});
  }

  writeAddress() {
    const {slide, focus: {agents, event}} = this;
    const hash = `#${slide ? `slide=${slide}&` : ''}step=${Math.floor(this.time)}` +
        (event !== undefined ? `&event=${event}` : agents && agents.length === 1 ? `&agent=${agents[0]}` : '');
    // A frame with its content inline has no address, and browsers limit how often one may change.
    clearTimeout(this.addressTimer);
    if (location.protocol !== 'about:') this.addressTimer = setTimeout(() => history.replaceState(null, '', hash), 300);
  }

  /** @param {number} slide */
  show(slide) {
    const {views} = this.page;
    const view = this.view = views[this.slide = slide];
    [this.a, this.b] = [this.runs[view.a], this.runs[view.b]];
    const {a, b} = this;
    element('name').textContent = document.title = a.data.name + (b ? ` against ${b.data.name}` : '');
    element('caption').textContent = a.data.caption;
    element('slides').hidden = views.length === 1;
    element('slide').textContent = slide ? `${slide} of ${views.length - 1}` : 'Slides';
    const isCut = view.step < this.page.first || view.step > this.page.last;
    element('note').textContent = (view.note || '') + (slide && isCut ? ` (Its step ${view.step} is not on this page.)` : '');
    element('earlier').toggleAttribute('disabled', slide <= 1);
    element('later').toggleAttribute('disabled', slide === views.length - 1);
    this.focus = view.finding || (view.agents.length > 0 ? {agents: view.agents} : {});
    this.pauseAt(view.step);
    this.overlay(view.overlaid);
    this.refill();
    this.stage.fit();
    // The window's map is about so many pixels wide.
    const shrink = Math.min(1, this.stage.box.clientWidth / 750);
    if (view.camera) this.stage.lookAt([view.camera[0], view.camera[1]], view.camera[2] * shrink);
  }

  /** @param {number} by */
  turn(by) {
    const slide = this.slide + by;
    const next = this.page.views[slide];
    if (!next || slide < 1) return;
    if (by > 0 && this.view.playsOn && !this.motion && next.a === this.view.a && next.step > this.time)
      this.play(Math.min(next.step, this.page.last), () => this.show(slide));
    else this.show(slide);
  }

  /** Runs on different maps always lie side by side.
   *  @param {boolean} isWanted */
  overlay(isWanted) {
    const isPossible = Boolean(this.b && this.b.data.ground === this.a.data.ground);
    this.isOverlaid = isWanted && isPossible;
    element('overlay').hidden = !isPossible;
    element('overlay').setAttribute('aria-pressed', String(this.isOverlaid));
    showLegend(this);
    this.redraw();
  }

  refill() {
    const {a, b} = this;
    element('charts').replaceChildren();
    this.charts = a.data.charts.flatMap(({title, curves}, index) => {
      const rivals = b && b.data.charts[index].title === title ? b.data.charts[index].curves : [];
      return curves.length > 0 ? [new Chart(this, title, curves, rivals)] : [];
    });
    showLegend(this);
    this.resize();
  }

  resize() {
    for (const chart of this.charts) chart.draw();
    drawTimeline(this);
    this.redraw();
  }

  /** @param {number} until @param {() => void} [then] */
  play(until = this.page.last, then) {
    if (this.time >= until) this.time = this.page.first;
    this.motion = {until, since: performance.now(), then};
    if (this.focus.event !== undefined) this.focus = {agents: this.focus.agents};
    element('play').innerHTML = this.page.look.icons.pause;
    this.redraw();
  }

  /** @param {number} step */
  pauseAt(step) {
    if (this.motion) element('play').innerHTML = this.page.look.icons.play;
    this.motion = null;
    this.time = clamp(step, this.page.first, this.page.last);
    const {event, agents} = this.focus;
    if (event !== undefined && this.a.data.events[event][0] !== step) this.focus = {agents};
    this.writeAddress();
    this.redraw();
  }

  /** @param {Target} target */
  select(target) {
    const event = target.event === undefined ? null : this.a.data.events[target.event];
    this.focus = event ? {...target, agents: [event[2], event[3]].filter((agent) => agent >= 0)} : target;
    if (event) this.pauseAt(event[0]);
    this.writeAddress();
    this.redraw();
  }

  /** @param {Target} target */
  goTo(target) {
    if (target.step !== undefined) this.pauseAt(target.step);
    this.select(target);
    const at = target.event === undefined ? target.at : this.a.data.events[target.event][4];
    if (target.says) this.stage.fit();
    else this.stage.reveal([...pointsIn(at || []), ...(this.focus.agents || []).map((agent) => this.a.positionOf(agent, this.time))]);
  }

  /** @param {number} way */
  goToNeighbouringEvent(way) {
    const {events} = this.a.data;
    const {event: selected} = this.focus;
    let event = selected !== undefined ? selected + way : this.a.eventsBefore(Math.floor(this.time)) + Math.min(0, way);
    while (events[event] && events[event][5]) event += way;
    if (events[event]) this.goTo({event});
  }

  redraw() {
    if (!this.isDue) requestAnimationFrame(() => this.drawFrame());
    this.isDue = true;
  }

  drawFrame() {
    this.isDue = false;
    const {motion, focus} = this;
    if (motion) {
      const now = performance.now();
      this.time += Math.min(0.25, (now - motion.since) / 1000) * 2 * Number(this.speed.value);
      motion.since = now;
      if (this.time >= motion.until) this.pauseAt(motion.until);
      if (!this.motion && motion.then) motion.then();
      this.redraw();
    }
    const step = Math.floor(this.time);
    this.stage.draw();
    for (const chart of this.charts) chart.follow();
    const counter = `Step ${step} of ${this.page.last}`;
    if (element('step').textContent !== counter) [element('step').textContent, this.scrub.value] = [counter, String(step)];
    element('close').hidden = Object.keys(this.focus).length === 0;
    // Links stay under the pointer, unless the words are about this step.
    const about = [this.view, this.focus, focus.agents && focus.agents.length === 1 && step];
    if (about.some((part, index) => part !== this.said[index])) showWords(this, sectionsFor(this));
    this.said = about;
  }
}

unpackData().then((page) => {
  element('trouble').hidden = true;
  element('player').hidden = false;
  Object.assign(window, {antstick: new Player(page)});
});
