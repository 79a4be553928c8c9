/** The targets of assignments, and the drivers that they call for. */
import type * as ir from "@vhdlkit/ir";
import { aggregate } from "../expressions/aggregates.ts";
import { operandOf, unreadName } from "../expressions/expressions.ts";
import { checkUpdate, declaredHere, requireClass } from "../expressions/object-use.ts";
import { chooseAlone } from "../expressions/readings.ts";
import { describe } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { isComposite } from "../model/types.ts";
import { isStaticName, longestStaticPrefix, namesInTarget, rootOf, withoutRepeats } from "../static/names.ts";
import { prefixOutsideSubprograms } from "../static/hoisting.ts";
import { locallyStatic } from "../static/staticness.ts";
import { baseSubtype, constrainedBy, subtypeOf } from "../static/subtypes.ts";
import type * as syntax from "../syntax/index.ts";

export interface Target {
  target: ir.Expression;
  /** What the value must be. */
  subtype: Subtype;
}

/** An aggregate target takes its type from the first value that is assigned to it. */
export function targetOf(
  scope: Scope,
  node: syntax.Target,
  objectClass: "signal" | "variable",
  firstValue?: syntax.Expression,
): Target {
  const { session } = scope;
  if (node.kind !== "aggregate") {
    const target = unreadName(scope, node);
    checkTarget(scope, target, objectClass);
    return { target, subtype: constrainedBy(subtypeOf(session, target), target, node.at) };
  }
  if (!firstValue)
    return session.fail("target", node.at, "the type of this aggregate target can't be told without a value");
  const subtype = baseSubtype(
    chooseAlone(scope, operandOf(scope, firstValue), "an array or a record", isComposite).type,
  );
  const target = aggregate(scope, node, subtype, true);
  const names = namesInTarget(target);
  for (const name of names) {
    checkTarget(scope, name, objectClass);
    if (!isStaticName(session, name, locallyStatic))
      session.error("not-static", name.at, "each name in an aggregate target must be locally static");
  }
  if (withoutRepeats(names).length < names.length)
    session.error("target", node.at, "an aggregate target can't name an object more than once");
  const hasRange =
    target.kind === "arrayAggregate" &&
    target.elements.some(({ choices, slice }) => !slice && choices?.some(({ kind }) => kind !== "value"));
  if (hasRange)
    session.error("target", node.at, "an element of an aggregate target can't have a range or 'others' as its choice");
  return { target, subtype };
}

function checkTarget(scope: Scope, name: ir.Expression, objectClass: "signal" | "variable"): void {
  const { session } = scope;
  const found = rootOf(session, name);
  if (found?.class === "quantity" && objectClass === "variable" && scope.sequential?.kind === "procedural") {
    if (found.item?.mode === "in") checkUpdate(scope, found, name.at);
    scope.effects?.drives.push(longestStaticPrefix(session, name as ir.Name));
    return;
  }
  if (found?.item && found.class === (objectClass === "signal" ? "variable" : "signal")) {
    const [wrong, right] = objectClass === "signal" ? ["<=", ":="] : [":=", "<="];
    session.fail("wrong-class", name.at, `${describe(found.item)} can't be assigned with '${wrong}'`, {
      hint: `a ${found.class} is assigned with '${right}'`,
    });
  }
  const root = requireClass(scope, name, objectClass, `the target of '${objectClass === "signal" ? "<=" : ":="}'`);
  checkUpdate(scope, root, name.at);
  if (session.type(name.type).kind === "protected")
    session.fail("protected-type", name.at, "a variable of a protected type can't be assigned");
}

export function noteDriver(scope: Scope, name: ir.Name): void {
  const { session } = scope;
  const item = rootOf(session, name)?.item;
  if (item?.origin === "parameter") return;
  const process = scope.enclosing(({ kind }) => kind === "process");
  if (!process) {
    const signal = item ? describe(item) : "a signal";
    const message =
      scope.sequential?.kind === "procedural"
        ? `a procedural can't drive ${signal}`
        : `a subprogram outside a process can't drive ${signal}`;
    session.error("driver", name.at, message, {
      related: item && declaredHere(item),
      hint: "pass the signal as a parameter",
    });
  } else if (session.unit.trials === 0) {
    const prefix =
      scope.sequential === process ? longestStaticPrefix(session, name) : prefixOutsideSubprograms(session, name);
    if (prefix) process.effects?.drives.push(prefix);
  }
}
