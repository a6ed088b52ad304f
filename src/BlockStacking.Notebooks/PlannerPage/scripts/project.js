// @ts-check

/** All that the user has given. It lives in the page, so the end of a worker loses none of it. */
class Project {
  /** @type {UnitSystem} */
  unit = "m";

  /** @type {string | null} Null until the user chooses. */
  pallet = null;

  /** @type {Record<string, string>} The settings that the user has changed. */
  own = {};

  /** @type {HallFile | null} */
  hall = null;

  /** @type {Underlay | null} */
  underlay = null;

  /** @type {StockFile[]} */
  files = [];

  /** @type {StockFile | null} */
  details = null;

  /** @type {{ name: string, text: string } | null} */
  reading = null;

  /** @type {ReadingAnswer[]} */
  answers = [];

  /** @type {HallFile | null} The hall whose lanes the user has chosen to plan without. Any edit makes a new hall. */
  #withoutLanes = null;

  /** @param {() => void} changed Called after every change. */
  constructor(changed) {
    this.changed = changed;
  }

  get palletType() {
    return this.pallet ?? (this.unit === "ft" ? "american" : "industrial");
  }

  get allFiles() {
    return this.details ? [...this.files, this.details] : this.files;
  }

  /** Whether the tool needs a saved reading to read the files as the page does. */
  get needsReading() {
    return this.details !== null || this.reading !== null || this.answers.length > 0;
  }

  get leavesOutLanes() {
    return this.hall !== null && this.hall === this.#withoutLanes;
  }

  /** The text of the hall that is to be planned. */
  get plannedHall() {
    return JSON.stringify(this.leavesOutLanes ? { ...this.hall, lanes: [], aisles: [], walkways: [] } : this.hall);
  }

  leaveOutLanes() {
    this.#withoutLanes = this.hall;
  }

  /** Every setting that has a value. */
  values() {
    return { ...typicalValues(this.unit, this.palletType), ...this.own };
  }

  /**
   * @param {string} name
   * @param {string | undefined} text Undefined goes back to our value.
   */
  set(name, text) {
    if (text === undefined) delete this.own[name];
    else this.own[name] = text;
    this.changed();
  }

  /** Makes our typical values the user's own. The load's size goes with its pallet. */
  confirmValues() {
    this.pallet = this.palletType;
    const typical = Object.entries(this.values()).filter(([name]) => settingList[name].typical);
    this.own = { ...Object.fromEntries(typical), ...this.own };
    this.changed();
  }

  /** @param {string} pallet */
  setPallet(pallet) {
    this.pallet = pallet;
    delete this.own["load-width"];
    delete this.own["load-depth"];
    this.changed();
  }

  /**
   * What the user has given keeps its size. Our own values become those that are usual in the other system, unless lanes or
   * aisles are drawn to them.
   * @param {UnitSystem} unit
   */
  setUnit(unit, isMarkedOut = Boolean(this.hall?.lanes?.length || this.hall?.aisles?.length)) {
    const factor = quantities.length[this.unit].size / quantities.length[unit].size;
    const drawnTo = Object.entries(this.values()).filter(([name]) => isMarkedOut && hallSettings.includes(name));
    this.own = convertedValues({ ...Object.fromEntries(drawnTo), ...this.own }, this.unit, unit);
    Object.assign(this, versionIn(this, unit, factor));
    this.unit = unit;
    this.changed();
  }

  /**
   * The text of a request to the worker, which is also the key by which its answer is known to be current.
   * @param {(name: string) => boolean} isNeeded Picks the settings.
   * @param {{ stock?: boolean, hall?: string, search?: boolean }} parts
   */
  request(isNeeded, { stock = true, hall = "", search = false } = {}) {
    const settings = Object.entries(this.values()).filter(([name]) => isNeeded(name)).sort();
    return JSON.stringify({
      files: stock ? this.files.map((file) => file.name) : [],
      versions: stock ? this.allFiles.map((file) => file.id) : [],
      details: (stock && this.details?.name) || null,
      reading: (stock && this.reading?.text) || null,
      answers: stock ? this.answers.map((answer) => answer.arguments) : [],
      needsReading: stock && this.needsReading,
      settings: Object.fromEntries(search ? [...settings, ["search", ""]] : settings),
      hall,
    });
  }
}
