// The types that the scripts in this folder share, and what they take from the page's other scripts.

interface Window {
  /** From site.js. */
  fitContent(root: Element): void;
  copyCode(button: HTMLButtonElement, text: string): void;
  /** From maths.js, if KaTeX is there. */
  typesetMaths?(root: Element): void;
  /** From charts.js, which only a page with charts loads. */
  drawCharts?(root: Element): Promise<unknown>;
  /** From Monaco's loader. */
  define: { amd?: unknown };
  require: {
    (modules: string[], loaded: (module: unknown) => void, failed: (reason: unknown) => void): void;
    config(settings: { paths: Record<string, string> }): void;
  };
}

/** The C# class of this name, with the JSON of its answers read. */
interface Exports {
  OpenNotebook(assemblies: string[], siteNames: string[]): null;
  RunCell(place: number, source: string, language: string): CellResult;
  SkipCell(place: number, source: string): null;
  Complete(place: number, source: string, offset: number): Completion[];
  RunLaboratory(values: number[]): { html: string } | { problems: Problem[] };
}

type CellResult =
  | { verdict: "skipped"; reason: string }
  | {
      verdict: "passed" | "checkFailed" | "failed";
      html: string;
      /** The line that stands for the cell when it is folded. */
      checks: string;
      /** The outputs as an .ipynb file keeps them. */
      outputs: unknown[];
      errors: CompileError[];
      files: { name: string; base64: string }[];
    };

type CompileError = { message: string; startLineNumber: number; startColumn: number; endLineNumber: number; endColumn: number };
type Completion = { name: string; kind: string; detail: string };
type Problem = { field: string | null; message: string };

type PackedFile = [name: string, gzippedBase64: string];
type Start = { files: PackedFile[]; environment: Record<string, string> };
type Call = { start: Start } | { method: string; values: unknown[] };
type WorkerMessage = { answer: string } | { progress: string } | { news: string } | { failure: string };

type NotebookSettings = { name: string; isQuick: boolean; packs: string[]; siteNames: string[] };

/** A cell as the browser keeps it. An added cell has no original, and an unchanged one no source. */
type KeptCell = { original: string | null; source: string | null };

type NotebookCell = { source: string[]; outputs: unknown[]; id?: string };
type NotebookFile = { cells: NotebookCell[]; metadata: { blockstack?: unknown }; nbformat_minor: number };

interface Editor {
  focus(offset: number): void;
  mark(errors: CompileError[]): void;
  dispose(): void;
}

/** What an editor needs of its cell. */
interface EditorHost {
  label: string;
  text(): string;
  changed(source: string): void;
  run(): void;
  leave(): void;
  complete(offset: number): Promise<Completion[]>;
}

/** What a cell needs of its page. */
interface CellActions {
  run(cell: Cell): void;
  complete(cell: Cell, offset: number): Promise<Completion[]>;
  addAfter(cell: Cell): void;
  reset(cell: Cell): void;
  changed(): void;
}
