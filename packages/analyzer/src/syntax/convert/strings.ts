import type { Node } from "../concrete.ts";
import { quote } from "../source-text.ts";
import { checkGraphic } from "./characters.ts";
import type { Reader } from "./reader.ts";

/** Keeps a slip in a bit string's length from exhausting memory. */
const longestBitString = 1 << 24;

const bases = {
  b: { name: "a binary", bits: 1, digit: /[01]/ },
  o: { name: "an octal", bits: 3, digit: /[0-7]/ },
  x: { name: "a hexadecimal", bits: 4, digit: /[0-9a-f]/i },
};

export function stringValue(reader: Reader, node: Node): string {
  const text = reader.text(node);
  const delimiter = text[0];
  if (delimiter === "%") reader.replacementCharacter(node, "%", '"');
  checkGraphic(reader, node, "a string literal");
  return text.slice(1, -1).replaceAll(delimiter + delimiter, delimiter);
}

/** The string that a bit string literal stands for. */
export function bitStringValue(reader: Reader, node: Node): string {
  const [, length, sign, base, delimiter, written] =
    /^([\d_]*)([us]?)([boxd])(.)(.*).$/is.exec(reader.text(node)) ?? [];
  const malformed = (fault: string): string => {
    reader.error(node, "malformed-bit-string", `the bit string ${reader.quote(node)} ${fault}`);
    return "";
  };
  const specifier = base.toLowerCase() as "b" | "o" | "x" | "d";
  if (delimiter === "%") reader.replacementCharacter(node, "%", '"');
  if (length || sign || specifier === "d")
    reader.needs("2008", node, "a sized, signed, unsigned or decimal bit string");
  if (written === "") reader.needs("93", node, "an empty bit string");
  checkGraphic(reader, node, "a bit string literal");
  if (/^_|__|_$/.test(written) || /__|_$/.test(length)) return malformed("can have underscores only between digits");

  const characters = written.replaceAll("_", "");
  let expanded = "";
  if (specifier === "d") {
    if (/\D/.test(characters)) return malformed("can have only decimal digits");
    expanded = characters && BigInt(characters).toString(2);
  } else {
    const { name, bits, digit } = bases[specifier];
    for (const character of characters) {
      if (digit.test(character)) {
        expanded += parseInt(character, 16).toString(2).padStart(bits, "0");
      } else if (reader.has("2008") && !/\d/.test(character)) {
        expanded += character.repeat(bits);
      } else if (/[uxzwlh-]/i.test(character)) {
        reader.needs("2008", node, "a character other than a digit in a bit string");
      } else {
        return malformed(`has ${quote(character)}, which is not ${name} digit`);
      }
    }
  }
  if (!length) return expanded;

  const size = Number(length.replaceAll("_", ""));
  if (size > longestBitString) {
    const message = `bit strings longer than ${longestBitString} elements are not supported`;
    reader.error(node, "literal-too-large", message, { fault: "unsupported" });
    return "";
  }
  const isSigned = sign.toLowerCase() === "s";
  if (size >= expanded.length) {
    if (isSigned && expanded === "" && size > 0) return malformed("has no sign to extend");
    return expanded.padStart(size, isSigned ? expanded[0] : "0");
  }
  const excess = expanded.length - size;
  const filler = isSigned ? expanded.charAt(excess) : "0";
  return expanded.slice(0, excess) === filler.repeat(excess)
    ? expanded.slice(excess)
    : malformed(`doesn't fit in ${size} bit${size === 1 ? "" : "s"}`);
}
