import { escapeMarkup } from "../markup.ts";
import { horizontalScale, type Scale, verticalScale } from "./axes.ts";
import type { Curve, Figure, Lane, Panel } from "./figure.ts";
import { fitted, type Segment, segmentsOf } from "./segments.ts";
import { keepPeaks, thin } from "./thin.ts";

const CURVE_COLOURS = ["#2563eb", "#ea580c", "#0d9488", "#9333ea", "#db2777", "#ca8a04", "#0891b2", "#65a30d"];
const STYLE = `
text{font:12px Inter,"Segoe UI",Helvetica,Arial,"DejaVu Sans",sans-serif;fill:#64748b;white-space:pre}
.title{font-size:16px;font-weight:600;fill:#0f172a}
.name,.value{font-family:"SF Mono",Menlo,Consolas,"DejaVu Sans Mono",monospace;fill:#1e293b}
.value{font-size:11px;text-anchor:middle}
.frame{fill:#f8fafc;stroke:#cbd5e1}
.grid{stroke:#e2e8f0}
.minor{stroke:#edf1f6}
.curve{fill:none;stroke-width:1.6;stroke-linejoin:round;stroke-linecap:round}
.level{fill:none;stroke:#059669;stroke-width:1.4;stroke-linejoin:round}
.high{fill:#10b981;fill-opacity:.16}
.busy{fill:#34d399;stroke:#059669}
.bus{fill:#eef2ff;stroke:#6366f1;stroke-width:1.1}
.busy-bus{fill:#a5b4fc;stroke:#6366f1}
.unknown{fill:#fee2e2;stroke:#dc2626}
.floating{stroke:#d97706;stroke-width:1.4}
`;

const MARGIN = 20;
const LANE_PITCH = 30;
const LANE_HEIGHT = 18;
const LEGEND_PITCH = 18;
const LONGEST_LABEL = 40;
/** Widths of a character: SVG can't measure text before it is drawn. */
const NAME_CHARACTER = 7.3;
const VALUE_CHARACTER = 6.7;

/** Where the plots lie across the page. */
interface Columns {
  left: number;
  width: number;
  scale: Scale;
}

export function renderSvg(figure: Figure, width = 1000): string {
  const { panels, lanes, title } = figure;
  const panelHeight = panels.length === 1 ? 260 : panels.length === 2 ? 190 : 170;
  const scales = panels.map((panel) => verticalScale(panel, panelHeight / 40));
  const labels = [...lanes, ...scales.flatMap(({ ticks }) => ticks)].map(({ label = "" }) => shortened(label).length);
  const left = Math.min(Math.round(MARGIN + Math.max(4, ...labels) * NAME_CHARACTER + 10), Math.round(width / 2));
  const plotWidth = width - left - MARGIN - 12;
  const scale = horizontalScale(figure, Math.max(2, plotWidth / 100));
  const columns = { left, width: plotWidth, scale };

  const parts = title === "" ? [] : [text(left, MARGIN + 12, title, 'class="title"')];
  let top = title === "" ? MARGIN : MARGIN + 22;
  panels.forEach((panel, index) => {
    const { markup, height } = legend(panel, columns, top);
    parts.push(markup, drawPanel(panel, scales[index], columns, top + height, panelHeight));
    top += height + panelHeight + 10;
  });
  if (lanes.length > 0) {
    top += 6;
    const height = lanes.length * LANE_PITCH + 8;
    parts.push(frame(columns, top, height));
    lanes.forEach((lane, index) => parts.push(drawLane(lane, figure, columns, top + 10 + index * LANE_PITCH)));
    top += height + 10;
  }
  for (const { at, label } of scale.ticks) {
    if (label) parts.push(text(left + at * plotWidth, top + 8, label, 'text-anchor="middle"'));
  }
  parts.push(text(left + plotWidth / 2, top + 27, scale.caption, 'text-anchor="middle"'));
  const height = top + 22 + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeMarkup(title || "Waveforms")}</title>`,
    `<style>${STYLE}</style>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}

function rounded(coordinate: number): number {
  return Math.round(coordinate * 100) / 100;
}

/** The middle of a pixel, where a thin line is sharp. */
function crisp(coordinate: number): number {
  return Math.round(coordinate) + 0.5;
}

function text(x: number, y: number, content: string, attributes: string): string {
  return `<text x="${rounded(x)}" y="${rounded(y)}" ${attributes}>${escapeMarkup(content)}</text>`;
}

function shortened(label: string): string {
  return label.length > LONGEST_LABEL ? `…${label.slice(1 - LONGEST_LABEL)}` : label;
}

function colourOf({ colour }: Curve): string {
  return CURVE_COLOURS[colour % CURVE_COLOURS.length];
}

