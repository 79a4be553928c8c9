/** Resolution functions, as the kernel calls them. */
import { naturalBounds } from "../expressions/aggregates.ts";
import type { Site } from "../runtime/errors.ts";
import { invoke } from "../subprograms/invocation.ts";
import { signatureOf } from "../subprograms/signature.ts";
import type { SubprogramBinding } from "../scopes/bindings.ts";
import { type ArrayShape, constrain, type Shape } from "../types/shapes.ts";
import { convert, type Value } from "../types/values.ts";
import type { LazyFunction } from "../world.ts";

export function isStandardResolution({ declaration }: SubprogramBinding): boolean {
  return declaration.id.startsWith("ieee.std_logic_1164/resolved[");
}

/** Takes the sources' values as a JavaScript array. */
export function resolutionFunction(shape: Shape, site: Site): LazyFunction {
  const binding = shape.resolution as SubprogramBinding;
  const { out, world } = binding.scope;
  return world.lazyFunction(1, ([sources]) => {
    const formal = signatureOf(binding).parameters[0] as ArrayShape;
    const bounds = naturalBounds(out, formal, out.temporary(out.js`${sources}.length`), site);
    const operand = formal.type.bias === undefined ? sources : out.call("pack", sources, formal.type.bias);
    const input = { shape: { ...formal, bounds, element: constrain(formal.element, shape) }, operand };
    return convert(out, invoke(binding, [input], site).result as Value, shape, site).operand;
  });
}
