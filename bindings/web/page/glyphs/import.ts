/** Glyphs from a font, a picture, a sheet or pasted arrays. */

import { count, make, part, showError, toast } from "../dom";
import { Engine } from "../engine/engine";
import type { Lists, NamedBytes, Table } from "../engine/protocol";
import { onChosen, type Taker } from "../files";
import { setup, state, update } from "../state";
import { find, merge } from "./table";

/** Up to this many glyphs without characters are put in the text, where they can be seen. */
const MOST_ADDED_TO_TEXT = 8;

export class Importer {
  /** A typeface has too many glyphs to take whole, so it is kept for the characters to come. */
  typeface?: NamedBytes;
  private readonly engine = new Engine();

  /** `change` replaces the user's table. */
  constructor(
    private readonly lists: Lists,
    private readonly change: (table: Table) => void,
  ) {
    onChosen(part("choose-font"), part("font-file", "input"), this.take);
    part("read-pasted").onclick = () => {
      const bytes = new TextEncoder().encode(
        part("pasted", "textarea").value || part("pasted", "textarea").placeholder,
      );
      this.take(() => Promise.resolve([{ name: "the pasted text", bytes }]));
    };
  }

  readonly take: Taker = (read) => {
    const addAll = async () => {
      showError(part("glyphs-error"));
      toast("Reading…");
      for (const file of await read(this.lists.mostFileBytes)) await this.add(file);
    };
    addAll().catch((cause: unknown) => {
      toast("");
      showError(part("glyphs-error"), cause);
      part("glyphs-error").scrollIntoView({ block: "nearest" });
    });
  };

  /** The kept typeface's glyph for a character, if it has one. */
  async glyph(character: string): Promise<Table | undefined> {
    if (!this.typeface) return;
    const request = { setup: setup(), character, text: "" };
    return (await this.engine.ask("import", request, [this.typeface]).catch(() => undefined))?.value
      .table;
  }

  private async add(file: NamedBytes) {
    const request = { setup: setup(), character: state.character, text: state.text };
    const { table, kind, notices } = (await this.engine.ask("import", request, [file])).value;
    if (kind === "typeface") this.typeface = file;
    this.change(merge(state.table, table));
    const characters = table.glyphs.map((glyph) => glyph.character);
    if (!find(table, state.character)) update({ character: characters[0] ?? state.character });
    if (kind === "unnamed" && characters.length <= MOST_ADDED_TO_TEXT)
      update({ text: characters.join("") + state.text });
    part("import-notes").hidden = notices.length === 0;
    part("import-notes").replaceChildren(...notices.map((notice) => make("li", {}, notice)));
    toast(`Took ${count(characters.length, "glyph")} from ${file.name}.`);
  }
}
