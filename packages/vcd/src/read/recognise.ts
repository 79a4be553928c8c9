import type { DiagnosticError } from "@vhdlkit/ir";
import { quoted, refusal } from "../problems.ts";
import { axisOf } from "./csv.ts";

const VCD_SECTION = /(^|\n)\s*\$(date|version|timescale|scope|var|comment|enddefinitions)\b/;
const SIMULATE_FIRST = "simulate it first: vhdlkit sim --vcd - ... | vhdlkit wave ...";

/** Tells the format from the first bytes, or throws an error that says what they are instead. */
export function recognise(head: Buffer, name: string): "vcd" | "csv" {
  const text = head.toString("latin1");
  if (text.trim() === "") {
    throw refusal("wave-empty", `${name} is empty`, "if it comes from a pipe, see what the command before it reported");
  }
  const firstLine = text.trimStart().split("\n", 1)[0].trim();
  if (axisOf(firstLine.split(",", 1)[0])) return "csv";
  const wrong = (what: string, hint?: string): DiagnosticError =>
    refusal("wave-wrong-input", `${name} is ${what}`, hint);
  if (firstLine.startsWith("$")) return "vcd";
  if (firstLine.startsWith("{")) {
    throw /vhdlkit/.test(firstLine) ? wrong("IR, not a waveform", SIMULATE_FIRST) : wrong("JSON, not VCD or CSV");
  }
  if (text.startsWith("GHDLwave")) throw wrong("a GHW file, which is not supported", "have GHDL write VCD, with --vcd");
  if (head.length > 8 && (head[0] === 0 || head[0] === 254) && head.readUInt32BE(1) === 0) {
    throw wrong("an FST file, which is not supported", "convert it with GTKWave's fst2vcd, and pipe that in");
  }
  if (/^(\xff\xfe|\xfe\xff)/.test(text)) throw wrong("UTF-16 text", "convert it to UTF-8");
  if (text.includes("\0")) throw wrong("binary data, not VCD or CSV");
  if (VCD_SECTION.test(text)) return "vcd";
  if (/^\s*(--|(library|use|entity|package|architecture|context|configuration)\s)/im.test(text)) {
    throw wrong("VHDL source, not a waveform", SIMULATE_FIRST);
  }
  if (/:@\d+\w+:\(/.test(text)) throw wrong("a transcript, not a waveform", "sim writes VCD to a pipe with --vcd -");
  if (/^<(!doctype|svg|\?xml|html)/i.test(firstLine)) throw wrong("SVG or HTML, not VCD or CSV");
  throw wrong(`neither VCD nor CSV with a first column of time or frequency: it starts with ${quoted(firstLine)}`);
}
