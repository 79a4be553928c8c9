import type { Random } from "./random.ts";
import type { Parameter, Signature } from "./signatures.ts";

export interface Vector {
  bits: string;
  left: number;
  ascending: boolean;
}

/** A vector, a number, or the VHDL text of any other value. The text of a string or a line has no quotes. */
export type Operand = Vector | number | string;

export const logicValues = "UX01ZWLH-";

export function isVector(operand: Operand | undefined): operand is Vector {
  return typeof operand === "object";
}

export function rightOf({ bits, left, ascending }: Vector): number {
  return ascending ? left + bits.length - 1 : left - bits.length + 1;
}

const widths = [0, 1, 1, 2, 3, 4, 5, 7, 8, 8, 13, 16, 30, 31, 31, 32, 32, 33, 33, 53, 63, 64, 64, 65, 65, 97];
const fixedWidths = [0, 1, 2, 3, 4, 5, 6, 7, 8, 8, 9, 12, 16, 31, 32, 33, 64, 65];
const floatFormats = [
  [3, 3],
  [4, 5],
  [5, 10],
  [8, 23],
  [8, 23],
  [11, 52],
];

const enumerations: Record<string, string[]> = {
  boolean: ["false", "true", "true"],
  time: ["0 fs", "1 ns", "1500 ps", "-20 us", "1 fs", "2 hr", "1234567 ps"],
  side: ["left", "right"],
  bit: ["'0'", "'1'"],
  std_ulogic: [...`${logicValues}0101`].map((value) => `'${value}'`),
  std_logic: [...`${logicValues}0101`].map((value) => `'${value}'`),
  ux01: [..."UX01"].map((value) => `'${value}'`),
  character: [..."+-*/1RrMmAaNnX"].map((value) => `'${value}'`),
  strength: "x01 x0h xl1 x0z xz1 wlh wlz wzh w0h wl1".split(" ").map((name) => `strn_${name}`),
  fixed_round_style_type: ["fixed_round", "fixed_truncate"],
  fixed_overflow_style_type: ["fixed_saturate", "fixed_wrap"],
  round_type: ["round_nearest", "round_inf", "round_neginf", "round_zero"],
};

export function realLiteral(value: number): string {
  return value.toExponential().replace(/^(-?\d)e/, "$1.0e");
}

/** Draws the operands of one call. Its vectors tend to share a shape, and sometimes a value. */
export class OperandSource {
  private previous?: Vector;
  private readonly alphabet: "plain" | "weak" | "all";

  constructor(
    private readonly random: Random,
    private readonly signature: Signature,
    private readonly twoValued: boolean,
  ) {
    this.alphabet = random.pick(["plain", "plain", "plain", "plain", "weak", "all"] as const);
  }

  draw({ name, type }: Parameter): Operand {
    const { random } = this;
    if (name === "unit") return random.pick(["fs", "ps", "ns", "us", "ms", "sec"]);
    if (type in enumerations) return random.pick(enumerations[type]);
    switch (type) {
      case "integer":
      case "natural":
      case "positive":
      case "width":
        return this.integer(name, type);
      case "real":
        return this.real();
      case "complex":
        return `(${realLiteral(this.smallReal())}, ${realLiteral(this.smallReal())})`;
      case "complex_polar": {
        const angle = random.pick([
          0,
          Math.PI,
          -Math.PI,
          Math.PI / 2,
          ...[1, 2, 3, 4].map(() => random.fraction() * 6 - 3),
        ]);
        return `(${realLiteral(Math.abs(this.smallReal()))}, ${realLiteral(angle)})`;
      }
      case "line":
      case "string":
        return random.text("ab 01", random.between(0, 5));
      default:
        return (this.previous = this.vector(type));
    }
  }

