/**
 * Since VHDL-2008, calls of the numeric packages can be locally static. The conversions are what choices and bounds are
 * commonly written with, so their values are worked out; those of other calls stay unknown.
 */
import type * as ir from "@vhdlkit/ir";
import { elementType } from "../model/types.ts";
import type { Session } from "../session.ts";
import type { Value } from "./values.ts";
import { fold } from "./values.ts";

const conversion =
  /^ieee\.numeric_(?:std|bit)\/to_(?:(un)?signed\[integer,integer>|integer\[(?:unresolved_)?(un)?signed>)/;
const widest = 256n;

export function foldNumericConversion(session: Session, call: ir.FunctionCall): Value | undefined {
  const match = session.is2008 ? conversion.exec(call.subprogram) : null;
  if (!match) return undefined;
  const isUnsigned = (match[1] ?? match[2]) !== undefined;
  const operands = call.arguments as ir.Expression[];
  const [first, width] = operands.map((operand) => fold(session, operand));
  const fit = (bits: number, value: bigint): bigint =>
    isUnsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
  if (Array.isArray(first)) {
    const { literals } = elementType(session.type(operands[0].type));
    const digits = first.map((position) => literals[Number(position)][1]).join("");
    return /^[01]+$/.test(digits) ? fit(digits.length, BigInt(`0b${digits}`)) : undefined;
  }
  if (typeof first !== "bigint" || typeof width !== "bigint" || width < 1n || width > widest) return undefined;
  const { literals } = elementType(session.type(call.type));
  const digits = BigInt.asUintN(Number(width), first).toString(2).padStart(Number(width), "0");
  return Array.from(digits, (digit) => BigInt(literals.indexOf(`'${digit}'`)));
}
