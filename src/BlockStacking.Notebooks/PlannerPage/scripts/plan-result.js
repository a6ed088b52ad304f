// @ts-check

/** @type {[kind: string, name: string, label: string, remark: string][]} */
const layoutFiles = [
  ["report", "floor-plan.html", "Report", "Opens in any browser"],
  ["dxf", "floor-plan.dxf", "DXF", "For CAD, on layers"],
  ["lanes", "lanes.csv", "Lane list", "A row for each lane"],
  ["workbook", "lanes.xlsx", "Workbook", "The lanes, for Excel"],
  ["building", "layout.json", "Layout", "To edit in step 3"],
];

/** A search's layouts. The chosen one is drawn beside today's, and is the one that is downloaded. */
class PlanResult {
  /** @type {keyof LayoutRow["drawings"]} */
  #view;

  /**
   * @param {HTMLElement} holder
   * @param {PlanOutcome} outcome
   * @param {PlannerApp} app
   */
  constructor(holder, outcome, app) {
    this.holder = holder;
    this.outcome = outcome;
    this.app = app;
    this.unit = app.project.unit;
    this.today = outcome.rows.find((row) => row.isToday);
    this.#view = this.today ? "lanes" : "peak";
  }

  /** @param {LayoutRow} row */
  choose(row) {
    const { stopped, warnings, doubts, findings, assumptions } = this.outcome;
    const { hall, hallName } = row.source;
    refill(
      this.holder,
      stopped && make("div", "stopped", notice("info", make("p", "", stopped))),
      this.#verdict(row),
      this.app.doubtsNotice(doubts),
      warnings.length > 0 && notice("warning", ...warnings.map((warning) => make("p", "", warning))),
      ...(this.today ? [this.#drawings(row), this.#tradeOff(row)] : [make("div", "pair", this.#drawings(row), this.#tradeOff(row))]),
      this.#table(row),
      this.#downloads(row),
      make(
        "div",
        "card folds",
        fold("Layout 1 in words", sentenceList(findings)),
        fold("Assumptions and limits", sentenceList(assumptions)),
        this.app.commandFold(row.command, { name: hallName, content: hall })));
  }

  /** @param {LayoutRow} row */
  #isBesideToday(row) {
    return this.today !== undefined && this.today !== row;
  }

  /** @param {LayoutRow} row */
  #verdict(row) {
    const { unit, today } = this;
    const { trucks, cost } = row;
    /** @type {(value: number, todays: number | undefined, write: (change: number) => string, plain: string) => [string, string]} */
    const against = (value, todays, write, plain) => (todays === undefined || !this.#isBesideToday(row)
      ? [plain, ""]
      : [`${write(Math.abs(todays - value))} ${value <= todays ? "less" : "more"} than today`, value < todays ? "good" : ""]);
    const fitting = row.isTight ? ["Tight", ""] : ["Fits", "good"];
    const [fit, tone] = row.fits ? fitting : ["Overflows", "bad"];
    const room = today && today !== row ? `${numeral(today.positions)} today` : `In ${counted(row.lanes, "lane")}`;
    const parts = cost && `trucks are ${numeral(cost.trucks)}, overflow ${numeral(cost.overflow)} and floor ${numeral(cost.floor)}`;
    return make(
      "div",
      "card verdict",
      make("p", `eyebrow ${layoutTone(row)}`, `Layout ${row.number} · ${row.name}`),
      Object.assign(make("p", "lead", row.description), { role: "status" }),
      row.isBest && make("p", "muted", this.outcome.fit.join(" ")),
      make(
        "dl",
        "key-figures",
        keyFigure("Your stock", fit, `${row.overflow} without a lane`, tone),
        keyFigure(
          "Travel per pallet", `${numeral(row.travel, 1)} ${unit}`,
          ...against(row.travel, today?.travel, (change) => `${numeral(change, 1)} ${unit}`, "In and out")),
        keyFigure("Floor positions", numeral(row.positions), room),
        trucks && keyFigure("Trucks at the peak", numeral(trucks.atPeak, 2), `${counted(trucks.hours, "hour")} a year`),
        cost && keyFigure("Cost a year", numeral(cost.total), ...against(cost.total, today?.cost?.total, numeral, "At your prices"))),
      parts && make("p", "muted", `Of that cost, ${parts}.`));
  }

