// @ts-check

/** A worker has about 2 GB, and a packed file grows tenfold or more. */
const mostTextBytes = 100e6;
const mostPackedBytes = 25e6;
const packedNames = /\.(xls[xmb]|ods|zip|gz)$/i;

/** Step 1: takes the files, and shows how they are read. */
class StockView {
  #nextId = 1;
  #summary = "";

  /** What the doubts of the latest reading put at stake, for the later steps to repeat. */
  stake = "";

  /**
   * @param {HTMLElement} section
   * @param {PlannerApp} app
   */
  constructor(section, app) {
    this.section = section;
    this.app = app;
    this.project = app.project;
    this.messages = part(section, ".messages", HTMLElement);
    this.result = part(section, ".result", HTMLElement);
    this.rows = new StockRows((answer) => this.answer(answer));
    this.questions = new StockQuestions(this);
    /** @type {Inquiry<Refusable<StockAnswer>>} */
    this.inquiry = new Inquiry(
      this.result,
      (request, isWanted) => app.engine.call({ label: "Reading", isWanted }, "ReadStock", request),
      (answer) => this.#show(answer));

    const chooser = part(section, "#stock-files", HTMLInputElement);
    whenChosen(chooser, (files) => this.take(files));
    for (const pick of section.querySelectorAll(".pick")) pick.addEventListener("click", () => chooser.click());
    for (const example of section.querySelectorAll("[data-example]")) {
      example.addEventListener("click", () => this.#takeExample(example.getAttribute("data-example") ?? ""));
    }
  }

  get summary() {
    return this.project.files.length > 0 ? this.#summary : "";
  }

  request() {
    return this.project.request((name) => name === "stack-height" || name === "clear-height");
  }

  refresh() {
    const { files } = this.project;
    part(this.section, ".welcome", HTMLElement).hidden = files.length > 0;
    part(this.section, ".loaded", HTMLElement).hidden = files.length === 0;
    refill(part(this.section, ".files", HTMLElement), ...this.#chips());
    if (files.length > 0) {
      this.inquiry.update(this.request());
    } else {
      this.inquiry.forget();
      this.result.replaceChildren();
    }
  }

  /**
   * Adds tables of stock, or a saved reading.
   * @param {File[]} files
   */
  async take(files) {
    const { project } = this;
    const readings = files.filter((file) => /\.json$/i.test(file.name) && file.size < 1e6);
    const tables = await this.#load(files.filter((file) => !readings.includes(file)));
    for (const file of readings) {
      const text = await file.text().catch(() => "");
      if (/"outline"\s*:/.test(text)) this.messages.append(notice("info", make("p", "", `${file.name} is a hall. Open it in step 3.`)));
      else project.reading = { name: file.name, text };
    }

    // An example is not a part of the user's own stock.
    if (tables.length > 0 && project.files.some((file) => file.origin === "example")) this.#clear();
    for (const table of tables) {
      if (table.name === this.#savedReading().sku_details?.split("/").pop()) project.details = table;
      else project.files = [...project.files.filter((file) => file.name !== table.name), table];
    }

    const { stack_height: stackHeight } = this.#savedReading();
    if (readings.length > 0 && stackHeight) project.own["stack-height"] = String(stackHeight);
    project.changed();
  }

  /** @param {string} text Cells copied from a spreadsheet. */
  async paste(text) {
    if (!/[\t,;]/.test(text) || !text.trim().includes("\n")) {
      refill(this.messages, notice("warning", make("p", "", "That was no table. In Excel, select the rows with their headers, and copy.")));
      return;
    }

    let number = 1;
    while (this.project.files.some((file) => file.name === `pasted-${number}.tsv`)) number++;
    await this.take([new File([text], `pasted-${number}.tsv`)]);
  }

  /** @param {File} file */
  async takeDetails(file) {
    if (this.project.files.some((table) => table.name === file.name)) {
      refill(this.messages, errorNotice(`${file.name} is a table of stock already.`, "Give the details another name."));
      return;
    }

    this.project.details = (await this.#load([file]))[0] ?? this.project.details;
    this.project.changed();
  }

  /** @param {ReadingAnswer} answer */
  answer(answer) {
    // The stack height is a setting of step 2, wherever it is typed.
    const place = answer.arguments.indexOf("--stack-height");
    if (place >= 0) this.project.own["stack-height"] = answer.arguments[place + 1];
    const others = answer.arguments.filter((_, at) => place < 0 || (at !== place && at !== place + 1));
    const standing = this.project.answers.filter((earlier) => !answer.about || earlier.about !== answer.about);
    if (others.length > 0) this.project.answers = [...standing, { ...answer, arguments: others }];
    this.project.changed();
  }

  /** @param {HTMLElement} messages Where a failure is told. */
  saveReading(messages) {
    return this.app.engine.download(this.request(), "reading", "reading.json", messages);
  }

  /** @returns {{ stack_height?: number, sku_details?: string }} The two values that the page itself must act on. */
  #savedReading() {
    return unlessRefused(() => JSON.parse(this.project.reading?.text ?? "")) ?? {};
  }

  #clear() {
    Object.assign(this.project, { files: [], details: null, answers: [] });
  }

  /** @param {string} name */
  #takeExample(name) {
    this.#clear();
    this.messages.replaceChildren();
    this.project.reading = null;
    this.project.files = [{ id: this.#nextId++, name, bytes: exampleFile(name), origin: "example" }];
    this.project.changed();
    part(this.section, "h2", HTMLElement).focus();
  }

  /**
   * @param {File[]} files
   * @returns {Promise<StockFile[]>} None if they are refused.
   */
  async #load(files) {
    this.messages.replaceChildren();
    const kept = this.project.allFiles.filter((file) => !files.some((added) => added.name === file.name));
    const all = [...kept.map(({ name, bytes }) => ({ name, size: bytes.length })), ...files];
    const share = all.reduce((sum, { name, size }) => sum + size / (packedNames.test(name) ? mostPackedBytes : mostTextBytes), 0);
    if (share > 1) {
      this.messages.append(this.#tooLarge(all));
      return [];
    }

    try {
      return await Promise.all(files.map(async (file) => ({
        id: this.#nextId++,
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
        origin: /^pasted-\d+\.tsv$/.test(file.name) ? /** @type {const} */ ("pasted") : /** @type {const} */ ("file"),
      })));
    } catch {
      const remedy = "If it is a folder, pick the files in it. If another program holds it, close that program.";
      this.messages.append(errorNotice("The browser could not open that.", remedy));
      return [];
    }
  }

  /** @param {{ name: string, size: number }[]} files */
  #tooLarge(files) {
    const megabytes = numeral(Math.ceil(files.reduce((sum, file) => sum + file.size, 0) / 1e5) / 10, 1);
    const names = files.map(({ name }) => (/^[\w.][\w. ()-]*$/.test(name) ? `"${name}"` : "FILE"));
    const values = this.project.values();
    const flags = ["aisle", "load-width", "load-depth", "side-gap", "stack-height"].map((name) => `--${name} ${values[name]}`);
    const remedy = `A browser can take ${mostTextBytes / 1e6} MB of text, or ${mostPackedBytes / 1e6} MB of workbooks or zip files. `
      + "Export a shorter period, or use the blockstack tool:";
    const command = ["blockstack plan", ...names, ...flags].join(" ");
    return errorNotice(`${megabytes} MB is too large for this page.`, remedy, commandBox(command));
  }

  #chips() {
    const { project } = this;
    /** @type {(symbol: string, text: string, remove: () => void) => HTMLElement} */
    const chip = (symbol, text, remove) => {
      const close = button("close", () => {
        remove();
        project.changed();
      }, icon("close"));
      close.ariaLabel = `Remove ${text}`;
      return make("li", `chip ${symbol}`, icon(symbol), make("span", "", text), keyed(close, text));
    };
    return [
      ...project.files.map((file) => chip("file", file.name, () => {
        project.files = project.files.filter((other) => other !== file);
        if (project.files.length === 0) this.#clear();
      })),
      project.details && chip("file", `SKU details: ${project.details.name}`, () => (project.details = null)),
      project.reading && chip("check", `Saved reading: ${project.reading.name}`, () => (project.reading = null)),
      ...project.answers.map((answer) =>
        chip("check", answer.label, () => (project.answers = project.answers.filter((other) => other !== answer)))),
    ];
  }

  /** @param {Refusable<StockAnswer>} answer */
  #show(answer) {
    if ("refusal" in answer) {
      this.#summary = "";
      refill(this.result, refusalNotice(answer.refusal), make("p", "muted", "Take back the last answer above, or change that setting."));
    } else {
      this.#summary = answer.isRead ? `${counted(answer.skus ?? 0, "SKU")}, ${counted(answer.pallets ?? 0, "pallet")}` : "";
      this.stake = stakeOf(answer);
      this.app.depth.form.hint("stack-height", answer.hasStackHeights ? "If your file gives none" : "");
      const notes = answer.notes.length > 0 && fold("How it was read", sentenceList(answer.notes));
      refill(
        this.result,
        this.#overview(answer),
        ...this.questions.cards(answer),
        this.rows.card(answer),
        make("div", "card folds", this.questions.options(), notes));
    }

    this.app.showSteps();
  }

  /** @param {StockAnswer} answer */
  #overview({ isRead, overview, chart: stock, questions, doubts }) {
    const open = questions.length > 0 ? `${counted(questions.length, "question")} to answer first.` : "The file cannot be read as it is.";
    const save = button("", () => this.saveReading(this.messages), "Save the reading");
    save.title = "Keeps your answers. Drop it here with next month’s export.";
    const next = keyed(button("primary", () => this.app.go("depth"), "Find the depth", icon("next")), "next");
    const isSure = isRead && doubts.length === 0;
    const title = isRead ? `What was read${isSure ? "" : `, with ${counted(doubts.length, "doubt")} below`}` : "Not read yet";
    return make(
      "div",
      "card overview",
      make(
        "div",
        "",
        make("p", `eyebrow ${isRead ? "good" : "open"}${isRead && !isSure ? " doubted" : ""}`, icon(isSure ? "check" : "alert"), title),
        Object.assign(make("p", "lead", ...withWholeDates(overview ?? open)), { role: "status" }),
        isRead && make("p", "muted", "Is that what you hold? ", make("strong", "stake", this.stake)),
        isRead && make("div", "actions", next, save)),
      stock && stockChart(stock));
  }
}

/**
 * The stock that is furthest from the present one, of those that the doubts' choices give.
 * @param {StockAnswer} answer
 */
function stakeOf({ doubts, pallets: now }) {
  if (now === null) return "";
  const [furthest = now] = doubts.flatMap((doubt) => doubt.choices)
    .flatMap(({ pallets, sampleRows }) => (pallets === null || sampleRows !== null ? [] : [pallets]))
    .sort((one, other) => Math.abs(other - now) - Math.abs(one - now));
  return Math.abs(furthest - now) < 0.5 ? "" : `Read another way, you hold ${numeral(furthest)} pallets instead of ${numeral(now)}.`;
}

/** @param {string} text A line would otherwise break at the hyphens of its dates. */
function withWholeDates(text) {
  return text.split(/(\d{4}-\d\d-\d\d)/).map((piece, place) => (place % 2 === 1 ? make("span", "whole", piece) : piece));
}

/** @param {string} name */
function exampleFile(name) {
  return bytesOf(JSON.parse(part(document, "#examples", HTMLScriptElement).text)[name]);
}
