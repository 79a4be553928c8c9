/** What may be done with an object: the rules of modes and of purity. */
import type * as ir from "@vhdlkit/ir";
import type { Callable, ObjectClass, ObjectItem } from "../model/items.ts";
import { describe, placeOf } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Root } from "../static/names.ts";
import { rootOf } from "../static/names.ts";
import { checkLiteral } from "./literals.ts";

export function declaredHere(item: Parameters<typeof describe>[0]): ir.Diagnostic["related"] {
  return item.file === "" ? undefined : [{ message: `${describe(item)} is declared here`, place: placeOf(item) }];
}

/** Checks that the value of the expression may be read, and returns it. */
export function checkRead(scope: Scope, expression: ir.Expression): ir.Expression {
  if (expression.kind === "literal") return checkLiteral(scope, expression);
  const { session } = scope;
  const item = rootOf(session, expression)?.item;
  if (!item) return expression;
  const { at } = expression;
  if (item.class === "terminal") {
    session.error("wrong-class", at, `${describe(item)} has no value`, {
      hint: `its potential is ${item.name}'reference`,
    });
  } else if (item.mode === "linkage") {
    session.error("mode", at, `${describe(item)} has mode linkage and can't be read`, { related: declaredHere(item) });
  } else if (item.mode === "out" && item.class !== "quantity") {
    const isReadableSince2008 = item.origin === "port" || item.class === "variable";
    if (isReadableSince2008 && session.is2008) return expression;
    session.error("mode", at, `${describe(item)} has mode out and can't be read`, {
      related: declaredHere(item),
      hint: isReadableSince2008 ? "VHDL-2008 allows it: use --std 2008" : undefined,
    });
  }
  return expression;
}

/** Checks that the expression names an object of the class. `role` is as in "the target of ':='". */
export function requireClass(scope: Scope, name: ir.Expression, objectClass: ObjectClass, role: string): Root {
  const root = rootOf(scope.session, name);
  if (root?.class === objectClass) return root;
  const item = root?.isDesignated ? undefined : root?.item;
  const found = item ? describe(item) : root ? `a ${root.class}` : "an expression";
  const related = item && declaredHere(item);
  return scope.session.fail("wrong-class", name.at, `${role} must be a ${objectClass}, not ${found}`, { related });
}

export function checkUpdate(scope: Scope, root: Root, at: ir.Position): void {
  const { item } = root;
  if (root.isImplicit || item?.origin === "guard" || item?.id === "std.standard/domain") {
    scope.session.error("mode", at, `an implicit ${root.class} can't be updated`);
  } else if (!root.isDesignated && (item?.mode === "in" || item?.mode === "linkage")) {
    const message = `${describe(item)} has mode ${item.mode} and can't be updated`;
    scope.session.error("mode", at, message, { related: declaredHere(item) });
  }
}

export function pureFunctionOf(region: Scope): Callable | undefined {
  const { owner } = region;
  return region.kind === "subprogram" && owner?.kind === "callable" && owner.result && !owner.impure
    ? owner
    : undefined;
}

/** A pure function names no variable, signal or file that is declared outside it. */
export function noteReference(scope: Scope, named: ObjectItem, at: ir.Position): void {
  if (named.class === "constant" || scope.sequential?.kind !== "subprogram") return;
  const item = named.aliased ? rootOf(scope.session, named.aliased)?.item : named;
  const home = item?.scope;
  if (!item || !home || home.sequential === scope.sequential) return;
  for (
    let region: Scope | undefined = scope.sequential;
    region?.kind === "subprogram";
    region = region.parent?.sequential
  ) {
    if (home.isWithin(region)) return;
    if (!region.effects?.outerObjects.has(home)) region.effects?.outerObjects.set(home, item);
    const pure = pureFunctionOf(region);
    if (!pure) continue;
    scope.session.error(
      "purity",
      at,
      `pure ${describe(pure)} can't refer to ${describe(item)}, which is declared outside it`,
      {
        related: declaredHere(item),
        hint: "pass it as a parameter, or declare the function impure",
      },
    );
    return;
  }
}

export function noteCall(scope: Scope, callable: Callable, at: ir.Position, isMethod: boolean): void {
  const { effects, sequential } = scope;
  if (!effects || scope.session.unit.trials > 0 || callable.target.kind !== "subprogram") return;
  const callee = callable.instanceOf ?? callable.target.subprogram;
  if (isMethod) (effects.methodCalls ??= new Set()).add(callee);
  else if (!effects.calls.has(callee)) effects.calls.set(callee, at);
  const pure = callable.impure && !isMethod && sequential && pureFunctionOf(sequential);
  if (!pure) return;
  // `now` was pure in VHDL-87, and is again in VHDL-2002.
  const isTolerated = scope.session.standard === "87" || callable.id.startsWith("std.standard/now[");
  scope.session[isTolerated ? "warn" : "error"](
    "purity",
    at,
    `pure ${describe(pure)} calls impure ${describe(callable)}`,
    {
      hint: "declare the caller impure",
    },
  );
}

/** Some objects are visible before they can be used. */
export function checkUsableYet(scope: Scope, item: ObjectItem, at: ir.Position): void {
  const { session } = scope;
  const home = item.scope;
  if (home?.openList === item.origin && !(item.origin === "generic" && session.is2008)) {
    session.lenient("interface-list", at, `${describe(item)} can't be used in the list that declares it`);
  }
  const isElaboratedNow = !scope.sequential && !scope.openList && scope.kind !== "protectedBody";
  if (item.deferred && !item.isCompleted && isElaboratedNow && home && scope.isWithin(home)) {
    session.error("deferred-constant", at, `deferred ${describe(item)} has no value yet`, {
      related: declaredHere(item),
    });
  }
}
