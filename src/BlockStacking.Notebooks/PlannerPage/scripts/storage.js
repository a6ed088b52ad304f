// @ts-check
// What the browser keeps between visits: a stored format, which docs/planner.md describes. It never holds the stock.

const projectKey = "blockstack-planner";
const projectVersion = 1;

class ProjectStore {
  /** @type {string | null} The record as this page last read or wrote it. */
  #known = null;

  /** @type {ForeignRecord | undefined} One that this page cannot read. It is not overwritten until the user discards it. */
  foreign;

  /** @param {Project} project */
  restore(project) {
    const kept = this.#read();
    if (!kept) return;
    Object.assign(project, { unit: kept.unit, pallet: kept.pallet, own: kept.settings, hall: kept.hall, underlay: kept.underlay });
  }

  /**
   * @param {Project} project
   * @returns {string} What is kept, as a sentence.
   */
  keep({ unit, pallet, own, hall, underlay }) {
    // A planner in another tab may have written since.
    this.#read();
    /** @param {Underlay | null} picture */
    const write = (picture) => !this.foreign && unlessRefused(() => {
      /** @type {KeptProject} */
      const kept = { version: projectVersion, unit, pallet, settings: own, hall, underlay: picture };
      const text = JSON.stringify(kept);
      localStorage.setItem(projectKey, text);
      this.#known = text;
      return true;
    });
    if (write(underlay)) return "This browser keeps your settings and hall, but never your stock.";
    return write(null)
      ? "This browser keeps your settings and hall, but has no room for the picture."
      : "This browser keeps nothing of this visit, so save your hall before you leave.";
  }

  forget() {
    this.foreign = undefined;
    unlessRefused(() => localStorage.removeItem(projectKey));
  }

  /** @returns {KeptProject | undefined} The record, if it is new to this page and can be read. */
  #read() {
    const text = unlessRefused(() => localStorage.getItem(projectKey)) ?? null;
    if (text === this.#known) return undefined;
    this.#known = text;
    /** @type {KeptProject | undefined} */
    const kept = unlessRefused(() => JSON.parse(text ?? ""));
    const isSound = kept && unlessRefused(() => isSoundProject(kept));
    this.foreign = text && !isSound ? { text, isNewer: (kept?.version ?? 0) > projectVersion } : undefined;
    return isSound ? kept : undefined;
  }
}

/**
 * A browser may refuse storage to a page opened from disk, and what it has may be damaged.
 * @template T
 * @param {() => T} work
 */
function unlessRefused(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** @param {KeptProject} kept */
function isSoundProject({ version, unit, pallet, settings, hall, underlay }) {
  return version === projectVersion
    && (unit === "m" || unit === "ft")
    && (pallet === null || Object.hasOwn(palletTypes, pallet))
    && Object.entries(settings).every(([name, text]) => Object.hasOwn(settingList, name) && typeof text === "string")
    && (underlay === null || (underlay.image.startsWith("data:image/") && isPair(underlay.at) && isPair(underlay.size)))
    && (hall === null || (hall.unit === unit && canBeDrawn(hall)));
}
