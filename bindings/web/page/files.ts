/** Files that the user drops or chooses. */

import type { NamedBytes } from "./engine/protocol";

const MOST_FILES = 2000;
const MOST_BYTES_IN_ALL = 256 * 2 ** 20;

interface Picked {
  /** With its folders, which may tell its language. */
  name: string;
  file: File;
}

/** Gets a function that reads the files, so that it can show why they could not be read. */
export type Taker = (read: (mostBytes: number) => Promise<NamedBytes[]>) => void;

/** Has `button` open the file chooser of `input`. */
export function onChosen(button: HTMLElement, input: HTMLInputElement, take: Taker) {
  button.onclick = () => input.click();
  input.onchange = () => {
    const picked = [...(input.files ?? [])].map((file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    input.value = "";
    if (picked.length > 0) take((mostBytes) => read(picked, mostBytes));
  };
}

/** Takes files that are dropped anywhere, since the browser would leave the page to show them. */
export function onDropped(highlighted: HTMLElement, take: Taker) {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlighted.classList.add("dragged-over");
  });
  addEventListener("dragleave", () => highlighted.classList.remove("dragged-over"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlighted.classList.remove("dragged-over");
    // The items are gone when this handler returns.
    const items = [...(event.dataTransfer?.items ?? [])].map(
      (item) => [item.webkitGetAsEntry(), item.getAsFile()] as const,
    );
    take(async (mostBytes) => {
      const picked: Picked[] = [];
      for (const [entry, file] of items) {
        if (entry?.isDirectory) await collect(entry, picked);
        else if (file) picked.push({ name: file.name, file });
      }
      return read(picked, mostBytes);
    });
  });
}

async function collect(entry: FileSystemEntry, picked: Picked[]) {
  if (picked.length > MOST_FILES || entry.name.startsWith(".")) return;
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) =>
      (entry as FileSystemFileEntry).file(...settle),
    );
    picked.push({ name: entry.fullPath.slice(1), file });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    if (batch.length === 0) return;
    for (const inner of batch) await collect(inner, picked);
  }
}

/** Reads one byte past the limit, which is enough for the engine to refuse the file by name. */
async function read(all: Picked[], mostBytes: number): Promise<NamedBytes[]> {
  const picked = all
    .filter(({ name }) => !name.includes("/."))
    .sort((one, other) => one.name.localeCompare(other.name, "en"));
  const bytesInAll = picked.reduce((sum, { file }) => sum + Math.min(file.size, mostBytes + 1), 0);
  if (picked.length === 0) throw new Error("The folder holds no files.");
  if (picked.length > MOST_FILES || bytesInAll > MOST_BYTES_IN_ALL) {
    const limit = `${MOST_FILES} files and ${MOST_BYTES_IN_ALL / 2 ** 20} MiB`;
    throw new Error(`The page takes at most ${limit} at a time; give it fewer.`);
  }
  const content = async ({ name, file }: Picked) => ({
    name,
    bytes: new Uint8Array(await file.slice(0, mostBytes + 1).arrayBuffer()),
  });
  return Promise.all(picked.map(content));
}
