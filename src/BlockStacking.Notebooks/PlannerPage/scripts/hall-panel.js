// @ts-check

/** The selected part's figures, to be typed. All that the pointer can do to a part can be done here. */
class HallPanel {
  /**
   * @param {HTMLElement} holder
   * @param {HallEditor} editor
   */
  constructor(holder, editor) {
    this.holder = holder;
    this.editor = editor;
  }

  show() {
    const { editor } = this;
    const { hall, underlay } = editor.drawing;
    const { selected } = editor;
    /** @type {[string, string][]} */
    const parts = hallParts(hall, underlay).map((found) => [partKey(found), partName(hall, found)]);
    const which = menu([["", "The whole hall"], ...parts], partKey(selected), (key) => editor.select(editor.partWithKey(key)));
    const remove = selected && selected.list !== "outline" && button("danger", () => editor.remove(selected), icon("bin"), "Remove");
    refill(this.holder, this.#field("Part", which, "wide"), ...(selected ? this.#partFields(selected) : this.#hallFields()), remove);
  }

  /** Readies the first field for typing. */
  focus() {
    const first = part(this.holder, "input", HTMLInputElement);
    first.focus();
    first.select();
  }

  #hallFields() {
    const { hall } = this.editor.drawing;
    const { size } = boxAround(hall.outline);
    const isMarked = [hall.lanes, hall.aisles, hall.walkways].some((list) => list?.length);
    const unmark = () => this.editor.edit((drawing) => Object.assign(drawing.hall, { lanes: [], aisles: [], walkways: [] }));
    return [
      ...this.#pair(["Width", "Front to back"], size, (drawing, next, axis) => resizeHall(drawing.hall, axis, next[axis]), true),
      make("p", "muted wide", "Drag a wall or a part, or pick it above and type. Places are measured from the front left corner."),
      isMarked && button("danger", unmark, icon("bin"), "Remove all lanes and aisles"),
    ];
  }

  /**
   * @param {HallPart} selected
   * @returns {Content[]}
   */
  #partFields(selected) {
    const { editor } = this;
    const { hall, underlay } = editor.drawing;
    const { list, index } = selected;
    const box = partBox(hall, underlay, selected);
    if (list === "outline") return this.#wallFields(index, box);

