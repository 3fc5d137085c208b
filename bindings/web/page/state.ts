/** All that a link restores, and who is told when it changes. */

import type { Setup } from "./engine/protocol";

export const VIEWS = ["text", "catalogue", "glyphs"] as const;

export interface State extends Setup {
  view: (typeof VIEWS)[number];
  text: string;
  /** The one in the glyph editor. */
  character: string;
}

export const FIRST_VIEW: State = {
  view: "text",
  display: "lcd2004",
  charset: "",
  options: {},
  table: null,
  text: "Kühlschrank 5.8 °C\nPříliš horká voda!\nPłukanie: 12 min\nLe café est prêt",
  character: "ř",
};

/** The keys of a `Setup`. */
export const SETUP = ["display", "charset", "options", "table"] as const;

const current = { ...FIRST_VIEW };
const watchers: [readonly (keyof State)[], () => void][] = [];

export const state: Readonly<State> = current;

export function setup(): Setup {
  const { display, charset, options, table } = state;
  return { display, charset, options, table };
}

/** Objects in the state are replaced, never changed, so that a change can be seen. */
export function update(changes: Partial<State>) {
  const before = { ...current };
  Object.assign(current, changes);
  const told = watchers.filter(([keys]) => keys.some((key) => before[key] !== current[key]));
  for (const [, watcher] of told) watcher();
}

/** Calls `watcher` now, and whenever one of these parts of the state changes. */
export function watch(keys: readonly (keyof State)[], watcher: () => void) {
  watchers.push([keys, watcher]);
  watcher();
}
