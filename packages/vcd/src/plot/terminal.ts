import { printable } from "../values.ts";
import { horizontalScale, type Scale, verticalScale } from "./axes.ts";
import type { Figure, Lane, Panel } from "./figure.ts";
import { fitted, segmentsOf } from "./segments.ts";

const PANEL_ROWS = 10;
const BRAILLE = 0x2800;
/** The bit of each dot of a Braille cell, by row and then column. */
const DOTS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
const CURVE_COLOURS = [34, 33, 36, 35, 32, 31];
const FILL = { low: "▁", high: "▔", floating: "─", unknown: "░", value: " ", busy: "▓" };

type Paint = (text: string, colour: number) => string;

/** The plot as lines of text, `columns` wide. */
export function renderText(figure: Figure, columns: number, coloured: boolean): string {
  const paint: Paint = (text, colour) => (coloured ? `\x1b[${colour}m${text}\x1b[39m` : text);
  // Without colours, curves in one panel couldn't be told apart.
  const panels = coloured
    ? figure.panels
    : figure.panels.flatMap((panel) => panel.curves.map((curve) => ({ ...panel, curves: [curve] })));
  const scales = panels.map((panel) => verticalScale(panel, 3));
  const labels = [...figure.lanes, ...scales.flatMap(({ ticks }) => ticks)].map(({ label = "" }) => printable(label));
  const gutter = Math.min(Math.max(4, ...labels.map(({ length }) => length)), Math.floor(columns / 3));
  const width = columns - gutter - 2;
  const scale = horizontalScale(figure, Math.max(2, width / 14));
  const row = (label: string, rule: string, content: string): string =>
    `${(label.length > gutter ? `…${label.slice(1 - gutter)}` : label).padStart(gutter)} ${rule}${content}`.trimEnd();

  const lines = figure.title === "" ? [] : [row("", " ", printable(figure.title))];
  panels.forEach((panel, index) => {
    const legend = panel.curves.map(({ label, colour }) => `${paint("──", curveColour(colour))} ${printable(label)}`);
    lines.push(row("", " ", [...legend, panel.caption ? `(${panel.caption})` : ""].join("  ")));
    const ticks = scales[index].ticks.filter(({ label }) => label);
    drawPanel(panel, scale, scales[index], width, paint).forEach((content, line) => {
      const tick = ticks.find(({ at }) => Math.floor(dotRow(at) / 4) === line);
      lines.push(row(tick?.label ?? "", tick ? "┤" : "│", content));
    });
  });
  for (const lane of figure.lanes) lines.push(row(printable(lane.label), "│", drawLane(lane, figure, width, paint)));
  const rule = Array.from({ length: width }, () => "─");
  let names = "";
  for (const { at, label } of scale.ticks) {
    if (!label) continue;
    const column = Math.max(0, Math.min(width - 1, Math.floor(at * width)));
    const start = Math.max(0, Math.min(width - label.length, column - Math.floor(label.length / 2)));
    rule[column] = "┬";
    if (names === "" || start > names.length) names = names.padEnd(start) + label;
  }
  lines.push(row("", "└", rule.join("")), row("", " ", names));
  if (scale.caption !== figure.axis) lines.push(row("", " ", scale.caption));
  return `${lines.join("\n")}\n`;
}

function curveColour(index: number): number {
  return CURVE_COLOURS[index % CURVE_COLOURS.length];
}

function dotRow(fraction: number): number {
  return Math.round((1 - Math.max(0, Math.min(1, fraction))) * (4 * PANEL_ROWS - 1));
}

function drawPanel({ curves }: Panel, across: Scale, up: Scale, width: number, paint: Paint): string[] {
  const cells = new Uint8Array(width * PANEL_ROWS);
  const colours = new Uint8Array(cells.length);
  for (const { x, y, colour } of curves) {
    let previous: [number, number] | undefined;
    y.forEach((value, index) => {
      const fraction = up.place(value);
      const column = Math.min(2 * width - 1, Math.floor(across.place(x[index]) * 2 * width));
      const point: typeof previous = Number.isFinite(fraction) ? [column, dotRow(fraction)] : undefined;
      if (point) {
        const [fromX, fromY] = previous ?? point;
        const steps = Math.max(Math.abs(point[0] - fromX), Math.abs(point[1] - fromY), 1);
        for (let step = 0; step <= steps; step++) {
          const dotX = Math.round(fromX + ((point[0] - fromX) * step) / steps);
          const dotY = Math.round(fromY + ((point[1] - fromY) * step) / steps);
          const cell = (dotY >> 2) * width + (dotX >> 1);
          cells[cell] |= DOTS[2 * (dotY & 3) + (dotX & 1)];
          colours[cell] = curveColour(colour);
        }
      }
      previous = point;
    });
  }
  return Array.from({ length: PANEL_ROWS }, (_, line) =>
    Array.from(cells.subarray(line * width, (line + 1) * width), (dots, column) =>
      dots === 0 ? " " : paint(String.fromCharCode(BRAILLE + dots), colours[line * width + column]),
    ).join(""),
  );
}

function drawLane(lane: Lane, figure: Figure, width: number, paint: Paint): string {
  const cells = Array.from({ length: width }, () => " ");
  const columnOf = (x: number): number => Math.max(0, Math.min(width - 1, Math.round(x)));
  const segments = segmentsOf(lane, figure, width, 1);
  for (const { left, right, look, text } of segments) {
    const [start, end] = [columnOf(left), right >= width ? width : columnOf(right)];
    const colour = look === "unknown" ? 31 : look === "floating" ? 33 : 32;
    cells.fill(look === "value" ? FILL.value : paint(FILL[look], colour), start, end);
    if (look !== "value" && look !== "unknown") continue;
    const label = [...fitted(printable(text), end - start - 1)];
    if (start > 0 && look === "value") cells[start] = paint("╳", colour);
    cells.splice(start + 1, label.length, ...label);
  }
  // Drawn last, so that a glitch narrower than a character isn't covered by its neighbour.
  for (const { left, right, look } of segments) {
    if (columnOf(left) === columnOf(right) && (right < width || look === "busy"))
      cells[columnOf(left)] = paint("┃", 32);
  }
  return cells.slice(0, width).join("");
}
