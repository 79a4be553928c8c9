/** Enters types and natures. */
import type * as ir from "@vhdlkit/ir";
import { encodeName } from "@vhdlkit/ir";
import type { Nature } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { Type } from "../model/types.ts";
import { subtypeFrom } from "../static/subtypes.ts";
import { declare, declared, enter } from "./declare.ts";
import { implicitOperations } from "./implicit-operations.ts";

/** Makes the type's name visible, with the type still incomplete. */
export function declareTypeName(scope: Scope, declaration: ir.Named): Type {
  const { types } = scope.session;
  let type = types.get(declaration.id);
  if (type?.kind !== "incomplete" && type?.kind !== "protected") type = new Type(declaration.id, declaration.name);
  types.set(type.id, type);
  enter(scope, { kind: "type", ...declared(scope, declaration), subtype: type.first, isSubtype: false });
  return type;
}

export function declareType(scope: Scope, declaration: ir.TypeDeclaration): void {
  const { session } = scope;
  const { definition } = declaration;
  const type = declareTypeName(scope, declaration);
  const where = declared(scope, declaration);
  const literalId = (name: string): ir.Reference => `${type.id}/${encodeName(name)}`;
  type.kind = definition.kind;
  type.universal = type.id.startsWith("std.standard/universal_");
  switch (definition.kind) {
    case "enumeration":
      type.literals = definition.literals;
      type.isCharacter = definition.literals.some((literal) => literal.startsWith("'"));
      type.companions = definition.literals.map((name, value) => ({
        kind: "callable",
        id: literalId(name),
        name,
        file: where.file,
        at: where.at,
        parameters: [],
        result: type.first,
        target: { kind: "literal", type: type.id, value },
      }));
      break;
    case "physical":
      type.first.range = definition.range;
      type.companions = definition.units.map(({ name, scale }) => {
        return { ...where, kind: "unit", id: literalId(name), name, type, scale: BigInt(scale) };
      });
      break;
    case "integer":
    case "floating":
      type.first.range = definition.range;
      break;
    case "array":
      type.indexes = definition.indexes.map((index) => subtypeFrom(session, index));
      type.first.ranges = definition.ranges;
      type.first.element = subtypeFrom(session, definition.element);
      break;
    case "record":
      type.fieldNames = definition.fields.map((field) => field.name);
      type.first.fields = definition.fields.map((field) => subtypeFrom(session, field.subtype));
      break;
    case "access":
      type.first.element = subtypeFrom(session, definition.designated);
      break;
    case "file":
      type.first.element = subtypeFrom(session, definition.element);
      break;
    case "protected":
      if (type.methods) break;
      type.methods = scope.child("protected", session.get(type.id, "type"));
      for (const method of definition.declarations) declare(type.methods, method);
      break;
  }
  type.companions.push(...implicitOperations(session, type, where));
  for (const companion of type.companions) scope.add(companion);
}

export function declareNature(scope: Scope, declaration: ir.NatureDeclaration): void {
  const { session } = scope;
  const { id, name, across, through, definition } = declaration;
  const natureOf = (subnature: ir.Subnature): Nature => session.get(subnature.mark, "nature").nature;
  let nature: Nature = {
    id,
    name,
    across: subtypeFrom(session, across).type,
    through: subtypeFrom(session, through).type,
  };
  if (definition.kind === "scalar") nature.reference = definition.reference;
  else if (definition.kind === "array") nature.element = natureOf(definition.element);
  else if (definition.kind === "record") nature.fields = definition.fields.map((field) => natureOf(field.subnature));
  else nature = natureOf(definition.subnature);
  if (definition.kind === "array") nature.parts = [definition.element];
  if (definition.kind === "record") nature.parts = definition.fields.map((field) => field.subnature);
  const isSubnature = definition.kind === "subnature";
  enter(scope, { kind: "nature", ...declared(scope, declaration), nature, across, through, isSubnature });
}
