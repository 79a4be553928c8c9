import type { Call } from "./calls.ts";
import { isVector, rightOf, type Vector } from "./operands.ts";

interface Float {
  vector: Vector;
  bias: number;
  /** The exponent field less the bias. */
  exponent: number;
}

function floatOf(vector: Vector): Float {
  const bias = 2 ** (vector.left - 1) - 1;
  return { vector, bias, exponent: parseInt(vector.bits.slice(1, 1 + vector.left), 2) - bias };
}

const isSpecial = ({ exponent, bias }: Float): boolean => exponent > bias;
const isNormal = ({ exponent, bias }: Float): boolean => exponent <= bias && exponent > -bias;

/** These look at bits, not at numbers. */
const bitwise =
  /^(not|n?and|n?or|xn?or|abs|find_\w+|std_match|to_(01|u?x01z?|su?lv|[oh]?string)|is_x|classfp|[oh]?(read|write)|\w+fp)$/;

/** The largest exponent of the format that a call converts to. */
function targetBias({ signature, operands }: Call, floats: Float[]): number {
  if (isVector(operands.size_res)) return floatOf(operands.size_res).bias;
  if (floats.length > 0 && !/^(resize|to_float)/.test(signature.name)) return floats[0].bias;
  const width = { to_float64: 11, to_float128: 15 }[signature.name] ?? Number(operands.exponent_width ?? 8);
  return 2 ** (width - 1) - 1;
}

/**
 * Whether the peer's result for a call of float_pkg is one that we do not follow, because it stops the simulation or
 * is not the number that IEEE 754 defines. docs/libraries.md lists these; float.test.ts checks our results for them.
 */
export function departs(call: Call): boolean {
  const { signature, operands } = call;
  const name = signature.name.replaceAll('"', "");
  if (bitwise.test(name)) return false;
  const given = signature.parameters.filter(({ name }) => name in operands && name !== "size_res");
  const values = given.filter(({ mode }) => mode === "in").map(({ name }) => operands[name]);
  if (values.some((value) => isVector(value) && /[^01]/.test(value.bits))) return true;
  if (values.includes(-(2 ** 31)) || operands.size === 0) return true;

  const floats = given.filter(({ type }) => type === "u_float").map(({ name }) => floatOf(operands[name] as Vector));
  const bias = targetBias(call, floats);
  const [first] = floats;
  if (operands.check_error === "false" && floats.some(isSpecial)) return true;
  if (given.some(({ name, type }) => type === "real" && Math.abs(Number(operands[name])) >= 2 ** (bias + 1)))
    return true;
  switch (name) {
    case "mac":
      return isSpecial(floats[2]) || floats.filter(({ vector }) => vector.bits[0] === "1").length % 2 === 1;
    case "reciprocal":
      return !isNormal(first) || first.exponent >= first.bias - 1;
    case "dividebyp2":
      return !floats.every(isNormal) || first.exponent - floats[1].exponent <= -bias;
    case "multiply":
      return Number(operands.guard) > -rightOf(first.vector);
    case "scalb": {
      const { n } = operands;
      return (
        !isNormal(first) ||
        (isVector(n) ? n.bits.length < 2 || n.bits.length >= first.vector.left : Math.abs(Number(n)) > first.bias)
      );
    }
    case "to_float": {
      const { arg } = operands;
      if (!isVector(arg) || !given[0].type.endsWith("fixed")) return false;
      return arg.left >= bias || rightOf(arg) <= -bias;
    }
    case "resize":
    case "to_float32":
    case "to_float64":
    case "to_float128":
      if (/^10+$/.test(first.vector.bits) || (first.bias < 15 && !isNormal(first))) return true;
      return (
        bias < first.bias &&
        (!isNormal(first) ||
          Math.abs(first.exponent) >= bias ||
          Number(operands.fraction_width ?? 23) > -rightOf(first.vector))
      );
    case "normalize":
      return isVector(operands.expon) && operands.expon.bits.length < 6;
    case "to_ufixed":
    case "to_sfixed":
      return Number(operands.left_index) < Number(operands.right_index);
    case "to_signed":
    case "to_unsigned": {
      const size = isVector(operands.size_res) ? operands.size_res.bits.length : Number(operands.size);
      return size === 1 || first.exponent === size - (name === "to_signed" ? 2 : 1);
    }
    case "to_integer":
      return first.exponent > 30;
    default:
      return false;
  }
}
