import type { Node } from "../concrete.ts";
import { describeCharacter } from "../errors/lexical.ts";
import type { Reader } from "./reader.ts";

const notGraphic = /[^\x20-\x7e\xa0-\xff]/;

/** Literals and extended identifiers hold graphic characters of ISO 8859-1 only. */
export function checkGraphic(reader: Reader, node: Node, construct: string): void {
  const index = reader.text(node).search(notGraphic);
  if (index < 0) return;
  const offset = node.start + index;
  const code = reader.source.text.codePointAt(offset) ?? 0;
  const hint =
    code === 9
      ? "write `HT`, joined to the text with `&`"
      : "outside comments, VHDL text is made of the printable characters of ISO 8859-1";
  reader.source.report(offset, "illegal-character", `${describeCharacter(code)} can't be in ${construct}`, { hint });
}

/** A number must be apart from a word that follows it. */
export function checkSeparated(reader: Reader, node: Node): void {
  const { text } = reader.source;
  if (!/[0-9A-Za-z\\\xc0-\xd6\xd8-\xf6\xf8-\xff]/.test(text.charAt(node.end))) return;
  const message = `a space must separate the number ${reader.quote(node)} from the word after it`;
  // Published VHDL-AMS models are full of `10ns`, which their simulators accept.
  if (reader.has("ams")) reader.once("separator", node, "missing-separator", message, { severity: "warning" });
  else reader.error(node, "missing-separator", message);
}
