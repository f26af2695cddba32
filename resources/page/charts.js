// The charts, and the marks of the timeline. They are drawn once, and playback moves only a veil over them.

const FORMATS = [0, 2].map((maximumFractionDigits) => new Intl.NumberFormat('en', {maximumFractionDigits}));

/** @param {number} value */
function numberText(value) {
  return FORMATS[Math.abs(value) < 10 ? 1 : 0].format(value);
}

/** Round numbers from `least` to `most`, about so many.
 *  @param {number} least @param {number} most @param {number} count */
function ticksBetween(least, most, count) {
  const rough = Math.max(most - least, 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const gap = Math.max(1, power * ([1, 2, 5].find((factor) => factor * power >= rough) || 10));
  const first = Math.ceil(least / gap);
  return Array.from({length: Math.floor(most / gap) - first + 1}, (_, index) => (first + index) * gap);
}

class Chart {
  /** @param {Player} player @param {string} title @param {Curve[]} curves @param {Curve[]} rivals */
  constructor(player, title, curves, rivals) {
    this.player = player;
    this.curves = curves;
    this.rivals = rivals;
    this.readings = curves.map(() => make('span'));
    this.canvas = document.createElement('canvas');
    this.veil = make('div', [], 'veil');
    /** The pixels left of the plot, and its width. */
    this.left = this.width = 1;
    const plot = make('div', [this.canvas, this.veil], 'plot');
    const key = curves.map((curve, index) => make('span', [player.look.swatch(curve.shape, curve.colour), this.readings[index]]));
    element('charts').append(make('h2', [title]), make('div', key, 'key'), plot);
    plot.onpointerdown = plot.onpointermove = (event) => {
      const {first, last} = player.page;
      if (event.buttons === 1) player.pauseAt(Math.round(first + (last - first) * (event.offsetX - this.left) / this.width));
    };
  }

  draw() {
    const {look, page: {first, last}} = this.player;
    const pen = new Pen(this.canvas, look);
    const all = [...this.curves, ...this.rivals];
    const most = all.reduce((top, {values}) => values.reduce((one, other) => Math.max(one, other), top), 1);
    pen.font(10, 400);
    this.left = pen.context.measureText(numberText(most)).width + 8;
    this.width = pen.width - this.left - 6;
    /** @type {(step: number, value: number) => Point} */
    const pixelOf = (step, value) =>
      [this.left + this.width * (step - first) / Math.max(1, last - first), 6 + (pen.height - 24) * (1 - value / most)];
    for (const value of ticksBetween(0, most, 3)) {
      pen.line([pixelOf(first, value), pixelOf(last, value)], 1, 'border', 0.7);
      pen.text(numberText(value), [this.left - 5, pixelOf(first, value)[1]], 'muted', 'right');
    }
    for (const step of ticksBetween(first, last, 5)) {
      const [x] = pixelOf(step, 0);
      pen.text(String(step), [x, pen.height - 8], 'muted', x > pen.width - 16 ? 'right' : 'center');
    }
    for (const curve of all) {
      const isRival = this.rivals.includes(curve);
      const points = curve.values.map((value, index) => pixelOf(first + index, value));
      if (curve.isArea && !isRival) {
        pen.line([pixelOf(first, 0), ...points, pixelOf(first + points.length - 1, 0)], 1, curve.colour, 0);
        pen.use(curve.colour, 0.16).fill();
      }
      pen.line(points, 1.3, curve.colour, 1, isRival);
    }
    this.follow();
  }

  follow() {
    const {time, page: {first, last}} = this.player;
    const valueOf = (/** @type {Curve} */ {values}) => numberText(values[Math.min(Math.floor(time) - first, values.length - 1)]);
    this.veil.hidden = time === first;
    this.veil.style.transform = `translateX(${Math.round(this.left + this.width * (time - first) / Math.max(1, last - first))}px)`;
    this.curves.forEach((curve, index) => {
      const sides = [curve, ...this.rivals.filter(({name}) => name === curve.name)];
      const reading = `${curve.name} ${sides.map(valueOf).join(' / ')}`;
      if (this.readings[index].textContent !== reading) this.readings[index].textContent = reading;
    });
  }
}

/** A row for each mark, with one at most in each few pixels.
 *  @param {Player} player */
function drawTimeline({a, look, page: {first, last}}) {
  const pen = new Pen(canvasNamed('marks'), look);
  const events = a.data.events.filter(([, , , , , isQuiet]) => !isQuiet);
  const marks = [...new Set(events.map(([, kind]) => kind).sort((one, other) => one - other).map((kind) => look.data.kinds[kind].name))];
  const drawnAt = marks.map(() => -Infinity);
  for (const [step, kind] of events) {
    const {name} = look.data.kinds[kind];
    const row = marks.indexOf(name);
    const x = 2 + (pen.width - 4) * (step - first) / Math.max(1, last - first);
    if (x - drawnAt[row] < 3) continue;
    drawnAt[row] = x;
    pen.mark(name, [x, pen.height * (row + 0.5) / marks.length], Math.min(3.5, 0.4 * pen.height / marks.length), name);
  }
}
