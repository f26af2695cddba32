// All that lies on the map, at one moment.

/** From this many pixels per cell, events are drawn in full; from the next, agents have numbers. */
const DETAIL_SCALE = 12;
const NUMBER_SCALE = 18;

class Scene {
  /** @param {Run} run @param {Camera} camera @param {number} time @param {Target} focus @param {Kind[]} kinds */
  constructor(run, camera, time, focus, kinds) {
    this.run = run;
    this.camera = camera;
    this.time = time;
    this.step = Math.floor(time);
    this.focus = focus;
    this.kinds = kinds;
    this.isFew = run.data.hasTours ? run.count <= 100 : Boolean(run.ground.data.roads) && run.count <= 20;
    this.radius = camera.sized(this.isFew ? 8 : run.count > 2000 ? 1.9 : run.count > 100 ? 2.4 : 4.5, run.data.radius);
    this.isClose = camera.scale >= NUMBER_SCALE;
    this.places = run.data.agents.map((_, agent) => this.placeOf(run, agent));
    this.spells = run.data.agents.map((_, agent) => run.spellOf(agent, this.step));
    // A queue shows by its colour, so only its head has a mark.
    this.events = run.eventsAt(this.step).filter((index) => index === focus.event || !run.data.events[index][5]);
    // Two that trade keep their old looks until they have begun to move.
    for (const [, kind, agent, other] of time % 1 < 0.3 ? this.events.map((index) => run.data.events[index]) : []) {
      for (const each of kinds[kind].isTrade ? [agent, other] : []) this.spells[each] = run.spellOf(each, this.step - 1);
    }
  }

  /** @param {Run} run @param {number} agent */
  placeOf(run, agent) {
    return this.camera.toScreen(run.positionOf(agent, this.time));
  }

  /** @param {Points} points */
  pixelsOf(points) {
    return pointsIn(points).map((point) => this.camera.toScreen(point));
  }

  /** Where an event's mark is.
   *  @param {Happening} event @returns {Point} */
  anchorOf([, kind, agent, other, at]) {
    const {isTrade, isWait} = this.kinds[kind];
    const isDetailed = this.camera.scale >= DETAIL_SCALE;
    if (isTrade) {
      const [from, to] = [this.places[agent], this.places[other]];
      const [x, y] = between(from, to, 0.5);
      const aside = isDetailed ? 0.42 : 0;
      return [x + (to[1] - from[1]) * aside, y - (to[0] - from[0]) * aside];
    }
    const [x, y] = isWait || !at ? this.places[agent] || [NaN, NaN] : this.camera.toScreen(pointIn(at));
    const aside = isDetailed ? 0.95 * this.radius : 0;
    return [x + aside, y - aside];
  }

  /** The agent or the event under a pixel.
   *  @param {Point} pixel @param {number} reach @returns {Target} */
  pick([x, y], reach) {
    /** @type {Target} */
    let target = {};
    let least = Infinity;
    const consider = (/** @type {Point} */ place, /** @type {number} */ radius, /** @type {Target} */ each) => {
      const distance = Math.hypot(place[0] - x, place[1] - y);
      if (distance <= Math.max(radius, reach) && distance < least) [least, target] = [distance, each];
    };
    this.places.forEach((place, agent) => this.spells[agent].aim.state && consider(place, this.radius, {agents: [agent]}));
    for (const event of this.events) consider(this.anchorOf(this.run.data.events[event]), this.camera.scale * 0.2, {event});
    return target;
  }

  /** @param {Pen} pen @param {Run} [ghosts] */
  draw(pen, ghosts) {
    const digits = String(this.run.count - 1).length;
    const size = Math.round(this.radius * (digits <= 2 ? 1.05 : 2.75 / digits));
    const isNumbered = (this.isClose || this.isFew) && size >= 7;
    pen.font(size, 600);
    this.drawFloor(pen);
    this.drawGoals(pen, isNumbered && this.isClose);
    if (ghosts) this.drawGhosts(pen, ghosts, isNumbered);
    this.drawAgents(pen, isNumbered);
    this.drawEvents(pen);
  }

