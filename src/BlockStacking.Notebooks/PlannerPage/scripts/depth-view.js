// @ts-check

/** Step 2: the pallet, the aisle and the stacks, and the depth that follows from them. */
class DepthView {
  /**
   * @param {HTMLElement} section
   * @param {PlannerApp} app
   */
  constructor(section, app) {
    this.app = app;
    this.project = app.project;
    this.result = part(section, ".result", HTMLElement);
    const form = part(section, "form", HTMLFormElement);
    this.form = new SettingsForm(form, this.project);
    this.units = [...form.querySelectorAll("input[name=unit]")].filter((input) => input instanceof HTMLInputElement);
    for (const input of this.units) input.onchange = () => this.project.setUnit(input.value === "ft" ? "ft" : "m");

    this.pallet = part(form, "#pallet", HTMLSelectElement);
    this.pallet.append(...Object.entries(palletTypes).map(([key, { name }]) => new Option(name, key)));
    this.pallet.append(Object.assign(new Option("Your own size", ""), { disabled: true }));
    this.pallet.onchange = () => this.project.setPallet(this.pallet.value);
    this.palletBadge = part(form, "label[for=pallet]", HTMLElement).appendChild(oursBadge());

    this.guesses = part(form, ".guesses", HTMLElement);
    part(this.guesses, "button", HTMLButtonElement).onclick = () => {
      part(form, "summary", HTMLElement).focus();
      this.project.confirmValues();
    };

    /** @type {Inquiry<Refusable<DepthAnswer>>} */
    this.inquiry = new Inquiry(
      this.result,
      (request, isWanted) => app.engine.call({ label: "Planning", isWanted }, "FindDepth", request),
      (answer, request) => this.#show(answer, request));
  }

  /** The answer, if it is known for the project as it now is. */
  get answer() {
    const answer = this.inquiry.answerTo(this.request());
    return answer && !("refusal" in answer) ? answer : undefined;
  }

  get summary() {
    return this.answer ? `${this.answer.depth} deep` : "";
  }

  request() {
    return this.project.request((name) => this.form.has(name));
  }

  refresh() {
    const { own, unit, pallet, palletType, files } = this.project;
    const hasOwnSize = "load-width" in own || "load-depth" in own;
    for (const input of this.units) input.checked = input.value === unit;
    this.pallet.value = hasOwnSize ? "" : palletType;
    this.palletBadge.hidden = pallet !== null || hasOwnSize;
    this.form.show();
    this.guesses.hidden = !this.guesses.parentElement?.querySelector(".field .ours:not([hidden])");
    if (files.length > 0) {
      this.inquiry.update(this.request());
    } else {
      this.inquiry.forget();
      refill(this.result, this.app.needs("stock", "The depth follows from your stock."));
    }
  }

  /**
   * @param {Refusable<DepthAnswer>} answer
   * @param {string} request
   */
  #show(answer, request) {
    this.form.mark("refusal" in answer ? answer.refusal : []);
    this.app.showSteps();
    if ("refusal" in answer) {
      refill(this.result, this.app.refusal(answer.refusal));
      return;
    }

    const areaUnit = `${this.project.unit}²`;
    const messages = make("div", "messages");
    /** @type {(kind: string, name: string, label: string) => HTMLElement} */
    const download = (kind, name, label) =>
      keyed(button("", () => this.app.engine.download(request, kind, name, messages), icon("download"), label), kind);
    refill(
      this.result,
      this.#verdict(answer, areaUnit),
      this.app.doubtsNotice(answer.doubts),
      ...answer.warnings.map((warning) => notice("warning", make("p", "", warning))),
      make(
        "div",
        "pair",
        make("div", "card", make("h3", "", "Floor by lane depth"), depthChart(answer, areaUnit), make("p", "muted", answer.nearBestText)),
        make(
          "div",
          "card",
          make("h3", "", `What ${answer.depth} deep needs`),
          needsTable(answer.needs, areaUnit),
          make("p", "muted", "Floor counts each lane’s share of the aisle, but no cross aisles or staging. Steps 3 and 4 add those."),
          make(
            "div",
            "actions",
            download("depth-report", "lane-depth.html", "Report"),
            download("depth-workbook", "lane-depth.xlsx", "Workbook")),
          messages)),
      make("div", "card folds", fold("In words", sentenceList(answer.findings)), this.app.commandFold(answer.command)));
  }

  /**
   * @param {DepthAnswer} answer
   * @param {string} areaUnit
   */
  #verdict({ depth, length, utilization, area, today }, areaUnit) {
    const headline = Object.assign(make("p", "headline", "Make lanes ", make("strong", "", `${depth} deep`)), { role: "status" });
    const saving = today
      ? keyFigure(
        `Saved against ${today.depth} deep`,
        `${numeral(today.areaSaved)} ${areaUnit}`,
        `${numeral(100 * today.shareSaved, 1)}% of today’s floor`,
        today.areaSaved > 0 ? "good" : "")
      : keyFigure("Saved against today", "–", "Type today’s depth");
    return make(
      "div",
      "card verdict",
      make(
        "div",
        "card-head",
        make("div", "", headline, make("p", "muted", `That is ${numeral(length, 1)} ${this.project.unit} from the aisle to the back.`)),
        lanePicture(depth),
        keyed(button("primary", () => this.app.go("hall"), "Draw the hall", icon("next")), "next")),
      make(
        "dl",
        "key-figures",
        keyFigure("Mean floor", `${numeral(area)} ${areaUnit}`, "Lanes and their aisles"),
        keyFigure("Filled by pallets", `${(100 * utilization).toFixed(1)}%`, "Of the space in use"),
        saving));
  }
}

/**
 * @param {string[][]} needs
 * @param {string} areaUnit
 */
function needsTable(needs, areaUnit) {
  const heads = ["When", "Lanes", areaUnit].map((text) => headerCell("col", text));
  const rows = needs.map(([name, ...cells]) =>
    make("tr", "", headerCell("row", capitalised(name)), ...cells.map((cell) => make("td", "", cell))));
  return tableOf("figures", heads, rows);
}

/**
 * Three lanes from above, beside their aisle. They are filled to different lengths, as lanes are.
 * @param {number} depth
 */
function lanePicture(depth) {
  const pitch = Math.min(18, 230 / depth);
  const stacks = [1, 0.55, 0.8].flatMap((share, lane) => Array.from({ length: Math.min(depth, 200) }, (_, place) => shape("rect", {
    class: depth - place <= Math.ceil(share * depth) ? "stack" : "gap",
    x: 30 + place * pitch,
    y: 2 + 18 * lane,
    width: 0.86 * pitch,
    height: 15,
    rx: 2,
  })));
  return shape(
    "svg",
    { class: "lane-picture", width: 30 + depth * pitch, height: 55, "aria-hidden": "true" },
    shape("rect", { class: "aisle", width: 25, height: 55, rx: 3 }),
    shape("path", { d: "M12.5 4V53" }),
    ...stacks);
}
