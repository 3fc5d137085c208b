/** The dots of one glyph, to be switched by pointer or by keys. */

import { make } from "../dom";

export class DotGrid {
  private width = 0;
  private rows: number[] = [];
  private buttons: HTMLButtonElement[] = [];
  /** What a drag sets its dots to, while there is one. */
  private stroke?: boolean;

  /** `onDraw` gets the new rows, and whether they go on with the last change. */
  constructor(
    private readonly grid: HTMLElement,
    private readonly onDraw: (rows: number[], continues: boolean) => void,
  ) {
    grid.onpointerdown = (event) => {
      const dot = this.dotAt(event);
      if (dot < 0 || event.button !== 0) return;
      grid.setPointerCapture(event.pointerId);
      this.stroke = !this.isLit(dot);
      this.focus(dot);
      this.draw(dot, this.stroke, false);
    };
    grid.onpointermove = (event) => {
      if (this.stroke !== undefined) this.draw(this.dotAt(event), this.stroke, true);
    };
    grid.onlostpointercapture = () => (this.stroke = undefined);
    grid.onclick = (event) => {
      // A pointer has drawn already. This click is from a key or a screen reader.
      const dot = this.buttons.indexOf(event.target as HTMLButtonElement);
      if (dot >= 0) this.draw(dot, !this.isLit(dot), false);
    };
    grid.onkeydown = (event) => this.move(event);
  }

  show(width: number, rows: number[]) {
    if (width !== this.width || rows.length !== this.rows.length) this.build(width, rows.length);
    [this.width, this.rows] = [width, rows];
    this.buttons.forEach((button, dot) => (button.ariaPressed = String(this.isLit(dot))));
  }

  private build(width: number, height: number) {
    this.buttons = [];
    const cell = (x: number, y: number) => {
      const button = make("button", {
        ariaLabel: `Row ${y + 1}, dot ${x + 1}`,
        tabIndex: x + y > 0 ? -1 : 0,
      });
      this.buttons.push(button);
      return make("div", { role: "gridcell" }, button);
    };
    const row = (y: number) =>
      make("div", { role: "row" }, ...Array.from({ length: width }, (_, x) => cell(x, y)));
    this.grid.replaceChildren(...Array.from({ length: height }, (_, y) => row(y)));
    this.grid.style.setProperty("--columns", String(width));
    this.grid.style.setProperty("--rows", String(height));
  }

  private move(event: KeyboardEvent) {
    const dot = this.buttons.indexOf(event.target as HTMLButtonElement);
    const [x, last] = [dot % this.width, this.width - 1];
    const by = {
      ArrowLeft: x > 0 ? -1 : 0,
      ArrowRight: x < last ? 1 : 0,
      ArrowUp: -this.width,
      ArrowDown: this.width,
      Home: -x,
      End: last - x,
    }[event.key];
    if (by === undefined) return;
    event.preventDefault();
    if (this.buttons[dot + by]) this.focus(dot + by);
  }

  private focus(dot: number) {
    this.buttons.forEach((button, other) => (button.tabIndex = other === dot ? 0 : -1));
    this.buttons[dot]?.focus({ preventScroll: this.stroke !== undefined });
  }

  private dotAt({ clientX, clientY }: PointerEvent): number {
    return this.buttons.indexOf(document.elementFromPoint(clientX, clientY) as HTMLButtonElement);
  }

  private place(dot: number): [row: number, bit: number] {
    return [Math.floor(dot / this.width), 1 << (this.width - 1 - (dot % this.width))];
  }

  private isLit(dot: number): boolean {
    const [y, bit] = this.place(dot);
    return ((this.rows[y] ?? 0) & bit) !== 0;
  }

  private draw(dot: number, isLit: boolean, continues: boolean) {
    if (dot < 0 || this.isLit(dot) === isLit) return;
    const [y, bit] = this.place(dot);
    this.onDraw(
      this.rows.map((row, index) => (index === y ? row ^ bit : row)),
      continues,
    );
  }
}
