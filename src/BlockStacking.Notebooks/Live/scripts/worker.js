// The worker's whole program: it starts .NET from the packs, and passes calls on to it.
// A page opened from disk may start a worker only from a blob, so this function travels as text and may use nothing outside it.

function workerMain() {
  /** @type {Record<string, (...values: unknown[]) => string | Promise<string>>} */
  let methods;

  /** @param {WorkerMessage} message */
  const tell = (message) => postMessage(message);

  /** @param {string} base64 */
  function unpack(base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }

  /**
   * .NET's modules resolve names against their own address, which a data address cannot serve for. Nothing is fetched from this one.
   * @param {ArrayBuffer | undefined} bytes
   */
  function importModule(bytes) {
    const source = new TextDecoder().decode(bytes).replaceAll("import.meta.url", '"file:///dotnet/dotnet.js"');
    return import(`data:text/javascript,${encodeURIComponent(source)}`);
  }

  /** @param {Start} start */
  async function startDotnet({ files, environment }) {
    // A later pack's file replaces an earlier one's.
    const packed = [...new Map(files)];
    const unpacked = new Map(await Promise.all(packed.map(async ([name, base64]) => /** @type {const} */ ([name, await unpack(base64)]))));
    /** @param {RegExp} pattern */
    const assets = (pattern) => [...unpacked]
      .filter(([name]) => pattern.test(name))
      .map(([name, buffer]) => ({ name, virtualPath: name, buffer }));
    /** @param {string} name */
    const moduleAsset = (name) => [{ name, moduleExports: importModule(unpacked.get(name)) }];
    const wasm = new Response(unpacked.get("dotnet.native.wasm"), { headers: { "Content-Type": "application/wasm" } });
    const assemblies = assets(/^[^/]+\.dll$/);

    const { dotnet } = await importModule(unpacked.get("dotnet.js"));
    const runtime = await dotnet.withConfig({
      mainAssemblyName: "BlockStacking.Browser",
      globalizationMode: "custom",
      applicationCulture: "en-US",
      environmentVariables: environment,
      virtualWorkingDirectory: "/workspace/notebooks",
      debugLevel: 0,
      resources: {
        jsModuleNative: moduleAsset("dotnet.native.js"),
        jsModuleRuntime: moduleAsset("dotnet.runtime.js"),
        wasmNative: [{ name: "dotnet.native.wasm", pendingDownload: { name: "dotnet.native.wasm", url: "", response: Promise.resolve(wasm) } }],
        coreAssembly: assemblies,
        icu: assets(/^icudt/),
        vfs: assets(/^\//),
      },
    }).create();
    runtime.setModuleImports("page", {
      showProgress: (/** @type {string} */ progress) => tell({ progress }),
      tellNews: (/** @type {string} */ news) => tell({ news }),
    });
    methods = (await runtime.getAssemblyExports("BlockStacking.Browser")).BlockStacking.WebAssembly.Exports;
    return JSON.stringify(assemblies.map((assembly) => assembly.name.slice(0, -".dll".length)));
  }

  // If onmessage were set, .NET would take this worker for one of its own threads, and never start.
  addEventListener("message", async (/** @type {MessageEvent<Call>} */ { data }) => {
    try {
      tell({ answer: await ("start" in data ? startDotnet(data.start) : methods[data.method](...data.values)) });
    } catch (failure) {
      tell({ failure: /** @type {{ message?: string } | undefined} */ (failure)?.message ?? String(failure) });
    }
  });
}
