/**
 * Overload resolution. An expression is first given all of its readings, from the leaves up; then its context picks one,
 * which builds the IR from the top down. Each node is visited once in each direction.
 */
import type * as ir from "@vhdlkit/ir";
import type { Callable } from "../model/items.ts";
import { placeOf, quote, signatureOf } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype, Type } from "../model/types.ts";
import { isStdLogicVector } from "../model/types.ts";
import { baseSubtype, subtypeOf } from "../static/subtypes.ts";
import { convertUniversal } from "./literals.ts";
import { checkRead } from "./object-use.ts";

export interface Reading {
  /** Absent where only the context can give the type, as for a string literal; `accepts` then says which it may be. */
  type?: Type;
  accepts?: (type: Type) => boolean;
  /** What it is called in messages, if it has no type. */
  description?: string;
  /** The number of implicit conversions within it. The reading with the fewest is taken. */
  cost: number;
  /** A universal value that the language would not convert, because it is neither a literal nor an attribute. */
  isCompound?: boolean;
  callable?: Callable;
  /** The operands of a call, by parameter. */
  operands?: (Operand | undefined)[];
  /** Written as an infix operator. */
  isInfix?: boolean;
  build(target: Subtype): ir.Expression;
}

export interface Operand {
  at: ir.Position;
  readings: Reading[];
}

/** Converting a compound universal expression as a whole is the last resort, as in `r := 2.0 * 3`. */
const compoundConversionCost = 1e9;

export function known(type: Type, expression: ir.Expression): Reading {
  return { type, cost: 0, build: () => expression };
}

function costAs(reading: Reading, type: Type): number {
  const own = reading.type;
  if (own === type) return reading.cost;
  if (!own) return reading.accepts?.(type) ? reading.cost : Infinity;
  if (!own.universal || own.kind !== type.kind) return Infinity;
  return reading.cost + (reading.isCompound ? compoundConversionCost : 1);
}

/** The cost of the operand's best reading as a value of the type; infinite if it has none. */
export function fit(operand: Operand, type: Type): number {
  let best = Infinity;
  for (const reading of operand.readings) best = Math.min(best, costAs(reading, type));
  return best;
}

export function fits(operand: Operand, type: Type): boolean {
  return fit(operand, type) < Infinity;
}

/** "'integer'", "'bit' or 'character'", "a string literal". */
export function describeOperand({ readings }: Operand): string {
  const least = Math.min(...readings.map((reading) => reading.cost));
  const names = new Set(
    readings
      .filter((reading) => reading.cost === least)
      .map((reading) => (reading.type ? quote(reading.type.name) : (reading.description ?? "a value"))),
  );
  return [...names].slice(0, 4).join(" or ") + (names.size > 4 ? " or another type" : "");
}

