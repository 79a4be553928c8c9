import type { Scale } from "../src/plot/axes.ts";
import { fitted } from "../src/plot/segments.ts";
import { formatQuantity } from "../src/units.ts";
import { formatValue, isBits, numericValue, printable, type Radix } from "../src/values.ts";
import type { Signal } from "./signals.ts";

/** What is on screen. */
export interface Scene {
  left: number;
  right: number;
  /** Where the wave ends. */
  end: number;
  scale: Scale;
  cursors: (number | undefined)[];
  radix: Radix;
  /** The value of one of the style sheet's variables. */
  style(name: string): string;
}

/** Draws one row's canvas, in time that depends on its width more than on the number of changes. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;
  private readonly width: number;
  private readonly height: number;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly scene: Scene,
  ) {
    [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [this.width * devicePixelRatio, this.height * devicePixelRatio];
    this.context = canvas.getContext("2d") as CanvasRenderingContext2D;
    this.context.scale(devicePixelRatio, devicePixelRatio);
    this.context.font = `11px ${scene.style("mono")}`;
    this.context.textBaseline = "middle";
  }

  ruler(): void {
    for (const { at, label } of this.scene.scale.ticks) {
      this.vertical(at * this.width, "faint", this.height - (label ? 6 : 3));
      const half = this.context.measureText(label ?? "").width / 2 + 2;
      if (label) this.text(label, Math.max(half, Math.min(this.width - half, at * this.width)), 11, "faint", "center");
    }
  }

  grid(): void {
    for (const { at, label } of this.scene.scale.ticks) if (label) this.vertical(at * this.width, "line");
  }

  cursors(): void {
    this.scene.cursors.forEach(
      (at, index) => at !== undefined && this.vertical(this.across(at), index === 0 ? "a" : "b"),
    );
  }

  lane(signal: Signal): void {
    const { scene, context, height } = this;
    const { x, y, variable } = signal;
    const [high, middle, low] = [5.5, height / 2, height - 5.5];
    const perPixel = (scene.right - scene.left) / this.width;
    const character = context.measureText("0").width;
    const twoLevel = variable.kind === "logic" || variable.kind === "string";
    const colour = twoLevel || variable.kind === "event" ? "logic" : "bus";
    for (let index = Math.max(0, signal.indexAt(scene.left)); index < x.length && x[index] <= scene.right; index++) {
      const left = Math.max(-10, this.across(x[index]));
      const last = signal.indexAt(scene.left + (Math.floor(left) + 2) * perPixel);
      if (left >= 0 && last > index + 1) {
        context.fillStyle = scene.style(colour);
        context.fillRect(Math.floor(left), high - 0.5, 2, low - high + 1);
        index = last - 1;
        continue;
      }
      const right = Math.min(this.width + 10, this.across(x[index + 1] ?? scene.end));
      const value = y[index];
      const level = twoLevel ? numericValue(variable, value) : variable.kind === "event" ? 0 : NaN;
      const undefinedBits = typeof value === "string" && isBits(variable) && /[UXZW-]/.test(value);
      const [start, end] = [Math.round(left) + 0.5, Math.round(right) + 0.5];
      if (level === 0 || level === 1) {
        const edge = index > 0 || variable.kind === "event" ? `M${start} ${high}V${low}` : "";
        this.shape(`${edge}M${start} ${level === 1 ? high : low}H${end}`, "logic", false);
        if (level === 1) this.tint(new Path2D(`M${start} ${high}H${end}V${low}H${start}Z`), "logic");
      } else if (undefinedBits && /^Z+$/.test(value)) this.shape(`M${start} ${middle}H${end}`, "floating", false);
      else {
        const slope = Math.min(3, (end - start) / 2);
        const outline = `M${start} ${middle}L${start + slope} ${high}H${end - slope}L${end} ${middle}L${end - slope} ${low}H${start + slope}Z`;
        this.shape(outline, undefinedBits ? "unknown" : "bus", true);
        const [from, to] = [Math.max(0, left), Math.min(this.width, right)];
        const room = Math.floor((to - from - 4) / character);
        const radix = variable.kind === "vector" ? scene.radix : undefined;
        if (room > 0)
          this.text(
            fitted(printable(formatValue(variable, value, radix)), room),
            (from + to) / 2,
            middle + 1,
            "text",
            "center",
          );
      }
    }
  }

  curve(signal: Signal): void {
    const { scene, context, height } = this;
    const { x, variable } = signal;
    const { values, range } = signal.numbers(scene.radix === "signed");
    const [lowest, highest] = range;
    const up = (value: number): number =>
      8 + (height - 16) * (highest > lowest ? (highest - value) / (highest - lowest) : 0.5);
    const path = new Path2D();
    let [column, top, bottom, latest] = [NaN, NaN, NaN, NaN];
    // The points within one column of pixels are drawn as the line from their lowest to their highest.
    function add(across: number, y: number): void {
      if (Math.floor(across) === column && Number.isFinite(y + latest))
        [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
      else {
        if (bottom > top) for (const each of [top, bottom, latest]) path.lineTo(column + 0.5, each);
        if (Number.isFinite(y)) path[Number.isFinite(latest) ? "lineTo" : "moveTo"](across, y);
        [column, top, bottom] = [Math.floor(across), y, y];
      }
      latest = y;
    }
    const numberAt = (at: number): number =>
      variable.continuous ? Number(signal.valueAt(at)) : values[signal.indexAt(at)];
    const end = Math.min(scene.right, scene.end);
    add(0, up(numberAt(scene.left)));
    for (let index = signal.indexAt(scene.left) + 1; index < x.length && x[index] <= end; index++) {
      if (!variable.continuous) add(this.across(x[index]), latest);
      add(this.across(x[index]), Number.isFinite(values[index]) ? up(values[index]) : NaN);
    }
    add(this.across(end), up(numberAt(end)));
    add(NaN, NaN);
    Object.assign(context, { strokeStyle: scene.style("analog"), lineWidth: 1.5, lineJoin: "round" });
    context.stroke(path);
    context.lineWidth = 1;
    if (lowest > highest) return;
    for (const value of new Set(range)) {
      const label = formatQuantity(value, variable.unit, 4);
      context.clearRect(2, up(value) - 7, context.measureText(label).width + 6, 14);
      this.text(label, 5, up(value), "faint", "left");
    }
  }

  private across(at: number): number {
    return this.scene.scale.place(at) * this.width;
  }

  private vertical(x: number, colour: string, top = 0): void {
    this.shape(`M${Math.round(x) + 0.5} ${top}V${this.height}`, colour, false);
  }

  private shape(data: string, colour: string, filled: boolean): void {
    const path = new Path2D(data);
    if (filled) this.tint(path, colour);
    this.context.strokeStyle = this.scene.style(colour);
    this.context.stroke(path);
  }

  private tint(path: Path2D, colour: string): void {
    Object.assign(this.context, { fillStyle: this.scene.style(colour), globalAlpha: 0.13 });
    this.context.fill(path);
    this.context.globalAlpha = 1;
  }

  private text(content: string, x: number, y: number, colour: string, textAlign: CanvasTextAlign): void {
    Object.assign(this.context, { fillStyle: this.scene.style(colour), textAlign });
    this.context.fillText(content, x, y);
  }
}
