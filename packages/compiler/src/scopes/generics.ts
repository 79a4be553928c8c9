import type * as ir from "@vhdlkit/ir";
import { associatedValue } from "../expressions/associations.ts";
import { compileSubtype } from "../types/subtypes.ts";
import type { Value } from "../types/values.ts";
import type { Binding } from "./bindings.ts";
import { constantBinding, elaborateRegistered, initialValue, registerPending } from "./declarations.ts";
import type { Scope } from "./scope.ts";

/** Binds each generic in `formals` to its actual, which is read in `actuals`. */
export function bindGenerics(
  generics: ir.Generic[],
  map: ir.Association[],
  formals: Scope,
  actuals: Scope,
  when: "now" | "lazily" = "now",
): void {
  if (generics.length === 0) return;
  formals.named.push(generics);
  // A default that the analyzer filled in may name an earlier generic of the same list.
  const both = actuals.child();
  if (actuals !== formals) both.fallback = formals;
  for (const generic of generics) {
    const associations = map.filter(({ formal }) => localPart(formal) === generic.id);
    registerPending(formals, generic, () => bindGeneric(generic, associations, formals, both));
    if (when === "now") elaborateRegistered(generic.id, formals);
  }
}

/** A member of a package instance, as the generic package knows it. */
export function localPart(reference: ir.Reference): ir.Reference {
  const split = reference.lastIndexOf("::");
  return split < 0 ? reference : reference.slice(split + 2);
}

function bindGeneric(generic: ir.Generic, associations: ir.Association[], formals: Scope, actuals: Scope): Binding {
  const [first] = associations as (ir.Association | undefined)[];
  const missing = (): never =>
    formals.error(generic.at, "missing-generic", `the generic ${generic.name} has neither an actual nor a default`);
  switch (generic.kind) {
    case "formalType":
      return { kind: "subtype", shape: compileSubtype(first?.subtype ?? missing(), actuals) };
    case "formalPackage":
      return actuals.lookup(first?.package ?? missing());
    case "formalSubprogram": {
      const actual = first?.subprogram ?? generic.default ?? missing();
      if (actual.kind === "box")
        return formals.refuse(generic.at, "the default `<>` of a generic that its component lacks");
      return { kind: "formalSubprogram", declaration: generic, scope: formals, actual, actualScope: actuals };
    }
    case "interface": {
      const shape = compileSubtype(generic.subtype, formals);
      if (first?.actual === undefined) {
        return constantBinding(
          generic.name,
          initialValue(generic, shape, generic.value ?? missing(), formals),
          formals,
        );
      }
      const build = (): Value => associatedValue(generic.name, shape, associations, actuals);
      return constantBinding(
        generic.name,
        formals.out.frame.immediate ? formals.world.evaluate(build) : build(),
        formals,
      );
    }
  }
}
