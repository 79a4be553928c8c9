/** The actual parameters of a call. */
import type * as ir from "@vhdlkit/ir";
import type { Callable, ObjectItem } from "../model/items.ts";
import { describe } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { noteDriver } from "../statements/targets.ts";
import { isStaticName } from "../static/names.ts";
import type { Argument } from "./applied-names.ts";
import { associateObject, checkConversions, distribute } from "./associations.ts";
import { checkRead, checkUpdate, declaredHere, requireClass } from "./object-use.ts";

export function associateParameters(
  scope: Scope,
  callable: Callable,
  list: Argument[],
  at: ir.Position,
): ir.Argument[] {
  const { session } = scope;
  const groups = distribute(scope, callable, "parameter", callable.parameters, list);
  return callable.parameters.map((formal, index): ir.Argument => {
    const group = groups[index];
    const associations = associateObject(scope, formal, group);
    if (!associations.some((association) => association.actual)) {
      if (formal.hasDefault) return { kind: "default" };
      const message = `${describe(formal)} of ${describe(callable)} needs an actual`;
      session.fail("missing-actual", at, message, { related: declaredHere(callable) });
    }
    associations.forEach((association, position) => {
      const { node } = group[position];
      if (node.inertial) session.error("association", node.at, "only the actual of a port can be inertial");
      if (formal.class !== "constant" && node.actual.kind === "parenthesized") {
        const message = `the actual of ${describe(formal)} must be a ${formal.class}, not an expression`;
        session[formal.class === "signal" ? "warn" : "fail"]("wrong-class", node.actual.at, message);
      }
      if (formal.class === "signal" && (association.toFormal ?? association.toActual)) {
        session.fail(
          "conversion",
          association.at,
          `signal ${describe(formal)} can't be associated through a conversion`,
        );
      }
      checkConversions(scope, formal, association);
      association.actual &&= checkActual(scope, formal, association.actual);
    });
    const [{ actual, part, toFormal, toActual }] = associations;
    return actual && !part && !toFormal && !toActual ? actual : { kind: "associations", associations };
  });
}

/** Checks an actual against its formal's class and mode, and returns it. */
export function checkActual(scope: Scope, formal: ObjectItem, actual: ir.Expression): ir.Expression {
  if (formal.class === "constant") return checkRead(scope, actual);
  const root = requireClass(scope, actual, formal.class, `the actual of ${describe(formal)}`);
  if (formal.class === "file") return actual;
  if (formal.mode !== "out") checkRead(scope, actual);
  if (formal.mode !== "in") checkUpdate(scope, root, actual.at);
  if (formal.class !== "signal") return actual;
  if (!isStaticName(scope.session, actual)) {
    scope.session.error("not-static", actual.at, `the actual of signal ${describe(formal)} must be a static name`);
  }
  if (formal.mode !== "in") noteDriver(scope, actual as ir.Name);
  return actual;
}
