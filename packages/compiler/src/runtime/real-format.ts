/** Reals as C's `printf` writes them: exact, with ties to even. */
import { charactersOf, type Data, textOf } from "./data.ts";
import { fail, type Site } from "./errors.ts";
import { realImage } from "./images.ts";

/** The magnitude times 10^power, rounded to a whole number. */
function scaled(magnitude: number, power: number): bigint {
  let denominator = 10n ** BigInt(Math.max(-power, 0));
  for (; !Number.isInteger(magnitude); magnitude *= 2) denominator *= 2n;
  const numerator = BigInt(magnitude) * 10n ** BigInt(Math.max(power, 0));
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

function fixed(magnitude: number, places: number, power: number = places): string {
  const digits = String(scaled(magnitude, power)).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function decimalExponent(magnitude: number, places: number): number {
  const exponent = Number(magnitude.toExponential(20).split("e")[1]);
  return String(scaled(magnitude, places - exponent)).length > places + 1 ? exponent + 1 : exponent;
}

function scientific(magnitude: number, places: number): string {
  const exponent = decimalExponent(magnitude, places);
  const suffix = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return fixed(magnitude, places, places - exponent) + suffix;
}

function general(magnitude: number, precision: number, keepZeros: boolean): string {
  const places = Math.max(precision, 1) - 1;
  const exponent = decimalExponent(magnitude, places);
  const text = exponent < -4 || exponent > places ? scientific(magnitude, places) : fixed(magnitude, places - exponent);
  return keepZeros || !text.includes(".") ? text : text.replace(/\.?0*(?=e|$)/, "");
}

export function realWithDigits(value: number, digits: number): number[] {
  if (digits === 0 || !Number.isFinite(value)) return charactersOf(realImage(value));
  return charactersOf((value < 0 ? "-" : "") + fixed(Math.abs(value), digits));
}

export function realWithFormat(value: number, characters: Data, site: Site): number[] {
  const format = textOf(characters);
  const match = /^((?:[^%]|%%)*)%([-+ 0#]*)(\d*)(?:\.(\d*))?([efg])((?:[^%]|%%)*)$/i.exec(format);
  if (match === null) fail(site, "bad-value-text", `"${format}" is not a format for one real, such as %8.3f, %e or %g`);
  const [, before, flags, width, places = "6", letter, after] = match;
  const magnitude = Math.abs(value);
  let text = realImage(magnitude);
  if (Number.isFinite(value)) {
    const convert = { e: scientific, f: fixed, g: general }[letter.toLowerCase() as "e" | "f" | "g"];
    text =
      convert === general
        ? general(magnitude, +places, flags.includes("#"))
        : (convert as typeof scientific)(magnitude, +places);
  }
  if (letter < "a") text = text.toUpperCase();
  const sign = value < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  if (flags.includes("-")) text = (sign + text).padEnd(+width);
  else text = flags.includes("0") ? sign + text.padStart(+width - sign.length, "0") : (sign + text).padStart(+width);
  return charactersOf(before.replaceAll("%%", "%") + text + after.replaceAll("%%", "%"));
}
