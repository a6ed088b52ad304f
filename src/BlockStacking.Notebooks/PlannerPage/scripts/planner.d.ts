// The types that the planner's scripts share. The answers are made in BlockStacking.Browser/PlannerSteps.

interface Exports {
  PutFile(name: string, content: Uint8Array, keep: string[]): null;
  ReadStock(request: string): Refusable<StockAnswer>;
  FindDepth(request: string): Refusable<DepthAnswer>;
  OpenHall(request: string, name: string, content: Uint8Array): Refusable<{ hall: HallFile; mistakes: HallMistake[] }>;
  CheckHall(request: string): Refusable<HallCheck>;
  PlanLayouts(request: string, hallName: string): Refusable<PlanAnswer>;
  Download(request: string, kind: string, layout: number): Refusable<{ base64: string }>;
}

type Refusable<Answer> = Answer | { refusal: InputProblem[] };
type InputProblem = { cause: string; remedy: string; field: string | null; row: number | null; column: string | null; sku: string | null };
type Job = { label: string; isWanted?: () => boolean; onLayout?: (layout: LayoutNews) => void };
type News = { work: string; share: number } | LayoutNews;

/** What is not a node or a text is left out. */
type Content = Node | string | false | 0 | null | undefined;
type StepName = "stock" | "depth" | "hall" | "plan";
type Pair = [number, number];
type UnitSystem = "m" | "ft";

type Quantity = "load" | "length" | "speed" | "area" | "perArea" | "seconds" | "hours" | "pallets" | "percent" | "share" | "plain";

/** With neither a quantity nor choices, it is a switch. */
type Setting = { label: string; quantity?: Quantity; choices?: [string, string][]; typical?: Record<UnitSystem, number>; hint?: string };

type KeptProject = {
  version: number;
  unit: UnitSystem;
  pallet: string | null;
  settings: Record<string, string>;
  hall: HallFile | null;
  underlay: Underlay | null;
};

type ForeignRecord = { text: string; isNewer: boolean };

type Scale = (value: number) => number;
type ChartFrame = {
  label: string;
  height: number;
  x: Pair;
  y: Pair;
  xTitle?: string;
  yTitle: string;
  /** The least step between ticks. */
  xStep?: number;
  xTicks?: (count: number) => [number, string][];
  hasControls?: boolean;
};

// Step 1

type StockFile = { id: number; name: string; bytes: Uint8Array<ArrayBuffer>; origin: "file" | "pasted" | "example" };

/** It replaces an earlier answer about the same thing. */
type ReadingAnswer = { label: string; arguments: string[]; about?: string };

/** With neither values nor an example, it is a switch. */
type ReadingOption = { flag: string; label?: string; values?: string[]; example?: string };
type ReadingChoice = { meaning: string; arguments: string[]; needsValue: boolean; pallets: number | null; sampleRows: number | null };
type ReadingQuestion = { code: string; problem: InputProblem; choices: ReadingChoice[] };
type ColumnMeaning = { letter: string; header: string; field: string | null; reason: string };
type PreviewRow = { number: number; cells: string[]; isHeader: boolean; leftOut: string | null };
type PreviewTable = { name: string; letters: string[]; columns: ColumnMeaning[]; rows: PreviewRow[] };
type StockChart = { title: string; bars: [string, number][] } | { points: Pair[]; origin: string | null; timeUnit: string | null };
type StockAnswer = {
  isRead: boolean;
  overview: string | null;
  pallets: number | null;
  skus: number | null;
  hasStackHeights: boolean;
  chart: StockChart | null;
  problems: InputProblem[];
  questions: ReadingQuestion[];
  doubts: ReadingQuestion[];
  notes: string[];
  leftOut: { reason: string; count: number }[];
  tables: PreviewTable[];
  fields: string[];
};

// Step 2

type DepthAnswer = {
  depth: number;
  length: number;
  utilization: number;
  area: number;
  peakArea: number;
  nearBest: number[];
  nearBestText: string;
  curve: Pair[];
  today: { depth: number; area: number; areaSaved: number; shareSaved: number } | null;
  needs: string[][];
  findings: string[];
  warnings: string[];
  doubts: number;
  command: string;
};

