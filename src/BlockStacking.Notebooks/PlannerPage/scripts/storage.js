// @ts-check
// What the browser keeps between visits: a stored format, which docs/planner.md describes. It never holds the stock.

const projectKey = "blockstack-planner";
const projectVersion = 1;

class ProjectStore {
  /** What a later planner has written must not be overwritten. */
  #isForeign = false;

  /**
   * @param {Project} project
   * @returns {string | undefined} Why nothing was restored, if something was there.
   */
  restore(project) {
    const text = unlessRefused(() => localStorage.getItem(projectKey));
    if (!text) return undefined;
    /** @type {KeptProject | undefined} */
    const kept = unlessRefused(() => JSON.parse(text));
    if (kept && kept.version > projectVersion) {
      this.#isForeign = true;
      return "A later version of the planner has kept its work in this browser. It is left as it is, so this visit will not be kept.";
    }

    if (!kept || !unlessRefused(() => isSoundProject(kept))) {
      return "What this browser had kept could not be read, so the planner starts afresh.";
    }

    Object.assign(project, { unit: kept.unit, pallet: kept.pallet, own: kept.settings, hall: kept.hall, underlay: kept.underlay });
    return undefined;
  }

  /**
   * @param {Project} project
   * @returns {string} What is kept, as a sentence.
   */
  keep({ unit, pallet, own, hall, underlay }) {
    /** @param {Underlay | null} picture */
    const write = (picture) => !this.#isForeign && unlessRefused(() => {
      /** @type {KeptProject} */
      const kept = { version: projectVersion, unit, pallet, settings: own, hall, underlay: picture };
      localStorage.setItem(projectKey, JSON.stringify(kept));
      return true;
    });
    if (write(underlay)) return "This browser keeps your settings and hall, but never your stock.";
    return write(null)
      ? "This browser keeps your settings and hall, but has no room for the picture."
      : "This browser keeps nothing, so save your hall before you leave.";
  }

  forget() {
    this.#isForeign = true;
    unlessRefused(() => localStorage.removeItem(projectKey));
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
