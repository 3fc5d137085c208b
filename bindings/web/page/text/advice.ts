/** What may wait until typing pauses: a better ROM, and the ready code. */

import { copy, count, latest, make, part, whenCalm } from "../dom";
import { quick } from "../engine/engine";
import type { Advice } from "../engine/protocol";
import { showSource } from "../source";
import { SETUP, setup, state, update, watch } from "../state";
import { tabs } from "../tabs";

export function startAdvice() {
  let [language, advice]: [string, Advice | null] = ["arduino", null];

  const showCode = () => {
    const code = advice?.code[language];
    select(language);
    showSource(part("code"), code?.text ?? "");
    part("code").classList.toggle("prose", !code?.isCode);
    part("copy-code", "button").disabled = !code?.isCode;
  };
  const select = tabs(part("languages"), (value) => {
    language = value;
    showCode();
  });
  const ask = async () => {
    // The text's own notice says why it is refused.
    advice =
      (await quick.ask("advise", { setup: setup(), text: state.text }).catch(() => null))?.value ??
      null;
    showCode();
    showBetter(advice?.better ?? null);
  };
  part("copy-code").onclick = async () => {
    await ask();
    await copy(part("code").textContent, "The code is copied.");
  };
  showCode();
  watch([...SETUP, "text"], whenCalm(200, latest(ask)));
}

function showBetter(better: Advice["better"]) {
  part("better").hidden = !better;
  if (!better) return;
  const outcome =
    better.inexact === 0
      ? "shows every character"
      : `leaves only ${count(better.inexact, "cell")} inexact`;
  const button = make("button", {}, "Try it");
  button.onclick = () => {
    update({ charset: better.charset });
    part("charset").focus({ preventScroll: true });
  };
  part("better").replaceChildren(
    make("span", {}, "A module with the ROM ", make("b", {}, better.charset), ` ${outcome}.`),
    button,
  );
}
