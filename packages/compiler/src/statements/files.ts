/** File declarations, and the procedures that file and access types declare implicitly. */
import type * as ir from "@vhdlkit/ir";
import type { Emitter, Operand } from "../code/emitter.ts";
import { naturalBounds } from "../expressions/aggregates.ts";
import { compileAs, compileExpression } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import { constantPlace, elementPlace, fieldPlace, readPlace, type ValuePlace } from "../expressions/places.ts";
import { formalVariable } from "../expressions/associations.ts";
import type { Site } from "../runtime/errors.ts";
import type { Binding } from "../scopes/bindings.ts";
import type { Scope } from "../scopes/scope.ts";
import {
  type ArrayShape,
  boundsOf,
  type FileShape,
  fullRange,
  isConstrained,
  isPacked,
  type ScalarShape,
  type Shape,
} from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { convert, owned, type Value } from "../types/values.ts";

export function declareFile(declaration: ir.FileDeclaration, scope: Scope): Binding {
  const { out, world } = scope;
  const shape = compileSubtype(declaration.subtype, scope);
  const site = scope.site(declaration.at);
  const build = (): Value => {
    const file = out.temporary(out.js`createFile(${world.files}, ${site})`);
    if (declaration.path !== undefined) {
      const kind = declaration.openKind ? compileExpression(declaration.openKind, scope).operand : 0;
      out.emit`${file}.open(${compileExpression(declaration.path, scope).operand}, ${kind}, ${site});`;
    }
    return { shape, operand: file };
  };
  const value = scope.dynamic ? build() : world.evaluate(build);
  if (scope.dynamic) out.frame.routine?.files.push(value.operand);
  return { kind: "object", place: constantPlace(declaration.name, value) };
}

/** How many bytes a scalar takes in a file, and whether it is floating-point. */
function storageOf({ type }: ScalarShape): [number, number] {
  if (type.kind === "floating") return [8, 1];
  return [type.long ? 8 : type.kind === "enumeration" && type.literals.length <= 256 ? 1 : 4, 0];
}

function leftToRight(out: Emitter, array: ValuePlace, offset: Operand): ValuePlace {
  const position = isPacked(array.shape) ? out.subtract(out.subtract(boundsOf(array.shape).length, 1), offset) : offset;
  return elementPlace(out, array, position) as ValuePlace;
}

function eachScalar(out: Emitter, place: ValuePlace, visit: (scalar: ValuePlace) => void): void {
  const { shape } = place;
  if (shape.kind === "record")
    shape.fields.forEach((_, field) => eachScalar(out, fieldPlace(out, place, field) as ValuePlace, visit));
  else if (shape.kind !== "array") visit(place);
  else out.repeat(boundsOf(shape).length, (offset) => eachScalar(out, leftToRight(out, place, offset), visit));
}

function isText(file: Value): boolean {
  return (file.shape as FileShape).text;
}

function writeValue(file: Value, value: Value, site: Site, scope: Scope): void {
  const { out } = scope;
  if (isText(file)) return out.emit`${file.operand}.writeBytes(${value.operand}, ${site});`;
  const whole = constantPlace(undefined, { shape: value.shape, operand: out.constant(value.operand) });
  const { element } = file.shape as FileShape;
  if (element.kind === "array" && element.bounds === undefined) {
    out.emit`${file.operand}.writeScalar(${boundsOf(value.shape).length}, 4, 0, ${site});`;
  }
  eachScalar(out, whole, (scalar) => {
    out.emit`${file.operand}.writeScalar(${scalar.read()}, ${storageOf(scalar.shape as ScalarShape).join(", ")}, ${site});`;
  });
}

function readInto(file: Value, target: ValuePlace, site: Site, scope: Scope): void {
  const { out } = scope;
  eachScalar(out, target, (scalar) => {
    const shape = scalar.shape as ScalarShape;
    const operand = out.temporary(out.js`${file.operand}.readScalar(${storageOf(shape).join(", ")}, ${site})`);
    const stored =
      shape.type.kind === "enumeration" ? { ...fullRange(shape.type), right: Infinity } : fullRange(shape.type);
    scalar.write?.(convert(out, { shape: stored, operand }, shape, site).operand);
  });
}

/** Reads an array of any length, of which the target takes what fits. Returns the length. */
function readArray(file: Value, target: ValuePlace, at: ir.Position, scope: Scope): Operand {
  const { out } = scope;
  const site = scope.site(at);
  const line = isText(file) ? out.temporary(out.js`${file.operand}.readLine(${site}).concat(10)`) : undefined;
  const length = out.temporary(line ? `${line}.length` : out.js`${file.operand}.readScalar(4, 0, ${site})`);
  const array = target.shape as ArrayShape;
  const shape: Shape = { ...array, bounds: naturalBounds(out, array, length, site) };
  const whole = line ? constantPlace(undefined, { shape, operand: line }) : formalVariable("value", shape, at, scope);
  if (line === undefined) readInto(file, whole, site, scope);
  out.repeat(out.temporary(out.js`Math.min(${length}, ${boundsOf(array).length})`), (offset) => {
    leftToRight(out, target, offset).write?.(owned(out, readPlace(leftToRight(out, whole, offset), scope)));
  });
  return length;
}

export function compileImplicitCall(
  procedure: ir.ImplicitProcedure,
  given: ir.Argument[],
  at: ir.Position,
  scope: Scope,
): void {
  const { out } = scope;
  const site = scope.site(at);
  const argument = (position: number): ir.Expression | undefined => {
    const actual = given[position] as ir.Argument | undefined;
    if (actual?.kind === "associations")
      scope.refuse(at, `a conversion or a partial association in a call of ${procedure}`);
    return actual?.kind === "default" ? undefined : actual;
  };
  const variable = (position: number): ValuePlace =>
    compilePlace(argument(position) as ir.Expression, scope) as ValuePlace;
  const value = (position: number): Value => compileExpression(argument(position) as ir.Expression, scope);
  if (procedure === "deallocate") return variable(0).write?.(null);
  out.frame.impure = true;
  const first = procedure === "file_open" && given.length === 4 ? 1 : 0;
  const file = value(first);
  const { element } = file.shape as FileShape;
  switch (procedure) {
    case "file_open": {
      const details = out.arguments([value(first + 1).operand, argument(first + 2) ? value(first + 2).operand : 0]);
      if (first === 0) return out.emit`${file.operand}.open(${details}, ${site});`;
      return variable(0).write?.(out.temporary(out.js`${file.operand}.tryOpen(${details})`));
    }
    case "file_close":
      return out.emit`${file.operand}.close();`;
    case "flush":
      return out.emit`${file.operand}.require("write", ${site}); ${file.operand}.flush();`;
    case "write":
      return writeValue(file, compileAs(argument(1) as ir.Expression, element, scope), site, scope);
    case "read": {
      const target = variable(1);
      if (element.kind !== "array" || element.bounds !== undefined) {
        const read = formalVariable("value", isConstrained(element) ? element : target.shape, at, scope);
        readInto(file, read, site, scope);
        return target.write?.(convert(out, readPlace(read, scope), target.shape, site).operand);
      }
      const length = readArray(file, target, at, scope);
      if (given.length < 3) return;
      const { shape } = variable(2);
      return variable(2).write?.(
        convert(out, { shape: fullRange((shape as ScalarShape).type), operand: length }, shape, site).operand,
      );
    }
  }
}
