/** One message: its picture, its text to edit, and its faults. */

import { latest, make } from "../dom";
import type { Message } from "../engine/protocol";
import { Dots, ink } from "../glass";

const MOST_PIXELS_TO_A_DOT = 3;

/** `room` is the width for the picture. `edit` has the engine judge another text. */
export function card(
  message: Message,
  room: number,
  edit: (text: string) => Promise<Message>,
): HTMLElement {
  const { index, language, key, source, remarks, place, text, columns, rows } = message;
  const screens = make("div", { className: "screens" });
  const faults = make("div", { className: "faults", id: `faults-${index}`, ariaLive: "polite" });
  const field = make("textarea", {
    value: text,
    dir: "auto",
    rows: Math.min(rows, 4),
    spellcheck: false,
  });
  field.ariaLabel = `${language}: ${source ?? key}`;
  field.setAttribute("aria-describedby", faults.id);

  const verdict = (tone: string, badge: string, detail: string) =>
    make("p", {}, make("span", { className: `badge ${tone}` }, badge), detail);
  const show = ({ screens: glasses, findings, isTight }: Message) => {
    const colour = ink();
    const pictures = glasses.map((glass, page) => {
      const pageRows = Dots.of(glass).size[1] / glass.cell[1];
      const dots = Dots.of(glass, {
        row: 0,
        column: 0,
        columns,
        rows: rows - page * Math.floor(pageRows),
      });
      // A whole row sets the scale, so that all messages have the same.
      const canvas = make("canvas", { ariaHidden: "true" });
      dots.paint(canvas, Dots.of(glass).stepToFit(room, MOST_PIXELS_TO_A_DOT), colour);
      return make("div", { className: "glass" }, canvas);
    });
    screens.replaceChildren(...pictures);
    const lines = findings.map(({ kind, detail }) =>
      verdict("bad", kind.replaceAll("-", " "), detail),
    );
    const fits = isTight
      ? verdict("warn", "fits", "only with a one-digit value")
      : verdict("good", "fits", "");
    faults.replaceChildren(...(lines.length > 0 ? lines : [fits]));
  };
  field.oninput = latest(async () => {
    try {
      show(await edit(field.value));
    } catch (cause) {
      faults.replaceChildren(
        verdict("bad", "not checked", cause instanceof Error ? cause.message : ""),
      );
    }
  });
  show(message);

  const size = rows > 1 ? `${columns}×${rows} characters` : `${columns} characters`;
  const notes = [
    language,
    ...(source !== null && source !== key ? [key] : []),
    ...remarks,
    size,
    place,
  ];
  const about = make(
    "p",
    { className: "hint" },
    ...notes.flatMap((note) => [" · ", make("bdi", {}, note)]).slice(1),
  );
  const original = make("p", { className: "original" }, source ?? key);
  return make(
    "li",
    { className: "card pad message" },
    screens,
    make("div", { className: "stack" }, original, field, faults, about),
  );
}
