/** Draw glyphs. What is drawn joins the user's table, which the other views use as a font. */

import { codePoint, latest, legible, make, part, setText, showError } from "../dom";
import { quick } from "../engine/engine";
import type { Glyph, Lists, Table } from "../engine/protocol";
import type { Taker } from "../files";
import { Dots, ink } from "../glass";
import { setup, state, update, watch } from "../state";
import { startExport } from "./export";
import { DotGrid } from "./grid";
import { Importer } from "./import";
import { TOOLS, find, merge, namedCharacter, unusedCharacter, without } from "./table";

const TILE_HEIGHT = 32;

/** Returns the function that takes dropped files. */
export function startGlyphs(lists: Lists): Taker {
  const [field, undo] = [part("character", "input"), part("undo", "button")];
  const history: { table: Table | null; character: string }[] = [];
  /** A table that holds the glyph in the editor: the user's, or one with a glyph to start from. */
  let source: Table | null = null;

  const change = (table: Table | null, continues = false) => {
    if (!continues) history.push({ table: state.table, character: state.character });
    undo.disabled = false;
    update({ table });
  };
  const draw = (rows: number[], continues = false) => {
    const glyph = find(source, state.character);
    if (!source || !glyph) return;
    // A seven-row form was drawn for the old dots.
    const drawn = { ...glyph, rows, short: undefined };
    change(merge(state.table, { ...source, glyphs: [drawn] }), continues);
  };
  const [grid, importer, exporter] = [
    new DotGrid(part("dots"), draw),
    new Importer(lists, change),
    startExport(lists),
  ];

  const open = (table: Table, origin: string) => {
    const glyph = find(table, state.character);
    if (!glyph) return;
    source = table;
    grid.show(glyph.width, glyph.rows);
    const size = `${glyph.width}×${glyph.rows.length}`;
    setText(part("origin"), `${codePoint(state.character)}, ${size}. ${origin}`);
    exporter(state.table ?? table);
  };
  const openStart = latest(async () => {
    const { character } = state;
    try {
      const theirs = await importer.glyph(character);
      const table = theirs ?? (await quick.ask("glyph", { setup: setup(), character })).value.table;
      const isBlank = find(table, character)?.rows.every((row) => row === 0);
      const origin = theirs
        ? `From ${importer.typeface?.name ?? ""}.`
        : isBlank
          ? "Not drawn yet."
          : "The built-in glyph.";
      if (!find(state.table, state.character)) open(table, origin);
    } catch (cause) {
      showError(part("glyphs-error"), cause);
    }
  });
  watch(["view", "table", "character", "display", "options"], () => {
    if (state.view !== "glyphs") return;
    if (document.activeElement !== field || namedCharacter(field.value) !== state.character)
      field.value = legible(state.character);
    showTiles();
    showError(part("glyphs-error"));
    if (state.table && find(state.table, state.character)) open(state.table, "Your glyph.");
    else openStart();
  });

  field.onfocus = () => field.select();
  field.oninput = () => update({ character: namedCharacter(field.value) ?? state.character });
  field.onblur = () => (field.value = legible(state.character));
  for (const button of part("tools").querySelectorAll("button")) {
    button.onclick = () => {
      const [glyph, tool] = [find(source, state.character), TOOLS[button.value]];
      if (glyph && tool) draw(tool(glyph.rows, glyph.width));
    };
  }
  undo.disabled = true;
  undo.onclick = () => {
    update(history.pop() ?? {});
    undo.disabled = history.length === 0;
  };
  part("dots").addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "z") undo.click();
  });
  part("insert").onclick = () => {
    const text = part("text", "textarea");
    text.setRangeText(state.character, text.selectionStart, text.selectionEnd, "end");
    update({ text: text.value });
  };
  part("new-glyph").onclick = () => {
    update({ character: unusedCharacter(state.table) });
    part("dots").querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  };
  part("remove").onclick = () => change(without(state.table, state.character));
  part("remove-all").onclick = () => {
    importer.typeface = undefined;
    change(null);
  };
  return importer.take;
}

/** A tile lasts as long as its glyph and its colour, so that it keeps the focus and is painted once. */
let tiles = { colour: "", byGlyph: new WeakMap<Glyph, HTMLElement>() };

function showTiles() {
  const [glyphs, colour, list] = [state.table?.glyphs ?? [], ink(), part("table")];
  if (colour !== tiles.colour) tiles = { colour, byGlyph: new WeakMap() };
  const buttons = glyphs.map((glyph) => {
    const button = tiles.byGlyph.get(glyph) ?? tile(glyph, colour);
    tiles.byGlyph.set(glyph, button);
    button.ariaPressed = String(glyph.character === state.character);
    return button;
  });
  const isSame =
    buttons.length === list.childElementCount &&
    buttons.every((button, index) => list.children[index] === button);
  if (!isSame) list.replaceChildren(...buttons);
  list.hidden = glyphs.length === 0;
  part("table-hint").textContent = list.hidden
    ? "None yet. Change a dot, and the glyph is kept here."
    : "The text, the catalogue check and the link all use them.";
  part("remove", "button").disabled = !find(state.table, state.character);
  part("removal").hidden = list.hidden;
}

function tile({ character, name, width, rows }: Glyph, colour: string): HTMLElement {
  const canvas = Dots.ofGlyph(width, rows).toCanvas(
    TILE_HEIGHT,
    Math.floor(TILE_HEIGHT / rows.length),
    colour,
  );
  const label = make("bdi", {}, name ?? legible(character));
  const button = make(
    "button",
    { title: codePoint(character) },
    make("span", { className: "glass" }, canvas),
    label,
  );
  button.onclick = () => update({ character });
  return button;
}
