// What SteppingPage.cs writes. Walk.cs, Strip.cs and Part.cs say what the fields mean.

export interface Steps {
  title: string;
  working: Block[];
  result: Block[];
  drawings: Drawing[];
}

export type Drawing = { svg: string } | { excuse: string };

export interface Block {
  kind: "table" | "listing" | "sentences";
  title: string;
  headings: string[];
  /** Outside a table, a row has one cell: its line. */
  rows: string[][];
  moments: Moment[];
  omission: string;
  /** Positions in the page's list. */
  drawings: number[];
}

export interface Moment {
  row?: number;
  column?: number;
  sources: [row: number, column: number][];
  lit: Part[];
  made: Part[];
  groups: Part[][];
  strips: Strip[];
}

export interface Part {
  /** A position in the block's list. */
  drawing: number;
  name: string;
  line?: number;
}

export interface Strip {
  title: string;
  kind: "plain" | "input" | "groups";
  cells: string[];
  lit: [start: number, end: number];
}
