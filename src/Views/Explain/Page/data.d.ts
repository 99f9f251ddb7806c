// What the compiler records for the page. The classes in the folder above write it; the scripts only display it.

/** From a character up to, but without, another. The files count as one text, each starting at its `offset`. */
export type Span = [start: number, end: number];

/** All the spans that a row belongs to, the nearest first. */
export type Places = Span[];

export interface Page {
  title: string;
  files: SourceFile[];
  messages: Message[];
  /** Its span is null if it lies in the library. */
  runError: { span: Span | null; summary: string } | null;
  /** The one to open on. */
  firstPhase: number;
  /** Why nothing stands for a piece of the source in the views of that stage and later ones. */
  absences: [span: Span, stage: number, text: string][];
  procedures: { name: string; span: Span }[];
  phases: Phase[];
}

export interface SourceFile {
  name: string;
  offset: number;
  text: string;
  /** Each token, then its class and the syntax node that it belongs to. */
  tokens: [...token: Span, tokenClass: string, ...node: Span][];
}

export interface Message {
  /** Null if the preprocessor has left nothing of its place. */
  span: Span | null;
  severity: "error" | "warning";
  /** As the command line prints it. */
  text: string;
  summary: string;
}

export interface Phase {
  label: string;
  title: string;
  about: string;
  /** None if the compilation did not get this far. */
  views: View[];
}

export interface View {
  title: string;
  /** Pointing at the source picks a single token, and not the construct that it belongs to. */
  picksTokens: boolean;
  /** 0 while the program is text, 1 once it is translated, 2 once it is optimised. */
  stage: number;
  /** What to say if nothing belongs to the choice and no absence tells why; null if nothing is to be said. */
  otherwise: string | null;
  /** One widget, or one for each of the page's procedures. */
  content: Widget | Widget[];
}

export type Widget =
  | Note | Group | Table | Lexemes | Tree | Machine | Poliz | FlowGraph | Passes | Memory | LiveRanges | Run;

export interface Note { kind: "note"; text: string }

export interface Group { kind: "group"; layout: "stacked" | "beside" | "panes"; parts: Widget[] }

export interface Table {
  kind: "table";
  title: string | null;
  headings: string[];
  /** The last cell of a short row spans the remaining columns. */
  rows: [places: Places, ...cells: (string | number)[]][];
}

export interface Lexemes {
  kind: "lexemes";
  lexemes: [span: Span, pair: string, path: number][];
  /** The scanner's states: the first, then the one after each character. */
  paths: { text: string; states: number[]; accepts: string }[];
}

export interface Tree {
  kind: "tree";
  /** In preorder. */
  nodes: [span: Span, depth: number, field: string, label: string, note: string, rule: number][];
  /** Syntax diagrams, as SVG. */
  rules: string[];
}

export interface Machine {
  kind: "machine";
  steps: [span: Span | null, read: string, stack: string[], outputLength: number][];
  /** A jump's target is a blank until the step that fills it in. */
  output: [span: Span | null, text: string, filledInStep: number][];
  priorities: Table;
  note: string | null;
}

export interface Poliz {
  kind: "poliz";
  /** Each item, with the positions that it may jump to. */
  items: [span: Span | null, text: string, endsStatement: boolean, ...targets: number[]][];
}

export interface FlowGraph {
  kind: "graph";
  blocks: { label: string; successors: number[]; lines: [places: Places, text: string][] }[];
}

export interface Passes {
  kind: "passes";
  passes: {
    name: string;
    summary: string;
    /** Empty if the pass changed nothing. A row of nulls stands for lines that are left out. */
    rows: [places: Places, before: string | null, after: string | null, why: string][];
  }[];
}

export interface Memory {
  kind: "memory";
  title: string;
  rows: [places: Places, address: string | number, size: number, name: string, role: string][];
}

export interface LiveRanges {
  kind: "ranges";
  lines: [places: Places, text: string][];
  /** Each piece runs from one line to another, both included, in one register or in the frame. */
  values: { name: string; temporaries: string; pieces: [first: number, last: number, register: string | null][] }[];
}

export interface Run {
  kind: "run";
  /** The procedures, and the POLIZ of each. */
  names: string[];
  code: Poliz[];
  steps: RunStep[];
  /** So many steps are left out before the one at that index. */
  gap: [index: number, skipped: number];
  /** A board is a list of boxes, and a box a list of rows, each by its index here. */
  boards: number[][];
  boxes: Box[];
  /** The target is the key of the row or box that its arrow leads to, or empty. */
  rows: [key: string, name: string, text: string, target: string][];
  output: string;
  /** How the run ended, or that it was cut short. */
  ending: string;
  failed: boolean;
}

/** The globals or a frame, on shelf 0; or a block of the heap. */
export interface Box { key: string; title: string; note: string; shelf: number; rows: number[] }

/** The state after one item, with the statement that it starts and the assignment that it makes, if any. */
export type RunStep = [
  procedure: number, position: number, activeCalls: number, stack: string[], outputLength: number, board: number,
  statement: Span | null, store: string,
];