  /** @param {Pen} pen */
  drawFloor(pen) {
    const {run, camera, focus} = this;
    const scale = camera.scale;
    const context = pen.use('accent', 0.2);
    for (const [x, y] of this.pixelsOf(focus.shade || [])) context.fillRect(x - scale / 2, y - scale / 2, scale, scale);
    for (const place of this.pixelsOf(run.data.stations)) pen.mark('square', place, camera.sized(1.5, 0.5), 'goal', 0.13);
    if (focus.line) pen.line(this.pixelsOf(focus.line), camera.sized(3, 0.16), 'text', 0.7);
    // A fleet's paths cover the map, so only their next steps are drawn.
    const drawWay = (/** @type {number} */ agent, /** @type {string} */ colour, /** @type {number} */ opacity) =>
      pen.line(run.wayOf(agent, this.time).slice(0, run.data.stations.length > 0 ? 30 : Infinity)
          .map((point) => camera.toScreen(point)), camera.sized(1.5, 0.08), colour, opacity);
    if (run.data.hasTours && this.isFew) this.places.forEach((_, agent) => drawWay(agent, 'moving', 0.55));
    if (focus.agents && focus.agents.length <= 24 && !focus.shade) focus.agents.forEach((agent) => drawWay(agent, 'text', 0.65));
    if (focus.at) pen.mark('frame', camera.toScreen(pointIn(focus.at)), camera.sized(7, 0.56), 'text');
    for (const index of scale >= DETAIL_SCALE ? this.events : []) {
      const [, kind, agent, other, at] = run.data.events[index];
      const {name, isTrade} = this.kinds[kind];
      if (isTrade) pen.line([this.places[agent], this.places[other]], scale * 0.98, name, 0.26 * (1 - (this.time % 1) ** 2));
      else if (at) pen.mark('square', camera.toScreen(pointIn(at)), scale * 0.5, name, 0.26);
    }
  }

  /** @param {Pen} pen @param {boolean} isNumbered */
  drawGoals(pen, isNumbered) {
    const {run, camera, step} = this;
    const [shape, radius] = this.isClose ? ['frame', camera.scale * 0.45] : ['goal', camera.sized(this.isFew ? 4 : 2.2, 0.3)];
    const opacity = camera.scale < 6 && run.count > 100 ? 0.6 : 1;
    const {errands, obstacles} = run.data;
    for (let index = 0; index < errands.length; index += 5) {
      const isOpen = errands[index + 3] <= step;
      if (step < errands[index + 4] && (isOpen || errands[index + 2] <= step))
        pen.mark(shape, camera.toScreen(pointIn(errands, index)), isOpen ? radius : radius * 0.6, 'goal', isOpen ? opacity : 0.45);
    }
    const numbered = new Set();
    this.spells.forEach(({aim}, agent) => {
      const isDone = aim.state === 'done';
      if (!aim.goal || !aim.state || (isDone && !this.isClose)) return;
      const place = camera.toScreen(pointIn(aim.goal));
      if (isNumbered && !isDone && !numbered.has(String(aim.goal))) {
        numbered.add(String(aim.goal));
        pen.mark('square', place, radius * 0.9, 'floor', 0.9);
        pen.text(String(agent), place, 'goal');
      }
      if (errands.length === 0) pen.mark(shape, place, radius, 'goal', isDone ? 0.3 : opacity);
    });
    for (const place of this.pixelsOf(obstacles[Math.min(step - run.first, obstacles.length - 1)] || []))
      pen.mark('square', place, camera.sized(2.5, 0.52), 'muted');
  }

