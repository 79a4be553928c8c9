import type * as ir from "@vhdlkit/ir";
import { encodeName } from "@vhdlkit/ir";
import type { Meaning } from "../expressions/names.ts";
import { failMeaning, meaningOf, operandFrom } from "../expressions/names.ts";
import { buildAlone } from "../expressions/readings.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { isScalar } from "../model/types.ts";
import { isSelection, isStaticName, natureOfName, rootOf } from "../static/names.ts";
import { subtypeFrom, subtypeOf } from "../static/subtypes.ts";
import { boundsOfSubtype, elementCount, indexBounds, lengthOf } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { subnatureIndication } from "./natures.ts";
import type { Region } from "./region.ts";
import { areHomographs, checkUnique } from "./region.ts";
import { checkOperatorSymbol } from "./subprograms.ts";
import { signatureMatches, subtypeIndication } from "./subtype-indications.ts";

export function aliasDeclaration(region: Region, node: syntax.AliasDeclaration): void {
  const { scope } = region;
  const { session } = scope;
  const { designator, signature } = node;
  const meaning = meaningOf(scope, node.name);
  if (signature || meaning.kind === "overloaded") return callableAlias(region, node, meaning);
  if (/^['"]/.test(designator.name))
    session.fail(
      "alias",
      designator.at,
      `only a ${designator.name[0] === "'" ? "literal" : "function"} can have the alias ${designator.name}`,
    );
  if (meaning.kind === "value" && meaning.item?.kind !== "unit") return objectAlias(region, node, meaning);
  const item = meaning.kind === "range" ? undefined : meaning.item;
  if (!item) return failMeaning(scope, meaning, node.name.at, "a named entity");
  if (item.kind === "label") session.fail("alias", node.name.at, "a label can't have an alias");
  if (node.subtype) session.fail("alias", node.subtype.at, `an alias of ${describe(item)} can't have a subtype`);
  const target = item.kind === "unit" ? { target: item.type.id, unit: item.name } : { target: item.id };
  region.add({ kind: "alias", ...region.named(designator), ...target });
}

function callableAlias(
  region: Region,
  { designator, signature, subtype, name }: syntax.AliasDeclaration,
  meaning: Meaning,
): void {
  const { scope } = region;
  const { session } = scope;
  if (!signature) return session.fail("alias", name.at, "an alias of a subprogram or a literal needs a signature");
  if (subtype) session.fail("alias", subtype.at, "an alias of a subprogram or a literal can't have a subtype");
  const callable = signatureMatches(scope, meaning, signature);
  const object = (meaning.kind === "overloaded" && meaning.object) || callable.object;
  if (designator.name.startsWith("'") && callable.target.kind !== "literal") {
    session.fail("alias", designator.at, `only a literal can have the alias ${designator.name}`);
  }
  checkOperatorSymbol(scope, designator, callable);
  checkUnique(scope, designator, (other) => other.target !== callable.target && areHomographs(other, callable));
  const id = session.unit.reference(`${scope.idPrefix ?? ""}${encodeName(designator.name.replaceAll('"', ""))}[alias]`);
  region.add({ kind: "alias", id, name: designator.name, at: designator.at, callable: callable.target, object });
}

/** What an access value designates is fixed when the alias is elaborated, so only the selections after it matter. */
function isAliasable(scope: Scope, name: ir.Expression): boolean {
  if (name.kind === "dereference") return true;
  return (
    isStaticName(scope.session, name) ||
    (isSelection(name) && scope.sequential !== undefined && isAliasable(scope, name.prefix))
  );
}

function objectAlias(region: Region, node: syntax.AliasDeclaration, meaning: Meaning): void {
  const { scope } = region;
  const { session } = scope;
  const { at } = node.name;
  const object = buildAlone(scope, operandFrom(scope, meaning, at), "an object") as ir.Name;
  const root = rootOf(session, object);
  if (!root) return session.fail("alias", at, "expected the name of an object, found an expression");
  if (!isAliasable(scope, object)) session.error("not-static", at, "an alias must stand for a static name");
  let subtype: ir.Subtype | undefined;
  if (node.subtype && root.class === "terminal") {
    const subnature = subnatureIndication(scope, node.subtype);
    if (session.get(subnature.mark, "nature").nature !== natureOfName(session, object)) {
      session.fail("type-mismatch", node.subtype.at, "an alias of a terminal must be of the terminal's nature");
    }
    subtype = subnature.across;
  } else if (node.subtype) {
    subtype = subtypeIndication(scope, node.subtype).indication;
    checkSubtype(scope, subtype, object);
  }
  region.add({ kind: "objectAlias", ...region.named(node.designator), subtype, object });
}

function checkSubtype({ session }: Scope, indication: ir.Subtype, object: ir.Name): void {
  const { at } = indication;
  const [own, actual] = [subtypeFrom(session, indication), subtypeOf(session, object)];
  if (own.type !== actual.type) {
    session.fail(
      "type-mismatch",
      at,
      `the alias is of type ${quote(own.type.name)}, but its object is of type ${quote(actual.type.name)}`,
    );
  }
  if (own.type.indexes.length > 1) session.require2008(at, "an alias of a multi-dimensional array with a subtype");
  if (isScalar(own.type)) {
    const [first, second] = [boundsOfSubtype(session, own), boundsOfSubtype(session, actual)];
    if (
      first &&
      second &&
      (first.left !== second.left || first.right !== second.right || first.ascending !== second.ascending)
    ) {
      session.warn("alias", at, "an alias of a scalar must have the bounds and direction of its object");
    }
  }
  const [first, second] = [indexBounds(session, own), indexBounds(session, actual)];
  if (first && second && lengthOf(first) !== lengthOf(second)) {
    session.violation(
      "length-mismatch",
      at,
      `the alias has ${elementCount(lengthOf(first))}, but its object has ${lengthOf(second)}`,
    );
  }
}