// Step 3. A hall is held in the building format of docs/buildings.md.

type Side = "left" | "right" | "front" | "back";
type DoorUse = "in" | "out" | "both" | "exit";
type Area = { at: Pair; size: Pair };
type NamedArea = Area & { name?: string; through?: false };
type Door = { use: DoorUse; at: Pair; share?: number; name?: string };
type LaneRow = Area & { opens: Side; depth: number; count?: number; step?: Pair };
type HallFile = {
  schema?: number;
  unit: UnitSystem;
  outline: Pair[];
  doors: Door[];
  columns?: { first: Pair; spacing: Pair; size: Pair };
  blocked?: NamedArea[];
  clear?: NamedArea[];
  cross_aisle?: number;
  aisles?: NamedArea[];
  walkways?: NamedArea[];
  lanes?: LaneRow[];
};

/** The picture is a data address. */
type Underlay = Area & { image: string };
type Drawing = { hall: HallFile; underlay: Underlay | null };
type Version = { hall: HallFile | null; underlay: Underlay | null };
type HallPart = {
  list: "outline" | "doors" | "columns" | "blocked" | "clear" | "aisles" | "walkways" | "lanes" | "underlay";
  index: number;
};
type HallTool = "select" | "dock" | "exit" | "room" | "staging" | "columns" | "lanes" | "aisle" | "scale";
type Gesture = (point: Pair) => void;
type Pin = { at: Pair; number: number };

type Findings = {
  pins: Pin[];
  /** The keys of the parts that have a mistake. */
  faulty: string[];
  /** Those that the blocks of lanes imply. */
  aisles: Area[];
  /** The lanes as the columns leave them. */
  lanes: LaneRow[];
  /** Their centres, or null if the hall is too wrong to say. */
  columns: Pair[] | null;
};
type HallScene = Drawing & { findings: Findings | null; selected: HallPart | null; sketch: Pair[] | null; isDragging: boolean };
type Measures = { laneWidth: number; positionDepth: number; aisle: number };
type HallMistake = InputProblem & { at: Pair | null };
type HallCheck = {
  measures: Measures;
  mistakes: HallMistake[];
  warnings: string[];
  /** The text of the building file, with the aisles and the lanes that the drawing implies. */
  file: string;
  columns: Pair[] | null;
  area: number;
  lanes: number;
  positions: number;
  /** Those that are drawn, but stand in or behind a column. */
  lostPositions: number;
  isSoundWithoutLanes: boolean;
};

// Step 4

type LayoutNews = { description: string; svg: string; hall: string };
type YearlyCost = {
  trucks: number;
  overflow: number;
  floor: number;
  total: number;
  /** The floor that is paid for. */
  floorArea: number;
  /** The total without the drives that are charged for pallets with no lane. */
  withoutCharge: number;
};
type LayoutFigures = {
  number: number;
  /** Its row in the tool's table. */
  choice: number;
  name: string;
  description: string;
  isBest: boolean;
  isToday: boolean;
  isOnFront: boolean;
  fits: boolean;
  isTight: boolean;
  overflow: string;
  peakOverflow: number;
  bays: string;
  spare: number;
  travel: number;
  /** Without the drives that are charged for pallets with no lane. */
  measuredTravel: number;
  /** Whether those drives are enough to matter. */
  isCharged: boolean;
  lanes: number;
  positions: number;
  trucks: { hours: number; atPeak: number } | null;
  cost: YearlyCost | null;
  cells: string[];
  drawings: { lanes: string; peak: string | null; traffic: string | null };
  command: string;
};

/** With what the worker needs to make its files. */
type LayoutRow = LayoutFigures & { source: { request: string; hall: string; hallName: string } };
type PlanAnswer = {
  fit: string[];
  rule: string | null;
  findings: string[];
  assumptions: string[];
  warnings: string[];
  doubts: number;
  tried: number;
  headers: string[];
  /** The text of the building file that the command names. */
  hall: string;
  rows: LayoutFigures[];
};
type PlanOutcome = Omit<PlanAnswer, "rows"> & { rows: LayoutRow[]; stopped?: string };