  /** @param {Pen} pen @param {Run} ghosts @param {boolean} isNumbered */
  drawGhosts(pen, ghosts, isNumbered) {
    for (let agent = 0; agent < ghosts.count; ++agent) {
      const place = this.placeOf(ghosts, agent);
      if (String(place) === String(this.places[agent]) || !ghosts.spellOf(agent, this.step).aim.state) continue;
      if (isNumbered) pen.mark('disc', place, this.radius, 'floor', 0.8);
      pen.mark('disc', place, this.radius, 'rival', this.radius > 3 ? 0.1 : 0.55);
      if (this.radius > 3) pen.mark('ring', place, this.radius * 1.17, 'rival');
      if (isNumbered) pen.text(String(agent), place, 'rival');
    }
  }

  /** The way that it faces, or else the way that it goes.
   *  @param {number} agent */
  angleOf(agent) {
    const {heading} = this.run.spellOf(agent, Math.round(this.time));
    if (heading >= 0) return this.camera.scale >= 6 ? heading * Math.PI / 2 : NaN;
    if (this.camera.scale < DETAIL_SCALE) return NaN;
    const [from, to] = [0, 1].map((on) => this.run.positionOf(agent, this.step + on));
    return String(from) === String(to) ? NaN : Math.atan2(to[1] - from[1], to[0] - from[0]);
  }

  /** @param {Pen} pen @param {boolean} isNumbered */
  drawAgents(pen, isNumbered) {
    const {radius, places} = this;
    for (const agent of this.focus.agents || []) {
      if (places[agent]) pen.mark('ring', places[agent], Math.max(8, radius * 1.4), 'text');
    }
    // From afar, those that are done lie small and pale under those that are not.
    const recedes = (/** @type {Aim} */ aim) => aim.state === 'done' && !this.isClose && !this.isFew;
    this.spells.forEach(({aim}, agent) => recedes(aim) && pen.mark('disc', places[agent], radius * 0.66, 'done', 0.5));
    this.spells.forEach(({aim, isLoaded}, agent) => {
      if (!aim.state || recedes(aim) || !this.camera.sees(places[agent], 2 * radius)) return;
      pen.mark(isLoaded ? 'square' : 'disc', places[agent], isLoaded ? radius * 1.1 : radius, aim.state);
      const angle = this.camera.scale >= 6 ? this.angleOf(agent) : NaN;
      if (!isNaN(angle)) pen.mark('heading', places[agent], Math.max(3, radius), aim.state, 1, angle);
      if (isNumbered) pen.text(String(agent), places[agent], pen.look.inkOn(aim.state));
    });
  }

  /** @param {Pen} pen */
  drawEvents(pen) {
    const {camera} = this;
    const shown = this.events.map((index) => this.run.data.events[index]).filter((event) => camera.sees(this.anchorOf(event)));
    const size = Math.round(clamp(camera.scale * 0.32, 11, 20));
    pen.font(size, 600);
    /** @type {Point[]} */
    const labelled = [];
    for (const event of shown) {
      const {name, label, isWait} = this.kinds[event[1]];
      const radius = isWait ? camera.sized(3.5, 0.14) : camera.sized(4.5, 0.17);
      const [x, y] = this.anchorOf(event);
      pen.mark(name, [x, y], radius * 1.15 + 1, 'floor');
      pen.mark(name, [x, y], radius, name);
      if (!this.isClose || shown.length > 10) continue;
      const half = pen.context.measureText(label).width / 2;
      // The first place around the mark that covers no agent and no other label.
      const isFree = (/** @type {Point} */ at) => camera.sees(at, -size) &&
          this.places.every((it) => Math.abs(it[0] - at[0]) > half + this.radius || Math.abs(it[1] - at[1]) > size * 0.7 + this.radius) &&
          labelled.every((it) => Math.abs(it[0] - at[0]) > 2 * half + size || Math.abs(it[1] - at[1]) > size * 1.5);
      const [across, down] = [half + radius + size, radius + size * 1.1];
      const at = /** @type {Point[]} */ ([[x, y - down], [x + across, y], [x - across, y], [x, y + down]]).find(isFree);
      if (!at) continue;
      labelled.push(at);
      pen.line([[at[0] - half + 2, at[1]], [at[0] + half - 2, at[1]]], size * 1.45, name);
      pen.text(label, at, pen.look.inkOn(name));
    }
  }
}
