// @ts-check

/** Step 3: starts, opens and saves a hall, and has the library check it after every change. */
class HallView {
  /**
   * @param {HTMLElement} section
   * @param {PlannerApp} app
   */
  constructor(section, app) {
    this.section = section;
    this.app = app;
    this.project = app.project;
    this.editor = new HallEditor(section, this.project);
    this.messages = part(section, ".messages", HTMLElement);
    this.verdict = part(section, ".result", HTMLElement);
    /** @type {Inquiry<Refusable<HallCheck>>} */
    this.inquiry = new Inquiry(
      this.verdict,
      (request, isWanted) => app.engine.call({ label: "Checking the hall", isWanted }, "CheckHall", request),
      (answer) => this.#show(answer));

    // It is never made anew, or a click that ends the typing of a length would be lost to the check that follows.
    this.next = part(section, ".hall-check > .primary", HTMLButtonElement);
    this.next.onclick = () => app.go("plan", { search: true });
    this.nextWithoutLanes = part(section, ".without-lanes", HTMLButtonElement);
    this.nextWithoutLanes.onclick = () => {
      this.project.leaveOutLanes();
      app.go("plan", { search: true });
    };

    for (const start of section.querySelectorAll("[data-shape]")) {
      start.addEventListener("click", () => this.#begin(startingHall(start.getAttribute("data-shape") ?? "", this.project.unit)));
    }

    this.#connectChooser("#hall-file", ".open-hall", (file) => this.#open(file));
    this.#connectChooser("#picture-file", ".add-picture", (file) => this.#underlay(file));
    part(section, ".example-hall", HTMLElement).onclick = () => this.#open(new File([exampleFile("hall.json")], "hall.json"));
    part(section, ".save-hall", HTMLElement).onclick = () => this.save();
    part(section, ".new-hall", HTMLElement).onclick = () => this.editor.replace({ hall: null, underlay: null });
  }

  get summary() {
    const { hall, unit } = this.project;
    const answer = this.inquiry.answerTo(this.request());
    const isFaulty = answer && ("refusal" in answer || answer.mistakes.length > 0);
    return hall && !isFaulty ? `${boxAround(hall.outline).size.map((side) => numeral(side, 1)).join(" × ")} ${unit}` : "";
  }

  request() {
    return this.#requestFor(JSON.stringify(this.project.hall));
  }

  /** The user's drawing is saved as it is if the library cannot be asked. */
  async save() {
    const drawn = JSON.stringify(this.project.hall, null, 2);
    const request = this.request();
    const answer = this.inquiry.answerTo(request)
      ?? await this.app.engine.call({ label: "Saving the hall" }, "CheckHall", request).catch(() => undefined);
    saveFile("hall.json", answer && "file" in answer && answer.mistakes.length === 0 ? answer.file : drawn);
  }

  refresh() {
    const { hall } = this.project;
    part(this.section, ".welcome", HTMLElement).hidden = hall !== null;
    part(this.section, ".loaded", HTMLElement).hidden = hall === null;
    this.editor.show();
    if (hall) this.inquiry.update(this.request());
    else this.inquiry.forget();
  }

  /** @param {File[]} files A hall, or a picture of one. */
  take([file]) {
    return file.type.startsWith("image/") || file.type === "application/pdf" ? this.#underlay(file) : this.#open(file);
  }

  /** @param {string} hall */
  #requestFor(hall) {
    return this.project.request((name) => hallSettings.includes(name), { stock: false, hall });
  }

  /**
   * @param {string} chooserSelector
   * @param {string} buttonSelector
   * @param {(file: File) => unknown} take
   */
  #connectChooser(chooserSelector, buttonSelector, take) {
    const chooser = part(this.section, chooserSelector, HTMLInputElement);
    whenChosen(chooser, ([file]) => take(file));
    for (const control of this.section.querySelectorAll(buttonSelector)) control.addEventListener("click", () => chooser.click());
  }

