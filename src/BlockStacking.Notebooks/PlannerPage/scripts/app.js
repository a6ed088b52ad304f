// @ts-check

/** @type {StepName[]} */
const stepNames = ["stock", "depth", "hall", "plan"];

/** Holds the project, and shows one step of it at a time. */
class PlannerApp {
  /** @type {StepName} */
  step = "stock";

  #store = new ProjectStore();

  constructor() {
    this.project = new Project(() => this.#changed());
    this.#store.restore(this.project);
    this.engine = new Engine(this.project, part(document, ".progress", HTMLElement));
    this.stock = new StockView(this.#section("stock"), this);
    this.depth = new DepthView(this.#section("depth"), this);
    this.hall = new HallView(this.#section("hall"), this);
    this.plan = new PlanView(this.#section("plan"), this);

    for (const name of stepNames) this.#tab(name).onclick = () => this.go(name);
    this.#connectHeader();
    this.#connectDropAndPaste();
    this.#show();
    this.engine.warmUp();
  }

  /**
   * @param {StepName} step
   * @param {{ search?: boolean }} options
   */
  go(step, { search = false } = {}) {
    this.step = step;
    this.#show();
    scrollTo(0, 0);
    part(this.#section(step), "h2", HTMLElement).focus({ preventScroll: true });
    if (search) this.plan.search();
  }

  showSteps() {
    for (const name of stepNames) {
      const { summary } = this[name];
      const tab = this.#tab(name);
      const line = part(tab, "small", HTMLElement);
      tab.ariaCurrent = name === this.step ? "step" : null;
      tab.classList.toggle("done", summary !== "");
      line.textContent = summary || (line.dataset.waiting ?? "");
    }
  }

  /**
   * What a step shows while an earlier one is not done.
   * @param {"stock" | "hall"} step
   * @param {string} why
   */
  needs(step, why) {
    return make("div", "card empty", make("h3", "", `First the ${step}`), make("p", "muted", why), this.#linkTo(step, "primary"));
  }

  /** @param {InputProblem[]} problems */
  refusal(problems) {
    const [{ field }] = problems;
    if (field === "stock") return this.needs("stock", "Something about your file is still open.");
    const shown = refusalNotice(problems);
    const setting = settingOf(problems[0]);
    const isOfHall = /^(outline|doors|blocked|clear(?!_)|columns|aisles|lanes|walkways)/.test(field ?? "");
    const step = setting && this.depth.form.has(setting) ? "depth" : isOfHall && "hall";
    if (step && step !== this.step) shown.lastElementChild?.append(this.#linkTo(step, ""));
    return shown;
  }

  /** @param {number} count */
  doubtsNotice(count) {
    const words = `The reading of your stock has ${counted(count, "doubt")} that could change this answer. `;
    return count > 0 && notice("warning", make("p", "", words, make("strong", "", this.stock.stake), " ", this.#linkTo("stock", "link")));
  }

  /**
   * @param {string} command
   * @param {{ name: string, content: BlobPart }[]} more Further files that it names.
   */
  commandFold(command, ...more) {
    const messages = make("div", "messages");
    const made = this.project.files.filter((file) => file.origin !== "file").map(({ name, bytes }) => ({ name, content: bytes }));
    const saves = [...made, ...more].map(({ name, content }) => button("", () => saveFile(name, content), icon("download"), name));
    if (this.project.needsReading) {
      saves.push(button("", () => this.stock.saveReading(messages), icon("download"), "reading.json"));
    }

    return fold(
      "For users of the blockstack tool: the command that gives this answer",
      make("p", "muted", "Run this in the folder of your files.", saves.length > 0 && " It needs these too:"),
      make("div", "actions", ...saves),
      commandBox(command),
      messages);
  }

  /**
   * @param {StepName} step
   * @param {string} className
   */
  #linkTo(step, className) {
    return button(className, () => this.go(step), `Go to step ${stepNames.indexOf(step) + 1}`);
  }

  /** @param {StepName} name */
  #section(name) {
    return part(document, `#${name}`, HTMLElement);
  }

  /** @param {StepName} name */
  #tab(name) {
    return part(document, `[data-step=${name}]`, HTMLButtonElement);
  }

  #changed() {
    part(document, ".kept", HTMLElement).textContent = this.#store.keep(this.project);
    this.plan.followChange();
    this.#show();
  }

  /** Tells of a record in the browser that this planner cannot read, for as long as it is there. */
  #showForeignRecord() {
    const holder = part(document, ".foreign", HTMLElement);
    const record = this.#store.foreign;
    if (!record) return holder.replaceChildren();
    const cause = record.isNewer
      ? "A later version of the planner has kept its work in this browser."
      : "What this browser had kept cannot be read.";
    const discard = () => {
      this.#store.forget();
      this.#changed();
    };
    refill(holder, notice(
      "warning",
      make("p", "", make("strong", "", cause), " It is left as it is, so your settings and hall are not kept meanwhile."),
      make(
        "div",
        "actions",
        button("", () => saveFile("planner-record.json", record.text), icon("download"), "Save a copy of it"),
        button("danger", discard, "Discard it, and keep this visit"))));
  }

  #show() {
    this.#showForeignRecord();
    for (const name of stepNames) this.#section(name).hidden = name !== this.step;
    this[this.step].refresh();
    this.showSteps();
  }

  #connectHeader() {
    const root = document.documentElement;
    part(document, ".theme", HTMLButtonElement).onclick = () => {
      const isDark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
      root.dataset.theme = isDark ? "light" : "dark";
    };

    const question = part(document, "dialog", HTMLDialogElement);
    part(document, ".forget", HTMLButtonElement).onclick = () => question.showModal();
    part(question, ".cancel", HTMLButtonElement).onclick = () => question.close();
    part(question, ".confirm", HTMLButtonElement).onclick = () => {
      this.#store.forget();
      location.reload();
    };
  }

  #connectDropAndPaste() {
    /** @param {File[]} files */
    const take = (files) => {
      if (this.step === "hall") return this.hall.take(files);
      if (this.step !== "stock") this.go("stock");
      return this.stock.take(files);
    };

    // A file that is dropped anywhere else would replace the page.
    document.ondragover = (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", event.dataTransfer?.types.includes("Files") ?? false);
    };
    document.ondragleave = () => document.body.classList.remove("dropping");
    document.ondrop = (event) => {
      document.body.classList.remove("dropping");
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0) return;
      event.preventDefault();
      take(files);
    };

    // Excel puts a picture of the cells on the clipboard too, so the text comes first.
    document.addEventListener("paste", (event) => {
      if (event.target instanceof HTMLInputElement || !event.clipboardData) return;
      const text = event.clipboardData.getData("text/plain");
      const files = [...event.clipboardData.files];
      if (this.step === "stock" && (text.includes("\t") || files.length === 0)) this.stock.paste(text);
      else if (this.step === "hall" && text.includes("\t")) this.hall.take([new File([text], "pasted.tsv")]);
      else if (files.length > 0 && (this.step === "stock" || this.step === "hall")) take(files);
    });
  }
}

new PlannerApp();
