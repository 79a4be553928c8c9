/**
 * Code for packed vectors. Up to 32 elements it is integer arithmetic behind a test that the operands are numbers; the
 * run-time library does the rest.
 */
import { type Condition, type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import { logicalCodes } from "../runtime/vector-logic.ts";
import { lowMask, singles } from "../runtime/vector.ts";
import { elementCode } from "../types/values.ts";

export function isNarrow(width: Operand): width is number {
  return typeof width === "number" && width > 0 && width <= 32;
}

export function masked(out: Emitter, code: string, width: number): string {
  return width === 32 ? `(${code} | 0)` : out.js`(${code} & ${lowMask(width)})`;
}

export function isNumber(out: Emitter, operand: Operand): Condition {
  return isKnown(operand) ? typeof operand === "number" : `typeof ${operand} === "number"`;
}

/** `fast` if every vector is two-valued, else `general`. A `bias` of 0 means `bit`, which always is. */
export function guarded(
  out: Emitter,
  bias: number,
  vectors: Operand[],
  fast: (...atoms: Operand[]) => Operand,
  general: (...atoms: Operand[]) => Operand,
): Operand {
  if (vectors.every(isKnown)) return general(...vectors);
  const atoms = vectors.map((vector) => out.atom(vector));
  const twoValued = bias === 0 || out.all(...atoms.map((atom) => isNumber(out, atom)));
  if (typeof twoValued === "boolean") return twoValued ? fast(...atoms) : general(...atoms);
  return out.select(twoValued, fast(...atoms), general(...atoms));
}

export function readElement(out: Emitter, vector: Operand, width: Operand, bit: Operand, bias: number): Operand {
  const general = (atom: Operand): Operand => elementCode(out, out.call("codeAt", atom, width, bit), bias);
  if (!isNarrow(width)) return general(vector);
  return guarded(out, bias, [vector], (atom) => out.js`(${atom} >>> ${bit} & 1${bias ? " | 2" : ""})`, general);
}

export function withElement(
  out: Emitter,
  vector: Operand,
  width: Operand,
  bit: Operand,
  code: Operand,
  bias: number,
): Operand {
  if (bias !== 0 || !isNarrow(width)) return out.call("withCode", vector, width, bit, code);
  return out.js`(${vector} & ~(1 << ${bit}) | ${code} << ${bit})`;
}

export function readSlice(
  out: Emitter,
  vector: Operand,
  width: Operand,
  low: Operand,
  length: Operand,
  bias: number,
): Operand {
  if (low === 0 && length === width) return vector;
  const general = (atom: Operand): Operand => out.call("extract", atom, width, low, length);
  if (!isNarrow(width) || !isNarrow(length)) return general(vector);
  return guarded(out, bias, [vector], (atom) => masked(out, out.js`${atom} >>> ${low}`, length), general);
}

export function withSlice(
  out: Emitter,
  vector: Operand,
  width: Operand,
  low: Operand,
  part: Operand,
  length: Operand,
): Operand {
  return low === 0 && length === width ? part : out.call("insert", vector, width, low, part, length);
}

/** A vector, or with no width a single element. */
export interface Piece {
  operand: Operand;
  width?: Operand;
}

function pieceVector(out: Emitter, { operand, width }: Piece, bias: number): Operand {
  if (width !== undefined || bias === 0) return operand;
  return typeof operand === "number" ? singles[operand] : out.js`singles[${operand}]`;
}

/** Concatenates the pieces, leftmost first. */
export function joinPieces(out: Emitter, allPieces: Piece[], bias: number): Operand {
  let pieces = allPieces.filter(({ width }) => width !== 0);
  if (pieces.length === 0) return 0;
  if (pieces.length === 1) return pieceVector(out, pieces[0], bias);
  const widths = pieces.map(({ width }) => width ?? 1);
  let low = widths.reduce<Operand>((sum, width) => out.add(sum, width), 0);
  const general = (): Operand =>
    out.call("join", out.list(pieces.map((piece) => pieceVector(out, piece, bias))), out.list(widths));
  if (!isNarrow(low) || pieces.every(({ operand }) => isKnown(operand))) return general();

  pieces = pieces.map(({ operand, width }) => ({ operand: out.atom(operand), width }));
  const tests: Condition[] = [];
  const terms: string[] = [];
  let fixed = 0;
  for (const piece of pieces) {
    const { operand, width } = piece;
    low -= (width ?? 1) as number;
    if (isKnown(operand)) {
      const vector = pieceVector(out, piece, bias);
      if (typeof vector !== "number") return general();
      fixed |= vector << low;
    } else {
      if (bias !== 0) tests.push(width === undefined ? `(${operand} & 14) === 2` : isNumber(out, operand));
      terms.push(`${width === undefined && bias !== 0 ? `(${operand} & 1)` : operand} << ${low}`);
    }
  }
  if (fixed !== 0) terms.push(out.text(fixed));
  return out.select(out.all(...new Set(tests)), `(${terms.join(" | ")})`, general());
}

export interface LogicalOperator {
  operation: number;
  inverted: number;
}

export const logicalOperators: Record<string, LogicalOperator | undefined> = {
  and: { operation: logicalCodes.and, inverted: 0 },
  or: { operation: logicalCodes.or, inverted: 0 },
  xor: { operation: logicalCodes.xor, inverted: 0 },
  nand: { operation: logicalCodes.and, inverted: 1 },
  nor: { operation: logicalCodes.or, inverted: 1 },
  xnor: { operation: logicalCodes.xor, inverted: 1 },
};

export const bitwiseSymbols = ["&", "|", "^"];

export function logicalVectors(
  out: Emitter,
  { operation, inverted }: LogicalOperator,
  left: Operand,
  right: Operand,
  width: Operand,
  bias: number,
): Operand {
  const general = (a: Operand, b: Operand): Operand => out.call("logical", operation, inverted, a, b, width);
  if (!isNarrow(width)) return general(left, right);
  const fast = (a: Operand, b: Operand): Operand => {
    const plain = out.js`(${a} ${bitwiseSymbols[operation]} ${b})`;
    return inverted ? out.js`(${plain} ^ ${lowMask(width)})` : plain;
  };
  return guarded(out, bias, [left, right], fast, general);
}

export function invertVector(out: Emitter, vector: Operand, width: Operand, bias: number): Operand {
  const general = (atom: Operand): Operand => out.call("invert", atom, width);
  if (!isNarrow(width)) return general(vector);
  return guarded(out, bias, [vector], (atom) => out.js`(${atom} ^ ${lowMask(width)})`, general);
}

/** Gives the position of the resulting element. */
export function reduceVector(
  out: Emitter,
  operator: LogicalOperator,
  vector: Operand,
  width: Operand,
  bias: number,
): Operand {
  const { operation, inverted } = operator;
  const general = (atom: Operand): Operand =>
    elementCode(out, out.call("reduce", operation, inverted, atom, width), bias);
  if (!isNarrow(width) || operation === logicalCodes.xor) return general(vector);
  const fast = (atom: Operand): Operand => {
    const one = operation === logicalCodes.and ? out.compare(atom, "===", lowMask(width)) : out.compare(atom, "!==", 0);
    return out.select(one, 1 ^ inverted ^ bias, inverted ^ bias);
  };
  return guarded(out, bias, [vector], fast, general);
}

/** For vectors of one width. */
export function equalVectors(out: Emitter, left: Operand, right: Operand, width: Operand, bias: number): Condition {
  const numeric = typeof left === "number" || typeof right === "number" || (bias === 0 && isNarrow(width));
  return numeric ? out.compare(left, "===", right) : out.test("sameVector", left, right);
}
