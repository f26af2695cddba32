// The window's colours and shapes, and what all canvases share.

class Look {
  /** @param {LookData} data */
  constructor(data) {
    this.data = data;
    this.colours = data.light;
    /** @type {Map<string, Path2D>} */
    this.outlines = new Map();
  }

  /** @param {boolean} isDark */
  apply(isDark) {
    this.colours = isDark ? this.data.dark : this.data.light;
    for (const [name, colour] of Object.entries(this.colours))
      document.documentElement.style.setProperty('--' + name, colour);
  }

  /** @param {string} name */
  channels(name) {
    return [1, 3, 5].map((at) => parseInt(this.colours[name].slice(at, at + 2), 16));
  }

  /** @param {string} from @param {string} to @param {number} share */
  mixed(from, to, share) {
    const other = this.channels(to);
    return this.channels(from).map((own, index) => Math.round(own + (other[index] - own) * share));
  }

  /** Black or white, whichever reads better on it.
   *  @param {string} name */
  inkOn(name) {
    const [red, green, blue] = this.channels(name);
    return 11 * red + 16 * green + 5 * blue > 140 * 32 ? '#10141b' : '#fff';
  }

  /** @param {string} name @returns {Path2D} */
  outline(name) {
    const parts = this.data.shapes[name];
    if (typeof parts === 'string') return this.outline(parts);
    let path = this.outlines.get(name);
    if (path) return path;
    path = new Path2D(parts.map((part) => {
      if (part.length > 2) return `M${part.join(' ')}z`;
      const [radius, round] = [part[0], part[0] * part[1]];
      const [side, arc] = [2 * (radius - round), `a${round} ${round} 0 0 1`];
      return `M${round - radius} ${-radius}h${side}${arc} ${round} ${round}v${side}${arc} ${-round} ${round}` +
          `h${-side}${arc} ${-round} ${-round}v${-side}${arc} ${round} ${-round}z`;
    }).join(''));
    this.outlines.set(name, path);
    return path;
  }

  /** A shape to stand before a word.
   *  @param {string} shape @param {string} colour */
  swatch(shape, colour) {
    const canvas = document.createElement('canvas');
    new Pen(canvas, this, 11, 11).mark(shape, [5.5, 5.5], 4.6, colour);
    return canvas;
  }
}

/** Clears a canvas, and draws on it in CSS pixels. Colours go by their names in the theme. */
class Pen {
  /** @param {HTMLCanvasElement} canvas @param {Look} look */
  constructor(canvas, look, width = canvas.clientWidth, height = canvas.clientHeight) {
    this.look = look;
    this.width = width;
    this.height = height;
    this.ratio = devicePixelRatio;
    /** The colour and the opacity of the last mark, if they are still set. */
    this.ink = '';
    const [across, down] = [Math.round(width * this.ratio), Math.round(height * this.ratio)];
    if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    this.use('text').clearRect(0, 0, width, height);
  }

  /** @param {string | number[]} colour */
  use(colour, opacity = 1) {
    const context = this.context;
    context.setTransform(this.ratio, 0, 0, this.ratio, 0, 0);
    context.globalAlpha = Math.min(1, Math.max(0, opacity));
    context.fillStyle = context.strokeStyle =
        typeof colour === 'string' ? this.look.colours[colour] || colour : `rgb(${colour})`;
    this.ink = '';
    return context;
  }

  /** @param {string} shape @param {Point} at @param {number} radius @param {string} colour */
  mark(shape, [x, y], radius, colour, opacity = 1, angle = 0) {
    const reach = 1.5 * radius;
    if (x < -reach || y < -reach || x > this.width + reach || y > this.height + reach) return;
    const context = this.context;
    if (this.ink !== colour + opacity) this.use(colour, opacity);
    this.ink = colour + opacity;
    // A crowd of small outlines would cost several frames.
    if (radius < 3 && shape === 'goal') {
      context.lineWidth = 1;
      context.strokeRect(Math.round(x) - 1.5, Math.round(y) - 1.5, 3, 3);
    } else if (radius < 2 && shape === 'disc') {
      context.fillRect(x - radius * 0.85, y - radius * 0.85, radius * 1.7, radius * 1.7);
    } else if (shape === 'disc') {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    } else {
      const [cos, sin] = [Math.cos(angle) * radius * this.ratio, Math.sin(angle) * radius * this.ratio];
      context.setTransform(cos, sin, -sin, cos, x * this.ratio, y * this.ratio);
      context.fill(this.look.outline(shape), 'evenodd');
      context.setTransform(this.ratio, 0, 0, this.ratio, 0, 0);
    }
  }

  /** @param {Point[]} points @param {number} width @param {string | number[]} colour */
  line(points, width, colour, opacity = 1, isDashed = false) {
    const context = this.use(colour, opacity);
    context.lineWidth = width;
    context.lineCap = context.lineJoin = 'round';
    context.setLineDash(isDashed ? [4, 4] : []);
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    context.stroke();
    context.setLineDash([]);
    context.lineJoin = 'miter';
  }

  /** @param {number} size @param {number} weight */
  font(size, weight) {
    this.context.font = `${weight} ${size}px Inter, system-ui, sans-serif`;
  }

  /** @param {string} words @param {Point} at @param {string} colour @param {CanvasTextAlign} align */
  text(words, [x, y], colour, align = 'center') {
    if (x < -200 || y < -40 || x > this.width + 200 || y > this.height + 40) return;
    const context = this.use(colour);
    context.textAlign = align;
    context.textBaseline = 'middle';
    context.fillText(words, x, y + 0.5);
  }
}

/** @param {number} value @param {number} least @param {number} most */
function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
function canvasNamed(id) {
  return /** @type {HTMLCanvasElement} */ (element(id));
}

/** Texts become text, and never markup.
 *  @param {string} tag @param {(Node | string)[]} children */
function make(tag, children = [], className = '') {
  const made = document.createElement(tag);
  made.append(...children);
  made.className = className;
  return made;
}
