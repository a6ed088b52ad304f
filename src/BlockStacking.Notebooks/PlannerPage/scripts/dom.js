// @ts-check
// The planner's building blocks. Text only ever reaches the page as text nodes, so no name from a file can become markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Content[]} children
 */
function make(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...present(children));
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Content[]} children
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...present(children));
  return made;
}

/** @param {Content[]} children */
function present(children) {
  return children.filter((child) => child instanceof Node || typeof child === "string");
}

/**
 * Replaces what an element holds. If the focus was in it, it goes to the control with the same key, or else to the element.
 * @param {HTMLElement} holder
 * @param {Content[]} children
 */
function refill(holder, ...children) {
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  const key = focused?.getAttribute("data-key");
  holder.replaceChildren(...present(children));
  if (!focused || focused === holder) return;
  const twin = [...holder.querySelectorAll("[data-key]")].find((control) => control.getAttribute("data-key") === key);
  holder.tabIndex = -1;
  (twin instanceof HTMLElement || twin instanceof SVGElement ? twin : holder).focus({ preventScroll: true });
}

/**
 * @template {HTMLElement} T
 * @param {T} control
 * @param {string} key By which the control is known again after a refill.
 */
function keyed(control, key) {
  control.dataset.key = key;
  return control;
}

/**
 * @param {string} className
 * @param {(event: MouseEvent) => unknown} action
 * @param {Content[]} children
 */
function button(className, action, ...children) {
  const made = make("button", className, ...children);
  made.type = "button";
  made.onclick = action;
  return made;
}

/**
 * @param {[value: string, label: string][]} options
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
function menu(options, chosen, choose) {
  const made = make("select", "", ...options.map(([value, label]) => new Option(label, value)));
  made.value = chosen;
  made.onchange = () => choose(made.value);
  return made;
}

/** @param {string} name A symbol of the page's sprite. */
function icon(name) {
  return shape("svg", { class: "icon", "aria-hidden": "true" }, shape("use", { href: `#icon-${name}` }));
}

/**
 * @param {number} value
 * @param {number} places The most decimals.
 */
function numeral(value, places = 0) {
  return (Number(value.toFixed(places)) || 0).toLocaleString("en-US", { maximumFractionDigits: places });
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${numeral(count)} ${noun}${Math.round(count) === 1 ? "" : "s"}`;
}

/** @param {string} text */
function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {string} label
 * @param {string} value
 * @param {string} [remark]
 * @param {string} [tone]
 */
function keyFigure(label, value, remark = "", tone = "") {
  return make("div", `key-figure ${tone}`, make("dt", "", label), make("dd", "", make("strong", "", value), make("span", "", remark)));
}

/**
 * @param {"error" | "warning" | "info"} tone
 * @param {Content[]} children
 */
function notice(tone, ...children) {
  const made = make("div", `notice ${tone}`, icon(tone === "info" ? "info" : "alert"), make("div", "", ...children));
  if (tone === "error") made.setAttribute("role", "alert");
  return made;
}

/**
 * @param {string} cause
 * @param {string} remedy
 * @param {Content[]} more
 */
function errorNotice(cause, remedy, ...more) {
  return notice("error", make("p", "", make("strong", "", cause), ` ${remedy}`), ...more);
}

/** @param {InputProblem} problem */
function placeOf({ row, column, sku }) {
  return capitalised([row && `row ${row}`, column && `column ${column}`, sku && `SKU ${sku}`].filter(Boolean).join(", "));
}

/** @param {InputProblem} problem */
function problemText(problem) {
  const place = placeOf(problem);
  return make("p", "", place && make("span", "place", place), make("strong", "", problem.cause), ` ${problem.remedy}`);
}

/**
 * @param {string} summary
 * @param {Content[]} children
 */
function fold(summary, ...children) {
  return make("details", "fold", keyed(make("summary", "", summary), summary), ...children);
}

/** @param {string[]} sentences */
function sentenceList(sentences) {
  return make("ul", "sentences", ...sentences.map((sentence) => make("li", "", sentence)));
}

/**
 * @param {"col" | "row"} scope
 * @param {Content[]} children
 */
function headerCell(scope, ...children) {
  return Object.assign(make("th", "", ...children), { scope });
}

/**
 * @param {string} className
 * @param {HTMLElement[]} heads
 * @param {HTMLElement[]} rows
 */
function tableOf(className, heads, rows) {
  return make("table", className, make("thead", "", make("tr", "", ...heads)), make("tbody", "", ...rows));
}

/**
 * A table that may be wider than its place, and can then be scrolled by keyboard.
 * @param {string} label
 * @param {HTMLTableElement} table
 */
function scrolling(label, table) {
  return Object.assign(make("div", "scrolling", table), { tabIndex: 0, role: "region", ariaLabel: label });
}

/**
 * Calls back with the files that the user picks. The same file can be picked twice running.
 * @param {HTMLInputElement} chooser
 * @param {(files: File[]) => unknown} take
 */
function whenChosen(chooser, take) {
  chooser.onchange = () => {
    const files = [...(chooser.files ?? [])];
    chooser.value = "";
    if (files.length > 0) take(files);
  };
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
function saveFile(name, content) {
  const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
  return bytes;
}

/** @param {string} command */
function commandBox(command) {
  const code = make("code", "", command);
  const copy = button("quiet", async () => {
    getSelection()?.selectAllChildren(code);
    copy.textContent = await navigator.clipboard?.writeText(command).then(() => "Copied", () => undefined) ?? "Press Ctrl+C";
  }, "Copy");
  return make("div", "command", code, copy);
}
