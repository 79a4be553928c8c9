/** Finds clocked processes that need waking on only one edge of their clock. */
import { unitOf } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import { isKnown } from "../code/emitter.ts";
import { containsNode } from "../expressions/effects.ts";
import { compileExpression } from "../expressions/expression.ts";
import { isSelection } from "../expressions/names.ts";
import type { Scope } from "../scopes/scope.ts";
import { staticPart } from "../signals/attributes.ts";
import { biasOf } from "../types/shapes.ts";

export interface ClockEdge {
  word: number;
  /** Bit n is set if the process has to run when the clock takes the value at position n. */
  values: number;
  /** On the other edge it may assign its reset values again, which only the attributes of those signals could tell. */
  resets: boolean;
  /** The test reads the clock's value as an operand. */
  readsClock: boolean;
}

function conjuncts(condition: ir.Expression): ir.Expression[] {
  const both = condition.kind === "operation" && condition.operator === "and" && condition.operands.length === 2;
  return both ? condition.operands.flatMap(conjuncts) : [condition];
}

/** The word of a scalar signal that the expression names whole. */
function scalarSignal(expression: ir.Argument, scope: Scope): { word: number; isLogic: boolean } | undefined {
  const binding = expression.kind === "object" ? scope.find(expression.object) : undefined;
  if (binding?.kind !== "object" || binding.place.kind !== "signal") return undefined;
  const { word, shape, inLanes } = staticPart(expression as ir.Name, scope);
  const small = shape.kind === "scalar" && shape.type.kind === "enumeration" && shape.type.literals.length <= 32;
  return small && !inLanes ? { word, isLogic: biasOf(shape) === 2 } : undefined;
}

/** A test of one signal's value, with the values that pass it. */
function levelTest(test: ir.Expression, scope: Scope): Pick<ClockEdge, "word" | "values"> | undefined {
  if (test.kind === "operation" && test.operator === "=" && test.operands[1].kind === "literal") {
    const signal = scalarSignal(test.operands[0], scope);
    return signal && { word: signal.word, values: 1 << Number(test.operands[1].value) };
  }
  if (test.kind !== "call" || !["ieee.std_logic_1164", "std.standard"].includes(unitOf(test.subprogram)))
    return undefined;
  const edge = /\/(rising|falling)_edge\[/.exec(test.subprogram)?.[1];
  const signal = edge === undefined ? undefined : scalarSignal(test.arguments[0], scope);
  if (signal === undefined) return undefined;
  const [falling, rising] = signal.isLogic ? [(1 << 2) | (1 << 6), (1 << 3) | (1 << 7)] : [1, 2];
  return { word: signal.word, values: edge === "rising" ? rising : falling };
}

/** Whether it reads only constants and loop parameters, and does nothing else. */
function isFixed(node: unknown, scope: Scope): boolean {
  const isLoopParameter = (inner: { kind: string }): boolean =>
    inner.kind === "object" && scope.find((inner as ir.ObjectName).object) === undefined;
  return !containsNode(node, (inner) => {
    if (inner.kind === "call") {
      if (containsNode(inner, isLoopParameter)) return true;
      const { lines, result } = scope.out.capture(() => compileExpression(inner as ir.FunctionCall, scope));
      return lines.length > 0 || result === undefined || !isKnown(result.operand);
    }
    if (inner.kind !== "object") return ["external", "allocator", "dereference"].includes(inner.kind);
    const binding = scope.find((inner as ir.ObjectName).object);
    return (
      binding !== undefined &&
      (binding.kind !== "object" || binding.place.kind !== "value" || !isKnown(binding.place.read()))
    );
  });
}

function isFixedTarget(target: ir.Expression, scope: Scope): boolean {
  if (!isSelection(target)) return target.kind === "object";
  return isFixed({ ...target, prefix: undefined }, scope) && isFixedTarget(target.prefix, scope);
}

/** Whether running the statements a second time changes nothing. */
function onlyResets(statements: ir.Statement[], scope: Scope): boolean {
  return statements.every((statement) => {
    if (statement.kind === "loop")
      return (
        statement.for !== undefined && isFixed(statement.for.range, scope) && onlyResets(statement.statements, scope)
      );
    if (statement.kind === "assign") return isFixedTarget(statement.target, scope) && isFixed(statement.value, scope);
    if (statement.kind !== "drive" || statement.waveform.length !== 1) return false;
    const [{ value, after }] = statement.waveform;
    return (
      value !== undefined && after === undefined && isFixedTarget(statement.target, scope) && isFixed(value, scope)
    );
  });
}

/** For `if <resets> ... elsif <edge> then ... end if`. Must be asked within the frame that the process is compiled in. */
export function clockEdgeOf(
  { statements, sensitivity = [], postponed }: ir.Process,
  scope: Scope,
): ClockEdge | undefined {
  const [only] = statements;
  if (postponed || statements.length !== 1 || only.kind !== "if" || only.otherwise?.length) return undefined;
  const resets = only.branches.slice(0, -1);
  const first = conjuncts(only.branches[resets.length].condition).find(
    (test) => test.kind !== "signalAttribute" || test.attribute !== "event" || test.prefix.kind !== "object",
  );
  const edge = first && levelTest(first, scope);
  if (edge === undefined) return undefined;
  const isSensedReset = ({ condition, statements: body }: ir.If["branches"][number]): boolean => {
    const word = condition.kind === "operation" ? levelTest(condition, scope)?.word : undefined;
    const sensed = word !== undefined && sensitivity.some((name) => scalarSignal(name, scope)?.word === word);
    return sensed && word !== edge.word && onlyResets(body, scope);
  };
  return resets.every(isSensedReset)
    ? { ...edge, resets: resets.length > 0, readsClock: first?.kind === "operation" }
    : undefined;
}
