// @ts-check

/** The settings of step 2 that only its own answer uses. */
const depthOnlySettings = ["current-depth", "percentile", "method"];

/** The pause after a change before a search starts again, in milliseconds, so that a number can be typed whole. */
const typingPause = 1200;

/** Step 4: runs the search, and keeps its best layout if it is stopped. */
class PlanView {
  /** @type {string | undefined} What the project was when the search that is shown began. */
  #searched;

  /** @type {Job | undefined} The work that is under way. */
  #job;

  #summary = "";

  /** Whether a plan was asked for and has not come, so that a change starts the search again. */
  #isAwaited = false;

  /** @type {number | undefined} */
  #restart;

  /**
   * @param {HTMLElement} section
   * @param {PlannerApp} app
   */
  constructor(section, app) {
    this.section = section;
    this.app = app;
    this.project = app.project;
    this.result = part(section, ".result", HTMLElement);
    this.outdated = part(section, ".outdated", HTMLElement);
    const form = part(section, "form", HTMLFormElement);
    this.form = new SettingsForm(form, this.project);
    form.addEventListener("submit", () => this.search());
    part(this.outdated, "button", HTMLButtonElement).onclick = () => this.search();
  }

  get summary() {
    return this.#isCurrent ? this.#summary : "";
  }

  get #isCurrent() {
    return this.#searched === this.#request(this.project.plannedHall, true);
  }

  /** A search whose inputs have changed is of no use, and would hold up the other steps. On this step, it starts again. */
  followChange() {
    if (this.#isCurrent) return;
    const job = this.#job;
    this.#job = undefined;
    if (job) this.app.engine.abandon(job);
    if (!this.#isAwaited) return;
    this.#searched = undefined;
    this.#isAwaited = this.app.step === "plan";
    clearTimeout(this.#restart);
    if (this.#isAwaited) this.#restart = setTimeout(() => this.app.step === "plan" && this.search(), typingPause);
  }

  refresh() {
    this.form.show();
    this.#showBasis();
    const isOutdated = this.#searched !== undefined && !this.#isCurrent;
    const missing = this.#missing();
    this.outdated.hidden = !isOutdated || Boolean(missing);
    this.result.inert = !this.outdated.hidden;
    if (missing) this.#searched = undefined;
    if (this.#searched === undefined) refill(this.result, missing ?? this.#invitation());
  }

  async search() {
    if (this.#missing() || this.#job || (this.#isCurrent && this.#summary && !this.result.querySelector(".stopped"))) return;
    /** @type {LayoutNews | undefined} */
    let best;
    /** @type {Job} */
    const job = {
      label: "Searching",
      isWanted: () => this.#job === job,
      onLayout: (layout) => this.#showWork((best = layout), "The best so far"),
    };
    clearTimeout(this.#restart);
    this.#job = job;
    this.#isAwaited = true;
    this.#summary = "";
    this.#searched = this.#request(this.project.plannedHall, true);
    this.refresh();
    this.#showWork(undefined, "Searching");
    try {
      const hall = this.project.plannedHall;
      const outcome = await this.#run(job, hall, "hall.json", true).catch((failure) => {
        if (!best || this.#job !== job) throw failure;
        return this.#salvage(job, best, hall, failure);
      });
      if (this.#job === job) this.#show(outcome);
    } catch (failure) {
      if (this.#job === job) this.#showFailure(failure, best);
    } finally {
      if (this.#job === job) this.#job = undefined;
      this.refresh();
      this.app.showSteps();
    }
  }

  /**
   * @param {string} hall
   * @param {boolean} search
   */
  #request(hall, search) {
    return this.project.request((name) => !depthOnlySettings.includes(name), { hall, search });
  }

  /** Step 2 can be passed over, and a plan must not rest on our values unseen. */
  #showBasis() {
    const { own, pallet, unit } = this.project;
    const values = this.project.values();
    const [width, depth, aisle] = ["load-width", "load-depth", "aisle"].map((name) => numeral(parseFloat(values[name]), 3));
    refill(
      part(this.section, ".basis", HTMLElement),
      `Loads ${width} × ${depth} ${quantities.load[unit].shown} `,
      pallet === null && !("load-width" in own || "load-depth" in own) && oursBadge(),
      ` and aisles ${aisle} ${unit} `,
      !("aisle" in own) && oursBadge(),
      " ",
      keyed(button("link", () => this.app.go("depth"), "Change in step 2"), "change"),
      this.project.leavesOutLanes && make("span", "line", "Today’s lanes are left out, until you mend them."));
  }

  #missing() {
    if (this.project.files.length === 0) return this.app.needs("stock", "A plan is made for your stock.");
    return this.project.hall ? null : this.app.needs("hall", "A plan is made for your hall.");
  }

  #invitation() {
    return make(
      "div",
      "card empty",
      make("h3", "", this.#isAwaited ? "The search starts again, with your change" : "Ready to search"),
      make("p", "muted", "Your stock is run through many layouts of your hall. You can stop at any time, and keep the best so far."),
      button("primary", () => this.search(), "Find the plan"));
  }

  /**
   * @param {Job} job
   * @param {string} hall
   * @param {string} hallName
   * @param {boolean} search
   * @returns {Promise<Refusable<PlanOutcome>>}
   */
  async #run(job, hall, hallName, search) {
    const request = this.#request(hall, search);
    const answer = await this.app.engine.call(job, "PlanLayouts", request, hallName);
    if ("refusal" in answer) return answer;
    const source = { request, hall: answer.hall, hallName };
    return { ...answer, rows: answer.rows.map((row) => ({ ...row, source })) };
  }

  /**
   * Runs the best layout of a search that has ended early, and today's, so that both have all their figures and files.
   * @param {Job} job
   * @param {LayoutNews} best
   * @param {string} hall
   * @param {unknown} failure
   * @returns {Promise<Refusable<PlanOutcome>>}
   */
  async #salvage(job, best, hall, failure) {
    job.label = "Running the layout";
    this.#showWork(best, "The search has ended. Working out this layout’s figures");
    const kept = await this.#run(job, best.hall, "layout.json", false);
    const today = JSON.parse(hall).lanes?.length ? await this.#run(job, hall, "hall.json", false) : undefined;
    if ("refusal" in kept) return kept;
    const todays = today && "rows" in today ? [{ ...today.rows[0], number: 2, isBest: false, isOnFront: false }] : [];
    const why = failure instanceof Stopped ? "You stopped the search" : "The search broke off";
    return {
      ...kept,
      rows: [{ ...kept.rows[0], name: "Best so far", isToday: false }, ...todays],
      stopped: `${why}, and this is the best that it had. A whole search may find a better one.`,
    };
  }

  /**
   * @param {LayoutNews | undefined} layout
   * @param {string} title
   */
  #showWork(layout, title) {
    refill(this.result, make(
      "div",
      "card working",
      make("p", "eyebrow", title),
      make("p", "lead", layout?.description ?? "Your stock is being run through the first layouts."),
      layout ? layoutDrawing(layout.svg, layout.description) : make("div", "placeholder")));
  }

  /**
   * @param {unknown} failure
   * @param {LayoutNews | undefined} best
   */
  #showFailure(failure, best) {
    this.#isAwaited = false;
    const save = best && button("", () => saveFile("layout.json", best.hall), icon("download"), "Save this layout");
    refill(
      this.result,
      failureNotice(failure, () => this.search()),
      best && make("div", "card working", make("p", "eyebrow", "The best so far"), layoutDrawing(best.svg, best.description), save));
  }

  /** @param {Refusable<PlanOutcome>} outcome */
  #show(outcome) {
    this.form.mark("refusal" in outcome ? outcome.refusal : []);
    if ("refusal" in outcome) {
      refill(this.result, this.app.refusal(outcome.refusal));
      return;
    }

    this.#isAwaited = false;
    const best = outcome.rows.find((row) => row.isBest) ?? outcome.rows[0];
    this.#summary = best.fits ? counted(best.lanes, "lane") : "Does not fit";
    new PlanResult(this.result, outcome, this.app).choose(best);
  }
}
