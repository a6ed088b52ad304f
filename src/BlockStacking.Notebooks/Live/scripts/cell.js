// One code cell on the page: its code, its buttons and its outputs.

class Cell {
  /** @type {Promise<Editor> | undefined} */
  #editor;

  /** @type {Node[] | undefined} The outputs that the page came with, once others have taken their place. */
  #savedOutputs;

  /** @type {string[]} */
  #downloadAddresses = [];

  /** @type {{ code: string, outputs: unknown[] } | undefined} The last run here, with all the code down to this cell as it then was. */
  lastRun;

  /** @type {string | undefined} The code that was running when the worker was ended. It runs again only when asked to. */
  stoppedSource;

  /**
   * @param {HTMLElement} frame
   * @param {CellActions} actions
   */
  constructor(frame, actions) {
    this.frame = frame;
    this.actions = actions;
    this.listing = part(frame, "pre.code", HTMLElement);
    this.remark = part(frame, ".remark", HTMLElement);
    this.outputs = part(frame, ".outputs", HTMLElement);
    this.holder = element("div", { className: "editor" });
    this.summary = frame.closest("details.checked")?.querySelector("summary");
    this.saved = { remark: this.remark.textContent, summary: this.summary?.textContent ?? "" };
    this.language = frame.dataset.language ?? "csharp";

    /** Its place among all the notebook's cells, from 1. A cell that the reader added has none. */
    this.number = frame.dataset.number ? Number(frame.dataset.number) : undefined;
    this.original = this.listing.textContent ?? "";
    this.source = this.original;

    /** @type {Record<"reset" | "copy" | "add" | "edit" | "run", HTMLButtonElement>} */
    this.buttons = {
      reset: this.#button(this.isAdded ? "Delete" : "Reset", "reset", () => actions.reset(this)),
      copy: this.#button("Copy", "copy", () => window.copyCode(this.buttons.copy, this.source)),
      add: this.#button("Add cell", "add", () => actions.addAfter(this)),
      edit: this.#button("Edit", "edit", () => this.edit(this.source.length)),
      run: this.#button("Run", "run primary", () => actions.run(this)),
    };
    const tools = element("div", { className: "cell-tools" });
    tools.append(...Object.values(this.buttons));
    const code = element("div", { className: "listing" });
    this.listing.replaceWith(code);
    code.append(tools, this.listing, this.holder);
    this.listing.addEventListener("click", () => this.#editAtClick());
    this.#showChange();
  }

  /**
   * A new, empty cell.
   * @param {Cell} above
   * @param {CellActions} actions
   */
  static after(above, actions) {
    const frame = element("div", { className: "cell plain" });
    frame.append(element("pre", { className: "code" }), element("p", { className: "remark" }), element("div", { className: "outputs" }));
    (above.frame.closest("details.checked") ?? above.frame).after(frame);
    return new Cell(frame, actions);
  }

  get isAdded() {
    return this.number === undefined;
  }

  get isChanged() {
    return this.isAdded || this.source !== this.original;
  }

  /** @param {number} offset Where the caret goes. */
  async edit(offset) {
    (await this.#openEditor()).focus(offset);
  }

  /** @param {string} source */
  setSource(source) {
    if (source === this.source && !this.isAdded) return;
    this.#closeEditor();
    this.source = source;
    this.#showChange();
    if (this.isChanged) this.#openEditor();
  }

  remove() {
    this.#closeEditor();
    this.frame.remove();
  }

  /** @param {"" | "waiting" | "running"} activity */
  setActivity(activity) {
    this.frame.dataset.activity = activity;
  }

  /**
   * @param {CellResult} result
   * @param {string} code All the code down to this cell, as it was run.
   * @param {boolean} isOriginal Whether that is the notebook's own code.
   */
  async showResult(result, code, isOriginal) {
    this.frame.dataset.verdict = result.verdict;
    if (result.verdict === "skipped") {
      this.remark.textContent = (!this.isChanged && this.saved.remark) || `This cell was not run. ${result.reason}`;
      return;
    }

    const isTextOutdated = result.verdict === "checkFailed" && !isOriginal;
    const excuse = "This check was written for the original code, which you have changed. The cells below still run.";
    this.remark.textContent = isTextOutdated ? excuse : "";
    this.lastRun = { code, outputs: result.outputs };
    this.#savedOutputs ??= [...this.outputs.childNodes];
    if (this.summary) this.summary.textContent = result.verdict === "passed" ? result.checks : "✗ A check did not pass";
    if (result.verdict === "failed") this.frame.closest("details")?.setAttribute("open", "");
    await showOutputs(this.outputs, result.html);
    this.#offer(result.files);
    const editor = result.errors.length > 0 ? this.#openEditor() : this.#editor;
    editor?.then((opened) => opened.mark(result.errors));
  }

  /** @param {string} reason Why the worker ended while it ran this cell. */
  showStopped(reason) {
    this.frame.dataset.verdict = "failed";
    this.frame.closest("details")?.setAttribute("open", "");
    this.remark.textContent = `${reason} Other cells will pass over this one until you change it or run it again.`;
  }

  /** Goes back to the outputs that the page came with. */
  showSaved() {
    delete this.frame.dataset.verdict;
    this.lastRun = undefined;
    this.remark.textContent = this.saved.remark;
    if (this.summary) this.summary.textContent = this.saved.summary;
    if (this.#savedOutputs) this.outputs.replaceChildren(...this.#savedOutputs);
    this.#savedOutputs = undefined;
  }

  reveal() {
    this.frame.closest("details")?.setAttribute("open", "");
    this.frame.scrollIntoView({ block: "center" });
    this.buttons.run.focus({ preventScroll: true });
  }

  /** @param {boolean} isStale */
  setStale(isStale) {
    const isShown = isStale && this.outputs.childElementCount > 0;
    this.frame.classList.toggle("stale", isShown);
    this.summary?.classList.toggle("stale", isShown);
  }

  /**
   * @param {string} textContent
   * @param {string} className
   * @param {() => unknown} onclick
   */
  #button(textContent, className, onclick) {
    return element("button", { textContent, className, onclick });
  }

  #showChange() {
    this.buttons.reset.hidden = !this.isChanged;
    this.frame.classList.toggle("changed", this.isChanged);
  }

  /** A drag selects code to copy, and leaves the listing as it is. */
  #editAtClick() {
    const selection = getSelection();
    if (selection && !selection.isCollapsed) return;
    const before = document.createRange();
    before.selectNodeContents(this.listing);
    if (selection?.anchorNode && this.listing.contains(selection.anchorNode)) before.setEnd(selection.anchorNode, selection.anchorOffset);
    this.edit(before.toString().length);
  }

  #openEditor() {
    this.#editor ??= createEditor(this.holder, {
      label: "C# code. Shift+Enter runs it, and Escape leaves it.",
      text: () => this.source,
      changed: (source) => {
        this.source = source;
        this.#showChange();
        this.actions.changed();
      },
      run: () => this.actions.run(this),
      leave: () => this.buttons.run.focus(),
      complete: (offset) => this.actions.complete(this, offset),
    }).then((editor) => {
      this.frame.classList.add("editing");
      return editor;
    });
    return this.#editor;
  }

  #closeEditor() {
    this.#editor?.then((editor) => {
      editor.dispose();
      this.holder.style.height = "";
      this.frame.classList.remove("editing");
    });
    this.#editor = undefined;
  }

  /** @param {{ name: string, base64: string }[]} files */
  #offer(files) {
    this.#downloadAddresses.splice(0).forEach(URL.revokeObjectURL);
    if (files.length === 0) return;
    const line = element("p", { className: "written", textContent: "Download what this cell wrote:" });
    for (const { name, base64 } of files) {
      const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
      this.#downloadAddresses.push(href);
      line.append(" ", element("a", { href, download: name, textContent: name }));
    }
    this.outputs.append(line);
  }
}
