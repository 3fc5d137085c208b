/** The module, with its marks and the pager for text that takes several screens. */

import { make, part } from "../dom";
import type { Place, Screen, Shown } from "../engine/protocol";
import { Dots, ink } from "../glass";

/** The dots that the styles add to the width, for the bezel and the margin. */
const SURROUND = 13;
const MOST_PIXELS_TO_A_DOT = 7;
const MOST_HEIGHT = 300;

export class Stage {
  private shown?: Shown;
  private index = 0;
  private timer = 0;
  private room = 0;

  /** `onScreen` hears which screen is on show. */
  constructor(private readonly onScreen: (screen: Screen, shown: Shown) => void) {
    const step = (by: number) => () => {
      this.play(false);
      this.turn(by);
    };
    part("previous").onclick = step(-1);
    part("next").onclick = step(1);
    part("play").onclick = () => this.play(this.timer === 0);
    new ResizeObserver(([entry]) => {
      if (!entry?.contentRect.width || entry.contentRect.width === this.room) return;
      this.room = entry.contentRect.width;
      // Painting changes the height, which an observer may not do.
      requestAnimationFrame(() => this.turn(0));
    }).observe(part("glass-room"));
    this.room = part("glass-room").clientWidth;
  }

  show(shown: Shown) {
    const begins = shown.isMarquee && (!this.shown?.isMarquee || this.shown.screens.length === 1);
    const plays = this.timer !== 0 || (begins && !matchMedia("(prefers-reduced-motion)").matches);
    this.shown = shown;
    part("bezel").hidden = false;
    this.index = Math.min(this.index, shown.screens.length - 1);
    part("pager").hidden = shown.screens.length === 1;
    this.play(plays && shown.screens.length > 1);
    this.turn(0);
  }

  /** Dims a picture that is not of the present text. */
  markStale(isStale: boolean) {
    part("bezel").classList.toggle("stale", isStale);
  }

  /** Draws attention to the marks at some cells, and to no others. */
  point(cells: Place[]) {
    const places = new Set(cells.map(key));
    for (const mark of part("marks").querySelectorAll("div")) {
      mark.classList.toggle("pointed", places.has(mark.dataset.place ?? ""));
    }
  }

  private play(isOn: boolean) {
    clearInterval(this.timer);
    const advance = () => this.turn(1);
    this.timer = isOn ? window.setInterval(advance, this.shown?.intervalMs) : 0;
    part("play").textContent = isOn ? "Pause" : "Play";
  }

  private turn(by: number) {
    if (!this.shown) return;
    const { screens } = this.shown;
    this.index = (this.index + by + screens.length) % screens.length;
    const screen = screens[this.index];
    if (!screen) return;
    part("page").textContent = `Screen ${this.index + 1} of ${screens.length}`;
    this.paint(screen);
    this.onScreen(screen, this.shown);
  }

  private paint({ glass, rows, inexact, clipped }: Screen) {
    const [dots, canvas] = [Dots.of(glass), part("glass", "canvas")];
    const most = Math.min(MOST_PIXELS_TO_A_DOT, MOST_HEIGHT / dots.size[1]);
    const step = dots.stepToFit(this.room, most, SURROUND);
    dots.paint(canvas, step, ink());
    canvas.ariaLabel = `The display shows: ${rows.map((row) => row.trim()).join(" / ")}`;
    part("bezel").style.setProperty("--dot", `${step / devicePixelRatio}px`);
    part("bezel").classList.toggle("unlit", !glass.backlight);
    const mark = (className: string, place: Place, title: string) => {
      const element = make("div", { className, title });
      element.dataset.place = key(place);
      Object.assign(element.style, dots.box(place, step));
      return element;
    };
    part("marks").replaceChildren(
      ...inexact.map((cell) => mark("mark", cell, `${cell.text} is shown as ${cell.shown}`)),
      ...clipped.map((cut) => mark("mark cut", cut, `Cut off: ${cut.text}`)),
    );
  }
}

function key({ row, column }: Place): string {
  return [row, column].join();
}
