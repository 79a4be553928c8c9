/** Tells specialisations of one architecture apart. */
import { type Binding, type Data, type Scope, type Shape, valueText } from "@vhdlkit/compiler";
import type * as ir from "@vhdlkit/ir";

/** Longer values are left out of the IR's summary of generics. */
const longestListed = 1000;

export class Identities {
  private readonly numbers = new Map<unknown, number>();

  numberOf(thing: unknown): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.numbers.size);
    return this.numbers.get(thing) as number;
  }

  private shapeKey(shape: Shape): string {
    const resolution = shape.resolution ? `@${this.numberOf(shape.resolution)}` : "";
    if (shape.kind === "scalar")
      return `${this.numberOf(shape.type)}[${shape.left},${shape.right},${shape.ascending}]${resolution}`;
    if (shape.kind === "record") return `(${shape.fields.map((field) => this.shapeKey(field)).join()})${resolution}`;
    if (shape.kind !== "array") return `#${this.numberOf(shape)}`;
    return `[${shape.bounds?.left},${shape.bounds?.right},${shape.bounds?.ascending}]${this.shapeKey(shape.element)}${resolution}`;
  }

  private bindingKey(binding: Binding): string {
    if (binding.kind === "subtype") return this.shapeKey(binding.shape);
    if (binding.kind === "object") return `${this.shapeKey(binding.place.shape)}=${textOf(binding)}`;
    if (binding.kind !== "formalSubprogram") return `#${this.numberOf(binding)}`;
    const { actual, actualScope } = binding;
    if (actual.kind === "subprogram" && actual.object) return `#${this.numberOf(binding)}`;
    return actual.kind === "subprogram"
      ? this.bindingKey(actualScope.lookup(actual.subprogram))
      : JSON.stringify(actual);
  }

  /** Equal for instances whose generics are equal and whose ports have the same bounds. */
  interfaceKey({ generics, ports }: ir.Entity, scope: Scope): string {
    return [...generics, ...ports].map(({ id }) => this.bindingKey(scope.lookup(id))).join(";");
  }
}

function textOf(binding: Binding): string | undefined {
  return binding.kind === "object" && binding.place.kind === "value" && binding.place.numbers === undefined
    ? valueText(binding.place.shape, binding.place.read() as Data)
    : undefined;
}

export function listGenerics({ generics }: ir.Entity, scope: Scope): ir.Specialisation["generics"] {
  return generics.flatMap(({ id, name }) => {
    const value = textOf(scope.lookup(id));
    return value !== undefined && value.length <= longestListed ? { name, value } : [];
  });
}
