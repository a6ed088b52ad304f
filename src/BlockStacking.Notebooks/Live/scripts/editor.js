// The editor of a cell's code. It is Monaco, loaded at the first edit. Monaco does not serve touch screens, so they get a text box.

/** @type {Promise<boolean> | undefined} */
let monacoLoading;

/** @type {Map<monaco.editor.ITextModel, EditorHost>} */
const hostsByModel = new Map();

/**
 * @param {HTMLElement} holder An empty element on the page.
 * @param {EditorHost} host
 * @returns {Promise<Editor>}
 */
async function createEditor(holder, host) {
  const isTouch = matchMedia("(pointer: coarse)").matches;
  const hasMonaco = !isTouch && (await (monacoLoading ??= loadMonaco().then(() => true, () => false)));
  return hasMonaco ? monacoEditor(holder, host) : textBox(holder, host);
}

async function loadMonaco() {
  await loadScript("assets/editor/vs/loader.js");
  window.require.config({ paths: { vs: new URL("assets/editor/vs", location.href).href } });
  await new Promise((resolve, reject) => window.require(["vs/editor/editor.main"], resolve, reject));

  // A page on disk may not start Monaco's worker. Monaco then does that little work on the page itself.
  window.MonacoEnvironment = {
    getWorker() {
      throw new Error("The editor needs no worker.");
    },
  };

  // The loader would otherwise capture any library that is loaded later.
  delete window.define.amd;

  followTheme();
  new MutationObserver(followTheme).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  monaco.languages.registerCompletionItemProvider("csharp", { triggerCharacters: ["."], provideCompletionItems });
}

/** Gives the editor the colours of the page's own listings. */
function followTheme() {
  const style = getComputedStyle(document.documentElement);
  /** @param {string} name */
  const colour = (name) => style.getPropertyValue(name).trim();
  const tokens = { "": "--ink", comment: "--comment", string: "--string", number: "--good", keyword: "--keyword", "number.hex": "--good" };
  monaco.editor.defineTheme("site", {
    base: document.documentElement.dataset.theme === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: { "editor.background": colour("--wash"), "editorLineNumber.foreground": colour("--muted") },
  });
  monaco.editor.setTheme("site");
}

/**
 * @param {monaco.editor.ITextModel} model
 * @param {monaco.Position} position
 * @returns {Promise<monaco.languages.CompletionList>}
 */
async function provideCompletionItems(model, position) {
  const word = model.getWordUntilPosition(position);
  const range = new monaco.Range(position.lineNumber, word.startColumn, position.lineNumber, word.endColumn);
  const kinds = monaco.languages.CompletionItemKind;

  // The lessons name the demand rate by a letter that most keyboards lack.
  if (word.word.startsWith("lam")) {
    return { suggestions: [{ label: "λ", filterText: "lambda", insertText: "λ", kind: kinds.Variable, range }] };
  }

  const names = (await hostsByModel.get(model)?.complete(model.getOffsetAt(range.getStartPosition()))) ?? [];
  /** @type {Record<string, monaco.languages.CompletionItemKind>} */
  const kindOf = { Method: kinds.Method, NamedType: kinds.Class, Namespace: kinds.Module };
  const suggestions = names.map(({ name, kind, detail }) =>
    ({ label: name, insertText: name, kind: kindOf[kind] ?? kinds.Property, detail, range }));
  return { suggestions, incomplete: suggestions.length === 0 };
}

/**
 * @param {HTMLElement} holder
 * @param {EditorHost} host
 * @returns {Editor}
 */
function monacoEditor(holder, host) {
  const style = getComputedStyle(holder);
  const model = monaco.editor.createModel(host.text(), "csharp");
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  const editor = monaco.editor.create(holder, {
    model,
    ariaLabel: host.label,
    automaticLayout: true,
    fontFamily: style.fontFamily,
    fontSize: parseFloat(style.fontSize),
    lineHeight: 1.5,
    padding: { top: 14, bottom: 10 },
    lineNumbersMinChars: 3,
    wordWrap: "on",
    tabFocusMode: true,
    fixedOverflowWidgets: true,
    scrollBeyondLastLine: false,
    scrollbar: { vertical: "hidden", alwaysConsumeMouseWheel: false },
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    bracketPairColorization: { enabled: false },
    guides: { indentation: false },
    overviewRulerLanes: 0,
    renderLineHighlight: "none",
    folding: false,
    // These would call for the worker.
    links: false,
    colorDecorators: false,
    wordBasedSuggestions: "off",
    occurrencesHighlight: "off",
    unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false, nonBasicASCII: false },
  });
  const fit = () => (holder.style.height = `${editor.getContentHeight()}px`);
  editor.onDidContentSizeChange(fit);
  fit();
  editor.layout();
  hostsByModel.set(model, host);
  model.onDidChangeContent(() => {
    monaco.editor.setModelMarkers(model, "compiler", []);
    host.changed(model.getValue());
  });
  const { KeyCode, KeyMod } = monaco;
  const keybindings = [KeyMod.Shift | KeyCode.Enter, KeyMod.CtrlCmd | KeyCode.Enter];
  editor.addAction({ id: "run", label: "Run the cell", keybindings, run: host.run });

  // Escape first closes whatever the editor has open.
  const precondition = "!suggestWidgetVisible && !findWidgetVisible && !editorHasMultipleSelections";
  editor.addAction({ id: "leave", label: "Leave the code", keybindings: [KeyCode.Escape], precondition, run: host.leave });
  return {
    focus(offset) {
      editor.setPosition(model.getPositionAt(offset));
      editor.focus();
    },
    mark(errors) {
      const markers = errors.map((error) => ({ ...error, severity: monaco.MarkerSeverity.Error }));
      monaco.editor.setModelMarkers(model, "compiler", markers);
    },
    dispose() {
      hostsByModel.delete(model);
      editor.dispose();
      model.dispose();
    },
  };
}

/**
 * @param {HTMLElement} holder
 * @param {EditorHost} host
 * @returns {Editor}
 */
function textBox(holder, host) {
  const box = element("textarea", { value: host.text(), ariaLabel: host.label, spellcheck: false, autocapitalize: "off", wrap: "off" });
  box.setAttribute("autocorrect", "off");
  const fit = () => (box.rows = box.value.split("\n").length + 1);
  box.oninput = () => {
    fit();
    host.changed(box.value);
  };
  box.onkeydown = (event) => {
    if (event.key === "Escape") host.leave();
    if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    host.run();
  };
  fit();
  holder.append(box);
  return {
    focus(offset) {
      box.setSelectionRange(offset, offset);
      box.focus();
    },
    // The error's own text shows its place.
    mark() {},
    dispose: () => box.remove(),
  };
}
