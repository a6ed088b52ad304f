// The laboratory's form. It sends the numbers to the library, shows what comes back, and keeps the numbers in the page's address.

class LaboratoryForm {
  #isDrawing = false;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.inputs = [...form.querySelectorAll("input")];
    this.outputs = part(document, ".outputs", HTMLElement);
    this.status = new StatusLine(form);
    this.runtime = new Runtime(JSON.parse(form.dataset.packs ?? ""), this.status);

    /** The settings that the figures show. */
    this.drawn = String(new URLSearchParams(this.inputs.map((input) => [input.name, input.defaultValue])));

    const copy = part(form, ".copy-link", HTMLButtonElement);
    copy.onclick = () => window.copyCode(copy, new URL(`#${this.#settings}`, location.href).href);
    form.oninput = () => this.#markIfStale();
    form.onchange = () => this.#draw();
    form.onsubmit = (event) => {
      event.preventDefault();
      this.#draw();
    };
    addEventListener("hashchange", () => this.#followLink());
    this.#followLink();
  }

  get #settings() {
    return String(new URLSearchParams(this.inputs.map((input) => [input.name, input.validity.badInput ? "?" : input.value])));
  }

  /** A link's settings become numbers in the form, or else are dropped. Nothing else is ever done with them. */
  async #followLink() {
    const given = new URLSearchParams(location.hash.slice(1));
    if (!this.inputs.some((input) => given.has(input.name))) return;
    const dropped = [];
    for (const input of this.inputs) {
      const text = given.get(input.name) ?? input.defaultValue;
      const isSound = /^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(text) || text === "";
      input.value = isSound ? text && String(Number(text)) : input.defaultValue;
      if (!isSound) dropped.push(input.name);
    }
    await this.#draw();
    if (dropped.length > 0) this.status.show(`The link has no number for ${dropped.join(" or ")}, so the usual value is shown.`);
  }

  #markIfStale() {
    this.outputs.classList.toggle("stale", this.#settings !== this.drawn);
  }

  /** Whatever changes during a drawing is drawn next. */
  async #draw() {
    this.#markIfStale();
    if (this.#isDrawing) return;
    this.#isDrawing = true;
    try {
      let asked;
      while (asked !== this.#settings) {
        asked = this.#settings;
        this.#showProblems(asked === this.drawn ? [] : await this.#drawOnce(asked));
      }
    } catch (failure) {
      this.status.show(messageOf(failure));
    } finally {
      this.#isDrawing = false;
      this.#markIfStale();
    }
  }

  /** @param {string} settings */
  async #drawOnce(settings) {
    // An empty field is NaN, and may mean something. One that holds no number is out of every range.
    const values = this.inputs.map((input) => (input.validity.badInput ? -1 : input.valueAsNumber));
    if (!this.runtime.isStarted) await this.runtime.start({});
    this.status.show("Computing…");
    const result = await this.runtime.call("RunLaboratory", values);
    if ("problems" in result) return result.problems;
    await showOutputs(this.outputs, result.html);
    this.drawn = settings;
    history.replaceState(null, "", `#${settings}`);
    return [];
  }

  /** @param {Problem[]} problems */
  #showProblems(problems) {
    for (const input of this.inputs) {
      const message = problems.find((problem) => problem.field === input.name)?.message ?? "";
      part(input.parentElement ?? input, ".problem", HTMLElement).textContent = message;
      input.ariaInvalid = String(message !== "");
    }
    const unplaced = problems.filter((problem) => !this.inputs.some((input) => input.name === problem.field));
    const summary = unplaced.map((problem) => problem.message).join(" ") || "Mend the marked setting.";
    this.status.show(problems.length > 0 ? summary : "Drawn.");
  }
}

new LaboratoryForm(part(document, "form.laboratory", HTMLFormElement));
