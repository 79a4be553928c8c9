import type * as ir from "@vhdlkit/ir";
import { associatedValue } from "../expressions/associations.ts";
import { typeIdOf } from "../types/shapes.ts";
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

/** Generic packages and subprograms that nest deeper than this are taken to instantiate each other without end. */
const deepestInstance = 50;

/** A scope for an instance of what `template` declares, instantiated in `scope`. */
export function instanceScope(template: Scope, scope: Scope, { name, at }: ir.Named): Scope {
  if (scope.instanceDepth >= deepestInstance) scope.error(at, "endless-recursion", `${name} instantiates itself`);
  const { dynamic, home, receiver, methodsOf } = scope;
  const instanceDepth = scope.instanceDepth + 1;
  return Object.assign(template.child(), { dynamic, home, receiver, methodsOf, instantiator: scope, instanceDepth });
}

/** A default binding pairs the generic subprograms of a component and an entity by name alone. */
function requireSameProfile(generic: ir.FormalSubprogram, formals: Scope, local: Binding | undefined): void {
  if (local?.kind !== "formalSubprogram" || formals.dynamic) return;
  const profileOf = ({ parameters, result }: ir.FormalSubprogram, scope: Scope): string => {
    const typeOf = (subtype: ir.Subtype): string => typeIdOf(compileSubtype(subtype, scope));
    return JSON.stringify([
      parameters.map((each) => [each.class, each.mode, typeOf(each.subtype)]),
      result && typeOf(result),
    ]);
  };
  if (profileOf(generic, formals) === profileOf(local.declaration, local.scope)) return;
  formals.error(generic.at, "binding-type", `${generic.name} has other parameters or another result in the component`, {
    related: [{ message: "the component declares it here", place: local.scope.place(local.declaration.at) }],
  });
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
      if (actual.kind === "subprogram" && !actual.object)
        requireSameProfile(generic, formals, actuals.peek(actual.subprogram));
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
