import type { Call, Subject } from "./calls.ts";
import { isVector, rightOf, type Vector } from "./operands.ts";
import type { Random } from "./random.ts";
import { departs } from "./float-departures.ts";
import { admitText } from "./texts.ts";

function vectorsOf({ operands }: Call): Vector[] {
  return Object.values(operands).filter(isVector);
}

function hasNull(call: Call): boolean {
  return vectorsOf(call).some(({ bits }) => bits === "");
}

function named(call: Call, pattern: RegExp): boolean {
  return pattern.test(call.signature.name.replaceAll('"', ""));
}

/** Logical operators stop the simulation if their operands differ in length. */
function lengthsAgree(call: Call): boolean {
  const [first, second] = vectorsOf(call);
  return !named(call, /^(n?and|n?or|xn?or)$/) || !second || first.bits.length === second.bits.length;
}

function dividesByZero(call: Call): boolean {
  const { r } = call.operands;
  return named(call, /^(\/|rem|mod)$/) && (isVector(r) ? /^[0L]+$/.test(r.bits) : r === 0);
}

function overflowsInteger(call: Call): boolean {
  if (!named(call, /^to_integer$/)) return false;
  const leading = /^(u_)?signed/.test(call.signature.parameters[0].type) ? /^([0L]+|[1H]+)/ : /^[0L]*/;
  return vectorsOf(call)[0].bits.replace(leading, "").length > 31;
}

/** The peer stops with an index error on these, where we give a null result. */
function peerNeedsElements(call: Call): boolean {
  const addsElement = named(call, /^[+-]$/) && Object.values(call.operands).some((value) => typeof value === "string");
  return hasNull(call) && (addsElement || named(call, /^(to_[oh]string|[oh]write)$/));
}

/** The peer stops with a length error on `natural rem unsigned` if the natural is the wider. */
function dividendTooWide(call: Call): boolean {
  const { l, r } = call.operands;
  return (
    named(call, /^rem$/) &&
    call.signature.parameters[0].type === "natural" &&
    isVector(r) &&
    Math.max(Number(l), 1) >= 2 ** r.bits.length
  );
}

function admitLogic(call: Call, random: Random): boolean {
  const rotatesNull = named(call, /^ro[lr]$/) && hasNull(call);
  return !rotatesNull && !peerNeedsElements(call) && lengthsAgree(call) && admitText(call, random);
}

function admitNumeric(call: Call, random: Random): boolean {
  if (dividesByZero(call) || overflowsInteger(call) || peerNeedsElements(call) || dividendTooWide(call)) return false;
  return lengthsAgree(call) && admitText(call, random);
}

/** The Synopsys packages index the first element of whatever they are given. */
function admitSynopsys(call: Call): boolean {
  const longest = /^(std_logic_vector|unsigned)$/.test(call.signature.parameters[0].type) ? 31 : 32;
  if (named(call, /^conv_integer$/) && vectorsOf(call).some(({ bits }) => bits.length > longest)) return false;
  // The peer's integers overflow on these two.
  const { count, arg } = call.operands;
  if ((isVector(count) && count.bits.length > 31) || arg === -(2 ** 31)) return false;
  return !hasNull(call) && call.operands.size !== 0;
}

/** The peer notes an overflow inside `tanh`, whose result is right all the same. */
function admitReal(call: Call): boolean {
  return !named(call, /^tanh$/) || Math.abs(Number(call.operands.x)) < 700;
}

function admitFixed(call: Call, random: Random): boolean {
  if (named(call, /^to_integer$/) && vectorsOf(call)[0].left > 29) return false;
  if (named(call, /^scalb$/) && isVector(call.operands.n) && call.operands.n.bits.length > 16) return false;
  const { arg, size_res: shape, l, r } = call.operands;
  const [high, low] = isVector(shape)
    ? [shape.left, rightOf(shape)]
    : [Number(call.operands.left_index), Number(call.operands.right_index)];
  // The peer stops with an index error on these.
  if (named(call, /^(saturate|is_negative|add_carry|[oh]read|from_\w+)$/) && (hasNull(call) || high < low))
    return false;
  if (typeof arg === "number" && call.signature.parameters[0].type !== "real" && high < 0) return false;
  if (named(call, /^add_carry$/) && isVector(l) && isVector(r)) {
    const left = Math.max(l.left, r.left);
    call.operands.result = { bits: "U".repeat(left - Math.min(rightOf(l), rightOf(r)) + 1), left, ascending: false };
  }
  if (
    call.signature.parameters[0].type === "std_ulogic_vector" &&
    isVector(arg) &&
    (isVector(shape) || random.chance(0.9))
  ) {
    if (isVector(shape)) shape.bits = arg.bits;
    else if ("width" in call.operands) call.operands.width = arg.bits.length;
    else call.operands.right_index = Number(call.operands.left_index) - arg.bits.length + 1;
  }
  return (
    admitText(call, random) &&
    !Object.entries(call.operands).some(([name, text]) => name.endsWith("string") && text === "")
  );
}

