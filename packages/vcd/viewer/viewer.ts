import { horizontalScale } from "../src/plot/axes.ts";
import { add, elapsed, narrow } from "../src/time.ts";
import { formatQuantity, formatTime, parsePosition } from "../src/units.ts";
import { formatValue, printable, type Radix } from "../src/values.ts";
import type { ViewData, ViewVariable } from "../src/view/data.ts";
import type { Time } from "../src/wave.ts";
import { Painter, type Scene } from "./drawing.ts";
import { element, find } from "./elements.ts";
import { pathOf, Signal } from "./signals.ts";
import type { Selection } from "./tree.ts";

export interface Row {
  signal: Signal;
  element: HTMLElement;
  canvas: HTMLCanvasElement;
  readouts: HTMLElement[];
}

/** The rows on screen, the stretch of the axis that they show, and the cursors. */
export class Viewer implements Selection {
  readonly rows = new Map<ViewVariable, Row>();
  readonly cursors: (number | undefined)[] = [undefined, undefined];
  left: number;
  right: number;
  picked: Row | undefined;
  onSelection: (() => void) | undefined;
  private readonly origin: Time;
  private drawingDue = false;

  constructor(readonly data: ViewData) {
    [this.left, this.right] = [data.left, data.right];
    this.origin = /^-?\d+$/.test(data.origin) ? narrow(BigInt(data.origin)) : Number(data.origin);
    this.set(
      data.variables.filter(({ shown }) => shown),
      true,
    );
  }

  has(variable: ViewVariable): boolean {
    return this.rows.has(variable);
  }

  set(variables: ViewVariable[], shown: boolean): void {
    for (const variable of variables.filter((each) => this.has(each) !== shown)) {
      if (shown) this.rows.set(variable, this.addRow(variable));
      else {
        this.rows.get(variable)?.element.remove();
        if (this.picked?.signal.variable === variable) this.picked = undefined;
        this.rows.delete(variable);
      }
    }
    this.onSelection?.();
    this.redraw();
  }

  pick(row: Row | undefined): void {
    this.picked?.element.classList.remove("picked");
    row?.element.classList.add("picked");
    this.picked = row;
  }

  /** Keeps within the wave, and wide enough that the two ends stay different numbers. */
  show(left: number, right: number): void {
    const { data } = this;
    const narrowest = data.axis === "time" ? Math.max(10, data.right * 1e-13) : 1e-3;
    const length = Math.min(data.right - data.left, Math.max(narrowest, right - left));
    this.left = Math.max(data.left, Math.min(data.right - length, (left + right - length) / 2));
    this.right = this.left + length;
    this.redraw();
  }

  /** `at` stays where it is on screen. */
  zoom(factor: number, at: number): void {
    this.show(at - (at - this.left) * factor, at + (this.right - at) * factor);
  }

  /** Scrolls to the cursor if it is off screen. */
  placeCursor(index: number, at: number | undefined): void {
    const { axis, left, right } = this.data;
    const place = at === undefined ? at : Math.max(left, Math.min(right, axis === "time" ? Math.round(at) : at));
    this.cursors[index] = place;
    const half = (this.right - this.left) / 2;
    if (place !== undefined && (place < this.left || place > this.right)) this.show(place - half, place + half);
    this.redraw();
  }

  /** Where a typed time or frequency is. */
  placeOf(text: string): number | undefined {
    const time = parsePosition(text, this.data.axis);
    if (time === undefined) return undefined;
    return this.data.axis === "time" ? elapsed(this.origin, time) : Math.log10(Math.max(0, Number(time)));
  }

  redraw(): void {
    if (!this.drawingDue) requestAnimationFrame(() => this.draw());
    this.drawingDue = true;
  }

  private addRow(variable: ViewVariable): Row {
    const path = printable(pathOf(variable));
    const readouts = ["a", "b"].map((className) => element("span", { className }));
    const canvas = element("canvas", { width: 0, height: 0 });
    const name = element("span", { className: "name", title: path }, element("bdi", {}, path));
    const line = element(
      "div",
      { className: variable.kind === "real" ? "row curve" : "row" },
      name,
      ...readouts,
      canvas,
    );
    const row = { signal: new Signal(variable, this.data.series[variable.series]), element: line, canvas, readouts };
    line.onpointerdown = () => this.pick(row);
    find("#rows").append(line);
    return row;
  }

  private draw(): void {
    this.drawingDue = false;
    const { left, right, cursors, origin, data } = this;
    const ruler = find<HTMLCanvasElement>("#ruler canvas");
    const scale = horizontalScale({ axis: data.axis, origin, left, right }, Math.max(2, ruler.clientWidth / 130));
    const styles = getComputedStyle(document.body);
    const known = new Map<string, string>();
    const style = (name: string): string =>
      known.get(name) ?? known.set(name, styles.getPropertyValue(`--${name}`)).get(name) ?? "";
    const radix = find<HTMLSelectElement>("#radix").value as Radix;
    const scene: Scene = { left, right, end: data.right, scale, cursors, radix, style };
    const painter = new Painter(ruler, scene);
    painter.ruler();
    painter.cursors();
    find("#ruler span").textContent = scale.caption;
    const visible = (row: Row): boolean => {
      const { top, bottom } = row.element.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    };
    const onScreen = new Set([...this.rows.values()].filter(visible));
    for (const row of this.rows.values()) {
      if (onScreen.has(row)) this.drawRow(row, scene);
      // A canvas off screen gives its memory back.
      else if (row.canvas.width > 0) row.canvas.width = 0;
    }
    this.showCursors();
  }

  private drawRow({ signal, element: line, canvas, readouts }: Row, scene: Scene): void {
    const painter = new Painter(canvas, scene);
    painter.grid();
    if (line.classList.contains("curve")) painter.curve(signal);
    else painter.lane(signal);
    painter.cursors();
    this.cursors.forEach((at, index) => {
      const value = at === undefined ? undefined : signal.valueAt(at);
      const radix = signal.variable.kind === "vector" ? scene.radix : undefined;
      const text = value === undefined ? "" : printable(formatValue(signal.variable, value, radix));
      readouts[index].textContent = readouts[index].title = text;
    });
  }

  private showCursors(): void {
    const { axis } = this.data;
    const times = this.cursors.map((at) => (at === undefined ? at : axis === "time" ? add(this.origin, at) : 10 ** at));
    ["#cursor-a", "#cursor-b"].forEach((selector, index) => {
      const [input, time] = [find<HTMLInputElement>(selector), times[index]];
      if (input !== document.activeElement) input.value = time === undefined ? "" : formatTime(time, axis);
    });
    const [first, second] = times;
    const length = first === undefined || second === undefined ? undefined : elapsed(first, second);
    const rate = axis === "time" && length ? ` (${formatQuantity(1e15 / Math.abs(length), "Hz", 5)})` : "";
    find("#between").textContent = length === undefined ? "" : `B − A = ${formatTime(length, axis)}${rate}`;
  }
}
