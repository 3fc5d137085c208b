/** Changes to glyphs and their tables. Each makes a new value. */

import type { Glyph, Table } from "../engine/protocol";

const FIRST_PRIVATE_USE = 0xe000;

type Tool = (rows: number[], width: number) => number[];

const all = (width: number) => 2 ** width - 1;
const mirrored = (row: number, width: number) =>
  Array.from({ length: width }, (_, bit) => (row >> bit) & 1).reduce((sum, bit) => sum * 2 + bit);

/** By the value of their buttons. */
export const TOOLS: Record<string, Tool | undefined> = {
  left: (rows, width) => rows.map((row) => (row << 1) & all(width)),
  right: (rows) => rows.map((row) => row >> 1),
  up: (rows) => [...rows.slice(1), 0],
  down: (rows) => [0, ...rows.slice(0, -1)],
  mirror: (rows, width) => rows.map((row) => mirrored(row, width)),
  invert: (rows, width) => rows.map((row) => row ^ all(width)),
  clear: (rows) => rows.map(() => 0),
};

export function find(table: Table | null, character: string): Glyph | undefined {
  return table?.glyphs.find((glyph) => glyph.character === character);
}

/** `added` replaces what `table` has for the same characters. Both are of one size. */
export function merge(table: Table | null, added: Table): Table {
  const join = <Item extends { character: string }>(old: Item[], fresh: Item[]) => [
    ...new Map([...old, ...fresh].map((item) => [item.character, item])).values(),
  ];
  return {
    ...added,
    glyphs: join(table?.glyphs ?? [], added.glyphs),
    stand_ins: join(table?.stand_ins ?? [], added.stand_ins),
  };
}

export function without(table: Table | null, character: string): Table | null {
  const isOther = (item: { character: string }) => item.character !== character;
  const glyphs = table?.glyphs.filter(isOther) ?? [];
  return table && glyphs.length > 0
    ? { ...table, glyphs, stand_ins: table.stand_ins.filter(isOther) }
    : null;
}

/** The first character for private use that the table does not have. */
export function unusedCharacter(table: Table | null): string {
  let code = FIRST_PRIVATE_USE;
  while (find(table, String.fromCodePoint(code))) code++;
  return String.fromCodePoint(code);
}

/** The character that a field names: as `U+00E9`, or else its last. */
export function namedCharacter(text: string): string | undefined {
  const digits = /^U\+([0-9a-f]{4,6})$/i.exec(text.trim())?.[1];
  if (digits === undefined)
    return /^U\+/i.test(text) ? undefined : Array.from(text.normalize()).at(-1);
  const code = parseInt(digits, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code).toWellFormed() : undefined;
}