/** The peer's remainders, roots and `mac` are exact only for short numbers of like size, so those get small squares. */
function shorten(call: Call, random: Random): void {
  const view = new DataView(new ArrayBuffer(4));
  for (const { name, type } of call.signature.parameters.filter(({ optional }) => !optional)) {
    const square = random.pick([1, 1, -1]) * random.between(1, 12) ** 2;
    view.setFloat32(0, random.chance(0.15) ? random.pick([0, Infinity, -Infinity, NaN]) : square / 4);
    const bits = view.getUint32(0).toString(2).padStart(32, "0");
    call.operands[name] = type === "u_float" ? { bits, left: 8, ascending: false } : square;
  }
}

function admitFloat(call: Call, random: Random): boolean {
  if (named(call, /^(rem|mod|remainder|modulo|sqrt|mac)$/)) shorten(call, random);
  const { arg, size_res: shape, exponent_width: exponent = 8, fraction_width: fraction = 23 } = call.operands;
  const width = isVector(shape) ? shape.bits.length : Number(exponent) + Number(fraction) + 1;
  if (call.signature.parameters[0].type === "std_ulogic_vector") {
    const length = named(call, /^bitstoreal$/) ? 64 : width;
    call.operands.arg = { bits: random.text("01", length), left: length - 1, ascending: false };
  }
  if (named(call, /^scalb$/) && isVector(call.operands.n) && call.operands.n.bits.length > 5) return false;
  if (named(call, /^break_number$/) && isVector(arg)) {
    const size = 1 - rightOf(arg);
    const left = call.signature.parameters[3].type === "u_ufixed" ? 0 : size - 1;
    call.operands.fract = { bits: "U".repeat(size), left, ascending: false };
    call.operands.expon = { bits: "U".repeat(arg.left), left: arg.left - 1, ascending: false };
  }
  if (named(call, /^normalize$/)) {
    const low = isVector(shape) ? rightOf(shape) : -Number(fraction);
    const size = Number(call.operands.nguard ?? 3) - low + 2;
    const exponentSize = isVector(shape) ? shape.left : Number(exponent);
    const left = call.signature.parameters[0].type === "u_ufixed" ? 1 : size - 1;
    call.operands.fract = { bits: random.text("01", size), left, ascending: false };
    call.operands.expon = { bits: random.text("01", exponentSize), left: exponentSize - 1, ascending: false };
    call.operands.sign = random.pick(["'0'", "'1'"]);
    if ("sticky" in call.operands) call.operands.sticky = random.pick(["'0'", "'1'"]);
  }
  return !hasNull(call) && !departs(call) && admitText(call, random);
}

function subject(name: string, uses: string[], rest: Pick<Subject, "admit"> & Partial<Subject>): Subject {
  return { name, declaration: `ieee/${name}`, uses: [...uses, name], ...rest };
}

const logic = ["std_logic_1164"];
const fixed = [...logic, "numeric_std", "fixed_float_types"];

export const subjects: Subject[] = [
  {
    name: "textio",
    declaration: "std/textio",
    uses: [],
    admit: admitText,
    omits: ({ parameters }) => parameters.some(({ name }) => name === "format"),
  },
  subject("std_logic_1164", [], { admit: admitLogic }),
  subject("numeric_std", logic, { admit: admitNumeric }),
  subject("numeric_std_unsigned", logic, { admit: admitNumeric }),
  subject("numeric_bit", [], { admit: admitNumeric, twoValued: true }),
  subject("numeric_bit_unsigned", [], { admit: admitNumeric, twoValued: true }),
  subject("std_logic_arith", logic, { admit: admitSynopsys }),
  subject("std_logic_unsigned", logic, { admit: admitSynopsys }),
  subject("std_logic_signed", logic, { admit: admitSynopsys }),
  subject("std_logic_misc", logic, { admit: () => true }),
  subject("math_real", [], { admit: admitReal, tolerance: 1e-6 }),
  subject("math_complex", [], { admit: () => true, tolerance: 1e-6 }),
  subject("fixed_pkg", fixed, { declaration: "ieee/fixed_generic_pkg", admit: admitFixed }),
  subject("float_pkg", [...fixed, "fixed_pkg"], {
    declaration: "ieee/float_generic_pkg",
    admit: admitFloat,
    omits: ({ name }) => name === "copysign",
  }),
];