    const place = this.#pair(["From the left", "From the front"], box.at, (drawing, at) =>
      placePart(drawing, selected, { ...box, at }, editor.measures));
    if (list === "doors") return [...this.#doorFields(index), ...place];
    if (list === "lanes") return [...this.#laneFields(index, box), ...place, ...this.#copyButtons(index)];
    if (list === "underlay") return [...this.#pictureFields(box), ...place];
    if (list === "columns") {
      /** @param {Drawing} drawing */
      const grid = (drawing) => given(drawing.hall.columns);
      const { spacing, size } = grid(editor.drawing);
      return [
        make("p", "muted wide", "The place is the first column’s centre. For a single column, draw a small room."),
        ...place,
        ...this.#pair(["Spacing across", "Spacing to the back"], spacing, (drawing, next) => (grid(drawing).spacing = next), true),
        ...this.#pair(["Column width", "Column depth"], size, (drawing, next) => (grid(drawing).size = next), true),
      ];
    }

    /** @param {Drawing} drawing */
    const area = (drawing) => given(drawing.hall[list])[index];
    /** @type {(drawing: Drawing, size: Pair) => void} */
    const resize = (drawing, size) => placePart(drawing, selected, { ...box, size }, editor.measures);
    return [
      this.#name(area),
      ...place,
      ...this.#pair(["Width", "Front to back"], box.size, resize, true),
      list === "clear" && this.#through(area),
      list === "blocked" && doorsOfRoom(hall, box).length === 0
        && keyed(button("wide", () => editor.edit((drawing) => addRoomDoor(drawing.hall, box)), "Add a door, to keep a way to it"), "door"),
    ];
  }

  /**
   * @param {number} index
   * @param {Area} wall
   */
  #wallFields(index, wall) {
    const { editor } = this;
    const axis = acrossWall(wall);
    /** @type {(label: string, stretch: Pair) => HTMLElement} */
    const indent = (label, stretch) => keyed(button("", () => editor.edit(({ hall }) => {
      editor.selected = { list: "outline", index: indentWall(hall, index, stretch) };
    }), label), label);
    return [
      this.#number("Length", wall.size[1 - axis], ({ hall }, length) => setWallLength(hall, index, length), { isPositive: true }),
      this.#number(["From the left", "From the front"][axis], wall.at[axis], ({ hall }, place) => pushWall(hall, index, place)),
      indent("Add a step", [0.5, 1]),
      indent("Add a recess", [1 / 3, 2 / 3]),
      make("p", "muted wide", "To take a step out, move its wall into line with the next."),
    ];
  }

  /** @param {number} index */
  #doorFields(index) {
    const { use, share = 1 } = this.editor.drawing.hall.doors[index];
    const uses = menu(Object.entries(doorUses), use, (next) => this.editor.edit(({ hall }) => {
      hall.doors[index].use = /** @type {DoorUse} */ (next);
      if (next === "exit") delete hall.doors[index].share;
    }));
    return [
      this.#field("Use", uses, "wide"),
      use !== "exit"
        && this.#number("Share of traffic", share, ({ hall }, next) => (hall.doors[index].share = next), { isPositive: true, unit: "×" }),
      this.#name(({ hall }) => hall.doors[index], use === "exit" ? "wide" : ""),
    ];
  }

  /**
   * @param {number} index
   * @param {Area} box
   */
  #laneFields(index, box) {
    const { editor } = this;
    const { measures } = editor;
    if (!measures) return [];
    const { opens, depth, count = 1, size } = given(editor.drawing.hall.lanes)[index];
    /** @type {(drawing: Drawing, row: LaneRow) => unknown} */
    const put = (drawing, row) => (given(drawing.hall.lanes)[index] = row);
    const sides = menu(Object.entries(laneOpenings), opens, (side) =>
      editor.edit((drawing) => put(drawing, lanesFilling(box, /** @type {Side} */ (side), measures))));
    const whole = { isPositive: true, isWhole: true, unit: "" };
    const refit = () => editor.edit(({ hall }) => (hall.lanes = hall.lanes?.map((row) => lanesFilling(blockOf(row), row.opens, measures))));
    const suitsPallet = distanceBetween(size, laneRow(box.at, opens, depth, count, measures).size) < 1e-4;
    return [
      this.#field("Lanes open", sides, "wide"),
      this.#number("Pallets deep", depth, (drawing, next) => put(drawing, rowFromBack(box, opens, next, count, measures)), whole),
      this.#number("Lanes", count, (drawing, next) => put(drawing, laneRow(box.at, opens, depth, next, measures)), whole),
      !suitsPallet && button("wide", refit, "Fit all blocks to the pallet of step 2"),
    ];
  }

  /** @param {number} index */
  #copyButtons(index) {
    const { editor } = this;
    const { measures } = editor;
    if (!measures) return [];
    /** @type {(label: string, gap: number | null) => HTMLElement} */
    const copy = (label, gap) => keyed(button("beside", () => editor.edit(({ hall }) => {
      const rows = given(hall.lanes);
      editor.selected = { list: "lanes", index: rows.push(mirroredRow(rows[index], gap)) - 1 };
    }), label), label);
    return [copy("Copy across aisle", measures.aisle), copy("Copy behind", null)];
  }

  /** @param {Area} box */
  #pictureFields(box) {
    const { editor } = this;
    const { ruler } = editor;
    /** @type {(drawing: Drawing, factor: number, fixed: Pair) => void} */
    const stretch = ({ underlay }, factor, fixed) => {
      Object.assign(given(underlay), { at: shifted(fixed, scaled(shiftBetween(fixed, box.at), factor)), size: scaled(box.size, factor) });
      editor.ruler = null;
    };
    const [width] = box.size;
    const span = ruler ? distanceBetween(...ruler) : 0;
    const advice = editor.tool === "scale"
      ? "Drag along something whose length you know, such as a wall."
      : "Drag the picture until its front left corner meets the hall’s, and then drag the walls onto it.";
    return [
      make("p", "muted wide", ruler ? "How long is that line?" : advice),
      ruler
        ? this.#number("Its true length", span, (drawing, length) => stretch(drawing, length / span, ruler[0]), { isPositive: true })
        : this.#number("Picture’s width", width, (drawing, next) => stretch(drawing, next / width, box.at), { isPositive: true }),
      keyed(button("beside", () => editor.use("scale"), icon("ruler"), "Set the scale"), "scale"),
    ];
  }

  /** @param {(drawing: Drawing) => { name?: string }} named */
  #name(named, className = "wide") {
    const input = element("input", { value: named(this.editor.drawing).name ?? "", maxLength: 100 });
    input.onchange = () => this.#soon((drawing) => (named(drawing).name = input.value.trim() || undefined));
    return this.#field("Name", input, className);
  }

  /** @param {(drawing: Drawing) => NamedArea} area */
  #through(area) {
    const box = element("input", { type: "checkbox", checked: area(this.editor.drawing).through !== false });
    box.onchange = () => this.editor.edit((drawing) => (area(drawing).through = box.checked ? undefined : false));
    return this.#field("Trucks may drive through", box, "wide switch");
  }

  /**
   * @param {string[]} labels
   * @param {Pair} values
   * @param {(drawing: Drawing, next: Pair, axis: number) => unknown} change
   */
  #pair(labels, values, change, isPositive = false) {
    return labels.map((label, axis) => this.#number(
      label,
      values[axis],
      (drawing, value) => change(drawing, axis === 0 ? [value, values[1]] : [values[0], value], axis),
      { isPositive }));
  }

  /**
   * @param {string} label
   * @param {number} value
   * @param {(drawing: Drawing, next: number) => unknown} change
   * @param {{ isPositive?: boolean, isWhole?: boolean, unit?: string }} kind
   */
  #number(label, value, change, { isPositive = false, isWhole = false, unit = this.editor.drawing.hall.unit } = {}) {
    const input = element("input", { type: "number", step: isWhole ? "1" : "any", required: true });
    input.value = String(Number(value.toFixed(3)));
    input.min = isPositive ? String(isWhole ? 1 : 0.001) : "-100000";
    input.max = isWhole ? "1000" : "100000";
    input.onchange = () => input.reportValidity() && this.#soon((drawing) => change(drawing, input.valueAsNumber));
    const marks = make("span", "marks", make("span", "unit", unit));
    return make("label", "field", make("span", "", label), make("span", "with-unit", keyed(input, label), marks));
  }

  /**
   * @param {string} label
   * @param {HTMLElement} control
   * @param {string} className
   */
  #field(label, control, className) {
    return make("label", `field ${className}`, make("span", "", label), keyed(control, label));
  }

  /**
   * A typed value is changed as its field loses the focus. The panel is rebuilt only once the focus has arrived elsewhere.
   * @param {(drawing: Drawing) => unknown} change
   */
  #soon(change) {
    setTimeout(() => this.editor.edit(change));
  }
}
