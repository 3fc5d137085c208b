/** Small helpers for the document. Text only ever enters it as text nodes and attribute values. */

import { Cancelled } from "./engine/engine";

type Tags = HTMLElementTagNameMap;

/** The element of `index.html` with this id. */
export function part<Tag extends keyof Tags = "div">(id: string, tag?: Tag): Tags[Tag] {
  const element = document.getElementById(id);
  if (!element || (tag && element.localName !== tag)) throw new Error(`the page lacks #${id}`);
  return element as Tags[Tag];
}

export function make<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Leaves equal text alone, so that a screen reader does not say it again. */
export function setText(element: HTMLElement, text: string) {
  if (element.textContent !== text) element.textContent = text;
}

/** Shows why something failed, or with no cause hides the notice. */
export function showError(notice: HTMLElement, cause?: unknown) {
  if (cause instanceof Cancelled) return;
  notice.hidden = cause === undefined;
  setText(notice, cause instanceof Error ? cause.message : "");
}

/** "1 cell", "2 cells". */
export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

export function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** A character as it can be read: itself, or its code point if it has no shape in ordinary fonts. */
export function legible(character: string): string {
  return /^[\p{C}\p{Z}]/u.test(character) ? codePoint(character) : character;
}

let toastTimer = 0;

export function toast(message: string) {
  part("toast").textContent = message;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (part("toast").textContent = ""), 3500);
}

export async function copy(text: string, confirmation: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast(confirmation);
  } catch {
    // A page that is served over plain HTTP has no clipboard.
    prompt("Copy this:", text);
  }
}

export function save(name: string, content: BlobPart) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Runs `work` at once, or if it is running, once more when it has ended. */
export function latest(work: () => Promise<unknown>): () => void {
  let wanted = 0;
  const drain = async () => {
    try {
      for (let done = 0; done < wanted;) {
        done = wanted;
        await work();
      }
    } finally {
      wanted = 0;
    }
  };
  return () => {
    if (wanted++ === 0) void drain();
  };
}

/** Runs `work` when calls have paused. */
export function whenCalm(milliseconds: number, work: () => void): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(work, milliseconds);
  };
}
