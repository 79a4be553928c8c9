import { readFigure, renderSvg, renderText } from "@vhdlkit/vcd";
import { usageError } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import { parseCount } from "../shell/quantities.ts";
import type { Session } from "./session.ts";

const WIDTHS = { svg: { usual: 1000, least: 300, most: 20000 }, text: { usual: 100, least: 30, most: 2000 } };

export async function run(session: Session): Promise<number> {
  const { signals, analog, radix, title, width: asked } = session.options;
  const terminal = session.writesToTerminal();
  const format = terminal ? session.format("text", "svg") : session.format("svg", "text");
  const { usual, least, most } = WIDTHS[format];
  const natural = terminal && format === "text" ? Math.max(least, process.stdout.columns || usual) : usual;
  const width = asked === undefined ? natural : parseCount(asked, "--width");
  if (width < least || width > most) throw usageError(`--width of ${format} is from ${least} to ${most}, not ${width}`);
  const wave = await session.openOnly();
  const figure = await readFigure(wave, {
    signals,
    analog,
    radix,
    title,
    window: session.window(wave),
    warn: session.warn,
  });
  const coloured = terminal && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const picture = format === "svg" ? renderSvg(figure, width) : renderText(figure, width, coloured);
  await session.write((output) => output.write(picture));
  return exitStatus.good;
}
