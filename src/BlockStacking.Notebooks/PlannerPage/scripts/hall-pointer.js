// @ts-check

/** Turns what the pointer and the keys do on the drawing into changes of the hall. */
class HallPointer {
  /** @type {{ start: Pair, pixel: Pair, hasMoved: boolean, move: Gesture, end?: Gesture } | undefined} */
  #drag;

  /** Alt turns snapping off. */
  #isFree = false;

  /** @param {HallEditor} editor */
  constructor(editor) {
    this.editor = editor;
    this.canvas = editor.canvas;
    const { svg } = this.canvas;
    svg.onpointerdown = (event) => this.#press(event);
    svg.onpointermove = (event) => this.#move(event);
    svg.onpointerup = (event) => this.#release(event);
    svg.onpointercancel = () => this.#cancel();
    svg.onkeydown = (event) => this.#key(event);
    svg.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.canvas.zoom(Math.exp(-Math.max(-60, Math.min(60, event.deltaY)) / 300), this.canvas.floorPoint(event));
      editor.draw();
    }, { passive: false });
  }

  get isDragging() {
    return this.#drag !== undefined;
  }

  /**
   * The nearest place in a wall, or for an exit in a room's wall too.
   * @param {Pair} point
   * @param {DoorUse} use
   * @param {number} reach In pixels. Further from any wall, the door stands where it is put.
   */
  doorPlace(point, use, reach) {
    const { hall } = this.editor.drawing;
    const rooms = use === "exit" ? (hall.blocked ?? []).map(cornersOf) : [];
    const target = this.#snapped(point, null);
    const [nearest] = [hall.outline, ...rooms].flatMap(wallsOf).map((wall) => nearestIn(wall, target))
      .sort((one, other) => distanceBetween(one, point) - distanceBetween(other, point));
    return use === "exit" || distanceBetween(nearest, point) * this.canvas.scale < reach ? nearest : target;
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0 || !(event.target instanceof Element)) return;
    const { editor } = this;
    const start = this.canvas.floorPoint(event);
    const grip = event.target.getAttribute("data-grip")?.split(",").map(Number);
    const isLength = editor.tool === "select" && event.target instanceof SVGTextElement;
    const key = event.target.closest("[data-part]")?.getAttribute("data-part");
    this.#isFree = event.altKey;
    this.canvas.svg.setPointerCapture(event.pointerId);
    this.canvas.svg.focus({ preventScroll: true });
    if (editor.tool === "select" && !grip) editor.select(editor.partWithKey(key ?? ""));
    const gesture = isLength ? { move: () => {}, end: () => editor.panel.focus() } : this.#gesture(start, grip);
    this.#drag = { start, pixel: [event.clientX, event.clientY], hasMoved: false, ...gesture };
  }

  /**
   * @param {Pair} start
   * @param {number[] | undefined} grip
   * @returns {{ move: Gesture, end?: Gesture }}
   */
  #gesture(start, grip) {
    const { editor, canvas } = this;
    const { tool, selected } = editor;
    if (tool === "scale") return { move: (point) => editor.sketch([start, point]), end: (point) => editor.measured(start, point) };
    if (tool !== "select") return this.#adding(tool, start);
    if (selected) return { move: this.#placing(selected, start, grip) };
    return {
      move: (point) => {
        canvas.isFitting = false;
        canvas.centre = shifted(canvas.centre, shiftBetween(point, start));
        editor.draw();
      },
    };
  }

  /**
   * @param {HallTool} tool
   * @param {Pair} start
   * @returns {{ move: Gesture, end: Gesture }}
   */
  #adding(tool, start) {
    const { editor } = this;
    if (tool === "dock" || tool === "exit") {
      const use = tool === "exit" ? tool : "both";
      return { move: () => {}, end: (point) => editor.add(tool, { at: this.doorPlace(point, use, 60), size: [0, 0] }) };
    }

    const corner = this.#snapped(start, null);
    /** @param {Pair} point */
    const boxTo = (point) => boxAround([corner, this.#snapped(point, null)]);
    return {
      move: (point) => editor.sketch([...cornersOf(boxTo(point)), boxTo(point).at]),
      end: (point) => {
        const isDrawn = Math.min(...boxTo(point).size) * this.canvas.scale > 2;
        editor.add(tool, isDrawn ? boxTo(point) : { at: corner, size: usualSize(tool, editor.drawing.hall.unit, editor.measures) });
      },
    };
  }

  /**
   * @param {HallPart} selected
   * @param {Pair} start
   * @param {number[] | undefined} grip Which side is pulled along each axis: -1, 1, or 0 for neither.
   * @returns {Gesture}
   */
  #placing(selected, start, grip) {
    const { editor } = this;
    const { hall, underlay } = editor.drawing;
    const old = structuredClone(partBox(hall, underlay, selected));
    return (point) => editor.preview((drawing) => {
      const shift = shiftBetween(start, point);
      let box = { at: shifted(old.at, shift), size: old.size };
      if (selected.list === "doors") box.at = this.doorPlace(box.at, hall.doors[selected.index].use, 40);
      else if (grip) box = this.#pulled(old, grip, shift, selected);
      else if (selected.list !== "underlay") box.at = this.#snapped(box.at, selected, box.size);
      placePart(drawing, selected, box, editor.measures);
    });
  }

  /**
   * @param {Area} old
   * @param {number[]} grip
   * @param {Pair} shift
   * @param {HallPart} selected
   */
  #pulled(old, grip, shift, selected) {
    const [low, high] = [old.at, farCorner(old)].map((corner, end) => {
      const moved = this.#snapped(shifted(corner, shift), selected);
      return /** @type {Pair} */ ([0, 1].map((axis) => (grip[axis] === 2 * end - 1 ? moved : corner)[axis]));
    });
    const box = boxAround([low, high]);
    return Math.min(...box.size) > hairline ? box : old;
  }

  /**
   * A place, drawn to the edges of other parts that are near, and otherwise to the grid.
   * @param {Pair} point
   * @param {HallPart | null} moving
   * @param {Pair} size Of the box that has its corner there. Its far edges are drawn to others too.
   * @returns {Pair}
   */
  #snapped(point, moving, size = [0, 0]) {
    const step = this.editor.snap;
    if (this.#isFree || step === 0) return [Number(point[0].toFixed(2)), Number(point[1].toFixed(2))];
    const { hall } = this.editor.drawing;
    const others = hallParts(hall, null).filter((found) => partKey(found) !== partKey(moving) && found.list !== "doors");
    const boxes = others.map((found) => ({ ...partBox(hall, null, found), list: found.list }));
    const [x, y] = [0, 1].map((axis) => {
      const edges = boxes.filter((box) => box.list !== "outline" || acrossWall(box) === axis)
        .flatMap((box) => [box.at[axis], farCorner(box)[axis]]);

      // Blocks of lanes face one another across an aisle.
      const aisle = this.editor.tool === "lanes" || moving?.list === "lanes" ? this.editor.measures?.aisle ?? 0 : 0;
      const facing = boxes.filter((box) => box.list === "lanes").flatMap((box) => [box.at[axis] - aisle, farCorner(box)[axis] + aisle]);
      const [nearest] = [...edges, ...facing].flatMap((edge) => [edge, edge - size[axis]])
        .sort((one, other) => Math.abs(one - point[axis]) - Math.abs(other - point[axis]));
      return tidy(Math.abs(nearest - point[axis]) * this.canvas.scale < 7 ? nearest : step * Math.round(point[axis] / step));
    });
    return [x, y];
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const point = this.canvas.floorPoint(event);
    this.editor.showPlace(point);
    const drag = this.#drag;
    if (!drag) return;
    this.#isFree = event.altKey;
    drag.hasMoved ||= distanceBetween(drag.pixel, [event.clientX, event.clientY]) > 3;
    if (drag.hasMoved) drag.move(point);
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const drag = this.#drag;
    this.#drag = undefined;
    drag?.end?.(drag.hasMoved ? this.canvas.floorPoint(event) : drag.start);
    this.#isFree = false;
    this.editor.keepPreview();
  }

  #cancel() {
    this.#drag = undefined;
    this.editor.dropPreview();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { editor } = this;
    const { selected } = editor;
    /** @type {Record<string, Pair | undefined>} */
    const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
    const arrow = arrows[event.key];
    if (event.key === "Escape") {
      if (!this.#drag) editor.select(null);
      this.#cancel();
    } else if (selected && (event.key === "Delete" || event.key === "Backspace")) editor.remove(selected);
    else if (selected && arrow) this.#nudge(selected, scaled(arrow, editor.snap || 0.1));
    else return;
    event.preventDefault();
  }

  /**
   * @param {HallPart} selected
   * @param {Pair} shift
   */
  #nudge(selected, shift) {
    this.editor.edit((drawing) => {
      const { at, size } = partBox(drawing.hall, drawing.underlay, selected);
      placePart(drawing, selected, { at: shifted(at, shift), size }, this.editor.measures);
    });
  }
}
