/** Try text: the glass follows each key. */

import { copy, latest, make, part, save, showError } from "../dom";
import { Engine, quick } from "../engine/engine";
import { link } from "../link";
import { SETUP, setup, state, update, watch } from "../state";
import { startAdvice } from "./advice";
import { EXAMPLES } from "./examples";
import { showFindings, showSlots, showVerdict } from "./report";
import { Stage } from "./stage";

export function startText() {
  const [text, error] = [part("text", "textarea"), part("text-error")];
  const stage: Stage = new Stage((screen, shown) => {
    showFindings(screen, shown, (cells) => stage.point(cells));
    showSlots(screen, shown);
  });

  const redraw = latest(async () => {
    try {
      const { value } = await quick.ask("show", { setup: setup(), text: state.text });
      stage.show(value);
      showVerdict(value);
      showError(error);
    } catch (cause) {
      showError(error, cause);
      part("verdict").textContent = "";
    }
    stage.markStale(!error.hidden);
  });
  text.oninput = () => update({ text: text.value });
  watch([...SETUP, "text"], () => {
    if (text.value !== state.text) text.value = state.text;
    redraw();
  });

  for (const example of EXAMPLES) {
    const button = make("button", { lang: example.language }, example.name);
    button.onclick = () => update({ text: example.text });
    part("examples").append(button);
  }

  // An animation of many screens takes seconds to paint.
  const painter = new Engine();
  part("save-png").onclick = async () => {
    try {
      save("lcd.png", (await painter.ask("picture", { setup: setup(), text: state.text })).bytes);
    } catch (cause) {
      showError(error, cause);
    }
  };
  part("copy-link").onclick = () => {
    const isLocal = location.protocol === "file:";
    return copy(
      link(state),
      isLocal ? "The link is copied. It opens this file, on this computer." : "The link is copied.",
    );
  };
  startAdvice();
}
