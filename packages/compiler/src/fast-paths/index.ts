/**
 * Native code for the hot functions of the `ieee` packages. A fast path takes only the cases that it gets right without
 * a warning; the rest go to the package's VHDL body.
 */
import { unitOf } from "@vhdlkit/ir";
import { type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import type { SubprogramBinding } from "../scopes/bindings.ts";
import { type Input, invokeBody } from "../subprograms/invocation.ts";
import { signatureOf } from "../subprograms/signature.ts";
import { type ArrayShape, boundsOf, type Shape } from "../types/shapes.ts";
import type { Value } from "../types/values.ts";
import { logicFastPath } from "./logic.ts";
import { numericFastPath } from "./numeric.ts";
import { unsizedFastPath } from "./unsized.ts";

export interface FastCall {
  out: Emitter;
  /** Operators without their quotes. */
  name: string;
  inputs: Input[];
  result: Shape;
  /** Code that calls the VHDL body with these operands for the inputs. The body is compiled when it is first needed. */
  viaBody(operands: Operand[]): string;
}

const packages: Record<string, ((call: FastCall) => Value | undefined) | undefined> = {
  "ieee.std_logic_1164": logicFastPath,
  "ieee.numeric_std": (call) => numericFastPath(call) ?? unsizedFastPath(call),
  "ieee.numeric_bit": (call) => numericFastPath(call) ?? unsizedFastPath(call),
};

export function fastPath(binding: SubprogramBinding, inputs: Input[], site: Site): Value | undefined {
  const { declaration, scope } = binding;
  const { out, world } = scope;
  const choose = packages[unitOf(declaration.id)];
  const result = choose && signatureOf(binding).result;
  if (choose === undefined || result === undefined) return undefined;
  const viaBody = (operands: Operand[]): string => {
    // The actuals' own bounds may be variables of the caller; these functions depend only on their lengths.
    const passed = [...operands, ...inputs.map((input) => lengthOf(input) ?? 0)];
    const open = passed.flatMap((operand, position) => (isKnown(operand) ? [] : [position]));
    const lazy = world.lazyFunction(open.length, (parameters) => {
      const local = passed.map((operand, position) => parameters[open.indexOf(position)] ?? operand);
      const values = inputs.map(({ shape }, position) => ({
        shape:
          shape.kind === "array"
            ? descending(out, shape, local[inputs.length + position])
            : signatureOf(binding).parameters[position],
        operand: local[position],
      }));
      return (invokeBody(binding, values, site).result as Value).operand;
    });
    return out.js`${lazy}.run(${out.arguments(open.map((position) => passed[position]))})`;
  };
  return choose({ out, name: declaration.name.replaceAll('"', ""), inputs, result, viaBody });
}

export function descending(out: Emitter, shape: Shape, length: Operand): ArrayShape {
  return { ...(shape as ArrayShape), bounds: { left: out.subtract(length, 1), right: 0, ascending: 0, length } };
}

export function ascending(shape: Shape, length: Operand): ArrayShape {
  return { ...(shape as ArrayShape), bounds: { left: 1, right: length, ascending: 1, length } };
}

export function lengthOf({ shape }: Input): Operand | undefined {
  return shape.kind === "array" ? boundsOf(shape).length : undefined;
}

/** The length of a vector, if it is known and not 0. */
export function widthOf(input: Input): number | undefined {
  const length = lengthOf(input);
  return typeof length === "number" && length > 0 ? length : undefined;
}
