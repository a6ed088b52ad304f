// The reader's changes, as the browser keeps them. docs/notebooks.md gives the format, which later releases must still open.

const editsKey = `blockstack-edits:${location.pathname}`;

/**
 * Each cell is known by its original code, and not by its number, so that changes outlive a new edition of the notebook.
 * @param {Cell[]} cells
 * @returns {KeptCell[]}
 */
function editsOf(cells) {
  return cells.map((cell) => ({ original: cell.isAdded ? null : cell.original, source: cell.isChanged ? cell.source : null }));
}

/** @returns {KeptCell[]} */
function readEdits() {
  try {
    const kept = JSON.parse(localStorage.getItem(editsKey) ?? "null");
    /** @param {unknown} value */
    const isCode = (value) => value === null || typeof value === "string";
    return kept?.version === 1 ? kept.cells.filter((/** @type {KeptCell} */ cell) => isCode(cell?.original) && isCode(cell?.source)) : [];
  } catch {
    return [];
  }
}

/**
 * @param {KeptCell[]} cells
 * @returns {boolean} False if the browser refuses, as it may in a private window or when its store is full.
 */
function keepEdits(cells) {
  try {
    if (cells.every((cell) => cell.source === null)) localStorage.removeItem(editsKey);
    else localStorage.setItem(editsKey, JSON.stringify({ version: 1, cells }));
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes the page's cells hold these changes and no others. A change to a cell that the notebook no longer has becomes a new cell.
 * @param {KeptCell[]} edits
 * @param {Cell[]} cells
 * @param {CellActions} actions
 * @returns {Cell[]} The cells from now on.
 */
function applyEdits(edits, cells, actions) {
  cells.filter((cell) => cell.isAdded).forEach((cell) => cell.remove());
  const own = cells.filter((cell) => !cell.isAdded);
  const sources = new Map(own.map((cell) => [cell, cell.original]));
  const unmatched = [...own];
  const all = [...own];
  let above = own[0];
  for (const { original, source } of edits) {
    const match = unmatched.findIndex((cell) => cell.original === original);
    if (match >= 0) {
      [above] = unmatched.splice(match, 1);
      sources.set(above, source ?? above.original);
    } else if (source !== null) {
      const added = Cell.after(above, actions);
      all.splice(all.indexOf(above) + 1, 0, added);
      sources.set(added, source);
      above = added;
    }
  }
  sources.forEach((source, cell) => cell.setSource(source));
  return all;
}
