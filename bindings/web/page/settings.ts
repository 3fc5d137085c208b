/** The choice of display, ROM and options. Every list is the engine's. */

import { make, part, showError } from "./dom";
import { quick } from "./engine/engine";
import type { Description, Lists, Setting } from "./engine/protocol";
import { state, update, watch, type State } from "./state";

/** The width at which the styles put the settings beside the view. */
const SIDE_BY_SIDE = "(width >= 62rem)";

/** These options are in view. Any other, such as a new one, is listed with its help below them. */
const COMMON = ["colours", "align", "wrap", "size", "ellipsis", "page", "marquee", "romanize"];

export function startSettings(lists: Lists) {
  const [display, size, charset] = [
    part("display", "select"),
    part("size", "input"),
    part("charset", "select"),
  ];
  const examples = new Map<string, string>();
  const groups = {
    modules: make("optgroup", { label: "Modules" }),
    chips: make("optgroup", { label: "Chips, with any glass" }),
  };
  for (const { name, columns, rows } of lists.displays) {
    const [chip = name, glass] = name.split(":");
    examples.set(chip, name);
    if (glass) groups.chips.append(new Option(chip, chip));
    else groups.modules.append(new Option(`${name} (${columns}×${rows})`, name));
  }
  display.append(groups.modules, groups.chips);
  part("more", "details").open = matchMedia(SIDE_BY_SIDE).matches;

  display.onchange = () => void choose({ display: examples.get(display.value) ?? display.value });
  size.onchange = () => void choose({ display: `${display.value}:${size.value}` });
  charset.onchange = () => update({ charset: charset.value });

  watch(["display", "charset", "view"], () => {
    const [chip = "", glass = ""] = state.display.split(":");
    [display.value, size.value] = [chip, glass];
    part("size-field").hidden = !glass;
    charset.replaceChildren(...described.charsets.map(({ name }) => new Option(name, name)));
    charset.value = state.charset || described.usualCharset;
    part("charset-title").textContent = described.charsets[charset.selectedIndex]?.title ?? "";
    const applies = (setting: Setting) =>
      described.settings.includes(setting.name) &&
      (state.view === "catalogue" ? setting.forCatalogue : setting.forText);
    const settings = lists.settings.filter(applies);
    const common = COMMON.flatMap((name) => settings.filter((setting) => setting.name === name));
    const rare = settings.filter((setting) => !common.includes(setting));
    part("common-options").replaceChildren(...common.map(control));
    part("rare-options").replaceChildren(...rare.map(explained));
    fillControls();
  });
  watch(["options"], fillControls);
}

let described: Description;

/** Changes the state, less any ROM or option that its display cannot have, and names those. */
export async function choose(changes: Partial<State>): Promise<string[]> {
  try {
    described = (await quick.ask("describe", { display: changes.display ?? state.display })).value;
  } catch (cause) {
    showError(part("settings-error"), cause);
    return [];
  }
  showError(part("settings-error"));
  const next = { ...state, ...changes };
  const charset = described.charsets.some(({ name }) => name === next.charset) ? next.charset : "";
  const entries = Object.entries(next.options);
  const options = Object.fromEntries(entries.filter(([name]) => described.settings.includes(name)));
  update({ ...changes, display: described.name, charset, options });
  const dropped = entries.map(([name]) => name).filter((name) => !Object.hasOwn(options, name));
  return charset === next.charset ? dropped : [next.charset, ...dropped];
}

function explained(setting: Setting): HTMLElement {
  const label = control(setting);
  return make("div", {}, label, make("p", { className: "hint", ariaHidden: "true" }, label.title));
}

function control({ name, valueName, choices, help }: Setting): HTMLElement {
  const [title = help, usual = ""] = help.split(/ \[default: |\]$/);
  const label = name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
  const set = (value: string) => {
    const others = Object.entries(state.options).filter(([other]) => other !== name);
    update({ options: Object.fromEntries(value ? [...others, [name, value]] : others) });
  };
  if (!valueName) {
    const box = make("input", { type: "checkbox", name, ariaDescription: title });
    box.onchange = () => set(box.checked ? "on" : "");
    return make("label", { className: "switch", title }, box, label);
  }
  const others = choices
    .filter((choice) => choice !== usual)
    .map((choice) => new Option(choice, choice));
  const field =
    choices.length > 0
      ? make(
          "select",
          { name },
          new Option(choices.includes(usual) ? usual : "default", ""),
          ...others,
        )
      : make("input", {
          name,
          placeholder: usual,
          spellcheck: false,
          dir: "auto",
        });
  field.ariaDescription = title;
  field.onchange = () => set(field.value);
  return make("label", { className: "field", title }, label, field);
}

function fillControls() {
  const fields = [...part("more").querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
  for (const field of fields) {
    const value = state.options[field.name] ?? "";
    if (field instanceof HTMLInputElement && field.type === "checkbox")
      field.checked = value === "on";
    else field.value = value;
    // The usual choice, when a link names it.
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
  }
  const given = fields.map((field) => field.name).filter((name) => state.options[name]);
  const show = (id: string, { length }: string[]) =>
    Object.assign(part(id), { textContent: `${length} set`, hidden: length === 0 });
  show("option-count", given);
  show(
    "rare-count",
    given.filter((name) => !COMMON.includes(name)),
  );
}
