// The map under the agents.

/** Maps between the map's units and the pixels of one part of the stage. */
class Camera {
  /** @param {Point} centre @param {number} scale @param {DOMRect} area */
  constructor(centre, scale, area) {
    this.centre = centre;
    this.scale = scale;
    this.area = area;
    this.left = area.x + area.width / 2 - centre[0] * scale;
    this.top = area.y + area.height / 2 - centre[1] * scale;
  }

  /** @param {Point} point @returns {Point} */
  toScreen([x, y]) {
    return [this.left + x * this.scale, this.top + y * this.scale];
  }

  /** @param {Point} pixel @returns {Point} */
  toMap([x, y]) {
    return [(x - this.left) / this.scale, (y - this.top) / this.scale];
  }

  /** The same view of an edited roadmap, which may be drawn at another scale. With another layout, as much of it.
   *  @param {GroundData} from @param {GroundData} to @returns {Camera} */
  carried(from, to) {
    const growth = Math.max(to.width / from.width, to.height / from.height);
    const [[x, y, unit], [toX, toY, toUnit]] = from.layout === to.layout ? [from.frame || [0, 0, 1], to.frame || [0, 0, 1]] :
      [[from.width / 2, from.height / 2, 1], [to.width / 2, to.height / 2, growth]];
    const ratio = toUnit / unit;
    return new Camera([toX + (this.centre[0] - x) * ratio, toY + (this.centre[1] - y) * ratio], this.scale / ratio, this.area);
  }

  /** @param {Point} pixel */
  sees([x, y], margin = 0) {
    const area = this.area;
    return x >= area.left - margin && x <= area.right + margin && y >= area.top - margin && y <= area.bottom + margin;
  }

  /** A share of a cell, but at least so many pixels.
   *  @param {number} least @param {number} share */
  sized(least, share) {
    return Math.max(least, this.scale * share);
  }
}

/** @param {Pen} pen @param {Point} at @param {number} angle @param {number} size */
function drawChevron(pen, [x, y], angle, size) {
  const [cos, sin] = [Math.cos(angle) * size, Math.sin(angle) * size];
  pen.line([[x - cos / 2 - sin, y - sin / 2 + cos], [x + cos / 2, y + sin / 2], [x - cos / 2 + sin, y - sin / 2 - cos]],
           Math.max(1, size * 0.4), 'muted', 0.7);
}

class Ground {
  /** @param {GroundData} data */
  constructor(data) {
    this.data = data;
    /** A pixel for each cell, by the colour of the floor.
     *  @type {Map<string, HTMLCanvasElement>} */
    this.pictures = new Map();
  }

  /** @param {Pen} pen @param {Camera} camera */
  draw(pen, camera) {
    const {width, height, cells, roads} = this.data;
    pen.use('floor').fillRect(camera.left, camera.top, width * camera.scale, height * camera.scale);
    if (roads) this.drawRoads(pen, camera, roads);
    if (cells) this.drawCells(pen, camera, cells);
  }

  /** @param {Look} look @param {string} cells */
  picture(look, cells) {
    const known = this.pictures.get(look.colours.floor);
    if (known) return known;
    /** @type {Record<string, number[]>} */
    const colours = {0: look.channels('wall')};
    for (let weight = 2; weight <= 9; ++weight) colours[weight] = look.mixed('floor', 'heavy', 0.1 + 0.1 * weight);
    for (const arrow of 'ESWN') colours[arrow] = look.mixed('floor', 'wall', 0.25);
    const image = new ImageData(this.data.width, this.data.height);
    for (let index = 0; index < cells.length; ++index) {
      if (cells[index] === '1') continue;
      image.data.set(colours[cells[index]], 4 * index);
      image.data[4 * index + 3] = 255;
    }
    const canvas = Object.assign(document.createElement('canvas'), {width: image.width, height: image.height});
    /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d')).putImageData(image, 0, 0);
    this.pictures.set(look.colours.floor, canvas);
    return canvas;
  }