  private integer(name: string, type: string): number {
    const { random } = this;
    const signed = type === "integer";
    if (/^(size|new_size|field|width2?)$/.test(name)) return random.pick(widths);
    if (/^(digits|guard|guard_bits|nguard|fraction2?)$/.test(name)) return random.between(0, 5);
    if (name.startsWith("left_index")) return random.pick([random.between(-3, 9), random.between(0, 33)]);
    if (name.startsWith("right_index")) return random.pick([random.between(-9, 3), random.between(-33, 0)]);
    if (name === "exponent_width") return random.pick(floatFormats)[0];
    if (name === "fraction_width") return random.pick(floatFormats)[1];
    if (name === "count" || name === "n" || /^"(s[lr]l|ro[lr])"$/.test(this.signature.name)) {
      return (signed && random.chance(0.4) ? -1 : 1) * random.pick([random.between(0, 4), random.pick(widths)]) + 0;
    }
    const limit = 2 ** random.pick([1, 2, 3, 4, 7, 8, 16, 30, 31]);
    const magnitude = random.pick([limit - 1, limit / 2, random.between(0, limit - 1), random.between(0, limit - 1)]);
    if (type === "positive") return Math.max(magnitude, 1);
    return signed && random.chance(0.4) ? -magnitude - 1 : magnitude;
  }

  private smallReal(): number {
    const { random } = this;
    return random.chance(0.3) ? random.pick([0, 0, 1, -1, 2, 0.5]) : random.fraction() * 8 - 4;
  }

  private real(): number {
    const { random } = this;
    if (random.chance(0.1))
      return random.pick([Math.E, 10, 1000, ...[-2, -1, 1, 2, 3, 4].map((k) => (k * Math.PI) / 2)]);
    if (random.chance(0.4)) return this.smallReal();
    if (random.chance(0.5)) return random.between(-64, 256) / 2 ** random.between(0, 6);
    return (random.fraction() - 0.3) * 2 ** random.between(-12, 12);
  }

  private vector(type: string): Vector {
    const { random, previous } = this;
    const isFloat = type === "u_float";
    const isFixed = type.endsWith("fixed");
    const hasPoint = isFloat || isFixed;
    const like = previous && this.signature.parameters[0].type === type && random.chance(0.6) ? previous : undefined;
    if (like && random.chance(0.2)) return { ...like };
    if (isFloat) {
      const [exponent, fraction] = like ? [like.left, -rightOf(like)] : random.pick(floatFormats);
      const bits = random.pick("01") + this.exponentField(exponent) + this.pattern(fraction);
      return { bits: this.disguised(bits), left: exponent, ascending: false };
    }
    const width = like ? like.bits.length : random.pick(isFixed ? fixedWidths : widths);
    const plain = this.pattern(width);
    const bits = this.twoValued || type === "bit_vector" ? plain : this.disguised(plain);
    if (hasPoint) return { bits, left: like ? like.left : random.between(-3, width + 2), ascending: false };
    const low = random.pick([0, 0, 1, 5]);
    return random.chance(0.25)
      ? { bits, left: low, ascending: true }
      : { bits, left: low + width - 1, ascending: false };
  }

  /** Mostly near the bias, so that two operands overlap, but also at both ends. */
  private exponentField(width: number): string {
    const { random } = this;
    const most = 2 ** width - 1;
    const near = Math.min(Math.max((most >> 1) + random.between(-6, 12), 0), most);
    const field = random.pick([0, 1, most - 1, most, random.between(0, most), near, near, near, near, near]);
    return field.toString(2).padStart(width, "0");
  }

  /** Long runs of one bit bring out carries, signs and small values. */
  private pattern(width: number): string {
    const { random } = this;
    const run = random.pick([0, 0, 0, random.between(0, width), random.between(0, width), width - 1, width]);
    const rest = random.text("01", width - Math.max(run, 0));
    const fill = random.pick("001").repeat(Math.max(run, 0));
    return random.chance(0.7) ? fill + rest : rest + fill;
  }

  private disguised(bits: string): string {
    const { random, alphabet } = this;
    if (alphabet === "plain" || random.chance(0.3)) return bits;
    const share = random.pick([1.5 / bits.length, 0.5]);
    return bits.replace(/./g, (bit) => {
      if (!random.chance(share)) return bit;
      return alphabet === "all" ? random.pick(logicValues) : "LH"[Number(bit)];
    });
  }
}
