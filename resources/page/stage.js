// The maps on screen, their one camera, and the hands that move it.

class Stage {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.box = element('stage');
    /** Null while the whole map is in view.
     *  @type {{centre: Point, scale: number} | null} */
    this.moved = null;
    /** What the lower canvas shows. */
    this.drawnGround = '';
    /** @type {Map<number, Point>} */
    this.pointers = new Map();
    this.travelled = 0;
    this.box.onpointerdown = (event) => {
      if (this.pointers.size === 0) this.travelled = 0;
      this.pointers.set(event.pointerId, this.pixelOf(event));
      this.box.setPointerCapture(event.pointerId);
    };
    this.box.onpointermove = (event) => this.drag(event);
    this.box.onpointercancel = (event) => this.pointers.delete(event.pointerId);
    this.box.onpointerup = (event) => {
      if (this.pointers.delete(event.pointerId) && this.travelled < 6 && event.button === 0)
        this.click(this.pixelOf(event), event.pointerType === 'touch' ? 18 : 8);
    };
    this.box.onwheel = (event) => {
      event.preventDefault();
      this.zoom(Math.exp(clamp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002), -1, 1)), this.pixelOf(event));
    };
  }

  /** @param {MouseEvent} event @returns {Point} */
  pixelOf(event) {
    const {left, top} = this.box.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** One for each map on screen. */
  cameras() {
    const {a, b} = this.player;
    return this.camerasOnA().map((camera, side) => b && side === 1 ? camera.carried(a.ground.data, b.ground.data) : camera);
  }

  /** Two lie side by side or one above the other, whichever shows them larger. */
  camerasOnA() {
    const {a, b, isOverlaid} = this.player;
    const [width, height] = [this.box.clientWidth, this.box.clientHeight];
    const map = a.ground.data;
    const fitting = (/** @type {DOMRect} */ area) =>
      clamp(Math.min((area.width - 24) / map.width, (area.height - 26) / map.height), 0.001, 90);
    let areas = [new DOMRect(0, 0, width, height)];
    if (b && !isOverlaid) {
      const beside = [0, 1].map((side) => new DOMRect(side * width / 2, 22, width / 2 - 1, height - 22));
      const above = [0, 1].map((side) => new DOMRect(0, side * height / 2 + 22, width, height / 2 - 22));
      areas = fitting(beside[0]) >= fitting(above[0]) ? beside : above;
    }
    this.leastScale = fitting(areas[0]) / 2;
    const {centre, scale} = this.moved || {centre: [map.width / 2, map.height / 2], scale: fitting(areas[0])};
    return areas.map((area) => new Camera(centre, scale, area));
  }

  /** @param {Point} centre @param {number} scale */
  lookAt([x, y], scale) {
    const {width, height} = this.player.a.ground.data;
    this.moved = {centre: [clamp(x, 0, width), clamp(y, 0, height)], scale: clamp(scale, this.leastScale || 0, 160)};
    this.player.redraw();
  }

  fit() {
    this.moved = null;
    this.player.redraw();
  }

  /** Keeps the point under `pixel` where it is.
   *  @param {number} factor @param {Point} [pixel] */
  zoom(factor, pixel) {
    const cameras = this.camerasOnA();
    const camera = cameras.find((each) => pixel && each.sees(pixel)) || cameras[0];
    const scale = clamp(camera.scale * factor, this.leastScale || 0, 160);
    this.lookAt(between(pixel ? camera.toMap(pixel) : camera.centre, camera.centre, camera.scale / scale), scale);
  }

  /** @param {number} right @param {number} down */
  pan(right, down) {
    const [{centre, scale}] = this.cameras();
    this.lookAt([centre[0] - right / scale, centre[1] - down / scale], scale);
  }

  /** Brings points into view, large enough to read, unless they already are.
   *  @param {Point[]} points */
  reveal(points) {
    const [camera] = this.cameras();
    if (points.length === 0) return;
    const [low, high] = [Math.min, Math.max].map((pick) => points.reduce((all, [x, y]) => [pick(all[0], x), pick(all[1], y)]));
    const scale = Math.min(Math.max(camera.scale, NUMBER_SCALE + 4), camera.area.width / (high[0] - low[0] + 3),
                           camera.area.height / (high[1] - low[1] + 3));
    const isSeen = points.every((point) => camera.sees(camera.toScreen(point), -8));
    if (!isSeen || camera.scale < Math.min(DETAIL_SCALE, scale)) this.lookAt(between(low, high, 0.5), scale);
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const before = this.pointers.get(event.pointerId);
    if (!before) return;
    const now = this.pixelOf(event);
    this.pointers.set(event.pointerId, now);
    this.travelled += Math.hypot(now[0] - before[0], now[1] - before[1]);
    const other = [...this.pointers.values()].find((pixel) => pixel !== now);
    if (other) {
      const [was, is] = [before, now].map(([x, y]) => Math.max(1, Math.hypot(x - other[0], y - other[1])));
      this.zoom(is / was, other);
    } else if (this.travelled >= 6) {
      this.pan(now[0] - before[0], now[1] - before[1]);
    }
  }

  /** A click in B's map selects that agent of A, as all words are about A.
   *  @param {Point} pixel @param {number} reach */
  click(pixel, reach) {
    const side = Math.max(0, this.cameras().findIndex((camera) => camera.sees(pixel)));
    const target = this.scenes()[side].pick(pixel, reach);
    const isInA = side === 0 || (target.agents && target.agents[0] < this.player.a.count);
    this.player.select(isInA ? target : {});
  }

  scenes() {
    const {a, b, time, focus, look} = this.player;
    return this.cameras().map((camera, side) => side === 1 && b ?
      new Scene(b, camera, time, {agents: (focus.agents || []).filter((agent) => agent < b.count)}, look.data.kinds) :
      new Scene(a, camera, time, focus, look.data.kinds));
  }

  draw() {
    const {b, isOverlaid, look} = this.player;
    const scenes = this.scenes();
    const drawEach = (/** @type {Pen} */ pen, /** @type {(scene: Scene) => void} */ draw) => {
      for (const scene of scenes) {
        const {x, y, width, height} = scene.camera.area;
        const context = pen.use('text');
        context.save();
        context.beginPath();
        context.rect(x, y, width, height);
        context.clip();
        draw(scene);
        context.restore();
        pen.use('text');
      }
    };
    const key = JSON.stringify([look.colours.floor, devicePixelRatio, scenes.map(({run, camera}) => [run.data.ground, camera])]);
    if (key !== this.drawnGround) {
      const lower = new Pen(canvasNamed('ground'), look);
      drawEach(lower, ({run, camera}) => run.ground.draw(lower, camera));
      this.drawnGround = key;
    }
    const pen = new Pen(canvasNamed('scene'), look);
    drawEach(pen, (scene) => scene.draw(pen, isOverlaid ? b : undefined));
    pen.font(13, 600);
    for (const [side, {run, camera}] of scenes.length > 1 ? scenes.entries() : [])
      pen.text(`${'AB'[side]}: ${run.data.name}`, [camera.area.x + 10, camera.area.y - 9], side ? 'rival' : 'accent', 'left');
  }
}
