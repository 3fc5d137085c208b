/** The user's glyphs in each of the command's formats. */

import { copy, latest, make, part, save } from "../dom";
import { quick } from "../engine/engine";
import type { Bytes, Lists, Table } from "../engine/protocol";
import { showSource } from "../source";

/** Returns the function that is told what to export. */
export function startExport({ tableFormats }: Lists): (table: Table) => void {
  const [format, name, output] = [
    part("table-format", "select"),
    part("table-name", "input"),
    part("export"),
  ];
  format.append(...tableFormats.map((one) => new Option(one.title, one.name)));
  format.value = "c";
  let table: Table | undefined;
  let pictureUrl = "";

  const write = async (): Promise<Bytes | undefined> => {
    if (!table) return;
    const isPicture = format.value === "png";
    let bytes;
    try {
      ({ bytes } = await quick.ask("export", { table, format: format.value, name: name.value }));
      URL.revokeObjectURL(pictureUrl);
      pictureUrl = isPicture ? URL.createObjectURL(new Blob([bytes], { type: "image/png" })) : "";
      if (isPicture)
        output.replaceChildren(make("img", { src: pictureUrl, alt: "A chart of your glyphs" }));
      else showSource(output, new TextDecoder().decode(bytes));
    } catch (cause) {
      output.textContent = cause instanceof Error ? cause.message : "";
    }
    output.classList.toggle("prose", !bytes);
    part("copy-table", "button").disabled = !bytes || isPicture;
    part("save-table", "button").disabled = !bytes;
    return bytes;
  };
  const refresh = latest(write);
  format.onchange = name.oninput = refresh;
  part("copy-table").onclick = async () => {
    if (await write()) await copy(output.textContent, "The table is copied.");
  };
  part("save-table").onclick = async () => {
    const bytes = await write();
    const extension = tableFormats[format.selectedIndex]?.extension ?? "";
    if (bytes) save(`${name.value.toLowerCase()}.${extension}`, bytes);
  };
  return (next) => {
    table = next;
    refresh();
  };
}
