// @ts-check

/** Draws the hall, and converts between its lengths and the screen's pixels. The front wall is at the bottom. */
class HallCanvas {
  /** Pixels to a unit of length. */
  scale = 1;

  /** @type {Pair} The place on the floor that is in the middle of the view. */
  centre = [0, 0];

  /** Whether the view follows the hall, as it does until the user zooms or pans. */
  isFitting = true;

  /** @type {Pair} */
  #size = [1, 1];

  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.svg = svg;

    // The picture is large, so its element stays while all else is drawn anew.
    this.picture = shape("image", { preserveAspectRatio: "none", class: "underlay" });
    this.layers = shape("g", {});
    svg.append(this.picture, this.layers);
  }

  /** @param {MouseEvent} event @returns {Pair} */
  floorPoint(event) {
    const { left, top, width, height } = this.svg.getBoundingClientRect();
    return shifted(this.centre, scaled([event.clientX - left - width / 2, top + height / 2 - event.clientY], 1 / this.scale));
  }

  /**
   * @param {number} factor
   * @param {Pair} fixed The place that stays where it is on the screen.
   */
  zoom(factor, fixed = this.centre) {
    const allowed = Math.min(Math.max(this.scale * factor, 0.05), 400) / this.scale;
    this.isFitting = false;
    this.scale *= allowed;
    this.centre = shifted(fixed, scaled(shiftBetween(fixed, this.centre), 1 / allowed));
  }

  /** @param {HallScene} scene */
  draw(scene) {
    const { hall, underlay, findings, selected, sketch } = scene;
    const { width, height } = this.svg.getBoundingClientRect();
    if (width === 0) return;
    this.#size = [width, height];
    if (this.isFitting && !scene.isDragging) this.#fit([...hall.outline, ...(underlay ? cornersOf(underlay) : [])]);
    this.#drawPicture(underlay);
    this.svg.classList.toggle("tracing", underlay !== null);

    const outline = `M${hall.outline.map((corner) => this.#pixel(corner).join(" ")).join("L")}Z`;
    /** @type {(list: "blocked" | "clear" | "aisles" | "walkways") => Element[]} */
    const areas = (list) => (hall[list] ?? []).map((area, index) => this.#area(area, { list, index }));
    this.layers.replaceChildren(...present([
      shape("path", { class: "floor", d: outline }),
      !underlay && this.#grid(),
      ...(findings?.aisles ?? []).map((aisle) => this.#rectangle(aisle, "aisles implied")),
      ...areas("aisles"),
      ...areas("walkways"),
      ...areas("clear"),
      ...(hall.lanes ?? []).map((row, index) => this.#block(row, index, findings)),
      this.#lanes(findings?.lanes ?? hall.lanes ?? []),
      ...(hall.lanes ?? []).map((row) => this.#mouth(row)),
      ...areas("blocked"),
      shape("g", { "data-part": "columns[0]", class: "columns" }, ...this.#columns(hall, findings?.columns ?? gridCrossings(hall))),
      shape("path", { class: "walls", d: outline }),
      ...wallsOf(hall.outline).map((wall, index) => this.#wall(hall, wall, index)),
      ...hall.doors.map((door, index) => this.#door(hall, door, index)),
      selected?.list === "lanes" && this.#gap(hall, given(hall.lanes)[selected.index]),
      selected && this.#selection(partBox(hall, underlay, selected), selected),
      ...(findings?.pins ?? []).map(({ at, number }) => shape(
        "g", { class: "pin", transform: `translate(${this.#pixel(at)})` },
        shape("circle", { class: "ring", r: 15 }),
        shape("circle", { cx: 16, cy: -16, r: 10 }),
        shape("text", { x: 16, y: -12 }, String(number)))),
      sketch && shape("path", { class: "sketch", d: `M${sketch.map((point) => this.#pixel(point).join(" ")).join("L")}` }),
      this.#scaleBar(hall.unit),
    ]));
  }

  /** @param {Pair[]} points */
  #fit(points) {
    const bounds = boxAround(points);
    this.scale = Math.min(...[0, 1].map((axis) => Math.max(100, this.#size[axis] - 110) / Math.max(bounds.size[axis], 1)));
    this.centre = middleOf(bounds);
  }

  /** @param {Pair} point @returns {Pair} */
  #pixel(point) {
    const [x, y] = scaled(shiftBetween(this.centre, point), this.scale);
    return [Math.round(10 * (this.#size[0] / 2 + x)) / 10, Math.round(10 * (this.#size[1] / 2 - y)) / 10];
  }

  /** @param {Area} box */
  #frame(box) {
    const [x, y] = this.#pixel([box.at[0], farCorner(box)[1]]);
    return { x, y, width: box.size[0] * this.scale, height: box.size[1] * this.scale };
  }

  /**
   * @param {Area} box
   * @param {string} className
   */
  #rectangle(box, className) {
    return shape("rect", { class: className, ...this.#frame(box) });
  }

  /**
   * A text in the middle of a box, if there is room for it.
   * @param {Area} box
   * @param {string} text
   */
  #label(box, text) {
    const { x, y, width, height } = this.#frame(box);
    return width > 6.6 * text.length + 4 && height > 13 && shape("text", { x: x + width / 2, y: y + height / 2 + 4 }, text);
  }

  /** @param {Underlay | null} underlay */
  #drawPicture(underlay) {
    this.picture.style.display = underlay ? "" : "none";
    if (!underlay) return;
    if (this.picture.getAttribute("href") !== underlay.image) this.picture.setAttribute("href", underlay.image);
    for (const [name, value] of Object.entries(this.#frame(underlay))) this.picture.setAttribute(name, String(value));
  }

  #gridStep() {
    const [first, second] = roundTicks([0, 400 / this.scale], 12);
    return second - first;
  }

  #grid() {
    const step = this.#gridStep();
    const lines = [0, 1].flatMap((axis) => {
      const half = this.#size[axis] / 2 / this.scale;
      const first = Math.ceil((this.centre[axis] - half) / step);
      return Array.from({ length: Math.ceil((2 * half) / step) + 1 }, (_, place) => {
        const at = this.#pixel(scaled([1, 1], (first + place) * step))[axis];
        return axis === 0 ? `M${at} 0V${this.#size[1]}` : `M0 ${at}H${this.#size[0]}`;
      });
    });
    return shape("path", { class: "grid", d: lines.join("") });
  }

  /** @param {UnitSystem} unit */
  #scaleBar(unit) {
    const length = this.#gridStep();
    return shape(
      "g", { class: "scale-bar", transform: `translate(14 ${this.#size[1] - 14})` },
      shape("path", { d: `M0 -5V0H${length * this.scale}V-5` }),
      shape("text", { x: length * this.scale + 7 }, `${numeral(length, 2)} ${unit}`));
  }

  /**
   * @param {NamedArea} area
   * @param {HallPart} found
   */
  #area(area, found) {
    return shape("g", { "data-part": partKey(found) }, this.#rectangle(area, found.list), this.#label(area, area.name ?? ""));
  }

  /**
   * The floor that a block takes, which shows where a column has cut its lanes short.
   * @param {LaneRow} row
   * @param {number} index
   * @param {Findings | null} findings
   */
  #block(row, index, findings) {
    const key = partKey({ list: "lanes", index });
    const className = findings?.faulty.includes(key) ? "block faulty" : "block";
    return shape("rect", { "data-part": key, class: className, ...this.#frame(blockOf(row)) });
  }

  /** @param {LaneRow[]} rows */
  #lanes(rows) {
    const lines = rows.flatMap(lanesOf).map((lane) => this.#frame(lane))
      .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}H${x}z`);
    return shape("path", { class: "lanes", d: lines.join("") });
  }

  /** @param {LaneRow} row */
  #mouth(row) {
    const block = blockOf(row);
    const { x, y, width, height } = this.#frame(block);
    const mouths = {
      left: `M${x} ${y}v${height}`,
      right: `M${x + width} ${y}v${height}`,
      back: `M${x} ${y}h${width}`,
      front: `M${x} ${y + height}h${width}`,
    };
    const arrow = { left: "←", right: "→", back: "↑", front: "↓" }[row.opens];
    return shape("g", {}, shape("path", { class: "mouth", d: mouths[row.opens] }), this.#label(block, `${row.depth} ${arrow}`));
  }

  /**
   * The width of the floor before a block.
   * @param {HallFile} hall
   * @param {LaneRow} row
   */
  #gap(hall, row) {
    const line = gapBefore(hall, row);
    const [[x, y], [toX, toY]] = line.map((point) => this.#pixel(point));
    return Math.hypot(toX - x, toY - y) > 8 && shape(
      "g", { class: "gap" },
      shape("path", { d: `M${x} ${y}L${toX} ${toY}` }),
      shape("text", { x: (x + toX) / 2, y: (y + toY) / 2 + 4 }, `${numeral(distanceBetween(...line), 2)} ${hall.unit}`));
  }

  /**
   * They are drawn large enough to be picked.
   * @param {HallFile} hall
   * @param {Pair[]} centres
   */
  #columns({ columns }, centres) {
    if (!columns) return [];
    const side = 6 / this.scale;
    /** @type {Pair} */
    const size = [Math.max(columns.size[0], side), Math.max(columns.size[1], side)];
    return centres.map((centre) => this.#rectangle({ at: shifted(centre, scaled(size, -0.5)), size }, ""));
  }

  /**
   * @param {HallFile} hall
   * @param {Area} wall
   * @param {number} index
   */
  #wall({ outline, doors, unit }, wall, index) {
    const length = Math.max(...wall.size);
    const isUpright = acrossWall(wall) === 0;
    const hasDoor = doors.some(({ at }) => distanceBetween(nearestIn(wall, at), at) < hairline);
    const place = this.#pixel(shifted(middleOf(wall), scaled(inwardFrom(outline, wall), (hasDoor ? -40 : -14) / this.scale)));
    return shape(
      "g", { "data-part": partKey({ list: "outline", index }), class: isUpright ? "wall upright" : "wall" },
      shape("path", { d: `M${this.#pixel(wall.at)}L${this.#pixel(farCorner(wall))}` }),
      length * this.scale > 36
        && shape("text", { y: 4, transform: `translate(${place}) rotate(${isUpright ? -90 : 0})` }, `${numeral(length, 2)} ${unit}`));
  }

  /**
   * @param {HallFile} hall
   * @param {Door} door
   * @param {number} index
   */
  #door({ outline, blocked = [] }, { at, use }, index) {
    const [x, y] = [outline, ...blocked.map(cornersOf)].flatMap((corners) => wallsOf(corners)
      .filter((wall) => distanceBetween(nearestIn(wall, at), at) < hairline)
      .map((wall) => scaled(inwardFrom(corners, wall), corners === outline ? 1 : -1)))[0] ?? [0, 1];
    const arrows = { in: "M0 5V-5M-4 -1L0 -5L4 -1", out: "M0 -5V5M-4 1L0 5L4 1", both: "M0 -6V6M-3 -3L0 -6L3 -3M-3 3L0 6L3 3" };
    const word = { in: "In", out: "Out", both: "Dock", exit: isOnEdge(outline, at) ? "Exit" : "" }[use];
    return shape(
      "g", { "data-part": partKey({ list: "doors", index }), class: `door ${use}`, transform: `translate(${this.#pixel(at)})` },
      shape("rect", { x: -10, y: -10, width: 20, height: 20, rx: use === "exit" ? 10 : 4 }),
      shape("path", { d: arrows[use === "exit" ? "out" : use], transform: `rotate(${(Math.atan2(x, y) * 180) / Math.PI})` }),
      shape("text", { y: 4, transform: `translate(${-21 * x} ${21 * y}) rotate(${x === 0 ? 0 : -90})` }, word));
  }

  /**
   * @param {Area} box
   * @param {HallPart} selected
   */
  #selection(box, selected) {
    const { x, y, width, height } = this.#frame(box);
    const isPoint = selected.list === "doors" || selected.list === "columns";
    if (isPoint || selected.list === "outline") {
      const margin = isPoint ? 13 : 5;
      const around = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
      return shape("rect", { class: "selection", rx: 5, ...around });
    }

    // A picture keeps its shape, so it has no grips.
    const sides = selected.list === "underlay" ? [] : [-1, 0, 1];
    const grips = sides.flatMap((across) => sides.filter((up) => across || up).map((up) => shape("rect", {
      class: "grip",
      "data-grip": `${across},${up}`,
      style: `cursor: ${["s", "", "n"][up + 1]}${["w", "", "e"][across + 1]}-resize`,
      x: x + ((across + 1) * width) / 2 - 4.5,
      y: y + ((1 - up) * height) / 2 - 4.5,
      width: 9,
      height: 9,
    })));
    /** @type {Record<string, string>} */
    const cover = selected.list === "underlay" ? { "data-part": partKey(selected), class: "selection cover" } : { class: "selection" };
    return shape("g", {}, shape("rect", { ...cover, x, y, width, height }), ...grips);
  }
}
