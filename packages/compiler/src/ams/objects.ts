/** Terminals and quantities as places, and their scalars. */
import { unitOf } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import { isKnown, type Operand } from "../code/emitter.ts";
import { compilePlace } from "../expressions/names.ts";
import type { ValuePlace } from "../expressions/places.ts";
import { textOf } from "../runtime/data.ts";
import { image } from "../runtime/images.ts";
import type { Scope } from "../scopes/scope.ts";
import { boundsOf, type Shape } from "../types/shapes.ts";
import type { World } from "../world.ts";
import type { Numbers } from "./network.ts";

/** A quantity or a part of one; or a terminal, which is never read. Only a procedural writes a quantity. */
export function analogPlace(name: string | undefined, shape: Shape, numbers: Operand, world: World): ValuePlace {
  const { out } = world;
  const read = (): Operand => {
    out.frame.impure = true;
    const method = `${world.analog.mode === "dual" && !out.frame.immediate ? "dual" : "value"}${shape.kind === "scalar" ? "" : "s"}`;
    return out.js`A.${method}(${numbers})`;
  };
  const write = (operand: Operand): void => out.emit`A.assign(${numbers}, ${operand});`;
  return { kind: "value", name, shape, numbers, read, write };
}

export interface StaticObject {
  name: string;
  shape: Shape;
  numbers: Numbers;
}

/** What a static name of a quantity or a terminal denotes. */
export function staticObject(name: ir.Expression, scope: Scope): StaticObject {
  const place = scope.world.now(() => compilePlace(name, scope)) as ValuePlace;
  if (place.numbers === undefined || !isKnown(place.numbers))
    scope.refuse(name.at, "a quantity or terminal name that is not static");
  return { name: place.name ?? "", shape: place.shape, numbers: place.numbers as Numbers };
}

export interface Leaf {
  /** The indexes and fields that lead to it. */
  suffix: string;
  tolerance: string;
  shape: Shape;
  /** Its position among the scalars, from the left. */
  position: number;
}

/** Numbers each scalar of a constrained shape. */
export function numberScalars(shape: Shape, create: (leaf: Leaf) => number): Numbers {
  let position = 0;
  const visit = (part: Shape, suffix: string, inherited: string | undefined, isRow: boolean): Numbers => {
    const tolerance = inherited ?? part.tolerance;
    if (part.kind === "record") {
      return part.fields.map((field, index) =>
        visit(field, `${suffix}.${part.type.fieldNames[index]}`, tolerance, false),
      );
    }
    if (part.kind !== "array") return create({ suffix, shape: part, tolerance: tolerance ?? "", position: position++ });
    const { left, ascending, length } = boundsOf(part);
    const hasRows = part.type.dimensions > 1;
    return Array.from({ length: length as number }, (_, offset) => {
      const index = image(part.type.index.type, (left as number) + (ascending ? offset : -offset));
      return visit(part.element, `${suffix}${isRow ? "," : "("}${index}${hasRows ? "" : ")"}`, tolerance, hasRows);
    });
  };
  return visit(shape, "", undefined, false);
}

/** The number of scalars, if the bounds are known. */
export function scalarCount(shape: Shape): number | undefined {
  if (shape.kind !== "array" && shape.kind !== "record") return 1;
  const parts = (shape.kind === "array" ? [shape.element] : shape.fields).map(scalarCount);
  const repeats = shape.kind === "array" ? shape.bounds?.length : 1;
  if (typeof repeats !== "number" || !parts.every((part) => part !== undefined)) return undefined;
  return repeats * parts.reduce((sum, part) => sum + part, 0);
}

const symbols = new WeakMap<World, Map<string, string | undefined>>();

/** The `symbol` attribute of a subtype, or of one that it is derived from. */
export function unitSymbol(mark: ir.Reference, scope: Scope): string | undefined {
  const { world } = scope;
  let known = symbols.get(world);
  if (known === undefined) symbols.set(world, (known = new Map<string, string | undefined>()));
  if (!known.has(mark)) known.set(mark, findSymbol(mark, scope));
  return known.get(mark);
}

function findSymbol(mark: ir.Reference, scope: Scope): string | undefined {
  const content = scope.world.libraries.get(unitOf(mark))?.content;
  const declarations = content !== undefined && "declarations" in content ? content.declarations : [];
  let parent: ir.Reference | undefined;
  for (const declaration of declarations) {
    if (
      declaration.kind === "attributeValue" &&
      declaration.entity === mark &&
      declaration.attribute.endsWith("/symbol")
    ) {
      const binding = scope.find(declaration.id);
      const text = binding?.kind === "object" && binding.place.kind === "value" ? binding.place.read() : undefined;
      if (Array.isArray(text)) return textOf(text);
    }
    if (!("id" in declaration) || declaration.id !== mark) continue;
    if (declaration.kind === "subtype") parent = declaration.subtype.mark;
    if (declaration.kind === "alias") parent = declaration.target;
    if (declaration.kind === "type" && declaration.definition.kind === "array")
      parent = declaration.definition.element.mark;
  }
  return parent === undefined ? undefined : unitSymbol(parent, scope);
}
