// @ts-check

/** @type {ReadingOption[]} The reader's options that have no other control. */
const readingOptions = [
  { flag: "units-per-pallet", example: "48" },
  { flag: "where", label: "Only rows where", example: "Site=North, or Site!=South" },
  { flag: "sheet", example: "Its name, or * for all" },
  { flag: "kind", label: "Kind of table", values: ["counts", "movements", "skus"] },
  { flag: "sku-details", label: "SKU details" },
  { flag: "date-order", values: ["dmy", "mdy", "ymd"] },
  { flag: "decimal-mark", values: ["point", "comma"] },
  { flag: "encoding", example: "windows-1251" },
  { flag: "pallet-height", example: "1.5m" },
  { flag: "demand-per", values: ["hour", "day", "week", "month", "year"] },
  { flag: "production-per", values: ["hour", "day", "week", "month", "year"] },
  { flag: "policy", values: ["reorder-point"] },
  { flag: "inbound", example: "A word or column that means an arrival" },
  { flag: "outbound", example: "A word or column that means a departure" },
  { flag: "neutral", example: "A word or column that moves no stock" },
  { flag: "stocktake", example: "A word for rows that state the stock" },
  { flag: "store", example: "The location that is the warehouse" },
  { flag: "trust", values: ["balances", "movements"] },
  { flag: "infer-opening" },
  { flag: "carry-counts" },
  { flag: "sum-counts" },
  { flag: "skip-bad-rows" },
  { flag: "skip-hidden-rows" },
];

/** What the reader asks, as buttons. */
class StockQuestions {
  /** @param {StockView} view */
  constructor(view) {
    this.view = view;
  }

  /** @param {StockAnswer} answer */
  cards({ problems, questions, doubts, pallets }) {
    const listed = problems.slice(0, 10).map(problemText);
    const more = problems.length > listed.length && make("p", "", `And ${numeral(problems.length - listed.length)} more.`);
    return [
      problems.length > 0 && notice("error", ...listed, more),
      ...questions.map((question) => this.#card(question, "Question", pallets)),
      ...doubts.map((doubt) => this.#card(doubt, "Doubt", pallets)),
    ];
  }

  /** A form for whatever no question asks about. */
  options() {
    const entry = make("div", "entry");
    /** @param {ReadingOption} option */
    const nameOf = (option) => option.label ?? capitalised(option.flag.replaceAll("-", " "));
    /** @param {string} place */
    const showEntry = (place) => {
      const option = readingOptions[Number(place)];
      const { flag, values, example } = option;
      const input = values ? menu(values.map((value) => [value, value]), values[0], () => {}) : element("input", { placeholder: example });
      const isSwitch = !values && !example;
      refill(entry, this.#entry(nameOf(option), isSwitch ? [`--${flag}`] : [`--${flag}`, ""], isSwitch ? null : input));
    };
    const which = menu(readingOptions.map((option, place) => [String(place), nameOf(option)]), "0", showEntry);
    which.ariaLabel = "Reading option";
    showEntry("0");
    return fold("More ways to read it", make("div", "reading-option", which, entry));
  }

  /**
   * @param {ReadingQuestion} question
   * @param {string} kind
   * @param {number | null} now The pallets on hand as the file is read now.
   */
  #card({ problem, choices, code }, kind, now) {
    const place = placeOf(problem);
    const card = make(
      "div",
      `card question ${kind.toLowerCase()}`,
      make("p", "eyebrow", kind, place && make("span", "place", place)),
      make("p", "", make("strong", "", problem.cause), ` ${problem.remedy}`),
      kind === "Doubt" && choices.length > 0 && make("p", "muted", "It stays as it was read until you choose:"),
      choices.length > 0 && make("div", "choices", ...choices.map((choice) => this.#choice(choice, problem, now))));
    card.dataset.code = code;
    return card;
  }

  /**
   * @param {ReadingChoice} choice
   * @param {InputProblem} problem
   * @param {number | null} now
   */
  #choice({ meaning, arguments: given, needsValue, pallets, sampleRows }, problem, now) {
    const text = capitalised(meaning);
    if (needsValue) {
      const flag = given[given.length - 2];
      const name = capitalised(flag.slice(2).replaceAll("-", " "));
      const input = element("input", given.at(-1) === "N" ? { type: "number", min: "0", step: "any" } : {});
      return make("div", "choice typed", make("span", "", text), this.#entry(name, given, input));
    }

    const isSame = pallets !== null && now !== null && sampleRows === null && Math.abs(pallets - now) < 0.5;
    const sample = sampleRows === null ? "" : ` in the first ${numeral(sampleRows)} rows`;
    const against = now === null || sampleRows !== null ? "" : `, ${isSame ? "as now" : `instead of ${numeral(now)}`}`;
    const outcome = pallets !== null && `${counted(pallets, "pallet")} on hand${sample}${against}`;
    const label = problem.column ? `Column ${problem.column}: ${meaning}` : text;
    const choose = () => this.view.answer({ label, arguments: given });
    return button("choice", choose, make("span", "", text), outcome && make("strong", "", outcome), icon("next"));
  }

  /**
   * A small form that gives an answer, with the user's value in place of its last argument.
   * @param {string} name
   * @param {string[]} given
   * @param {HTMLInputElement | HTMLSelectElement | null} input Null for a switch.
   */
  #entry(name, given, input) {
    if (given.includes("--sku-details")) {
      const chooser = element("input", { type: "file", hidden: true });
      whenChosen(chooser, ([file]) => this.view.takeDetails(file));
      return make("div", "", chooser, button("", () => chooser.click(), "Choose that table"));
    }

    if (input) Object.assign(input, { ariaLabel: name, required: true });
    const form = make("form", "inline", input && make("label", "", make("span", "", name), input), make("button", "", "Use"));
    form.onsubmit = (event) => {
      event.preventDefault();
      const value = input?.value.trim();
      this.view.answer(value === undefined
        ? { label: name, arguments: given }
        : { label: `${name}: ${value}`, arguments: [...given.slice(0, -1), value] });
    };
    return form;
  }
}
