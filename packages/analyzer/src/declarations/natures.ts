import type * as ir from "@vhdlkit/ir";
import { itemOfKind } from "../expressions/names.ts";
import type { Nature } from "../model/items.ts";
import { quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { isFullyConstrained } from "../model/types.ts";
import { subtypeFrom } from "../static/subtypes.ts";
import type * as syntax from "../syntax/index.ts";
import type { Region } from "./region.ts";
import { declaring } from "./region.ts";
import { constraint, toleranceGroup, typeMark } from "./subtype-indications.ts";
import { arrayIndexes, checkDistinct } from "./type-declarations.ts";

export function subnatureIndication(scope: Scope, node: syntax.SubtypeIndication): ir.Subnature {
  const { session } = scope;
  const { at } = node;
  const nature = itemOfKind(scope, node.typeMark, "nature");
  if (node.resolution ?? node.tolerance ?? node.constraint?.kind === "range-constraint") {
    session.fail("constraint", at, "a subnature can have only an index constraint, and tolerances across and through");
  }
  const bounds = node.constraint && constraint(scope, node.constraint, subtypeFrom(session, nature.across));
  const side = (aspect: "across" | "through"): ir.Subtype => {
    const subtype = { ...nature[aspect], at };
    if (bounds) subtype.constraint = bounds;
    if (node.natureTolerance) subtype.tolerance = toleranceGroup(scope, node.natureTolerance[aspect]);
    return subtype;
  };
  return { at, mark: nature.id, across: side("across"), through: side("through") };
}

export function subnatureDeclaration(region: Region, node: syntax.SubnatureDeclaration): void {
  const { scope } = region;
  const subnature = declaring(scope, [node.identifier], () => subnatureIndication(scope, node.subtype));
  const { across, through } = subnature;
  region.add({
    kind: "nature",
    ...region.named(node.identifier),
    across,
    through,
    definition: { kind: "subnature", subnature },
  });
}

function constrainedSubnature(scope: Scope, node: syntax.SubtypeIndication, holder: string): ir.Subnature {
  const subnature = subnatureIndication(scope, node);
  if (!isFullyConstrained(subtypeFrom(scope.session, subnature.across))) {
    scope.session.error("unconstrained", node.at, `${holder} needs a constrained subnature`);
  }
  return subnature;
}

export function terminalDeclaration(region: Region, node: syntax.TerminalDeclaration): void {
  const { scope } = region;
  const subnature = declaring(scope, node.identifiers, () => constrainedSubnature(scope, node.subtype, "a terminal"));
  for (const identifier of node.identifiers) region.add({ kind: "terminal", ...region.named(identifier), subnature });
}

/** The scalar nature of all of a nature's scalar parts. */
export function simpleNature(nature: Nature): Nature {
  const part = nature.element ?? nature.fields?.[0];
  return part ? simpleNature(part) : nature;
}

export function natureDeclaration(region: Region, { identifier, definition: node }: syntax.NatureDeclaration): void {
  const { scope } = region;
  const { session } = scope;
  const identity = region.named(identifier);
  const { at } = identity;
  if (node.kind === "scalar-nature") {
    const [across, through] = [node.across, node.through].map((name) => {
      const { indication, subtype } = typeMark(scope, name);
      if (subtype.type.kind === "floating") return indication;
      return session.fail(
        "nature",
        name.at,
        `the across and through types must be floating-point types, and ${quote(subtype.type.name)} is not`,
      );
    });
    const reference = region.named(node.reference);
    region.add({
      kind: "nature",
      ...identity,
      across,
      through,
      definition: { kind: "scalar", reference: reference.id },
    });
    region.add({
      kind: "terminal",
      ...reference,
      subnature: { at, mark: identity.id, across, through },
      reference: true,
    });
    return;
  }
  let definition: ir.NatureDeclaration["definition"];
  let typeFor: (aspect: "across" | "through") => ir.TypeDefinition;
  if (node.kind === "record") {
    checkDistinct(
      scope,
      node.elements.flatMap(({ identifiers }) => identifiers),
      "element",
    );
    const fields = node.elements.flatMap(({ identifiers, subtype }) => {
      const subnature = constrainedSubnature(scope, subtype, "an element");
      return identifiers.map(({ name }) => ({ name, subnature }));
    });
    const natures = fields.map(({ subnature }) => simpleNature(session.get(subnature.mark, "nature").nature));
    const odd = natures.findIndex((nature) => nature !== natures[0]);
    if (odd >= 0)
      session.error(
        "nature",
        fields[odd].subnature.at,
        "all the elements of a record nature must have one scalar nature",
      );
    definition = { kind: "record", fields };
    typeFor = (aspect) => ({
      kind: "record",
      fields: fields.map(({ name, subnature }) => ({ name, at, subtype: subnature[aspect] })),
    });
  } else {
    const indexes = arrayIndexes(scope, node);
    const element = constrainedSubnature(scope, node.element, "an element");
    definition = { kind: "array", element };
    typeFor = (aspect) => ({ kind: "array", ...indexes, element: element[aspect] });
  }
  const [across, through] = (["across", "through"] as const).map((aspect): ir.Subtype => {
    const name = `${identity.name}'${aspect}`;
    const id = session.newId(scope, name);
    region.add({ kind: "type", id, name, at, definition: typeFor(aspect) });
    return { at, mark: id };
  });
  region.add({ kind: "nature", ...identity, across, through, definition });
}
