import type { Call } from "./calls.ts";
import { isVector, logicValues, rightOf } from "./operands.ts";
import type { Random } from "./random.ts";

const digitsByWidth: Record<number, string> = { 1: "01", 3: "01234567", 4: "0123456789ABCDEFabcdef" };

const twoValued = /^(bit|bit_vector|unsigned|signed)$/;

/** Without `good`, a failure to read bits ends the simulation. */
function mustSucceed(call: Call, type: string): boolean {
  return twoValued.test(type) && !("good" in call.operands);
}

/** The highest and lowest index of the vector that a call reads. */
function boundsRead({ operands }: Call, random: Random): [number, number] {
  const shape = operands.value ?? operands.size_res;
  if (isVector(shape)) return shape.ascending ? [rightOf(shape), shape.left] : [shape.left, rightOf(shape)];
  if ("value" in operands) return [0, 0];
  if ("left_index" in operands) return [Number(operands.left_index), Number(operands.right_index)];
  return [random.between(0, 9), random.between(-9, 0)];
}

/** The digits of a value of `type`, with the separators that it may have. */
function wellFormed(call: Call, type: string, digitWidth: number, random: Random): string {
  const metavalues = digitWidth === 1 ? logicValues : "XZ";
  const alphabet = digitsByWidth[digitWidth] + (!twoValued.test(type) && random.chance(0.2) ? metavalues : "");
  const digits = (count: number): string => random.text(alphabet, Math.max(count, 0));
  // A leading zero lets the number fit when the digits cover more bits than it has.
  const fits = mustSucceed(call, type) || random.chance(0.6);
  const number = (count: number): string => (count > 0 && fits ? `0${digits(count - 1)}` : digits(count));
  let [high, low] = boundsRead(call, random);
  if (type === "u_float") {
    const { exponent_width: exponent = 8, fraction_width: fraction = 23 } = call.operands;
    if (!("value" in call.operands || "size_res" in call.operands)) [high, low] = [Number(exponent), -fraction];
    if (digitWidth === 1) return [digits(1), digits(high), digits(-low)].join(random.pick(["", ":", "."]));
  }
  if (!type.endsWith("fixed")) return number(Math.ceil((high - low + 1) / digitWidth));
  if (digitWidth > 1) [high, low] = [Math.max(high, 0), Math.min(low, 0)];
  const [top, bottom] = [high, low].map((index) => Math.floor(index / digitWidth));
  if (top < 0 || bottom >= 0) return number(top - bottom + 1);
  return number(top + 1) + random.pick([".", ".", ""]) + digits(-bottom);
}

/** Words for the scalar readers of textio, of the forms that the peer reads as the language defines. */
const words: Record<string, { good: string[]; flawed: string[] }> = {
  boolean: { good: ["TRUE", "FALSE"], flawed: ["tru", "yes", ""] },
  character: { good: ["a", "ab"], flawed: [""] },
  string: { good: ["abcdefg", "a b  c d"], flawed: ["ab", ""] },
  integer: { good: ["0", "-17", "+4", "2147483647", "-2147483647", "007", "12.5"], flawed: ["x", "_1"] },
  real: {
    good: ["1.5", "-0.001", "+2.5e3", "6.25E+2", "3.14159265358979", "0.0"],
    flawed: ["x", ".5", "-", ""],
  },
  time: {
    good: ["1 ns", "-20 ps", "1.5 us", "2 HR", "3 min", "0.25 sec", "7   fs", "9000 sec"],
    flawed: ["1ns", "1 xs", "ns", "5", ""],
  },
};

/** Gives a call that reads text something to read: mostly what it expects, and sometimes that with a flaw. */
export function admitText(call: Call, random: Random): boolean {
  const { name, parameters, result } = call.signature;
  // The peer stops at a word that is longer than the string.
  if (name === "sread") call.operands.value = "sixsix";
  const reader = /^(?:([oh]?)read|from_([oh]?)string)$/.exec(name);
  if (!reader) return true;
  const digitWidth = { o: 3, h: 4 }[reader[1] ?? reader[2]] ?? 1;
  const type = result ?? parameters[1].type;
  if (type in words) {
    const { good, flawed } = words[type];
    const word = random.pick("good" in call.operands && random.chance(0.3) ? flawed : good);
    call.operands.l = random.pick(["", " ", " \t"]) + word + random.pick(["", " ,"]);
    return true;
  }
  let text = wellFormed(call, type, digitWidth, random);
  // What float_pkg makes of flawed text differs from one of its readers to the next.
  const flaw = mustSucceed(call, type) || type === "u_float" ? 1 : random.fraction();
  if (flaw < 0.4) {
    const place = random.between(0, text.length);
    text = text.slice(0, place) + random.pick(["_", "_", "_", "__", "g", " ", "."]) + text.slice(place);
  } else if (flaw < 0.46) {
    text = text.slice(0, -1);
  }
  // The peer's textio refuses underscores in bits, and skips no blanks before a null vector.
  const { value } = call.operands;
  if (twoValued.test(type) && (text.includes("_") || (isVector(value) && value.bits === ""))) return false;
  call.operands[parameters[0].name] = result
    ? text
    : random.pick(["", " ", " \t"]) + text + random.pick(["", " 1", ";"]);
  return true;
}
