// Runs cells in the worker. A cell depends on all those above it, so any of them that the worker has not run as they now stand go first.

/**
 * All the code of some cells, as one value to compare. An empty cell changes nothing.
 * @param {string[]} sources
 */
function codeOf(sources) {
  return JSON.stringify(sources.filter((source) => source.trim() !== ""));
}

class Runner {
  /** @type {string[]} The code of each cell that the worker has been through, from the top. */
  #done = [];

  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  #pending = 0;

  /** Counts the presses of Stop, each of which drops all the work that was asked for before it. */
  #stops = 0;

  /**
   * @param {NotebookSettings} settings
   * @param {StatusLine} status
   * @param {{ cells: () => Cell[], changed: () => void }} page
   */
  constructor(settings, status, page) {
    this.settings = settings;
    this.status = status;
    this.page = page;
    this.runtime = new Runtime(settings.packs, status);
  }

  get isBusy() {
    return this.#pending > 0;
  }

  /** @param {Cell} cell */
  run(cell) {
    cell.setActivity("waiting");
    this.#enqueue(async () => {
      cell.stoppedSource = undefined;
      await this.#runDownTo(cell);
    });
  }

  runAll() {
    this.#enqueue(async () => {
      const cells = this.page.cells();
      this.#done = [];
      await this.#runDownTo(cells[cells.length - 1]);
    });
  }

  stop() {
    this.#stops++;
    this.runtime.stop(new Stopped("Stopped."));
  }

  /**
   * Names to offer in a cell. They come from the cells that have run, so there are none before the first run.
   * @param {Cell} cell
   * @param {number} offset
   * @returns {Promise<Completion[]>}
   */
  complete(cell, offset) {
    if (this.isBusy || !this.runtime.isStarted) return Promise.resolve([]);
    const names = this.#queue.then(() => this.runtime.call("Complete", this.page.cells().indexOf(cell), cell.source, offset)).catch(() => []);
    this.#queue = names;
    return names;
  }

  /** @param {() => Promise<void>} work */
  #enqueue(work) {
    const stops = this.#stops;
    this.#pending++;
    this.page.changed();
    this.#queue = this.#queue
      .then(() => (stops === this.#stops ? work() : undefined))
      .catch((failure) => this.status.show(messageOf(failure) || "Stopped."))
      .finally(() => {
        if (--this.#pending === 0) this.page.cells().forEach((cell) => cell.setActivity(""));
        this.page.changed();
      });
  }

  async #start() {
    this.#done = [];
    const assemblies = await this.runtime.start({ BLOCKSTACKING_QUICK: this.settings.isQuick ? "1" : "0" });
    this.status.show("Starting the compiler…", 0.95);
    await this.runtime.call("OpenNotebook", assemblies, this.settings.siteNames);
  }

  /** @param {Cell} last */
  async #runDownTo(last) {
    if (!this.runtime.isStarted) await this.#start();
    const cells = this.page.cells().slice(0, this.page.cells().indexOf(last) + 1);
    if (cells.length === 0) return;
    const first = cells.findIndex((cell, place) => cell === last || cell.source !== this.#done[place]);
    this.#done.length = first;
    cells.slice(first).forEach((cell) => cell.setActivity("waiting"));
    for (let place = first; place < cells.length; place++) {
      this.status.show(`Running cell ${place + 1} of ${cells.length}…`, place / cells.length);
      await this.#runOne(cells, place);
      this.page.changed();
    }
    this.#showSummary(cells);
  }

  /**
   * @param {Cell[]} cells
   * @param {number} place
   */
  async #runOne(cells, place) {
    const cell = cells[place];
    const source = cell.source;

    // Stop may have come while the last cell's outputs were being drawn.
    if (!this.runtime.isStarted) throw new Stopped();
    cell.setActivity("running");
    if (source === cell.stoppedSource) {
      await this.runtime.call("SkipCell", place, source);
      this.#done.push(source);
    } else {
      const result = await this.#resultOf(cell, place, source);
      this.#done.push(source);
      const code = codeOf(this.#done);
      await cell.showResult(result, code, code === codeOf(cells.slice(0, place + 1).map((above) => above.original)));
    }
    cell.setActivity("");
  }

  /**
   * @param {Cell} cell
   * @param {number} place
   * @param {string} source
   */
  async #resultOf(cell, place, source) {
    try {
      return await this.runtime.call("RunCell", place, source, cell.language);
    } catch (failure) {
      const isAsked = failure instanceof Stopped;

      // A cell of the notebook's own that was only interrupted is no runaway, and the cells below need it.
      if (cell.isChanged || !isAsked) {
        cell.stoppedSource = source;
        cell.showStopped(isAsked ? "You stopped this cell." : "This cell ended .NET. Look for endless recursion, or too much data.");
      }
      throw failure;
    }
  }

  /** @param {Cell[]} cells */
  #showSummary(cells) {
    const failed = cells.filter((cell) => cell.frame.dataset.verdict === "failed");
    const checks = cells.filter((cell) => cell.frame.dataset.verdict === "checkFailed");
    /** @type {(count: number, thing: string) => string} */
    const counted = (count, thing) => `${count} ${thing}${count === 1 ? "" : "s"}`;
    const faults = [
      failed.length > 0 ? `${counted(failed.length, "cell")} failed.` : "",
      checks.length > 0 ? `${counted(checks.length, "check")} did not pass.` : "",
    ];
    const isMoreToRun = this.page.cells().slice(cells.length).some((cell) => cell.frame.matches(".stale"));
    const advice = isMoreToRun && failed.length === 0 ? "Run all brings the outputs below up to date." : "";
    this.status.show(["Done.", ...faults, advice].filter(Boolean).join(" "));
    const firstFault = failed[0] ?? checks[0];
    if (firstFault) this.status.text.append(" ", element("button", { textContent: "Show", onclick: () => firstFault.reveal() }));
  }
}
