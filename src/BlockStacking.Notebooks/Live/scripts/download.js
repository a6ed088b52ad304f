// Writes the notebook, with the reader's changes, as an .ipynb file.

/**
 * A cell keeps its outputs only if they are up to date.
 * @param {string} name
 * @param {Cell[]} cells
 * @param {(cell: Cell) => boolean} isStale
 */
async function downloadNotebook(name, cells, isStale) {
  /** @type {NotebookFile} */
  const notebook = JSON.parse(String(await loadScript(`assets/notebooks/${encodeURIComponent(name)}.js`)));
  const originals = [...notebook.cells];
  let above = originals[0];
  for (const cell of cells) {
    const written = cell.number === undefined ? newCodeCell(notebook) : originals[cell.number - 1];
    if (cell.isAdded) notebook.cells.splice(notebook.cells.indexOf(above) + 1, 0, written);
    if (cell.isChanged) written.source = cell.source.split(/(?<=\n)/);
    if (isStale(cell)) Object.assign(written, { outputs: [], execution_count: null });
    else if (cell.lastRun) written.outputs = cell.lastRun.outputs;
    above = written;
  }

  // This mark lets the tool replace a file as its own, and the file is now the reader's.
  delete notebook.metadata.blockstack;
  const href = URL.createObjectURL(new Blob([`${JSON.stringify(notebook, null, 1)}\n`], { type: "application/x-ipynb+json" }));
  element("a", { href, download: `${name}.ipynb` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {NotebookFile} notebook
 * @returns {NotebookCell}
 */
function newCodeCell(notebook) {
  const metadata = { dotnet_interactive: { language: "csharp" }, polyglot_notebook: { kernelName: "csharp" } };
  const cell = { cell_type: "code", execution_count: null, metadata, outputs: [], source: [] };

  // Cells have ids from version 4.5 of the format, and may not have them before.
  return notebook.nbformat_minor >= 5 ? { ...cell, id: `added-${Math.random().toString(36).slice(2, 10)}` } : cell;
}
