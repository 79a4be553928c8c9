/**
 * Native code for the hot functions of the `ieee` packages. A fast path takes only the cases that it gets right without
 * a warning; the rest go to the package's VHDL body.
 */
import { unitOf } from "@vhdlkit/ir";
import type { Emitter, Operand } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import type { SubprogramBinding } from "../scopes/bindings.ts";
import { type Input, invokeBody } from "../subprograms/invocation.ts";
import { signatureOf } from "../subprograms/signature.ts";
import { type ArrayShape, boundsOf, type Shape } from "../types/shapes.ts";
import type { Value } from "../types/values.ts";
import { logicFastPath } from "./logic.ts";
import { numericFastPath } from "./numeric.ts";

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
  "ieee.numeric_std": numericFastPath,
  "ieee.numeric_bit": numericFastPath,
};

export function fastPath(binding: SubprogramBinding, inputs: Input[], site: Site): Value | undefined {
  const { declaration, scope } = binding;
  const { out, world } = scope;
  const choose = packages[unitOf(declaration.id)];
  const result = choose && signatureOf(binding).result;
  if (choose === undefined || result === undefined) return undefined;
  const viaBody = (operands: Operand[]): string => {
    // The actuals' own bounds may be variables of the caller; these functions depend only on their lengths.
    const shapes = inputs.map(({ shape }, position) =>
      shape.kind === "array"
        ? descending(shape, boundsOf(shape).length as number)
        : signatureOf(binding).parameters[position],
    );
    const lazy = world.lazyFunction(operands.length, (parameters) => {
      const values = shapes.map((shape, position) => ({
        shape,
        operand: typeof operands[position] === "string" ? parameters[position] : operands[position],
      }));
      return (invokeBody(binding, values, site).result as Value).operand;
    });
    return out.js`${lazy}.run(${out.arguments(operands)})`;
  };
  return choose({ out, name: declaration.name.replaceAll('"', ""), inputs, result, viaBody });
}

export function descending(shape: Shape, length: number): ArrayShape {
  return { ...(shape as ArrayShape), bounds: { left: length - 1, right: 0, ascending: 0, length } };
}

export function ascending(shape: Shape, length: Operand): ArrayShape {
  return { ...(shape as ArrayShape), bounds: { left: 1, right: length, ascending: 1, length } };
}

/** The length of a vector, if it is known and not 0. */
export function widthOf({ shape }: Input): number | undefined {
  const length = shape.kind === "array" ? boundsOf(shape).length : undefined;
  return typeof length === "number" && length > 0 ? length : undefined;
}
