import { make } from "./dom";

/** Strings, and comments that take a line of their own or end one. */
const TOKENS = /("(?:[^"\\\n]|\\.)*"|(?<=^|\s)(?:\/\/|# ).*|\/\*[^]*?\*\/)/m;

/** Shows source code with its strings and comments tinted. */
export function showSource(element: HTMLElement, source: string) {
  const pieces = source.split(TOKENS).map((piece, index) => {
    const className = piece.startsWith('"') ? "string" : "comment";
    return index % 2 === 0 ? piece : make("span", { className }, piece);
  });
  element.replaceChildren(...pieces);
}
