// @ts-check

/** The libraries in their worker. Calls wait their turn, and a worker that has ended is replaced at the next one. */
class Engine {
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @type {Set<StockFile>} The files that this worker has. */
  #sent = new Set();

  #waiting = 0;

  /** @type {Job | undefined} */
  #running;

  /**
   * @param {Project} project
   * @param {HTMLElement} bar Shows the progress, and has the Stop button.
   */
  constructor(project, bar) {
    this.project = project;
    this.bar = bar;
    this.status = new StatusLine(bar);
    this.runtime = new Runtime(["#runtime"], { show: () => this.status.show("Starting the planner…") });
    part(bar, ".stop", HTMLButtonElement).onclick = () => this.stop();
  }

  stop() {
    this.runtime.stop(new Stopped());
  }

  /** @param {Job} job Is stopped if it is under way. One that still waits is asked whether it is wanted. */
  abandon(job) {
    if (this.#running === job) this.stop();
  }

  /** Starts the worker while the user is still finding a file. A failure shows at the first real call. */
  warmUp() {
    this.#queue = this.#start().catch(() => {});
  }

  /**
   * @template {keyof Exports} Method
   * @param {Job} job
   * @param {Method} method
   * @param {Parameters<Exports[Method]>} values
   * @returns {Promise<ReturnType<Exports[Method]>>}
   */
  call(job, method, ...values) {
    const files = this.project.allFiles;
    const run = async () => {
      try {
        this.status.show(`${job.label}…`);
        if (job.isWanted?.() !== false) await this.#start();
        if (job.isWanted?.() === false) throw new Stopped();
        await this.#send(files);
        this.status.show(`${job.label}…`);
        this.runtime.onNews = (news) => this.#hear(JSON.parse(news), job);
        this.#running = job;
        return await this.runtime.call(method, ...values);
      } finally {
        this.#running = undefined;
        if (--this.#waiting === 0) this.#hideBar();
      }
    };
    this.#waiting++;
    this.bar.hidden = false;
    const answer = this.#queue.then(run);
    this.#queue = answer.catch(() => {});
    return answer;
  }

  /**
   * Has a file made, and saves it.
   * @param {string} request
   * @param {string} kind
   * @param {string} name
   * @param {HTMLElement} messages Where a failure is told.
   * @param {number} layout For a layout's files, its number in the table.
   */
  async download(request, kind, name, messages, layout = 0) {
    messages.replaceChildren();
    try {
      const answer = await this.call({ label: `Making ${name}` }, "Download", request, kind, layout);
      if ("refusal" in answer) messages.append(refusalNotice(answer.refusal));
      else saveFile(name, bytesOf(answer.base64));
    } catch (failure) {
      messages.append(failureNotice(failure, () => this.download(request, kind, name, messages, layout)));
    }
  }

  #hideBar() {
    const hasFocus = this.bar.contains(document.activeElement);
    this.bar.hidden = true;
    if (hasFocus) part(document, "section:not([hidden]) h2", HTMLElement).focus({ preventScroll: true });
  }

  async #start() {
    if (this.runtime.isStarted) return;
    this.#sent.clear();
    await this.runtime.start({});
  }

  /** @param {StockFile[]} files */
  async #send(files) {
    this.#sent = new Set(files.filter((file) => this.#sent.has(file)));
    for (const file of files.filter((unsent) => !this.#sent.has(unsent))) {
      await this.runtime.call("PutFile", file.name, file.bytes, files.map((kept) => kept.name));
      this.#sent.add(file);
    }
  }

  /**
   * @param {News} news
   * @param {Job} job
   */
  #hear(news, job) {
    if ("work" in news) this.status.show(`${news.work}…`, news.share);
    else job.onLayout?.(news);
  }
}

/**
 * @param {unknown} failure
 * @param {() => unknown} retry
 */
function failureNotice(failure, retry) {
  const again = button("", retry, "Try again");
  return failure instanceof Stopped
    ? notice("info", make("p", "", "You stopped this. Nothing that you gave is lost."), again)
    : errorNotice(
      "The calculation broke off.",
      "Nothing that you gave is lost. If it happens again, try less data.",
      make("p", "muted", messageOf(failure).slice(0, 300)),
      again);
}

/**
 * One question that a step keeps asking as its inputs change. Only the answer to the latest is shown.
 * @template Answer
 */
class Inquiry {
  /** @type {string | undefined} */
  #asked;

  /** @type {{ request: string, answer: Answer } | undefined} */
  #latest;

  /**
   * @param {HTMLElement} holder Is dimmed while it is out of date, and is where a failure is told.
   * @param {(request: string, isWanted: () => boolean) => Promise<Answer>} ask
   * @param {(answer: Answer, request: string) => void} show
   */
  constructor(holder, ask, show) {
    this.holder = holder;
    this.ask = ask;
    this.show = show;
  }

  /** @param {string} request */
  answerTo(request) {
    return this.#latest?.request === request ? this.#latest.answer : undefined;
  }

  forget() {
    this.#asked = undefined;
    this.#latest = undefined;
    this.holder.ariaBusy = "false";
  }

  /** @param {string} request */
  async update(request) {
    if (request === this.#asked) return;
    this.#asked = request;
    this.holder.ariaBusy = "true";
    const isWanted = () => this.#asked === request;
    try {
      const answer = await this.ask(request, isWanted);
      if (!isWanted()) return;
      this.#latest = { request, answer };
      this.holder.ariaBusy = "false";
      this.show(answer, request);
    } catch (failure) {
      if (!isWanted()) return;
      this.forget();
      refill(this.holder, failureNotice(failure, () => this.update(request)));
    }
  }
}
