/** Process statements, and the concurrent statements that stand for one. */
import type * as ir from "@vhdlkit/ir";
import { declarativePart } from "../declarations/declarative-part.ts";
import { procedureCall } from "../expressions/calls.ts";
import type { Item } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { withoutRepeats } from "../static/names.ts";
import { SignalsRead } from "../static/signals.ts";
import type * as syntax from "../syntax/index.ts";
import { isGuardedTarget, signalAssignment } from "./assignments.ts";
import { checkCallsLater } from "./call-graph.ts";
import { signalsReadBy } from "./process-all.ts";
import { breakStatement, declareSequentialLabels, report, sensitivityList, sequence } from "./sequential.ts";

type Node =
  | syntax.ProcessStatement
  | syntax.ConcurrentSignalAssignment
  | syntax.ConcurrentAssertion
  | syntax.ConcurrentProcedureCall
  | syntax.ConcurrentBreak;

type Content = Pick<ir.Process, "origin" | "sensitivity" | "all" | "statements"> & { declarations?: ir.Declaration[] };

export function processStatement(outer: Scope, node: Node, identity: ir.Labelled, label: Item | undefined): ir.Process {
  const scope = outer.child("process", label);
  const content = contentOf(scope, node);
  const drives = withoutRepeats(scope.effects?.drives ?? []);
  if (outer.kind === "entity" && drives.length > 0) {
    outer.session.error("passive", drives[0].at, "a statement of an entity can't drive a signal");
  }
  const postponed = ("postponed" in node && node.postponed) || undefined;
  return { kind: "process", ...identity, postponed, drives, declarations: [], ...content };
}

function contentOf(scope: Scope, node: Node): Content {
  const read = new SignalsRead(scope.session);
  switch (node.kind) {
    case "process":
      return explicitProcess(scope, node);
    case "signal-assignment": {
      const statements = concurrentAssignment(scope, node);
      return { origin: "assignment", sensitivity: read.statements(statements).list(), statements };
    }
    case "assertion": {
      const statement = report(scope, node);
      return { origin: "assertion", sensitivity: read.expression(statement.condition).list(), statements: [statement] };
    }
    case "procedure-call": {
      const statement = procedureCall(scope, node.name);
      return { origin: "call", sensitivity: read.statements([statement]).list(), statements: [statement] };
    }
    case "break": {
      const statement = breakStatement(scope, node);
      const sensitivity = node.on ? sensitivityList(scope, node.on) : read.expression(statement.condition).list();
      return { origin: "break", sensitivity, statements: [statement] };
    }
  }
}

function explicitProcess(scope: Scope, node: syntax.ProcessStatement): Content {
  const listed = Array.isArray(node.sensitivity) ? sensitivityList(scope, node.sensitivity) : undefined;
  if (node.sensitivity && scope.effects) scope.effects.hasSensitivityList = true;
  declareSequentialLabels(scope, node.statements);
  const { declarations } = declarativePart(scope, node.declarations);
  const statements = sequence(scope, node.statements);
  if (node.sensitivity) checkCallsLater(scope);
  if (node.sensitivity !== "all") return { origin: "process", sensitivity: listed, declarations, statements };
  return {
    origin: "process",
    sensitivity: signalsReadBy(scope, statements, node.at),
    all: true,
    declarations,
    statements,
  };
}

function concurrentAssignment(scope: Scope, node: syntax.ConcurrentSignalAssignment): ir.Statement[] {
  const { session } = scope;
  const { target, statements } = signalAssignment(scope, node, true);
  const { at } = target;
  const isGuarded = isGuardedTarget(scope, target);
  if (!node.guarded) {
    if (isGuarded) session.error("guarded-signal", at, "a concurrent assignment to a guarded signal must be guarded");
    return statements;
  }
  const [guard] = scope.lookup("guard");
  const boolean = session.standardType("boolean");
  if (guard?.kind !== "object" || guard.class !== "signal" || guard.subtype.type !== boolean) {
    return session.fail(
      "guarded-signal",
      at,
      "a guarded assignment needs a guarded block around it, or a boolean signal named 'guard'",
    );
  }
  const condition: ir.Expression = { kind: "object", at, type: boolean.id, object: guard.id };
  const otherwise: ir.Statement[] | undefined = isGuarded
    ? [{ kind: "drive", at, target, waveform: [{}], disconnect: true }]
    : undefined;
  return [{ kind: "if", at, branches: [{ condition, statements }], otherwise }];
}
