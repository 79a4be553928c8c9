import { narrow } from "./time.ts";
import { formatQuantity, formatTime } from "./units.ts";
import type { Shape, Value } from "./wave.ts";

export const radixes = ["hex", "binary", "octal", "unsigned", "signed", "ascii"] as const;
export type Radix = (typeof radixes)[number];

export function isBits({ kind, width }: Shape): boolean {
  return kind !== "real" && kind !== "string" && width > 0;
}

export function unknownValue({ kind, width }: Shape): Value {
  return kind === "real" ? NaN : kind === "string" ? "" : "X".repeat(Math.max(width, 1));
}

/** Puts upper-case logic characters in the form of `Value`, extending them to the left as VCD does. */
export function bitsValue(bits: string, width: number): Value {
  if (/^0*[01]{1,53}$/.test(bits)) return parseInt(bits, 2);
  return bits.padStart(width, bits[0] === "1" ? "0" : bits[0]);
}

export function bitString(value: Value, width: number): string {
  return typeof value === "string" ? value : value.toString(2).padStart(width, "0");
}

/** The whole number that bits stand for, with L and H as 0 and 1. Integers and times are always signed. */
export function wholeNumber(shape: Shape, value: Value, signed = false): number | bigint | undefined {
  const { kind, width } = shape;
  const twosComplement = width > 0 && (kind === "integer" || kind === "time" || (signed && kind === "vector"));
  if (typeof value === "number") return twosComplement && value >= 2 ** (width - 1) ? value - 2 ** width : value;
  if (width === 0) return /^-?\d+$/.test(value) ? BigInt(value) : undefined;
  if (!/^[01LH]+$/.test(value)) return undefined;
  const magnitude = BigInt(`0b${strengthStripped(value)}`);
  return narrow(twosComplement ? BigInt.asIntN(width, magnitude) : magnitude);
}

/** What measurements and curves see: NaN where there is no number, and times in seconds. */
export function numericValue(shape: Shape, value: Value, signed = false): number {
  if (shape.kind === "string") return value === "true" ? 1 : value === "false" ? 0 : NaN;
  if (shape.kind === "real") return value as number;
  if (typeof value === "number" && (shape.kind === "logic" || (shape.kind === "vector" && !signed))) return value;
  const number = Number(wholeNumber(shape, value, signed) ?? NaN);
  return shape.kind === "time" ? number / 1e15 : number;
}

/** For people to read. With no `radix`, vectors are hexadecimal and integers decimal. */
export function formatValue(shape: Shape, value: Value, radix?: Radix): string {
  if (shape.kind === "real") return Number.isNaN(value) ? "X" : formatQuantity(value as number, shape.unit);
  if (shape.kind !== "vector" && (shape.kind !== "integer" || radix === undefined || shape.width === 0)) {
    if (shape.kind !== "integer" && shape.kind !== "time") return String(value);
    const number = wholeNumber(shape, value);
    if (number === undefined) return unknownDigit(String(value));
    return shape.kind === "time" ? formatTime(number) : String(number);
  }
  const bits = bitString(value, shape.width);
  switch (radix ?? "hex") {
    case "binary":
      return bits;
    case "octal":
      return digitGroups(bits, 3, (digit) => String(digit));
    case "hex":
      return digitGroups(bits, 4, (digit) => digit.toString(16).toUpperCase());
    case "ascii":
      return digitGroups(bits, 8, (code) => (code >= 32 && code < 127 ? String.fromCharCode(code) : "·"));
    default:
      return String(
        wholeNumber({ kind: "vector", width: shape.width }, value, radix === "signed") ?? unknownDigit(bits),
      );
  }
}

/** As strict VCD would have it: L and H are 0 and 1, and U, W and - are X. */
export function toFourStates(shape: Shape, value: Value): Value {
  if (typeof value === "number" || !isBits(shape)) return value;
  return bitsValue(strengthStripped(value).replace(/[UW-]/g, "X"), shape.width);
}

/** Shows control characters by their codes, so that a name or string can't act on a terminal or break XML. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => {
    return `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}

function strengthStripped(bits: string): string {
  return bits.replaceAll("L", "0").replaceAll("H", "1");
}

function unknownDigit(bits: string): string {
  return /^([UZW-])\1*$/.test(bits) ? bits[0] : "X";
}

function digitGroups(bits: string, size: number, digit: (value: number) => string): string {
  let text = "";
  for (let end = bits.length; end > 0; end -= size) {
    const group = strengthStripped(bits.slice(Math.max(0, end - size), end));
    text = (/^[01]+$/.test(group) ? digit(parseInt(group, 2)) : unknownDigit(group)) + text;
  }
  return text;
}
