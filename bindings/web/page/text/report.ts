/** What is said of a screen: the verdict, the cells that differ, and the slots. */

import { count, legible, make, part, setText } from "../dom";
import type { Inexact, Place, Screen, Shown } from "../engine/protocol";
import { Dots, ink } from "../glass";
import { update } from "../state";

const MOST_QUOTED = 80;

export function showVerdict({ screens, isMarquee }: Shown) {
  // A marquee shows each of its characters many times.
  const cells = screens.flatMap((screen) => screen.inexact);
  const inexact = isMarquee ? new Set(cells.map((cell) => cell.text)).size : cells.length;
  const isCut = screens.some((screen) => screen.clipped.length > 0);
  const faults = [
    inexact > 0 &&
      `${count(inexact, isMarquee ? "character" : "cell")} ${inexact === 1 ? "differs" : "differ"}`,
    isCut && (inexact > 0 ? "text is cut off" : "Text is cut off"),
  ].filter(Boolean);
  setText(part("verdict"), faults.join(", and ") || "Shown exactly");
  part("verdict").className = `verdict ${faults.length > 0 ? "warn" : "good"}`;
}

/** `point` is told of the cells that the user points at in the list. */
export function showFindings(screen: Screen, shown: Shown, point: (cells: Place[]) => void) {
  const explanation = ({ cause, detail }: Inexact) =>
    ({
      slots: `The screen needs more glyphs than the chip's ${shown.slots} slots. Use fewer different letters that the ROM lacks.`,
      missing: "Neither the ROM nor a font has these. Choose one to draw it.",
      romanized: "These words are spelt in Latin letters.",
      other: detail.charAt(0).toUpperCase() + detail.slice(1) + ".",
    })[cause];
  const items = [...Map.groupBy(screen.inexact, explanation)].map(([why, cells]) => {
    const swaps = [
      ...Map.groupBy(cells, (cell) =>
        cell.cause === "romanized" ? cell.text : cell.text + cell.shown,
      ).values(),
    ];
    return make(
      "li",
      {},
      why,
      make("div", { className: "chips" }, ...swaps.map((same) => swap(same, point))),
    );
  });
  for (const { row, text } of screen.clipped) {
    const quoted = text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…` : text;
    items.push(
      make(
        "li",
        {},
        make("p", {}, `Cut off after row ${row + 1}: “`, make("bdi", {}, quoted), "”"),
      ),
    );
  }
  if (items.length === 0)
    items.push(
      make(
        "li",
        {},
        "Nothing. Every cell has the shape of its character, and all of the text fits.",
      ),
    );
  const notes = shown.notes.map((note) => make("li", { className: "hint" }, `Note: ${note}.`));
  part("findings").replaceChildren(...items, ...notes);
}

function swap(cells: Inexact[], point: (cells: Place[]) => void): HTMLElement {
  const [{ text, shown, cause, row, column }] = cells as [Inexact];
  const where = `row ${row + 1}, column ${column + 1}`;
  const others = cells.length > 1 ? ` and ${count(cells.length - 1, "other cell")}` : "";
  const button = make("button", { title: where + others }, make("bdi", {}, legible(text)));
  if (cause !== "romanized") {
    button.append("→", make("bdi", {}, legible(shown)));
    button.ariaLabel = `${legible(text)} is shown as ${legible(shown)}, at ${where}${others}`;
  }
  button.onpointerenter = button.onfocus = () => point(cells);
  button.onpointerleave = button.onblur = () => point([]);
  button.onclick = () => {
    const [character = text] = text;
    if (cause !== "missing") return;
    update({ view: "glyphs", character });
    part("character").focus();
  };
  return button;
}

export function showSlots({ glass, slots: used }: Screen, { slots }: Shown) {
  part("slots").hidden = part("slot-count").hidden = !used;
  part("slots-hint").textContent = used
    ? "A character that the ROM lacks is drawn in one of these."
    : "This chip keeps dots, so a slot serves again at once and none runs out.";
  if (!used) return;
  const [colour, height] = [ink(), 36];
  const filled = used.map(({ row, column, width, character }) => {
    const dots = Dots.of(glass, { row, column, columns: width, rows: 1 });
    const picture = make(
      "div",
      { className: "glass" },
      dots.toCanvas(height, Math.floor(height / glass.cell[1]), colour),
    );
    const name = legible(character);
    return make("li", { title: name }, picture, name === character ? make("bdi", {}, name) : "");
  });
  const free = Array.from({ length: Math.max(0, slots - used.length) }, () =>
    make("li", { className: "free", ariaHidden: "true" }, make("div")),
  );
  part("slots").replaceChildren(...filled, ...free);
  setText(part("slot-count"), `${used.length} of ${slots} in use`);
}
