/** The generics of the top entity, which the command line can set. */
import { DiagnosticError } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import { compileString } from "../expressions/aggregates.ts";
import type { Data, Long } from "../runtime/data.ts";
import { RuntimeError } from "../runtime/errors.ts";
import { image, parseScalar } from "../runtime/images.ts";
import { unpack, type Vector } from "../runtime/vector.ts";
import { constantBinding } from "../scopes/declarations.ts";
import { bindGenerics } from "../scopes/generics.ts";
import type { Scope } from "../scopes/scope.ts";
import { boundsOf, type Shape } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { convert, type Value } from "../types/values.ts";

function refuseGeneric(message: string, place?: ir.Place, hint?: string): never {
  throw new DiagnosticError({ rule: "bad-generic", severity: "error", fault: "usage", message, place, hint });
}

/** `x"5A"`, `o"17"` and `b"01"` as binary digits. */
function expandBitString(text: string): string | undefined {
  const match = /^([box])"([0-9a-f_]*)"$/i.exec(text);
  if (match === null) return undefined;
  const bits = { b: 1, o: 3, x: 4 }[match[1].toLowerCase() as "b" | "o" | "x"];
  return [...match[2].replaceAll("_", "")].map((digit) => parseInt(digit, 16).toString(2).padStart(bits, "0")).join("");
}

function parseValue(text: string, shape: Shape, generic: ir.InterfaceObject, scope: Scope): Value | undefined {
  if (shape.kind === "scalar") {
    const operand =
      parseScalar(shape.type, text) ?? (text.length === 1 ? parseScalar(shape.type, `'${text}'`) : undefined);
    return operand === undefined ? undefined : { shape: { ...shape, left: operand, right: operand }, operand };
  }
  if (shape.kind !== "array" || shape.element.kind !== "scalar" || shape.element.type.kind !== "enumeration")
    return undefined;
  const bytes = Buffer.from(text).toString("latin1");
  const value =
    shape.type.bias === undefined
      ? bytes.replace(/^"(.*)"$/s, "$1")
      : (expandBitString(text) ?? text.replaceAll('"', "").toUpperCase());
  return compileString({ kind: "string", at: generic.at, type: shape.type.id, value }, scope, shape);
}

export function bindTopGenerics(entity: ir.Entity, given: ir.DesignRoot["generics"], scope: Scope): void {
  const texts = new Map(given.map(({ name, value }) => [name.startsWith("\\") ? name : name.toLowerCase(), value]));
  const names = entity.generics.map(({ name }) => name);
  for (const name of texts.keys()) {
    const hint = names.length > 0 ? `its generics are ${names.join(", ")}` : undefined;
    if (!names.includes(name)) refuseGeneric(`${entity.name} has no generic called ${name}`, undefined, hint);
  }
  for (const generic of entity.generics) {
    const text = texts.get(generic.name);
    const place = scope.place(generic.at);
    if (text === undefined) {
      if (generic.kind === "interface" && generic.value === undefined) {
        scope.error(generic.at, "missing-generic", `the generic ${generic.name} of the top entity has no value`, {
          hint: `give it one with -g ${generic.name}=VALUE`,
        });
      }
      bindGenerics([generic], [], scope, scope);
      continue;
    }
    if (generic.kind !== "interface") refuseGeneric(`${generic.name} is not a constant, so -g can't set it`, place);
    scope.named.push([generic]);
    scope.world.now(() => {
      const shape = compileSubtype(generic.subtype, scope);
      const refusal = `"${text}" is not a value for the generic ${generic.name}`;
      try {
        const value = parseValue(text, shape, generic, scope) ?? refuseGeneric(refusal, place);
        scope.bindings.set(
          generic.id,
          constantBinding(generic.name, convert(scope.out, value, shape, scope.site(generic.at)), scope),
        );
      } catch (error) {
        if (error instanceof RuntimeError) refuseGeneric(`${refusal}: ${error.message}`, place);
        throw error;
      }
    });
  }
}

/** A value as VHDL would write it. */
export function valueText(shape: Shape, value: Data): string {
  if (shape.kind === "scalar") return image(shape.type, value as Long);
  if (shape.kind === "record")
    return `(${shape.fields.map((field, index) => valueText(field, (value as Data[])[index])).join(", ")})`;
  if (shape.kind !== "array") return shape.kind;
  const { bias } = shape.type;
  const elements =
    bias === undefined ? (value as Data[]) : unpack(value as Vector, boundsOf(shape).length as number, bias);
  const texts = elements.map((element) => valueText(shape.element, element));
  if (!texts.every((text) => text.startsWith("'"))) return `(${texts.join(", ")})`;
  return `"${texts.map((text) => (text === `'"'` ? '""' : text[1])).join("")}"`;
}
