import type * as ir from "@vhdlkit/ir";
import { expression, unreadName } from "../expressions/expressions.ts";
import { requireClass } from "../expressions/object-use.ts";
import type { Nature } from "../model/items.ts";
import { quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { isFullyConstrained, isNatureType } from "../model/types.ts";
import { isStaticName, natureOfName } from "../static/names.ts";
import { staticLength, subtypeFrom } from "../static/subtypes.ts";
import { elementCount } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { simpleNature } from "./natures.ts";
import type { Region } from "./region.ts";
import { declaring } from "./region.ts";
import { subtypeIndication, toleranceGroup } from "./subtype-indications.ts";

export function quantityDeclaration(
  region: Region,
  node: syntax.FreeQuantityDeclaration | syntax.SourceQuantityDeclaration,
): void {
  const { scope } = region;
  const { session } = scope;
  const parts = declaring(scope, node.identifiers, (): Pick<ir.QuantityDeclaration, "subtype" | "value" | "role"> => {
    const { indication, subtype } = subtypeIndication(scope, node.subtype);
    if (!isNatureType(subtype.type))
      session.fail("object-type", node.subtype.at, "a quantity must be made of floating-point values");
    if (!isFullyConstrained(subtype))
      session.error("unconstrained", node.subtype.at, "a quantity needs a constrained subtype");
    const value = (written: syntax.Expression): ir.Expression => expression(scope, written, subtype);
    if (node.kind === "free-quantity")
      return { subtype: indication, value: node.value && value(node.value), role: { kind: "free" } };
    const { source } = node;
    if (source.kind === "noise") return { subtype: indication, role: { kind: "noise", power: value(source.power) } };
    return {
      subtype: indication,
      role: { kind: "spectrum", magnitude: value(source.magnitude), phase: value(source.phase) },
    };
  });
  for (const identifier of node.identifiers) region.add({ kind: "quantity", ...region.named(identifier), ...parts });
}

interface Terminal {
  name: ir.Name;
  nature: Nature;
}

function terminalNamed(scope: Scope, node: syntax.Name): Terminal {
  const name = unreadName(scope, node) as ir.Name;
  requireClass(scope, name, "terminal", "the end of a branch");
  if (!isStaticName(scope.session, name))
    scope.session.error("not-static", node.at, "the terminals of a branch must be static names");
  return { name, nature: natureOfName(scope.session, name) ?? scope.session.abandon() };
}

/** The across or through subtype that the name's declarations give it, if it is one that can be written down. */
function declaredSubtype(scope: Scope, name: ir.Expression, aspect: "across" | "through"): ir.Subtype | undefined {
  const { session } = scope;
  if (name.kind === "object") {
    const { subnature, aliased } = session.get(name.object, "object");
    return subnature?.[aspect] ?? (aliased && declaredSubtype(scope, aliased, aspect));
  }
  if (name.kind === "slice") return declaredSubtype(scope, name.prefix, aspect);
  if (name.kind !== "index" && name.kind !== "field") return undefined;
  const part = natureOfName(session, name.prefix)?.parts?.[name.kind === "field" ? name.field : 0]?.[aspect];
  const tolerance = declaredSubtype(scope, name.prefix, aspect)?.tolerance;
  return part && tolerance ? { ...part, tolerance } : part;
}

function branchSubtype(scope: Scope, { name, nature }: Terminal, aspect: "across" | "through"): ir.Subtype {
  const { at } = name;
  const type = nature[aspect];
  const declared: ir.Subtype = { ...(declaredSubtype(scope, name, aspect) ?? { mark: type.id }), at };
  if (type.kind !== "array") return declared;
  const isWhole = name.kind === "object" ? !scope.session.get(name.object, "object").aliased : name.kind !== "slice";
  if (isWhole && subtypeFrom(scope.session, declared).ranges) return declared;
  const ranges = type.indexes.map((index, dimension): ir.Range => {
    return { kind: "attribute", at, type: index.type.id, prefix: name, dimension, reverse: false };
  });
  const derived = type.first.ranges && ({ kind: "base" } as const);
  return { at, mark: type.id, derived, constraint: { kind: "array", ranges }, tolerance: declared.tolerance };
}

export function branchQuantityDeclaration(region: Region, node: syntax.BranchQuantityDeclaration): void {
  const { scope } = region;
  const { session } = scope;
  const plus = terminalNamed(scope, node.plus);
  const minus = node.minus && terminalNamed(scope, node.minus);
  const isScalar = ({ nature }: Terminal): boolean => simpleNature(nature) === nature;
  if (minus) {
    const isMixed = isScalar(plus) || isScalar(minus);
    if (isMixed ? simpleNature(plus.nature) !== simpleNature(minus.nature) : plus.nature !== minus.nature) {
      session.fail(
        "nature",
        minus.name.at,
        `a branch can't join natures ${quote(plus.nature.name)} and ${quote(minus.nature.name)}`,
      );
    }
    const [first, second] = [staticLength(session, plus.name), staticLength(session, minus.name)];
    if (first !== undefined && second !== undefined && first !== second) {
      session.error(
        "length-mismatch",
        minus.name.at,
        `the plus terminal has ${elementCount(first)}, but the minus terminal has ${second}`,
      );
    }
  }
  const shape = minus && isScalar(plus) && !isScalar(minus) ? minus : plus;
  for (const kind of ["across", "through"] as const) {
    const aspect = node[kind];
    if (!aspect) continue;
    const subtype = branchSubtype(scope, shape, kind);
    if (aspect.tolerance) subtype.tolerance = toleranceGroup(scope, aspect.tolerance);
    const value = aspect.value && expression(scope, aspect.value, subtypeFrom(session, subtype));
    for (const identifier of aspect.identifiers) {
      region.add({
        kind: "quantity",
        ...region.named(identifier),
        subtype,
        value,
        role: { kind, plus: plus.name, minus: minus?.name },
      });
    }
  }
}
