/** Paints dots on a canvas, in whole pixels so that all look alike. The styles give the colours. */

import { make } from "./dom";
import type { Glass, Place } from "./engine/protocol";

/** In dots across, as on a common module. */
const DOT_HEIGHT = 1.08;
const CELL_GAP = [0.7, 0.55] as const;
const INKS = { ".": 0.085, "+": 0.48, "#": 1 };

/** A rectangle of cells. */
export interface Cells extends Place {
  columns: number;
  rows: number;
}

/** Rows of `#`, `+` and `.`, and how many dots stand between two gaps. */
export class Dots {
  private constructor(
    private readonly rows: string[],
    private readonly cell: readonly [number, number],
    private readonly hasGaps: boolean,
  ) {}

  static of(glass: Glass, only?: Cells): Dots {
    const [width, height] = glass.cell;
    let rows = glass.art.replaceAll(" ", "").split("\n").filter(Boolean);
    if (only) {
      rows = rows
        .slice(only.row * height, (only.row + only.rows) * height)
        .map((row) => row.slice(only.column * width, (only.column + only.columns) * width));
    }
    return new Dots(rows, glass.cell, glass.art.includes(" ") || glass.art.includes("\n\n"));
  }

  static ofGlyph(width: number, rows: number[]): Dots {
    const art = (row: number) =>
      row
        .toString(2)
        .padStart(width, "0")
        .replace(/./g, (bit) => (bit === "1" ? "#" : "."));
    return new Dots(rows.map(art), [width, rows.length], false);
  }

  get size(): [number, number] {
    return [this.rows[0]?.length ?? 0, this.rows.length];
  }

  /** The largest step, in the screen's own pixels, at which the dots and `margin` more fit in `room`. */
  stepToFit(room: number, most: number, margin = 0): number {
    let step = Math.round(most * devicePixelRatio);
    while (step > 1 && this.start(0, this.size[0], step) + margin * step > room * devicePixelRatio)
      step--;
    return step;
  }

  /** `step` is the pixels from one dot to the next. */
  paint(canvas: HTMLCanvasElement, step: number, ink: string) {
    const [width, height] = [this.extent(0, step), this.extent(1, step)];
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    canvas.style.width = `${width / devicePixelRatio}px`;
    const pen = canvas.getContext("2d");
    if (!pen) return;
    pen.clearRect(0, 0, width, height);
    pen.fillStyle = ink;
    const gap = step < 4 ? 0 : Math.max(1, Math.round(step / 10));
    const fill = (dot: string, share: number, inset: number) => {
      const [across, down] = [step - inset, this.pitch(1, step) - inset];
      pen.globalAlpha = share;
      this.rows.forEach((row, y) => {
        const top = this.start(1, y, step);
        for (let x = row.indexOf(dot); x >= 0; x = row.indexOf(dot, x + 1)) {
          pen.fillRect(this.start(0, x, step), top, across, down);
        }
      });
    };
    // A whole pixel between small dots would make the letters pale.
    if (step < 7) fill("#", 0.55, 0);
    for (const [dot, share] of Object.entries(INKS)) fill(dot, share, gap);
  }

  /** A new canvas, hidden from screen readers, with at most `most` CSS pixels to a dot. */
  toCanvas(room: number, most: number, ink: string): HTMLCanvasElement {
    const canvas = make("canvas", { ariaHidden: "true" });
    this.paint(canvas, this.stepToFit(room, most), ink);
    return canvas;
  }

  /** Where a cell lies, in per cent of the canvas. */
  box({ row, column }: Place, step: number) {
    const along = (axis: 0 | 1, index: number) => {
      const pixels = [
        this.start(axis, index * this.cell[axis], step),
        this.cell[axis] * this.pitch(axis, step),
      ];
      return pixels.map((length) => `${(100 * length) / this.extent(axis, step)}%`);
    };
    const [[left, width], [top, height]] = [along(0, column), along(1, row)];
    return { left, top, width, height };
  }

  private pitch(axis: 0 | 1, step: number): number {
    return axis === 0 ? step : Math.round(step * (this.hasGaps ? DOT_HEIGHT : 1));
  }

  private start(axis: 0 | 1, dot: number, step: number): number {
    const gaps = this.hasGaps ? Math.floor(dot / this.cell[axis]) : 0;
    return dot * this.pitch(axis, step) + gaps * Math.round(CELL_GAP[axis] * step);
  }

  private extent(axis: 0 | 1, step: number): number {
    return this.start(axis, this.size[axis] - 1, step) + this.pitch(axis, step);
  }
}

/** The colour of a lit dot, in the module's present colours. */
export function ink(): string {
  return getComputedStyle(document.documentElement).getPropertyValue("--ink");
}
