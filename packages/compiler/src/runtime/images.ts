/** Scalars to text and back. */
import { charactersOf, type Data, type Long, textOf } from "./data.ts";
import { fail, type Site } from "./errors.ts";
import { longHigh, longLow, toLong } from "./numbers.ts";

export interface ScalarType {
  kind: "enumeration" | "integer" | "physical" | "floating";
  id: string;
  name: string;
  low: Long;
  high: Long;
  /** Its values may need more than 32 bits. */
  long: boolean;
  literals: string[];
  units: { name: string; scale: Long }[];
}

export function realImage(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
  const [digits, exponent] = value.toExponential().split("e");
  return `${digits.includes(".") ? digits : `${digits}.0`}${Number(exponent) === 0 ? "" : `e${Number(exponent)}`}`;
}

export function image(type: ScalarType, value: Long): string {
  switch (type.kind) {
    case "enumeration":
      return type.literals[Number(value)] ?? String(value);
    case "integer":
      return String(value);
    case "physical":
      return `${value} ${type.units[0].name}`;
    case "floating":
      return realImage(Number(value));
  }
}

export function imageOf(type: ScalarType, value: Long): number[] {
  return charactersOf(image(type, value));
}

/** Like the image, but character literals and extended identifiers lose their delimiters. */
export function stringOf(type: ScalarType, value: Long): number[] {
  const text = image(type, value);
  if (text.startsWith("'")) return [text.charCodeAt(1)];
  return charactersOf(text.startsWith("\\") ? text.slice(1, -1).replaceAll("\\\\", "\\") : text);
}

export function stringOfElements(type: ScalarType, positions: number[]): number[] {
  return positions.flatMap((position) => stringOf(type, position));
}

/** An exact fraction, or undefined if the text is no abstract literal. */
function parseNumber(text: string): { numerator: bigint; denominator: bigint; real: boolean } | undefined {
  const digits = "[0-9a-f]+(?:_[0-9a-f]+)*";
  const decimal = "\\d+(?:_\\d+)*";
  const exponent = `(?:e([+-]?${decimal}))?`;
  const match =
    new RegExp(`^([+-]?)(\\d+)[#:](${digits})(?:\\.(${digits}))?[#:]${exponent}$`).exec(text) ??
    new RegExp(`^([+-]?)()(${decimal})(?:\\.(${decimal}))?${exponent}$`).exec(text);
  if (match === null) return undefined;
  const [whole, fraction, power] = match.slice(3).map((part: string | undefined) => part?.replaceAll("_", "") ?? "");
  const base = BigInt(match[2] || 10);
  let numerator = 0n;
  for (const digit of whole + fraction) {
    if (parseInt(digit, 16) >= base) return undefined;
    numerator = numerator * base + BigInt(parseInt(digit, 16));
  }
  const scale = Number(power) - fraction.length;
  if (base < 2n || base > 16n || Math.abs(scale) > 5000) return undefined;
  return {
    numerator: (match[1] === "-" ? -numerator : numerator) * base ** BigInt(Math.max(scale, 0)),
    denominator: base ** BigInt(Math.max(-scale, 0)),
    real: fraction !== "",
  };
}

function parseWhole(text: string, scale: Long, allowReal: boolean): Long | undefined {
  const number = parseNumber(text);
  if (number === undefined || (!allowReal && (number.real || number.denominator !== 1n))) return undefined;
  const twice = (2n * number.numerator * BigInt(scale)) / number.denominator;
  const value = (twice + (twice < 0n ? -1n : 1n)) / 2n;
  return value < longLow || value > longHigh ? undefined : toLong(value);
}

/** The inverse of `image`; undefined if the text is no literal of the type. */
export function parseScalar(type: ScalarType, source: string): Long | undefined {
  const trimmed = source.trim();
  const text = /^['\\]/.test(trimmed) ? trimmed : trimmed.toLowerCase();
  switch (type.kind) {
    case "enumeration":
      return type.literals.includes(text) ? type.literals.indexOf(text) : undefined;
    case "integer":
      return parseWhole(text, 1, false);
    case "physical": {
      const unit = type.units.findLast(
        ({ name }) => text.endsWith(name) && !/[a-z]$/.test(text.slice(0, -name.length)),
      );
      return unit && parseWhole(text.slice(0, -unit.name.length).trim() || "1", unit.scale, true);
    }
    case "floating": {
      const number = parseNumber(text);
      if (number === undefined) return undefined;
      const based = /[#:]/.test(text);
      const value = based ? Number(number.numerator) / Number(number.denominator) : Number(text.replaceAll("_", ""));
      return Number.isFinite(value) ? value : undefined;
    }
  }
}

export function valueOf(type: ScalarType, characters: Data, site: Site): Long {
  const text = textOf(characters);
  return parseScalar(type, text) ?? fail(site, "bad-value-text", `"${text}" is not a value of type ${type.name}`);
}

export function timeInUnit(type: ScalarType, value: Long, unit: Long, site: Site): number[] {
  const name = type.units.find(({ scale }) => scale === unit)?.name;
  if (name === undefined) fail(site, "bad-value-text", `${image(type, unit)} is not a unit of time`);
  const scale = BigInt(unit);
  const magnitude = BigInt(value < 0 ? -value : value);
  const places = String(scale).length + 4;
  const fraction = String(((magnitude % scale) * 10n ** BigInt(places)) / scale).padStart(places, "0");
  return charactersOf(`${value < 0 ? "-" : ""}${magnitude / scale}${`.${fraction}`.replace(/\.?0*$/, "")} ${name}`);
}

/** The digits of a binary vector in groups of `bits`. */
export function digitsOf(positions: number[], bits: number): number[] {
  let text = "";
  for (let end = positions.length; end > 0; end -= bits) {
    text = parseInt(positions.slice(Math.max(end - bits, 0), end).join(""), 2).toString(16) + text;
  }
  return charactersOf(text.toUpperCase());
}
