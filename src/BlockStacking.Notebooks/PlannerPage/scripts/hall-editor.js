// @ts-check

/** @type {Record<HallTool, string>} */
const toolHints = {
  select: "Drag to move. Arrow keys nudge, Delete removes, and Alt drags without snapping.",
  dock: "Click in a wall where pallets come in or go out. Away from the walls, it is a pick-up point.",
  exit: "Click in a wall, or on a room’s edge, where people must get out.",
  room: "Drag out an area where nothing is stored and no truck drives. Every plan leaves a way to its door.",
  staging: "Drag out an area that is kept clear of stock. Trucks enter it only for its docks.",
  columns: "Click where the first column stands.",
  lanes: "Optional: drag out one block of today’s lanes, and copy it. The floor between blocks is aisle.",
  aisle: "Drag out an aisle. In a hall with no lanes, every plan keeps it.",
  scale: "Drag along something in the picture whose length you know.",
};

/** The drawing of a hall, its tools, and the history for Undo. */
class HallEditor {
  /** @type {HallTool} */
  tool = "select";

  /** @type {HallPart | null} */
  selected = null;

  /** @type {[Pair, Pair] | null} A line on the picture whose true length is being asked for. */
  ruler = null;

  /** @type {Measures | undefined} */
  measures;

  /** @type {Findings | null} What the library adds to the drawing, once it has checked it as it now is. */
  findings = null;

  /** @type {Pair[] | null} */
  #sketch = null;

  /** @type {Drawing | null} What a drag would give if it ended now. */
  #preview = null;

  /** @type {Record<"undo" | "redo", Version[]>} */
  #history = { undo: [], redo: [] };

  /**
   * @param {HTMLElement} section
   * @param {Project} project
   */
  constructor(section, project) {
    this.section = section;
    this.project = project;
    this.unit = project.unit;
    this.canvas = new HallCanvas(part(section, ".canvas > svg", SVGSVGElement));
    this.pointer = new HallPointer(this);
    this.panel = new HallPanel(part(section, ".part-fields", HTMLElement), this);
    this.snapMenu = part(section, "#snap", HTMLSelectElement);
    this.#connect();
    new ResizeObserver(() => this.draw()).observe(this.canvas.svg);
  }

  /** @returns {Drawing} It must not be changed, but through edit. */
  get drawing() {
    return { hall: given(this.project.hall), underlay: this.project.underlay };
  }

  get snap() {
    return Number(this.snapMenu.value);
  }

  /** @param {string} key */
  partWithKey(key) {
    return hallParts(this.drawing.hall, this.drawing.underlay).find((found) => partKey(found) === key) ?? null;
  }

  show() {
    if (this.unit !== this.project.unit || this.snapMenu.length === 0) this.#followUnit();
    for (const way of /** @type {const} */ (["undo", "redo"])) {
      for (const control of this.section.querySelectorAll(`.${way}`)) control.ariaDisabled = String(this.#history[way].length === 0);
    }

    if (!this.project.hall) return;
    this.selected = this.partWithKey(partKey(this.selected));
    for (const control of this.section.querySelectorAll("[data-tool]")) {
      control.ariaPressed = String(control.getAttribute("data-tool") === this.tool);
    }

    this.canvas.svg.dataset.using = this.tool;
    part(this.section, ".tool-hint", HTMLElement).textContent = toolHints[this.tool];
    this.panel.show();
    this.draw();
  }

  draw() {
    if (!this.project.hall) return;
    const { hall, underlay } = this.#preview ?? this.drawing;
    this.canvas.draw({
      hall,
      underlay,
      findings: this.#preview ? null : this.findings,
      selected: this.selected,
      sketch: this.#sketch ?? this.ruler,
      isDragging: this.pointer.isDragging,
    });
  }

  /** @param {Pair} point */
  showPlace([x, y]) {
    part(this.section, ".pointer-place", HTMLElement).textContent = `${x.toFixed(1)}, ${y.toFixed(1)} ${this.project.unit}`;
  }

  /** @param {HallPart | null} found */
  select(found) {
    this.selected = found;
    this.use("select");
  }

  /** @param {HallTool} tool */
  use(tool) {
    this.tool = tool;
    this.ruler = null;
    this.show();
  }

  /**
   * Makes a change that Undo can take back.
   * @param {(drawing: Drawing) => unknown} change Is given a copy.
   */
  edit(change) {
    this.preview(change);
    this.keepPreview();
  }

  /** @param {(drawing: Drawing) => unknown} change */
  preview(change) {
    const { hall, underlay } = this.drawing;
    this.#preview = { hall: structuredClone(hall), underlay: underlay && { ...underlay } };
    change(this.#preview);
    if (this.pointer.isDragging) this.draw();
  }

  keepPreview() {
    const next = this.#preview;
    this.#preview = null;
    this.#sketch = null;
    if (next) this.replace({ ...next, hall: { ...next.hall, outline: withoutStraightCorners(next.hall.outline) } });
    else this.draw();
  }

  dropPreview() {
    this.#preview = null;
    this.#sketch = null;
    this.use("select");
  }

  /** @param {Version} version */
  replace(version) {
    if (this.unit !== this.project.unit) this.#followUnit();
    this.#history.redo = [];
    this.#history.undo = [...this.#history.undo.slice(-199), { hall: this.project.hall, underlay: this.project.underlay }];
    this.#put(version);
  }

  /** @param {Pair[]} points */
  sketch(points) {
    this.#sketch = points;
    this.draw();
  }

  /**
   * @param {Pair} from
   * @param {Pair} to
   */
  measured(from, to) {
    if (distanceBetween(from, to) * this.canvas.scale < 10) return;
    this.tool = "select";
    this.selected = { list: "underlay", index: 0 };
    this.ruler = [from, to];
    this.show();
    this.panel.focus();
  }

  /**
   * @param {HallTool} tool
   * @param {Area} box
   */
  add(tool, box) {
    this.tool = "select";
    this.edit(({ hall }) => (this.selected = addPart(hall, tool, box, this.measures)));
  }

  /** @param {HallPart} found */
  remove(found) {
    if (found.list === "outline") return;
    this.selected = null;
    this.edit((drawing) => removePart(drawing, found));
  }

  /** @param {Version} version */
  #put(version) {
    if (JSON.stringify(version.hall) !== JSON.stringify(this.project.hall)) this.findings = null;
    Object.assign(this.project, version);
    this.project.changed();
  }

  /** @param {"undo" | "redo"} way */
  #travel(way) {
    const version = this.#history[way].pop();
    if (!version) return;
    this.#history[way === "undo" ? "redo" : "undo"].push({ hall: this.project.hall, underlay: this.project.underlay });
    this.#put(version);
  }

