/** What the page asks of the engine, and what it answers. The Rust side is `src/lib.rs`. */

/** One glyph of a table. A row's lowest bit is its rightmost dot. */
export interface Glyph {
  character: string;
  width: number;
  rows: number[];
  name?: string;
  short?: number[];
}

/** A glyph sheet, as `lcdtext glyphs --format json` writes it. */
export interface Table {
  format: "lcdtext-glyphs";
  version: number;
  size: string;
  glyphs: Glyph[];
  stand_ins: { character: string }[];
}

/** A display as the user has set it up. An empty `charset` is the display's usual one. */
export interface Setup {
  display: string;
  charset: string;
  options: Record<string, string>;
  table: Table | null;
}

/** One of the command's options. A flag has no `valueName`. */
export interface Setting {
  name: string;
  valueName: string | null;
  choices: string[];
  help: string;
  forText: boolean;
  forCatalogue: boolean;
}

export interface Lists {
  displays: { name: string; columns: number; rows: number }[];
  settings: Setting[];
  catalogueFormats: string[];
  tableFormats: { name: string; title: string; extension: string }[];
  mostFileBytes: number;
}

export interface Description {
  name: string;
  usualCharset: string;
  charsets: { name: string; title: string }[];
  settings: string[];
}

/** Dots as art: `#` is lit, `.` is not, `+` blinks, and spaces and empty lines part the cells. */
export interface Glass {
  art: string;
  /** The dots of a cell, across and down. */
  cell: [number, number];
  backlight: boolean;
}

export interface Place {
  row: number;
  column: number;
}

export interface Inexact extends Place {
  text: string;
  shown: string;
  cause: "slots" | "missing" | "romanized" | "other";
  detail: string;
}

export interface Screen {
  glass: Glass;
  rows: string[];
  inexact: Inexact[];
  clipped: (Place & { text: string })[];
  /** For each slot in use, the first cell that shows it. Null if the chip never runs out. */
  slots: (Place & { width: number; character: string })[] | null;
}

export interface Shown {
  screens: Screen[];
  slots: number;
  notes: string[];
  intervalMs: number;
  isMarquee: boolean;
}

export interface Advice {
  better: { charset: string; inexact: number } | null;
  code: Record<string, { text: string; isCode: boolean }>;
}

export interface Tally {
  language: string;
  messages: number;
  faulty: number;
}

export interface Review {
  languages: Tally[];
  notes: string[];
  display: string;
  charset: string;
}

export interface Message {
  index: number;
  language: string;
  key: string;
  source: string | null;
  /** The context, the plural form and the like. */
  remarks: string[];
  place: string;
  text: string;
  columns: number;
  rows: number;
  findings: { kind: string; detail: string }[];
  /** Whether it fits only while its numbers have one digit. */
  isTight: boolean;
  screens: Glass[];
}

export interface Reading {
  format: string;
  encoding: string;
  source: string;
  columns: string;
}

export interface Imported {
  table: Table;
  kind: "typeface" | "sheet" | "unnamed";
  notices: string[];
}

type Nothing = Record<string, never>;

/** For each job, its request and its answer. */
export interface Jobs {
  lists: [Nothing, Lists];
  describe: [{ display: string }, Description];
  show: [{ setup: Setup; text: string }, Shown];
  advise: [{ setup: Setup; text: string }, Advice];
  picture: [{ setup: Setup; text: string }, null];
  check: [{ setup: Setup; reading: Reading; edits: [number, string][] }, Review];
  messages: [
    { language: string | null; search: string; start: number; count: number },
    { messages: Message[]; total: number },
  ];
  edit: [{ index: number; text: string }, { message: Message; languages: Tally[] }];
  rank: [Nothing, string[][]];
  report: [Nothing, null];
  glyph: [{ setup: Setup; character: string }, Imported];
  import: [{ setup: Setup; character: string; text: string }, Imported];
  export: [{ table: Table; format: string; name: string }, null];
}

export type Bytes = Uint8Array<ArrayBuffer>;

export interface NamedBytes {
  name: string;
  bytes: Bytes;
}

export type ToWorker =
  { module: WebAssembly.Module; unifont: string } | { request: object; files: NamedBytes[] };

export type FromWorker =
  { progress: number } | { value: unknown; bytes: Bytes } | { error: string; hasCrashed: boolean };
