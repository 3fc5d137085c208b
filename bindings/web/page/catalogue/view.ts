/** Check a catalogue. It has an engine of its own, so that typing never waits for it. */

import { count, make, part, save, showError } from "../dom";
import { Cancelled, Engine } from "../engine/engine";
import type { Lists, NamedBytes, Reading, Review } from "../engine/protocol";
import { onChosen, type Taker } from "../files";
import { SETUP, setup, state, update, watch } from "../state";
import { Edits } from "./edits";
import example from "./example.csv";
import { MessageList } from "./list";

const EXAMPLE = [{ name: "example.csv", bytes: new TextEncoder().encode(example) }];

/** Returns the function that takes dropped files. */
export function startCatalogue(lists: Lists): Taker {
  const [engine, edits, form] = [new Engine(), new Edits(), part("reading-options", "form")];
  const list = new MessageList(engine, edits);
  const readForm = () => Object.fromEntries(new FormData(form)) as unknown as Reading;
  let [files, reading, isStale]: [NamedBytes[], Reading, boolean] = [EXAMPLE, readForm(), true];

  /** Runs a long job under a progress bar. It replaces any other. */
  const work = async (title: string, job: () => Promise<void>) => {
    part("work").textContent = title;
    part("progress").removeAttribute("value");
    showError(part("catalogue-error"));
    Object.assign(part("review"), { ariaBusy: "true", inert: true });
    // Quick work would only make the page jump.
    const timer = setTimeout(() => (part("working").hidden = false), 300);
    try {
      await job();
    } catch (cause) {
      if (cause instanceof Cancelled) return;
      showError(part("catalogue-error"), cause);
    } finally {
      clearTimeout(timer);
    }
    part("working").hidden = true;
    Object.assign(part("review"), { ariaBusy: "false", inert: false });
  };
  engine.onProgress = (share) => (part("progress", "progress").value = share);

  let isChecking = false;
  const check = () => {
    engine.cancel();
    [isStale, isChecking] = [false, true];
    return work("Checking…", async () => {
      const request = { setup: setup(), reading, edits: edits.list() };
      const { value } = await engine.ask("check", request, files).catch((cause: unknown) => {
        if (!(cause instanceof Cancelled)) part("review").hidden = true;
        throw cause;
      });
      isChecking = false;
      showReview(value, files);
      await list.show(value.languages);
    });
  };
  part("cancel").onclick = () => {
    // The catalogue goes with the engine, so after another job it is read again.
    if (!isChecking) return check();
    engine.cancel();
    part("working").hidden = part("review").hidden = true;
  };
  part("rank").onclick = () =>
    work("Comparing ROMs…", async () => showRanking((await engine.ask("rank", {})).value));
  part("save-report").onclick = () =>
    work("Drawing every message…", async () =>
      save("report.html", (await engine.ask("report", {})).bytes),
    );

  part("formats").textContent = `Formats: ${lists.catalogueFormats.toSorted().join(", ")}`;
  form
    .querySelector("select")
    ?.append(...lists.catalogueFormats.map((name) => new Option(name, name)));
  form.onsubmit = () => false;
  form.onchange = () => {
    // Another reading may give the messages other numbers.
    if (edits.discard()) {
      reading = readForm();
      void check();
      return;
    }
    for (const field of form.querySelectorAll<HTMLInputElement>("[name]"))
      field.value = reading[field.name as keyof Reading];
  };

  const take: Taker = (read) => {
    const open = (picked: NamedBytes[]) => {
      if (!edits.discard()) return;
      [files, isStale, part("search", "input").value] = [picked, false, ""];
      update({ view: "catalogue" });
      return check();
    };
    read(lists.mostFileBytes).then(open, (cause: unknown) => {
      update({ view: "catalogue" });
      showError(part("catalogue-error"), cause);
    });
  };
  onChosen(part("choose-files"), part("catalogue-files", "input"), take);
  onChosen(part("choose-folder"), part("catalogue-folder", "input"), take);
  watch(SETUP, () => (isStale = true));
  watch([...SETUP, "view"], () => {
    if (isStale && state.view === "catalogue") void check();
  });
  return take;
}

function showReview({ notes, display, charset }: Review, files: NamedBytes[]) {
  const names =
    files.length > 3 ? count(files.length, "file") : files.map((file) => file.name).join(", ");
  const on = `on ${display} with ${charset}`;
  part("checked").textContent =
    files === EXAMPLE ? `An example, ${on}. Edit a text to mend it.` : `${names}, ${on}`;
  part("ranking").hidden = true;
  part("notes").hidden = notes.length === 0;
  part("notes", "details").open = notes.length <= 3;
  part("notes").replaceChildren(
    make("summary", {}, `${count(notes.length, "note")} from reading the files`),
    make("ul", {}, ...notes.map((note) => make("li", {}, note))),
  );
  part("review").hidden = false;
}

function showRanking(rows: string[][]) {
  const row = (cells: string[], index: number) =>
    make("tr", {}, ...cells.map((cell) => make(index === 0 ? "th" : "td", {}, cell)));
  part("ranking").replaceChildren(make("table", {}, ...rows.map(row)));
  part("ranking").hidden = false;
}
