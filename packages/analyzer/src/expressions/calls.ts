/** Choosing among the subprograms of one name. */
import type * as ir from "@vhdlkit/ir";
import type { Callable } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { checkDivisor } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";
import type { Argument } from "./applied-names.ts";
import { argumentOf } from "./applied-names.ts";
import type { Overloaded } from "./names.ts";
import { failMeaning, meaningOf } from "./names.ts";
import { declaredHere, noteCall } from "./object-use.ts";
import { associateParameters } from "./parameters.ts";
import type { Operand, Reading } from "./readings.ts";
import { candidateNotes, demeritsOf, describeOperand, fit } from "./readings.ts";
import { missingUseClause } from "./suggestions.ts";

/** Where either `now` would do, as in `write(l, now)`, it is the one that plain VHDL has. */
export const realNow = "std.standard/now[>real]";
const realNowCost = 2 ** -10;

interface Match {
  callable: Callable;
  cost: number;
  operands: (Operand | undefined)[];
}

function match(scope: Scope, callable: Callable, list: Argument[], at: ir.Position): Match | undefined {
  const { parameters } = callable;
  if (callable.generics) return undefined;
  const operands: (Operand | undefined)[] = [];
  let cost = 0;
  for (let position = 0; position < list.length; position++) {
    const { node, operand } = list[position];
    const { formal } = node;
    if (formal && formal.kind !== "simple") {
      // Parts and conversions are rare, and the only way to know that they fit is to try.
      const fits = scope.session.quietly(() => associateParameters(scope, callable, list, at));
      return fits && { callable, cost: 0, operands: [] };
    }
    const index = formal ? parameters.findIndex((parameter) => parameter.name === formal.name) : position;
    if (index < 0 || index >= parameters.length || operands[index]) return undefined;
    if (node.actual.kind === "open") continue;
    cost += operand ? fit(operand, parameters[index].subtype.type) : Infinity;
    if (cost === Infinity) return undefined;
    operands[index] = operand;
  }
  return parameters.every((parameter, index) => operands[index] ?? parameter.hasDefault)
    ? { callable, cost, operands }
    : undefined;
}

export function callReadings(
  scope: Scope,
  { callables, object }: Overloaded,
  list: Argument[],
  at: ir.Position,
): Reading[] {
  const readings: Reading[] = [];
  for (const callable of callables) {
    const found = callable.result && match(scope, callable, list, at);
    if (!found) continue;
    const build = (): ir.Expression =>
      functionCall(scope, callable, associateParameters(scope, callable, list, at), at, object ?? callable.object);
    readings.push({
      type: callable.result?.type,
      cost: found.cost + (callable.id === realNow ? realNowCost : 0),
      callable,
      operands: found.operands,
      build,
    });
  }
  return readings;
}

export function functionCall(
  scope: Scope,
  callable: Callable,
  list: ir.Argument[],
  at: ir.Position,
  object?: ir.Expression,
): ir.Expression {
  const { target } = callable;
  const type = callable.result?.type.id ?? "";
  if (target.kind === "literal") return { kind: "literal", at, type, value: target.value };
  if (target.kind === "operation") {
    const operation: ir.Operation = {
      kind: "operation",
      at,
      type,
      operator: target.operator,
      operands: plain(scope, list, at),
    };
    checkDivisor(scope.session, operation);
    return operation;
  }
  if (target.kind === "procedure") return scope.session.abandon();
  noteCall(scope, callable, at, object !== undefined);
  const call: ir.FunctionCall = { kind: "call", at, type, subprogram: target.subprogram, arguments: list };
  return object ? { ...call, object } : call;
}

function plain(scope: Scope, list: ir.Argument[], at: ir.Position): ir.Expression[] {
  if (list.some((argument) => argument.kind === "associations")) {
    scope.session.fail("association", at, "the operands of a predefined operation can't be associated in parts");
  }
  return list as ir.Expression[];
}

export function procedureCall(scope: Scope, name: syntax.Name): ir.ProcedureCall | ir.ImplicitCall {
  const { at } = name;
  const meaning = meaningOf(scope, name.kind === "applied" ? name.prefix : name);
  if (meaning.kind !== "overloaded") return failMeaning(scope, meaning, at, "a procedure");
  const list = name.kind === "applied" ? name.arguments.map((node) => argumentOf(scope, node)) : [];
  let matches = meaning.callables.flatMap((callable) => (!callable.result && match(scope, callable, list, at)) || []);
  if (matches.length === 0) failCall(scope, meaning, list, at, "procedure");
  for (const measure of [(found: Match): number => found.cost, (found: Match): number => demeritsOf(scope, found)]) {
    if (matches.length === 1) break;
    const least = Math.min(...matches.map(measure));
    matches = matches.filter((found) => measure(found) === least);
  }
  const [{ callable }] = matches;
  if (matches.length > 1) {
    scope.session.fail(
      "ambiguous",
      at,
      `${quote(callable.name)} is ambiguous here: it has ${matches.length} meanings`,
      {
        related: candidateNotes(matches.map((found) => found.callable)),
        hint: "qualify an operand with its type, as in type_name'(...)",
      },
    );
  }
  const actuals = associateParameters(scope, callable, list, at);
  const { target } = callable;
  if (target.kind === "procedure") {
    return { kind: "implicitCall", at, procedure: target.procedure, arguments: actuals };
  }
  if (target.kind !== "subprogram") return scope.session.abandon();
  const object = meaning.object ?? callable.object;
  noteCall(scope, callable, at, object !== undefined);
  return { kind: "call", at, subprogram: target.subprogram, object, arguments: actuals };
}

export function failCall(
  scope: Scope,
  meaning: Overloaded,
  list: Argument[],
  at: ir.Position,
  wanted: "function" | "procedure",
): never {
  const { session } = scope;
  const { name } = meaning.callables[0];
  if (scope.enclosing((region) => region.erroneousSubprograms?.has(name) === true)) session.abandon();
  const candidates = meaning.callables.filter(
    (callable) => (callable.result !== undefined) === (wanted === "function"),
  );
  if (candidates.length === 0) failMeaning(scope, meaning, at, wanted === "function" ? "a value" : "a procedure");
  const [first] = candidates;
  if (candidates.length === 1 && first.generics) {
    session.fail("uninstantiated", at, `${describe(first)} has generics: call an instance of it instead`, {
      related: declaredHere(first),
    });
  }
  const hint = missingUseClause(session, name, (item) => item.kind === "callable" && !!match(scope, item, list, at));
  if (candidates.length === 1 && !hint) {
    // With one candidate, associating its parameters says exactly what is wrong.
    const before = session.diagnostics.length;
    associateParameters(scope, first, list, at);
    if (session.diagnostics.length > before) session.abandon();
  }
  const actuals = list.map(({ node, operand }) => {
    const formal = node.formal?.kind === "simple" ? `${node.formal.name} => ` : "";
    return formal + (operand ? describeOperand(operand) : node.actual.kind === "open" ? "open" : "a range");
  });
  const takes = list.length === 0 ? "can be called without parameters" : `takes (${actuals.join(", ")})`;
  return session.fail("no-overload", at, `no ${wanted} ${quote(name)} ${takes}`, {
    related: candidateNotes(candidates),
    hint,
  });
}
