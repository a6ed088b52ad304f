// @ts-check

/** Fills each element that has data-settings with the controls that it names, and keeps them in step with the project. */
class SettingsForm {
  /** @type {Map<string, { row: HTMLElement, control: HTMLInputElement | HTMLSelectElement }>} */
  #rows = new Map();

  /**
   * @param {HTMLFormElement} form
   * @param {Project} project
   */
  constructor(form, project) {
    this.project = project;
    form.onsubmit = (event) => event.preventDefault();
    for (const holder of form.querySelectorAll("[data-settings]")) {
      holder.append(...(holder.getAttribute("data-settings") ?? "").split(/\s+/).map((name) => this.#row(name)));
    }
  }

  /** @param {string} name */
  has(name) {
    return this.#rows.has(name);
  }

  show() {
    const { unit, own } = this.project;
    const values = this.project.values();
    for (const [name, { row, control }] of this.#rows) {
      const { quantity } = settingList[name];
      const comesWithPallet = name.startsWith("load-") && this.project.pallet !== null;
      if (control instanceof HTMLInputElement && !quantity) control.checked = name in values;
      else if (!quantity) control.value = values[name] ?? "";
      else {
        part(row, ".ours", HTMLElement).hidden = !(name in values) || name in own || comesWithPallet;
        part(row, ".unit", HTMLElement).textContent = quantities[quantity][unit].shown;
        if (control !== document.activeElement) control.value = name in values ? String(shownValue(values[name], quantity)) : "";
      }
    }
  }

  /**
   * Marks the controls that problems are about, and unmarks the others.
   * @param {InputProblem[]} problems
   */
  mark(problems) {
    for (const [name, { row, control }] of this.#rows) {
      const problem = problems.find((found) => settingOf(found) === name);
      control.ariaInvalid = String(problem !== undefined);
      part(row, ".fault", HTMLElement).textContent = problem?.remedy ?? "";
      if (problem) row.closest("details")?.setAttribute("open", "");
    }
  }

  /**
   * @param {string} name
   * @param {string} hint
   */
  hint(name, hint) {
    const found = this.#rows.get(name);
    if (found) part(found.row, ".hint", HTMLElement).textContent = hint;
  }

  /** @param {string} name */
  #row(name) {
    const { label, quantity, choices, hint } = settingList[name];
    const control = choices ? menu(choices, "", (value) => this.project.set(name, value || undefined)) : this.#input(name, quantity);
    control.name = name;
    control.id = `setting-${name}`;
    control.setAttribute("aria-describedby", quantity ? `marks-${name} about-${name}` : `about-${name}`);
    const caption = Object.assign(make("label", "", label), { htmlFor: control.id });
    const about = Object.assign(make("div", "", make("small", "hint", hint), make("small", "fault")), { id: `about-${name}` });
    const marks = Object.assign(make("span", "marks", oursBadge(), make("span", "unit")), { id: `marks-${name}` });
    const row = quantity
      ? make("div", "field", caption, make("div", "with-unit", control, marks), about)
      : make("div", choices ? "field wide" : "field wide switch", caption, control, about);
    this.#rows.set(name, { row, control });
    return row;
  }

  /**
   * @param {string} name
   * @param {Quantity | undefined} quantity
   */
  #input(name, quantity) {
    if (!quantity) {
      const box = element("input", { type: "checkbox" });
      box.onchange = () => this.project.set(name, box.checked ? "" : undefined);
      return box;
    }

    const input = element("input", { type: "number", min: "0", step: quantity === "pallets" ? "1" : "any" });
    const standard = JSON.parse(part(document, "#defaults", HTMLScriptElement).text)[name];
    if (standard !== undefined) input.placeholder = String(shownValue(String(standard), quantity));
    input.oninput = () => {
      const value = input.valueAsNumber;
      this.project.set(name, Number.isFinite(value) ? flagText(value, quantity, this.project.unit) : undefined);
    };
    input.onblur = () => this.show();
    return input;
  }
}

function oursBadge() {
  return Object.assign(make("span", "ours", "our guess"), { title: "A typical value that we filled in. Type your own over it." });
}

/**
 * The setting that a problem is about, if any. The libraries spell with underscores what the flags spell with dashes.
 * @param {InputProblem} problem
 */
function settingOf(problem) {
  const name = problem.field?.replaceAll("_", "-") ?? "";
  return Object.hasOwn(settingList, name) ? name : undefined;
}

/** @param {InputProblem[]} problems */
function refusalNotice(problems) {
  const lines = problems.slice(0, 8).map((problem) => {
    const setting = settingOf(problem);
    const line = problemText(problem);
    if (setting) line.prepend(make("span", "place", settingList[setting].label));
    return line;
  });
  return notice("error", ...lines);
}
