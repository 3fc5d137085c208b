import { startCatalogue } from "./catalogue/view";
import { part, showError, whenCalm } from "./dom";
import { prepareEngines, quick } from "./engine/engine";
import { onDropped } from "./files";
import { startGlyphs } from "./glyphs/view";
import { fromFragment, toFragment } from "./link";
import { choose, startSettings } from "./settings";
import { FIRST_VIEW, SETUP, VIEWS, setup, state, update, watch } from "./state";
import { tabs } from "./tabs";
import { startText } from "./text/view";

/** The theme follows the system until the button is pressed. */
function startTheme() {
  const [button, dark] = [part("theme"), matchMedia("(prefers-color-scheme: dark)")];
  const { dataset } = document.documentElement;
  const isDark = () => (dataset.theme ? dataset.theme === "dark" : dark.matches);
  const mark = () => (button.ariaPressed = String(isDark()));
  button.onclick = () => {
    dataset.theme = isDark() ? "light" : "dark";
    mark();
  };
  dark.onchange = mark;
  mark();
}

/** Takes the state from the address. What is wrong in it is named, and the rest is kept. */
async function followLink() {
  const { state: linked, glyphs } = fromFragment(location.hash);
  const faults: string[] = [];
  const note = (cause: unknown) => faults.push(cause instanceof Error ? cause.message : "");
  await quick.ask("describe", { display: linked.display }).catch((cause: unknown) => {
    note(cause);
    linked.display = FIRST_VIEW.display;
  });
  if (glyphs) {
    const file = { name: "its glyphs", bytes: new TextEncoder().encode(glyphs) };
    const request = { setup: { ...setup(), table: null }, character: linked.character, text: "" };
    await quick
      .ask("import", request, [file])
      .then(({ value }) => (linked.table = value.table), note);
  }
  const dropped = await choose(linked);
  if (dropped.length > 0) faults.push(`${state.display} has no ${dropped.join(", ")}`);
  if (faults.length > 0) {
    showError(
      part("settings-error"),
      new Error(`Part of the link was left out: ${faults.join("; ")}`),
    );
  }
}

function startViews() {
  const select = tabs(part("views"), (value) =>
    update({ view: VIEWS.find((view) => view === value) ?? "text" }),
  );
  watch(["view"], () => {
    select(state.view);
    for (const view of VIEWS) part(`${view}-view`).hidden = view !== state.view;
    part(state.view === "glyphs" ? "glyphs-bench" : "text-bench").append(part("bench"));
  });
  watch(
    ["options"],
    () => (document.documentElement.dataset.colours = state.options.colours ?? ""),
  );
}

async function start() {
  startTheme();
  await prepareEngines();
  const lists = (await quick.ask("lists", {})).value;
  await followLink();
  part("starting").hidden = true;
  part("app").hidden = false;
  startViews();
  startSettings(lists);
  startText();
  const [takeCatalogue, takeFont] = [startCatalogue(lists), startGlyphs(lists)];
  onDropped(part("app"), (read) => (state.view === "glyphs" ? takeFont : takeCatalogue)(read));

  // The address follows the state, so that a reload or a bookmark keeps it.
  let written = toFragment(state);
  const write = whenCalm(400, () => {
    if (toFragment(state) !== written)
      history.replaceState(null, "", (written = toFragment(state)));
  });
  watch([...SETUP, "view", "text", "character"], write);
  addEventListener("hashchange", () => void followLink());
}

start().catch((cause: unknown) => {
  const remedy =
    location.protocol === "file:" && document.getElementById("alone")
      ? "From a disk, open lcdtext.html: this file needs a web server."
      : "It needs a current browser with WebAssembly.";
  Object.assign(part("starting"), {
    hidden: false,
    textContent: `The page could not start. ${remedy} (${String(cause)})`,
  });
});