  /** @param {HallFile} hall */
  #begin(hall) {
    this.messages.replaceChildren();
    this.editor.canvas.isFitting = true;
    Object.assign(this.editor, { selected: null, tool: "select", ruler: null });
    this.editor.replace({ hall, underlay: this.project.underlay });
    part(this.section, "h2", HTMLElement).focus();
  }

  /** @param {File} file */
  async #open(file) {
    /** @param {Content} why */
    const refuse = (why) => refill(this.messages, make("p", "", `${file.name} was not opened, and your hall is as it was.`), why);
    if (file.size > 10e6) return refuse(errorNotice("It is larger than any hall.", "Choose a saved or a painted one."));
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const opened = await this.app.engine.call({ label: "Opening the hall" }, "OpenHall", this.#requestFor(""), file.name, bytes);
      if ("refusal" in opened) return refuse(refusalNotice(opened.refusal));
      const { hall, mistakes } = opened;
      if (!canBeDrawn(hall)) return refuse(refusalNotice(mistakes));
      const changesUnit = hall.unit !== this.project.unit;
      if (changesUnit) this.project.setUnit(hall.unit, false);
      this.#begin({ ...hall, outline: withoutStraightCorners(hall.outline) });
      const news = `That hall is in ${hall.unit === "m" ? "metres" : "feet"}, so the page now is too. Check the values in step 2.`;
      if (changesUnit) this.messages.append(notice("info", make("p", "", news)));
    } catch (failure) {
      refuse(failureNotice(failure, () => this.#open(file)));
    }
  }

  /** @param {File} file */
  async #underlay(file) {
    const picture = await smallerPicture(file).catch(() => undefined);
    if (!picture) {
      const remedy = "Use a PNG or a JPEG. Of a PDF or a CAD drawing, take a screenshot.";
      refill(this.messages, errorNotice(`${file.name} is no picture that a browser can show.`, remedy));
      return;
    }

    const hall = this.project.hall ?? startingHall("rectangle", this.project.unit);
    const { at, size: [width] } = boxAround(hall.outline);
    this.messages.replaceChildren();
    this.editor.selected = { list: "underlay", index: 0 };
    this.editor.tool = "scale";
    this.editor.replace({ hall, underlay: { image: picture.image, at, size: [width, tidy(width * picture.shape)] } });
  }

  /** @param {Refusable<HallCheck>} answer */
  #show(answer) {
    const { editor } = this;
    const check = "refusal" in answer ? undefined : answer;
    const located = (check?.mistakes ?? []).map((mistake) => ({ mistake, found: this.#partOf(mistake) }));

    // One slip in a block is named for each of its lanes.
    const mistakes = located.filter(({ found }, place) =>
      found?.list !== "lanes" || located.findIndex((other) => partKey(other.found ?? null) === partKey(found)) === place);
    const { hall } = editor.drawing;
    /** @type {Partial<HallFile>} */
    const completed = check ? JSON.parse(check.file) : {};
    editor.findings = check ? {
      pins: mistakes.flatMap(({ mistake: { at } }, place) => (at ? [{ at, number: place + 1 }] : [])),
      faulty: mistakes.map(({ found }) => partKey(found ?? null)),
      aisles: hall.aisles?.length ? [] : completed.aisles ?? [],
      lanes: completed.lanes ?? [],
      columns: check.columns,
    } : null;
    const isRemeasured = JSON.stringify(check?.measures) !== JSON.stringify(editor.measures);
    editor.measures = check?.measures;
    if (isRemeasured && editor.selected?.list === "lanes") editor.show();
    else editor.draw();
    this.app.showSteps();
    this.next.hidden = !check || mistakes.length > 0;
    this.nextWithoutLanes.hidden = !check?.isSoundWithoutLanes || mistakes.length === 0;
    if ("refusal" in answer) {
      refill(this.verdict, this.app.refusal(answer.refusal));
    } else if (mistakes.length > 0) {
      const entries = mistakes.slice(0, 6).map(({ mistake, found }, place) => make("li", "", button(
        "mistake", () => editor.select(found ?? null),
        make("span", "number", String(place + 1)), make("span", "", make("strong", "", mistake.cause), ` ${mistake.remedy}`))));
      const count = make("p", "eyebrow bad", icon("alert"), counted(mistakes.length, "mistake"));
      refill(this.verdict, count, make("ol", "mistakes", ...entries));
    } else {
      const today = answer.lanes > 0
        && ` Today’s layout has ${counted(answer.lanes, "lane")}, with ${counted(answer.positions, "floor position")}.`;
      const peak = this.app.depth.answer?.peakArea;
      const need = peak && ` At the peak, your lanes and their aisles need about ${numeral(peak)}.`;
      const lost = answer.lostPositions > 0 && ` Columns take ${numeral(answer.lostPositions)} more.`;
      refill(
        this.verdict,
        answer.warnings.length > 0
          ? make("p", "eyebrow open", icon("alert"), counted(answer.warnings.length, "warning"))
          : make("p", "eyebrow good", icon("check"), "No mistakes"),
        ...answer.warnings.map((warning) => make("p", "", make("strong", "", warning))),
        make("p", "", `${numeral(answer.area)} ${this.project.unit}² within the walls.`, need, today, lost),
        !hall.doors.some((door) => door.use === "exit" && isOnEdge(hall.outline, door.at))
          && make("p", "muted", "No exit is drawn, so a plan may put lanes before one."));
    }
  }

  /**
   * A mistake's field names a part, such as doors[2], or only its list.
   * @param {HallMistake} mistake
   * @returns {HallPart | undefined}
   */
  #partOf({ field, at }) {
    const { hall } = this.editor.drawing;
    const parts = hallParts(hall, null).filter(({ list }) => field?.startsWith(list));

    // The library's lanes are not the user's blocks, so their index says nothing here.
    const exact = parts.find((found) => found.list !== "lanes" && partKey(found) === field);
    if (exact || !at) return exact ?? (parts.length === 1 ? parts[0] : undefined);
    /** @param {HallPart} found */
    const distance = (found) => distanceBetween(nearestIn(partBox(hall, null, found), at), at);
    return parts.sort((one, other) => distance(one) - distance(other))[0];
  }
}

/**
 * A picture small enough for the browser to keep, and its height as a share of its width.
 * @param {File} file
 */
async function smallerPicture(file) {
  const bitmap = await createImageBitmap(file);
  const factor = Math.min(1, 2400 / Math.max(bitmap.width, bitmap.height));
  const sheet = element("canvas", { width: Math.ceil(factor * bitmap.width), height: Math.ceil(factor * bitmap.height) });
  const pen = given(sheet.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.drawImage(bitmap, 0, 0, sheet.width, sheet.height);
  return { image: sheet.toDataURL("image/jpeg", 0.8), shape: bitmap.height / bitmap.width };
}