  /** @param {Pen} pen @param {Camera} camera @param {string} cells */
  drawCells(pen, camera, cells) {
    const {width, height} = this.data;
    const {area, scale} = camera;
    const [left, top] = camera.toMap([area.left, area.top]).map((edge) => Math.max(0, Math.floor(edge)));
    const corner = camera.toMap([area.right, area.bottom]).map(Math.ceil);
    const [across, down] = [Math.min(width, corner[0]) - left, Math.min(height, corner[1]) - top];
    if (across <= 0 || down <= 0) return;
    const [x, y] = camera.toScreen([left, top]);
    const context = pen.use('gridLine');
    for (let column = 1; column < across && scale >= 10; ++column)
      context.fillRect(Math.round(x + column * scale), y, 1 / pen.ratio, down * scale);
    for (let row = 1; row < down && scale >= 10; ++row)
      context.fillRect(x, Math.round(y + row * scale), across * scale, 1 / pen.ratio);
    context.imageSmoothingEnabled = scale * pen.ratio < 2;
    context.drawImage(this.picture(pen.look, cells), left, top, across, down, x, y, across * scale, down * scale);
    for (let row = top; row < top + down && scale >= 10; ++row) {
      for (let column = left; column < left + across; ++column) {
        const arrow = 'ESWN'.indexOf(cells[row * width + column]);
        if (arrow >= 0) drawChevron(pen, camera.toScreen([column + 0.5, row + 0.5]), arrow * Math.PI / 2, scale * 0.2);
      }
    }
    // The rulers lie beside the map, or over it once its edge is out of view.
    pen.font(10, 400);
    for (const column of ticksBetween(left, left + across - 1, across * scale / 50))
      pen.text(String(column), [camera.toScreen([column + 0.5, 0])[0], Math.max(area.top + 6, y - 6)], 'muted');
    for (const row of ticksBetween(top, top + down - 1, down * scale / 50))
      pen.text(String(row), [Math.max(area.left + 2 + 6 * String(row).length, x - 3), camera.toScreen([0, row + 0.5])[1]],
               'muted', 'right');
  }

  /** @param {Pen} pen @param {Camera} camera @param {Roads} roads */
  drawRoads(pen, camera, {edges, vertices, walls}) {
    const onScreen = (/** @type {Points} */ points) => pointsIn(points).map((point) => camera.toScreen(point));
    const density = edges.length / vertices.length;
    const width = camera.sized(edges.length <= 120 && density <= 1.9 ? 3.5 : 1,
                               density > 4 ? 0.07 : density > 1.9 ? 0.22 : 0.4);
    const colour = pen.look.mixed('floor', 'muted', width < 2 ? 0.42 : 0.24);
    for (const wall of walls) pen.line(onScreen(wall), clamp(camera.scale * 0.16, 1.2, 8), 'muted', 0.72);
    for (const [curve, , isLift] of edges)
      pen.line(onScreen(curve), isLift ? 1.5 : width, isLift ? 'accent' : colour, isLift ? 0.4 : 1, isLift);
    for (const [curve] of edges.filter(([, isOneWay]) => isOneWay)) {
      const points = onScreen(curve);
      const [from, to] = points.slice((points.length >> 1) - 1);
      if (Math.hypot(from[0] - to[0], from[1] - to[1]) * (points.length - 1) >= 12)
        drawChevron(pen, between(from, to, 0.5), Math.atan2(to[1] - from[1], to[0] - from[0]), clamp(width * 0.36, 3, 14));
    }
    const shown = vertices.filter(([at]) => camera.sees(camera.toScreen(pointIn(at)), 40));
    if (shown.length > 3000) return;
    const radius = camera.sized(vertices.length <= 120 ? 3 : 1.5, 0.26);
    pen.font(11, 400);
    /** @type {DOMRect[]} */
    const taken = [];
    for (const [at, name, isStation] of shown) {
      const [x, y] = camera.toScreen(pointIn(at));
      pen.mark('disc', [x, y], radius, 'muted', isStation ? 1 : 0.5);
      pen.mark('disc', [x, y], radius * 0.76, isStation ? 'hover' : 'floor');
      if (shown.length > 150) continue;
      const box = new DOMRect(x + 1.7 * radius + 2, y - radius - 13, pen.context.measureText(name).width + 4, 13);
      if (taken.some((it) => it.left < box.right && box.left < it.right && Math.abs(it.y - box.y) < 13)) continue;
      taken.push(box);
      pen.text(name, [box.x, box.y + 7], 'muted', 'left');
    }
  }
}
