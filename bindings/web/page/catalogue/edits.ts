/** What the translator has changed. The files themselves are never written. */

import { count, part, save } from "../dom";
import type { Message } from "../engine/protocol";

export class Edits {
  /** By the message's index: the message as the file has it, and its new text. */
  private readonly changes = new Map<number, { original: Message; text: string }>();
  private isSaved = true;

  constructor() {
    part("save-edits").onclick = () => {
      save("changes.txt", this.toText());
      this.isSaved = true;
    };
    addEventListener("beforeunload", (event) => {
      if (!this.isSaved) event.preventDefault();
    });
  }

  /** `message` is as it was listed, before this change. */
  set(message: Message, text: string) {
    const original = this.changes.get(message.index)?.original ?? message;
    if (text === original.text) this.changes.delete(message.index);
    else this.changes.set(message.index, { original, text });
    this.changed();
  }

  list(): [number, string][] {
    return [...this.changes].map(([index, { text }]) => [index, text]);
  }

  /** Forgets the changes, unless they are not saved and the user wants to keep them. */
  discard(): boolean {
    if (
      !this.isSaved &&
      !confirm(`Discard ${count(this.changes.size, "change")} that you have not saved?`)
    )
      return false;
    this.changes.clear();
    this.changed();
    return true;
  }

  private changed() {
    this.isSaved = this.changes.size === 0;
    Object.assign(part("save-edits"), {
      hidden: this.isSaved,
      textContent: `Save ${count(this.changes.size, "change")}`,
    });
  }

  private toText(): string {
    const lines = (mark: string, text: string) =>
      text
        .split("\n")
        .map((line) => `${mark} ${line}\n`)
        .join("");
    const entries = [...this.changes.values()].sort(
      (one, other) => one.original.index - other.original.index,
    );
    const entry = ({ original, text }: (typeof entries)[number]) => {
      const heading = [
        original.place,
        original.language,
        JSON.stringify(original.key),
        ...original.remarks,
      ].join(", ");
      return `${heading}\n${lines("-", original.text)}${lines("+", text)}`;
    };
    return entries.map(entry).join("\n");
  }
}