/** Tells apart two types of one name. */
function fullName({ id }: Type): string {
  return quote(id.replace(/::[^/]*\/|\//g, "."));
}

export function choose(scope: Scope, operand: Operand, target: Subtype): Reading {
  const best = fit(operand, target.type);
  if (best === Infinity) {
    const namesake = operand.readings.find(({ type }) => type?.name === target.type.name)?.type;
    const [wanted, found] = namesake
      ? [fullName(target.type), fullName(namesake)]
      : [quote(target.type.name), describeOperand(operand)];
    const message = `expected a value of type ${wanted}, found ${found.replace(/^'/, "one of type '")}`;
    scope.session.fail("type-mismatch", operand.at, message);
  }
  if (operand.readings.length === 1) return operand.readings[0];
  const candidates = operand.readings.filter((reading) => costAs(reading, target.type) === best);
  return single(scope, operand, candidates, target);
}

function single(scope: Scope, operand: Operand, candidates: Reading[], target?: Subtype): Reading {
  if (candidates.length === 1) return candidates[0];
  const demerits = candidates.map((reading) => demeritsOf(scope, reading, target));
  const finalists = candidates.filter((_, index) => demerits[index] === Math.min(...demerits));
  if (finalists.length === 1) return finalists[0];
  const callables = finalists.flatMap((reading) => reading.callable ?? []);
  const subject = callables.length > 0 ? quote(callables[0].name) : "the expression";
  return scope.session.fail(
    "ambiguous",
    operand.at,
    `${subject} is ambiguous here: it has ${finalists.length} meanings`,
    {
      related: candidateNotes(callables),
      hint: "qualify an operand with its type, as in type_name'(...)",
    },
  );
}

export function candidateNotes(callables: Callable[]): ir.Diagnostic["related"] {
  const shown = 8;
  const notes: NonNullable<ir.Diagnostic["related"]> = callables
    .slice(0, shown)
    .map((callable) => ({ message: `candidate: ${signatureOf(callable)}`, place: placeOf(callable) }));
  if (callables.length > shown) notes.push({ message: `and ${callables.length - shown} more` });
  return notes;
}

/**
 * Settles ties that exist only because the libraries are those of VHDL-2008: older code prefers its own subprograms to
 * the ones added since, and tells `std_logic_vector` from `std_ulogic_vector`.
 */
export function demeritsOf(scope: Scope, reading: Pick<Reading, "callable" | "operands">, target?: Subtype): number {
  const { callable, operands = [] } = reading;
  const { session } = scope;
  if (!callable) return 0;
  if (callable.weak) return 1000;
  let demerits = target && callable.result && isStdLogicVector(target) !== isStdLogicVector(callable.result) ? 1 : 0;
  operands.forEach((operand, index) => {
    const formal = callable.parameters[index].subtype;
    if (operand?.readings.length !== 1 || operand.readings[0].type !== formal.type) return;
    const actual = session.quietly(() => subtypeOf(session, operand.readings[0].build(formal)));
    if (actual && isStdLogicVector(actual) !== isStdLogicVector(formal)) demerits += 2;
  });
  return demerits;
}

/** Builds the operand as a value of the target's type, without taking it to be read. */
export function build(scope: Scope, operand: Operand, target: Subtype): ir.Expression {
  return buildReading(scope, choose(scope, operand, target), target);
}

export function buildReading(scope: Scope, reading: Reading, target: Subtype): ir.Expression {
  if (!reading.type || reading.type === target.type) return reading.build(target);
  return convertUniversal(scope, reading.build(reading.type.first), target.type);
}

/** Builds the operand as a value that is read. */
export function evaluate(scope: Scope, operand: Operand, target: Subtype): ir.Expression {
  return checkRead(scope, build(scope, operand, target));
}

/** The reading that the operand has by itself, among those whose type passes the test. */
export function chooseAlone(
  scope: Scope,
  operand: Operand,
  wanted: string,
  test?: (type: Type) => boolean,
): Reading & { type: Type } {
  const { session } = scope;
  const typed = operand.readings.filter((reading) => reading.type && (!test || test(reading.type)));
  if (typed.length === 0) {
    const found = describeOperand(operand);
    if (operand.readings.some((reading) => reading.type)) {
      session.fail("type-mismatch", operand.at, `expected ${wanted}, found a value of type ${found}`);
    }
    session.fail("type-unknown", operand.at, `the type of ${found} can't be told here`, {
      hint: "qualify it with its type, as in type_name'(...)",
    });
  }
  const least = Math.min(...typed.map((reading) => reading.cost));
  const best = typed.filter((reading) => reading.cost === least);
  return single(scope, operand, best) as Reading & { type: Type };
}

export function buildAlone(
  scope: Scope,
  operand: Operand,
  wanted: string,
  test?: (type: Type) => boolean,
): ir.Expression {
  const reading = chooseAlone(scope, operand, wanted, test);
  return reading.build(baseSubtype(reading.type));
}

/** The one type that two operands can both have, as the bounds of a range or the sides of an equation must. */
export function commonType(
  scope: Scope,
  first: Operand,
  second: Operand,
  wanted: string,
  test: (type: Type) => boolean,
): Type {
  const costs = new Map<Type, number>();
  for (const { type } of [...first.readings, ...second.readings]) {
    if (type && test(type)) costs.set(type, fit(first, type) + fit(second, type));
  }
  const least = Math.min(...costs.values());
  const found = `${describeOperand(first)} and ${describeOperand(second)}`;
  if (least === Infinity) scope.session.fail("type-mismatch", first.at, `expected ${wanted}, found ${found}`);
  const best = [...costs.keys()].filter((type) => costs.get(type) === least);
  if (best.length > 1) {
    const types = best.map((type) => quote(type.name)).join(" or ");
    scope.session.fail("ambiguous", first.at, `the type is ambiguous here: it may be ${types}`, {
      hint: "qualify one side with its type, as in type_name'(...)",
    });
  }
  return best[0];
}
