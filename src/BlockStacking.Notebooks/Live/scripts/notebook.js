// A notebook's page: it joins the cells, the bar above them, the runner and the reader's kept changes.

class NotebookPage {
  /** @type {Cell[]} */
  #cells;

  /** @type {KeptCell[] | undefined} The changes as they were before the last Reset or Delete. */
  #beforeReset;

  /** @param {HTMLElement} bar */
  constructor(bar) {
    /** @type {NotebookSettings} */
    const settings = JSON.parse(bar.dataset.settings ?? "");
    /** @param {string} name */
    const button = (name) => part(bar, `button.${name}`, HTMLButtonElement);
    this.buttons = {
      runAll: button("run-all"),
      stop: button("stop"),
      undo: button("undo"),
      resetAll: button("reset-all"),
      save: button("save"),
    };
    this.status = new StatusLine(bar);
    this.runner = new Runner(settings, this.status, { cells: () => this.#cells, changed: () => this.#refresh() });

    /** @type {CellActions} */
    this.actions = {
      run: (cell) => this.runner.run(cell),
      complete: (cell, offset) => this.runner.complete(cell, offset),
      addAfter: (cell) => this.#addAfter(cell),
      reset: (cell) => this.#reset(cell),
      changed: () => {
        this.#beforeReset = undefined;
        this.#keep();
      },
    };
    const frames = [...document.querySelectorAll("div.cell[data-number]")].filter((frame) => frame instanceof HTMLElement);
    this.#cells = frames.map((frame) => new Cell(frame, this.actions));

    this.buttons.runAll.onclick = () => this.runner.runAll();
    this.buttons.stop.onclick = () => this.runner.stop();
    this.buttons.undo.onclick = () => this.#undo();
    this.buttons.resetAll.onclick = () => this.#resetAll();
    this.buttons.save.onclick = () =>
      downloadNotebook(settings.name, this.#cells, (cell) => this.#isStale(cell)).catch((failure) => this.status.show(messageOf(failure)));

    // The same page may be open in another tab, and neither may save over the other's changes.
    addEventListener("storage", (event) => event.key === editsKey && this.#restore());
    this.#restore();
    this.status.show(this.#cells.some((cell) => cell.isChanged) ? "Your changes are back." : "Click on code to change it.");
    bar.hidden = false;
  }

  #restore() {
    this.#cells = applyEdits(readEdits(), this.#cells, this.actions);
    this.#refresh();
  }

  #keep() {
    if (!keepEdits(editsOf(this.#cells))) this.status.show("This browser will not keep your changes. Download them before you leave.");
    this.#refresh();
  }

  /** @param {Cell} above */
  #addAfter(above) {
    const cell = Cell.after(above, this.actions);
    this.#cells.splice(this.#cells.indexOf(above) + 1, 0, cell);
    this.actions.changed();
    cell.edit(0);
  }

  /** @param {Cell} cell */
  #reset(cell) {
    this.#beforeReset = editsOf(this.#cells);
    const place = this.#cells.indexOf(cell);
    if (cell.isAdded) this.#cells.splice(place, 1)[0].remove();
    else cell.setSource(cell.original);
    (cell.isAdded ? this.#cells[place - 1] : cell).buttons.run.focus();
    this.#afterReset(cell.isAdded ? "The cell is deleted." : "The cell is reset.");
  }

  #resetAll() {
    this.#beforeReset = editsOf(this.#cells);
    this.#cells = applyEdits([], this.#cells, this.actions);
    this.#afterReset("All cells are reset.");
    this.buttons.undo.focus();
  }

  /**
   * Where the code is the original again, so are the outputs.
   * @param {string} news
   */
  #afterReset(news) {
    for (const cell of this.#cells) {
      const { now, original } = this.#codeDownTo(cell);
      if (now === original && cell.lastRun?.code !== now) cell.showSaved();
    }
    this.status.show(news);
    this.#keep();
  }

  #undo() {
    this.#cells = applyEdits(this.#beforeReset ?? [], this.#cells, this.actions);
    this.status.show("Your changes are back.");
    this.actions.changed();
    this.buttons.runAll.focus();
  }

  /** @param {Cell} last */
  #codeDownTo(last) {
    const cells = this.#cells.slice(0, this.#cells.indexOf(last) + 1);
    return { now: codeOf(cells.map((cell) => cell.source)), original: codeOf(cells.map((cell) => cell.original)) };
  }

  /** @param {Cell} cell */
  #isStale(cell) {
    const { now, original } = this.#codeDownTo(cell);
    return now !== (cell.lastRun?.code ?? original);
  }

  #refresh() {
    this.#cells.forEach((cell) => cell.setStale(this.#isStale(cell)));
    if (!this.runner.isBusy && document.activeElement === this.buttons.stop) this.buttons.runAll.focus();
    this.buttons.stop.hidden = !this.runner.isBusy;
    this.buttons.undo.hidden = this.#beforeReset === undefined;
    this.buttons.resetAll.hidden = !this.#cells.some((cell) => cell.isChanged);
  }
}

new NotebookPage(part(document, ".run-bar", HTMLElement));
