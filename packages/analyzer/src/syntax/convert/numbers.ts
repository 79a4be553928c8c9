import type { Node } from "../concrete.ts";
import { quote } from "../source-text.ts";
import type { AbstractLiteral } from "../tree.ts";
import { checkSeparated } from "./characters.ts";
import type { Reader } from "./reader.ts";

/** Far beyond any type's range, yet cheap to compute with. */
const largestExponent = 10_000;

const decimal = /^()([\d_]+)(?:\.([\d_]+))?(?:e([+-]?[\d_]+))?$/i;
const based = /^([\d_]+)[#:](\w*)(?:\.(\w*))?[#:](?:e([+-]?[\d_]+))?$/i;

export function abstractLiteral(reader: Reader, node: Node): AbstractLiteral {
  const at = reader.at(node);
  const text = reader.text(node);
  checkSeparated(reader, node);
  if (/^\d+$/.test(text)) return { kind: "integer", at, value: BigInt(text) };

  const malformed = (fault: string): AbstractLiteral => {
    reader.error(node, "malformed-number", `the number ${quote(text)} ${fault}`);
    return { kind: "integer", at, value: 0n };
  };
  if (text.includes(":")) reader.replacementCharacter(node, ":", "#");
  const parts = (node.type === "based_literal" ? based : decimal).exec(text);
  if (!parts) return malformed("has more than one point");
  if (parts.slice(1).some((part) => /^[+-]?_|__|_$/.test(part ?? ""))) {
    return malformed("can have underscores only between digits");
  }
  const [radix, whole, fraction, power = "0"] = parts.slice(1).map((part?: string) => part?.replaceAll("_", ""));
  const base = radix ? Number(radix) : 10;
  if (base < 2 || base > 16) return malformed("must have a base from 2 to 16");
  if (!whole || fraction === "") return malformed("lacks digits");

  let mantissa = 0n;
  for (const digit of whole + (fraction ?? "")) {
    const value = parseInt(digit, 36);
    if (value >= base) return malformed(`has ${quote(digit)}, which is not a digit in base ${base}`);
    mantissa = mantissa * BigInt(base) + BigInt(value);
  }
  if (fraction === undefined && power.startsWith("-")) {
    return malformed("has no point, so it is an integer and can't have a negative exponent");
  }

  const exponent = mantissa === 0n ? 0 : Number(power) - (fraction?.length ?? 0);
  if (exponent <= largestExponent) {
    if (fraction === undefined) return { kind: "integer", at, value: mantissa * BigInt(base) ** BigInt(exponent) };
    const exact = { mantissa, base, exponent: Math.max(exponent, -largestExponent - fraction.length - whole.length) };
    const value = base === 10 ? Number(`${mantissa}e${exact.exponent}`) : nearestDouble(mantissa, base, exact.exponent);
    if (Number.isFinite(value)) return { kind: "real", at, value, exact };
  }
  reader.error(node, "literal-too-large", `the number ${quote(text)} is too large for any type`);
  return { kind: "integer", at, value: 0n };
}

function nearestDouble(mantissa: bigint, base: number, exponent: number): number {
  const scale = BigInt(base) ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [mantissa, scale] : [mantissa * scale, 1n];
  // A quotient of 64 bits or more, made odd if inexact, rounds as the exact value does.
  const shift = 65 + denominator.toString(2).length - numerator.toString(2).length;
  const [dividend, divisor] =
    shift > 0 ? [numerator << BigInt(shift), denominator] : [numerator, denominator << BigInt(-shift)];
  const quotient = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
  // Two steps, since the power alone may be out of range.
  const half = shift >> 1;
  return Number(quotient) * 2 ** -half * 2 ** (half - shift);
}