  #followUnit() {
    const { unit } = this.project;
    const factor = quantities.length[this.unit].size / quantities.length[unit].size;
    for (const way of /** @type {const} */ (["undo", "redo"])) {
      this.#history[way] = this.#history[way].map((version) => versionIn(version, unit, factor));
    }

    this.unit = unit;
    this.findings = null;
    this.canvas.isFitting = true;
    const steps = unit === "m" ? [0.1, 0.5, 1] : [0.5, 1, 5];
    this.snapMenu.replaceChildren(new Option("Off", "0"), ...steps.map((step) => new Option(`${step} ${unit}`, String(step))));
    this.snapMenu.value = String(steps[1]);
  }

  /**
   * By keyboard there is no dragging, so the part appears at once, and its place is typed.
   * @param {HallTool} tool
   */
  #addByKeyboard(tool) {
    const { hall } = this.drawing;
    const near = shifted(boxAround(hall.outline).at, scaled([1, 1], roughly(12, hall.unit)));
    const at = tool === "dock" || tool === "exit" ? this.pointer.doorPlace(near, "both", Infinity) : near;
    this.add(tool, { at, size: usualSize(tool, hall.unit, this.measures) });
    this.panel.focus();
  }

  #connect() {
    const { section, canvas } = this;
    for (const control of section.querySelectorAll("button[data-tool]")) {
      const tool = /** @type {HallTool} */ (control.getAttribute("data-tool"));
      control.addEventListener("click", (event) => {
        if (tool === "columns" && this.drawing.hall.columns) this.select({ list: "columns", index: 0 });
        else if (tool !== "select" && event instanceof MouseEvent && event.detail === 0) this.#addByKeyboard(tool);
        else this.use(tool);
      });
    }

    /** @type {Record<string, () => unknown>} */
    const actions = {
      undo: () => this.#travel("undo"),
      redo: () => this.#travel("redo"),
      "zoom-in": () => canvas.zoom(1.4),
      "zoom-out": () => canvas.zoom(1 / 1.4),
      "zoom-fit": () => (canvas.isFitting = true),
    };
    for (const [name, action] of Object.entries(actions)) {
      section.querySelectorAll(`.${name}`).forEach((control) => control.addEventListener("click", () => {
        action();
        this.draw();
      }));
    }

    document.addEventListener("keydown", (event) => {
      const key = event.key.toLowerCase();
      const isShortcut = (event.ctrlKey || event.metaKey) && ["y", "z"].includes(key);
      if (section.hidden || !isShortcut || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      this.#travel(key === "y" || event.shiftKey ? "redo" : "undo");
    });
  }
}

/**
 * @param {Version} version
 * @param {UnitSystem} unit
 * @param {number} factor
 * @returns {Version}
 */
function versionIn({ hall, underlay }, unit, factor) {
  return {
    hall: hall && { ...scaledHall(hall, factor), unit },
    underlay: underlay && { ...underlay, at: scaled(underlay.at, factor), size: scaled(underlay.size, factor) },
  };
}
