// The page's side of the worker in which .NET runs.

/** The reader pressed Stop. */
class Stopped extends Error {}

class Runtime {
  /** @type {Worker | undefined} */
  #worker;

  /** @type {PackedFile[] | undefined} */
  #files;

  /** @type {((reason: Error) => void) | undefined} */
  #abandon;

  /** @type {((json: string) => void) | undefined} Hears what a call has to tell before its answer. */
  onNews;

  /**
   * @param {string[]} packs The addresses of the scripts that carry .NET and our libraries, or as #id the elements that hold them.
   * @param {Pick<StatusLine, "show">} status
   */
  constructor(packs, status) {
    this.packs = packs;
    this.status = status;
  }

  get isStarted() {
    return this.#worker !== undefined;
  }

  /**
   * @param {Record<string, string>} environment
   * @returns {Promise<string[]>} The names of the assemblies that it holds.
   */
  async start(environment) {
    if (!("WebAssembly" in window && "DecompressionStream" in window)) {
      throw new Error("This browser cannot run .NET. Use a recent Chrome, Edge or Firefox, with WebAssembly allowed.");
    }

    this.#files ??= await this.#unlessStopped(this.#load());
    this.status.show("Starting .NET…", 0.9);
    const program = URL.createObjectURL(new Blob([`(${workerMain})();`], { type: "text/javascript" }));
    this.#worker = new Worker(program);
    try {
      return JSON.parse(await this.#ask({ start: { files: this.#files, environment } }));
    } finally {
      URL.revokeObjectURL(program);
    }
  }

  /**
   * Calls a method of the class Exports. Only one call may be under way.
   * @template {keyof Exports} Method
   * @param {Method} method
   * @param {Parameters<Exports[Method]>} values
   * @returns {Promise<ReturnType<Exports[Method]>>}
   */
  async call(method, ...values) {
    return JSON.parse(await this.#ask({ method, values }));
  }

  /**
   * Ends the worker, which is the only way to stop busy code. The call that is under way fails with the reason.
   * @param {Error} reason
   */
  stop(reason) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#abandon?.(reason);
  }

  async #load() {
    let loaded = 0;
    const showProgress = () => this.#abandon && this.status.show("Loading .NET…", (0.9 * loaded) / this.packs.length);
    this.status.show("Loading .NET…", 0);
    const packs = await Promise.all(this.packs.map(async (address) => {
      /** @type {PackedFile[]} */
      const files = address.startsWith("#") ? JSON.parse(part(document, address, HTMLScriptElement).text) : await loadScript(address);
      loaded++;
      showProgress();
      return files;
    }));
    return packs.flat();
  }

  /**
   * @template T
   * @param {Promise<T>} work
   * @returns {Promise<T>}
   */
  async #unlessStopped(work) {
    try {
      return await Promise.race([work, new Promise((_, reject) => (this.#abandon = reject))]);
    } finally {
      this.#abandon = undefined;
    }
  }

  /**
   * @param {Call} call
   * @returns {Promise<string>}
   */
  #ask(call) {
    const worker = this.#worker;
    if (!worker) return Promise.reject(new Stopped());
    return this.#unlessStopped(new Promise((resolve) => {
      worker.onerror = (event) => {
        event.preventDefault();
        this.stop(new Error(`.NET has stopped: ${event.message}`));
      };
      worker.onmessage = (/** @type {MessageEvent<WorkerMessage>} */ { data }) => {
        if ("answer" in data) resolve(data.answer);
        else if ("progress" in data) this.status.show(data.progress);
        else if ("news" in data) this.onNews?.(data.news);
        else this.stop(new Error(`.NET has stopped: ${data.failure}`));
      };
      worker.postMessage(call);
    }));
  }
}
