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
    const again = button("link", () => this.app.plan.search(), "Search again");
    refill(
      this.holder,
      stopped && make("div", "stopped", notice("info", make("p", "", stopped, " ", again))),
      this.#verdict(row),
      this.app.doubtsNotice(doubts),
      warnings.length > 0 && notice("warning", ...warnings.map((warning) => make("p", "", warning))),
      ...(this.today
        ? [this.#drawings(row), make("div", "pair even", costCard(row, this.#todayBeside(row), this.unit), this.#tradeOff(row))]
        : [make("div", "pair", this.#drawings(row), this.#tradeOff(row)), costCard(row, undefined, this.unit)]),
      this.#table(row),
      this.#downloads(row),
      make(
        "div",
        "card folds",
        fold("Layout 1 in words", sentenceList(findings)),
        fold("Assumptions and limits", sentenceList(assumptions)),
        this.app.commandFold(row.command, { name: hallName, content: hall })));
  }

  /**
   * @param {LayoutRow} row
   * @returns {LayoutRow | undefined} Today's layout, if that is another.
   */
  #todayBeside(row) {
    return this.today === row ? undefined : this.today;
  }

  /** @param {LayoutRow} row */
  #verdict(row) {
    const messages = make("div", "messages");
    const report = button("primary", () => this.#download(row, layoutFiles[0], messages), icon("download"), "Get the report");
    const words = make(
      "div",
      "",
      make("p", `eyebrow ${layoutTone(row)}`, `Layout ${row.number} · ${row.name}`),
      Object.assign(make("p", "lead", row.description), { role: "status" }));
    return make(
      "div",
      "card verdict",
      make("div", "card-head", words, keyed(report, "top-report")),
      messages,
      row.isBest && make("p", "muted", this.outcome.fit.join(" ")),
      layoutFigures(row, this.#todayBeside(row), this.unit),
      !row.isToday && make("p", "muted", this.#aboutDepths()));
  }

  /** The two steps answer different questions, and seldom with the same depth. */
  #aboutDepths() {
    const ofStep = this.app.depth.summary;
    const paysForFloor = this.outcome.rows.some(({ cost }) => cost && cost.floor > 0);
    return `For this hall, go by these bays. Step 2’s ${ofStep || "depth"} knows no walls, columns or travel.`
      + (paysForFloor ? " A price on floor favours deep lanes, which can leave more of it empty." : "");
  }

  /** @param {LayoutRow} row */
  #drawings(row) {
    const today = this.#todayBeside(row);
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
      today && make("figcaption", `eyebrow ${layoutTone(drawn)}`, title),
      enlargeable(svg, drawn.description));
    return make(
      "div",
      "card",
      make("div", "card-head", make("h3", "", "Floor plan"), switches.length > 1 && make("div", "segments", ...switches)),
      make(
        "div",
        "drawings",
        today && titled("Today", today, today.drawings[shown] ?? today.drawings.lanes),
        titled(`Layout ${row.number}`, row, row.drawings[shown] ?? "")));
  }

  /** @param {LayoutRow} chosen */
  #tradeOff(chosen) {
    const { rows, tried, stopped, rule } = this.outcome;
    if (rows.length < 2) return null;
    return make(
      "div",
      "card",
      make("h3", "", "Space against travel"),
      make("p", "muted", !stopped && `${counted(tried, "layout")} were tried. `, "Lower and further right is better. Click one to see it."),
      tradeOffChart(rows, chosen, this.unit, this.today ? 260 : 400, (row) => this.choose(row)),
      rule && make("p", "muted", rule));
  }

  /** @param {LayoutRow} chosen */
  #table(chosen) {
    const { rows, headers } = this.outcome;
    if (rows.length < 2) return null;
    const heads = ["Layout", "Bays", ...headers].map((text) => headerCell("col", text));
    const lines = rows.map((row) => {
      // The button gives the keyboard a way in. Its click is taken by the row.
      const number = make("span", `number ${layoutTone(row)}`, String(row.number));
      const pick = keyed(button("pick-row", () => {}, number, row.name), `layout-${row.number}`);
      pick.ariaPressed = String(row === chosen);
      const cells = [row.bays, ...row.cells].map((cell) => make("td", "", cell));
      const line = make("tr", row === chosen ? "chosen" : "", headerCell("row", pick), ...cells);
      line.onclick = () => this.choose(row);
      return line;
    });
    return make("div", "card tight", scrolling("The layouts", tableOf("figures layouts", heads, lines)));
  }

  /** @param {LayoutRow} row */
  #downloads(row) {
    const messages = make("div", "messages");
    const buttons = layoutFiles.map((file) => {
      const [kind, , label, remark] = file;
      const words = make("span", "", make("strong", "", label), make("small", "", remark));
      return keyed(button("download", () => this.#download(row, file, messages), icon("download"), words), kind);
    });
    return make("div", "card", make("h3", "", `Download layout ${row.number}`), make("div", "downloads", ...buttons), messages);
  }

  /**
   * @param {LayoutRow} row
   * @param {(typeof layoutFiles)[number]} file
   * @param {HTMLElement} messages Where a failure is told.
   */
  #download({ source, choice }, [kind, name], messages) {
    return this.app.engine.download(source.request, kind, name, messages, choice);
  }
}

/**
 * A drawing that a click shows as wide as the window.
 * @param {string} svg
 * @param {string} description
 */
function enlargeable(svg, description) {
  const enlarge = () => {
    const view = make("dialog", "large");
    view.append(button("", () => view.close(), icon("close"), "Close"), layoutDrawing(svg, description));
    view.ariaLabel = "Floor plan";
    view.onclose = () => view.remove();
    document.body.appendChild(view).showModal();
  };
  return Object.assign(button("enlarge", enlarge, layoutDrawing(svg, description)), { title: "Click to enlarge" });
}

/**
 * The library's drawing. As an image it can run nothing, whatever the names in it.
 * @param {string} svg
 * @param {string} description
 */
function layoutDrawing(svg, description) {
  return element("img", { className: "drawing", alt: `Floor plan: ${description}`, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
}
