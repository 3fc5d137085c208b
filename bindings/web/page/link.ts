/** The state as the part of an address after `#`, which a browser sends to no server. */

import type { Table } from "./engine/protocol";
import { FIRST_VIEW, VIEWS, type State } from "./state";

const OWN_KEYS = ["view", "display", "charset", "text", "character", "glyphs"];

/** Any other key is one of the command's options. */
export function toFragment(state: State): string {
  const { view, display, charset, options, text, character, table } = state;
  const fields = new URLSearchParams({ display, ...(charset && { charset }), ...options });
  if (view !== "text") fields.set("view", view);
  if (view === "glyphs") fields.set("character", character);
  if (table) fields.set("glyphs", JSON.stringify(table));
  fields.set("text", text);
  // Mail and chat programs take a last full stop or the like for the end of the sentence.
  return `#${fields.toString()}`.replace(
    /[.*_-]$/,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}

/** The state, and the glyphs as the link has them, which only the engine can vouch for. */
export function fromFragment(fragment: string): { state: State; glyphs: string | null } {
  const fields = new URLSearchParams(fragment.slice(1));
  const [character = FIRST_VIEW.character] = fields.get("character") ?? "";
  const state = {
    view: VIEWS.find((view) => view === fields.get("view")) ?? FIRST_VIEW.view,
    display: fields.get("display") ?? FIRST_VIEW.display,
    charset: fields.get("charset") ?? "",
    options: Object.fromEntries([...fields].filter(([key]) => !OWN_KEYS.includes(key))),
    text: fields.get("text") ?? FIRST_VIEW.text,
    character,
    table: null as Table | null,
  };
  return { state, glyphs: fields.get("glyphs") };
}

export function link(state: State): string {
  return new URL(toFragment(state), location.href).href;
}