function frame({ left, width, scale }: Columns, top: number, height: number): string {
  const lines = (major: boolean): string =>
    scale.ticks
      .filter(({ at, label }) => at > 0.002 && at < 0.998 && (label !== undefined) === major)
      .map(({ at }) => `M${crisp(left + at * width)} ${top + 1}v${height - 1}`)
      .join("");
  const box = `<rect class="frame" x="${crisp(left)}" y="${crisp(top)}" width="${width}" height="${height}" rx="3"/>`;
  return `${box}\n${paths({ minor: lines(false), grid: lines(true) })}`;
}

/** One path for each class that has any drawing. */
function paths(byClass: Record<string, string>): string {
  return Object.entries(byClass)
    .map(([name, data]) => data && `<path class="${name}" d="${data}"/>`)
    .join("");
}

function legend({ curves, caption }: Panel, { left, width }: Columns, top: number): { markup: string; height: number } {
  const parts = caption ? [text(left + width, top + 15, caption, 'text-anchor="end"')] : [];
  const right = left + width - (caption ? 100 : 0);
  let [x, y] = [left, top + 15];
  for (const curve of curves) {
    const label = shortened(curve.label);
    const room = 22 + label.length * NAME_CHARACTER;
    if (x > left && x + room > right) [x, y] = [left, y + LEGEND_PITCH];
    parts.push(`<rect x="${rounded(x)}" y="${y - 6}" width="16" height="3" rx="1.5" fill="${colourOf(curve)}"/>`);
    parts.push(text(x + 22, y, label, 'class="name"'));
    x += room + 20;
  }
  return { markup: parts.join("\n"), height: y + 8 - top };
}

function drawPanel(panel: Panel, scale: Scale, columns: Columns, top: number, height: number): string {
  const { left, width } = columns;
  const yOf = (fraction: number): number => top + (1 - Math.max(0, Math.min(1, fraction))) * height;
  const parts = [frame(columns, top, height)];
  for (const { at, label } of scale.ticks) {
    const line = `M${left + 1} ${crisp(yOf(at))}h${width - 1}`;
    if (at > 0.005 && at < 0.995) parts.push(paths({ [label ? "grid" : "minor"]: line }));
    if (label) parts.push(text(left - 8, yOf(at) + 4, label, 'text-anchor="end"'));
  }
  for (const curve of panel.curves) {
    const across = curve.x.map((x) => left + 0.5 + columns.scale.place(x) * width);
    const { x, y } = thin({ x: across, y: curve.y.map(scale.place) }, 0.5, keepPeaks);
    let data = "";
    y.forEach((fraction, index) => {
      if (!Number.isFinite(fraction)) return;
      const point = `${rounded(x[index])} ${rounded(yOf(fraction))}`;
      // A stretch of no length still shows as a dot.
      data += Number.isFinite(y[index - 1]) ? `L${point}` : `M${point}h0`;
    });
    parts.push(`<path class="curve" stroke="${colourOf(curve)}" d="${data}"/>`);
  }
  return parts.join("\n");
}

function drawLane(lane: Lane, figure: Figure, columns: Columns, top: number): string {
  const [high, middle, low] = [top + 0.5, top + 0.5 + LANE_HEIGHT / 2, top + 0.5 + LANE_HEIGHT];
  const segments = segmentsOf(lane, figure, columns.width, 1.5);
  const isBus = lane.variable.kind !== "logic" && !segments.some(({ look }) => look === "low" || look === "high");
  const data = { high: "", busy: "", "busy-bus": "", bus: "", unknown: "", floating: "", level: "" };
  const values: string[] = [];
  let previous: Segment["look"] | undefined;
  for (const segment of segments) {
    const { look } = segment;
    const [left, right] = [segment.left, segment.right].map((x) => rounded(columns.left + 0.5 + x));
    const box = `M${left} ${low}V${high}H${right}V${low}Z`;
    if (look === "low" || look === "high") {
      const y = look === "high" ? high : low;
      data.level += `${previous === "low" || previous === "high" ? "V" : `M${left} `}${y}H${right}`;
      if (look === "high") data.high += box;
    } else if (look === "busy") data[isBus ? "busy-bus" : "busy"] += box;
    else if (look === "floating") data.floating += `M${left} ${middle}H${right}`;
    else {
      const slope = Math.min(3, (right - left) / 2);
      const [inner, outer] = [rounded(left + slope), rounded(right - slope)];
      const outline = `M${left} ${middle}L${inner} ${high}H${outer}L${right} ${middle}L${outer} ${low}H${inner}Z`;
      data[look === "value" ? "bus" : "unknown"] += isBus ? outline : box;
      const label = fitted(segment.text, Math.floor((right - left - 4) / VALUE_CHARACTER));
      if (label) values.push(text((left + right) / 2, middle + 4, label, 'class="value"'));
    }
    previous = look;
  }
  const name = text(columns.left - 8, middle + 4, shortened(lane.label), 'class="name" text-anchor="end"');
  return [name, paths(data), ...values].join("\n");
}
