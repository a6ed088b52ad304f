// @ts-check

/** @type {Record<string, string>} Any other field is shown by its own name. */
const fieldNames = {
  sku: "SKU",
  time: "Time or date",
  batch: "Batch size",
  stock: "Stock on hand",
  quantity: "Quantity moved",
  balance: "Balance after the row",
  from: "From location",
  to: "To location",
  received: "Received on",
  pallets: "Pallets",
};

/** @param {string} field */
function fieldName(field) {
  return fieldNames[field] ?? capitalised(field.replaceAll("_", " "));
}

/** @param {string} letters */
function columnNumber(letters) {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

/** The user's own rows, with a menu over each column. */
class StockRows {
  #shown = 0;

  /** @param {(answer: ReadingAnswer) => void} answer */
  constructor(answer) {
    this.answer = answer;
  }

  /** @param {StockAnswer} stock */
  card({ tables, fields, leftOut }) {
    if (tables.length === 0) return null;
    const holder = make("div", "");
    /** @param {string} place */
    const show = (place) => {
      this.#shown = Number(place);
      refill(holder, scrolling("Your rows", this.#table(tables[this.#shown], fields)));
    };
    show(String(this.#shown < tables.length ? this.#shown : 0));
    const which = menu(tables.map((table, place) => [String(place), table.name]), String(this.#shown), show);
    which.ariaLabel = "Table to show";
    const omissions = leftOut.map(({ count, reason }) => `Left out ${counted(count, "row")} ${reason}.`);
    return make(
      "div",
      "card rows",
      make(
        "div",
        "card-head",
        make("div", "", make("h3", "", "Your rows"), make("p", "muted", "The menu over a column says what it is taken for.")),
        tables.length > 1 && which),
      holder,
      omissions.length > 0 && make("p", "muted", omissions.join(" ")));
  }

  /**
   * @param {PreviewTable} table
   * @param {string[]} fields
   */
  #table(table, fields) {
    const { letters, rows } = table;
    const meanings = letters.map((letter) => meaningOf(table, letter));
    const heads = letters.map((letter, place) => Object.assign(
      headerCell("col", make("span", "letter", letter), this.#menu(table, letter, meanings[place], fields)),
      { className: meanings[place]?.field ? "used" : "" }));
    const lines = rows.map((row, at) => {
      const cells = letters.map((_, place) => make("td", meanings[place]?.field ? "" : "unused", row.cells[place]?.slice(0, 200)));
      const isAfterGap = at > 0 && row.number > rows[at - 1].number + 5;
      const mark = row.leftOut && Object.assign(make("span", "tag", "left out"), { title: `Left out, among the rows ${row.leftOut}` });
      return make(
        "tr",
        [row.isHeader && "header", row.leftOut && "left-out", isAfterGap && "after-gap"].filter(Boolean).join(" "),
        headerCell("row", String(row.number), mark),
        ...cells);
    });
    return tableOf("sheet", [headerCell("col", "Row"), ...heads], lines);
  }

  /**
   * @param {PreviewTable} table
   * @param {string} letter
   * @param {ColumnMeaning | undefined} meaning
   * @param {string[]} fields
   */
  #menu(table, letter, meaning, fields) {
    if (meaning && meaning.letter !== letter) return Object.assign(make("span", "fixed", "Read across"), { title: meaning.reason });

    // A header finds the column in next month's export too, wherever it then stands.
    const isUnique = meaning?.header && table.columns.filter((column) => column.header === meaning.header).length === 1;
    const column = isUnique ? meaning.header : letter;
    const present = meaning?.field ?? "";
    /** @type {[string, string][]} */
    const options = [...new Set([...fields, present])].filter(Boolean).map((field) => [field, fieldName(field)]);
    const control = menu([["", "Not used"], ...options.sort((one, other) => one[1].localeCompare(other[1]))], present, (field) =>
      this.answer({
        label: `Column ${letter}: ${field ? fieldName(field) : "not used"}`,
        arguments: ["--column", field ? `${field}=${column}` : `${present}=`],
        about: field && `${table.name} ${letter}`,
      }));
    control.ariaLabel = `Meaning of column ${letter}`;
    control.title = capitalised(meaning?.reason ?? "");
    return keyed(control, `column-${letter}`);
  }
}

/**
 * A table with a column for each date or SKU has one meaning for that whole span, such as C–Z.
 * @param {PreviewTable} table
 * @param {string} letter
 */
function meaningOf({ columns }, letter) {
  const number = columnNumber(letter);
  return columns.find((column) => column.letter === letter) ?? columns.find((column) => {
    const [first, last] = column.letter.split("–").map(columnNumber);
    return first <= number && number <= last;
  });
}
