/** The verdict on a checked catalogue, and its messages a few at a time. */

import { count, make, part, setText, showError, whenCalm } from "../dom";
import type { Engine } from "../engine/engine";
import type { Message, Tally } from "../engine/protocol";
import { card } from "./card";
import type { Edits } from "./edits";

const AT_A_TIME = 30;
/** The width that the styles give a picture at most, and what a card takes around it on a phone. */
const [PICTURE_WIDTH, SURROUND] = [360, 54];

export class MessageList {
  private language: string | null = null;
  /** Answers for an earlier list are dropped. */
  private generation = 0;

  constructor(
    private readonly engine: Engine,
    private readonly edits: Edits,
  ) {
    part("search").oninput = whenCalm(150, () => void this.fill(0));
    part("show-more").onclick = async () => {
      const start = part("messages").childElementCount;
      await this.fill(start);
      part("messages").children[start]?.querySelector("textarea")?.focus();
    };
  }

  async show(languages: Tally[]) {
    if (!languages.some(({ language }) => language === this.language)) this.language = null;
    this.tally(languages);
    await this.fill(0);
  }

  private tally(languages: Tally[]) {
    const sum = (key: "messages" | "faulty") =>
      languages.reduce((total, one) => total + one[key], 0);
    const [faulty, all] = [sum("faulty"), count(sum("messages"), "message")];
    const needs = faulty === 1 ? "needs" : "need";
    setText(
      part("outcome"),
      faulty > 0 ? `${faulty.toLocaleString("en")} of ${all} ${needs} work` : `No faults in ${all}`,
    );
    part("outcome").className = `outcome ${faulty > 0 ? "bad" : "good"}`;

    const chips = part("catalogue-languages");
    const chip = (language: string | null, faults: number) => {
      const name = language ?? "All";
      const badge = make(
        "span",
        { className: `count ${faults > 0 ? "bad" : "good"}` },
        faults > 0 ? String(faults) : "✓",
      );
      const button = make(
        "button",
        { ariaPressed: String(language === this.language) },
        make("bdi", {}, name),
        badge,
      );
      button.ariaLabel = `${name}, ${count(faults, "message")} with faults`;
      button.onclick = () => {
        this.language = language;
        for (const other of chips.children) other.ariaPressed = String(other === button);
        void this.fill(0);
      };
      return button;
    };
    const each = languages.map(({ language, faulty }) => chip(language, faulty));
    chips.replaceChildren(...(each.length > 1 ? [chip(null, faulty), ...each] : each));
  }

  /** Lists messages from `start` on, in place of any that stand there. */
  private async fill(start: number) {
    const [list, generation] = [part("messages"), ++this.generation];
    const request = {
      language: this.language,
      search: part("search", "input").value,
      start,
      count: AT_A_TIME,
    };
    try {
      const { messages, total } = (await this.engine.ask("messages", request)).value;
      if (generation !== this.generation) return;
      const room = Math.min(PICTURE_WIDTH, list.clientWidth - SURROUND);
      const cards = messages.map((message) =>
        card(message, room, (text) => this.edit(message, text)),
      );
      list.replaceChildren(...[...list.children].slice(0, start), ...cards);
      part("show-more").hidden = list.childElementCount >= total;
      const listed = `${list.childElementCount} of ${count(total, "text")}`;
      part("listed").textContent =
        total === 0 ? "No message matches." : part("show-more").hidden ? "" : listed;
    } catch (cause) {
      showError(part("catalogue-error"), cause);
    }
  }

  private async edit(listed: Message, text: string): Promise<Message> {
    const { message, languages } = (await this.engine.ask("edit", { index: listed.index, text }))
      .value;
    this.edits.set(listed, text);
    this.tally(languages);
    return message;
  }
}