  /** @param {LayoutRow} row */
  #drawings(row) {
    const views = /** @type {const} */ ([["lanes", "Lanes"], ["peak", "At the peak"], ["traffic", "Traffic"]]);
    const shown = row.drawings[this.#view] ? this.#view : "lanes";
    const switches = views.filter(([view]) => row.drawings[view]).map(([view, label]) => Object.assign(
      keyed(button("", () => {
        this.#view = view;
        this.choose(row);
      }, label), view),
      { ariaPressed: String(view === shown) }));
    /** @type {(title: string, drawn: LayoutRow, svg: string) => HTMLElement} */
    const titled = (title, drawn, svg) => make(
      "figure",
      "",
      this.#isBesideToday(row) && make("figcaption", `eyebrow ${layoutTone(drawn)}`, title),
      layoutDrawing(svg, drawn.description));
    return make(
      "div",
      "card",
      make("div", "card-head", make("h3", "", "Floor plan"), switches.length > 1 && make("div", "segments", ...switches)),
      make(
        "div",
        "drawings",
        this.today && this.#isBesideToday(row) && titled("Today", this.today, this.today.drawings.lanes),
        titled(`Layout ${row.number}`, row, row.drawings[shown] ?? "")));
  }

  /** @param {LayoutRow} chosen */
  #tradeOff(chosen) {
    const { rows, tried, stopped } = this.outcome;
    if (rows.length < 2) return null;
    return make(
      "div",
      "card",
      make("h3", "", "Space against travel"),
      make("p", "muted", !stopped && `${counted(tried, "layout")} were tried. `, "Lower and further right is better. Click one to see it."),
      tradeOffChart(rows, chosen, this.unit, this.today ? 260 : 400, (row) => this.choose(row)),
      make("p", "muted", "The depth of step 2 takes the least floor. Where the hall has room, shallower lanes often drive less."));
  }

  /** @param {LayoutRow} chosen */
  #table(chosen) {
    const { rows, headers } = this.outcome;
    if (rows.length < 2) return null;
    const heads = ["Layout", ...headers].map((text) => headerCell("col", text));
    const lines = rows.map((row) => {
      // The button gives the keyboard a way in. Its click is taken by the row.
      const number = make("span", `number ${layoutTone(row)}`, String(row.number));
      const pick = keyed(button("pick-row", () => {}, number, row.name), `layout-${row.number}`);
      pick.ariaPressed = String(row === chosen);
      const line = make("tr", row === chosen ? "chosen" : "", headerCell("row", pick), ...row.cells.map((cell) => make("td", "", cell)));
      line.onclick = () => this.choose(row);
      return line;
    });
    return make("div", "card tight", scrolling("The layouts", tableOf("figures layouts", heads, lines)));
  }

  /** @param {LayoutRow} row */
  #downloads({ number, choice, source }) {
    const messages = make("div", "messages");
    const buttons = layoutFiles.map(([kind, name, label, remark]) => keyed(
      button(
        "download",
        () => this.app.engine.download(source.request, kind, name, messages, choice),
        icon("download"),
        make("span", "", make("strong", "", label), make("small", "", remark))),
      kind));
    return make("div", "card", make("h3", "", `Download layout ${number}`), make("div", "downloads", ...buttons), messages);
  }
}

/**
 * The library's drawing. As an image it can run nothing, whatever the names in it.
 * @param {string} svg
 * @param {string} description
 */
function layoutDrawing(svg, description) {
  return element("img", { className: "drawing", alt: `Floor plan: ${description}`, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
}
