/** Elaborates declarations: lazily by registering them, and in order by elaborating them. */
import type * as ir from "@vhdlkit/ir";
import { declareQuantity, declareStepLimit, declareTerminal } from "../ams/declarations.ts";
import { declareDomain } from "../ams/signals.ts";
import { compileExpression } from "../expressions/expression.ts";
import { compilePlace, rootOf } from "../expressions/names.ts";
import { constantPlace, reshape, variablePlace } from "../expressions/places.ts";
import { recordDisconnection } from "../signals/assignment.ts";
import { declareSignal } from "../signals/signal.ts";
import { declareFile } from "../statements/files.ts";
import { constructProtected } from "../subprograms/protected.ts";
import { instantiateSubprogram, signatureOf } from "../subprograms/signature.ts";
import { compileTypeDeclaration } from "../types/definitions.ts";
import { constrain, isMutable, type ProtectedShape, type Shape } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { checkLengths, convert, defaultValue, owned, type Value } from "../types/values.ts";
import { isKnown } from "../code/emitter.ts";
import type { Binding, SubprogramBinding } from "./bindings.ts";
import { bindGenerics } from "./generics.ts";
import { elaborateInstance, instantiatePackage, isUninstantiated } from "./packages.ts";
import { pathCharacters } from "./path-names.ts";
import type { Completion, Scope } from "./scope.ts";

type Bound = Extract<ir.Declaration, ir.Named>;

function addCompletion(scope: Scope, completed: ir.Reference, completion: Completion): void {
  (scope.completions ??= new Map()).set(completed, completion);
}

export function registerPending(scope: Scope, declaration: ir.Named, elaborate: () => Binding): void {
  scope.bindings.set(declaration.id, { kind: "pending", declaration, elaborate, started: false });
}

/** Makes the declarations known to the scope. Those of a package that is not generic become the scope's own. */
export function registerDeclarations(declarations: ir.Declaration[], scope: Scope): void {
  scope.named.push(declarations.filter((declaration) => "id" in declaration));
  registerEach(declarations, scope);
}

function registerEach(declarations: ir.Declaration[], scope: Scope): void {
  for (const declaration of declarations) {
    if (!("id" in declaration) || declaration.kind === "incompleteType") continue;
    if (declaration.kind === "protectedBody") {
      addCompletion(scope, declaration.type, declaration);
    } else if (declaration.kind === "packageBody") {
      addCompletion(scope, declaration.package, declaration);
      if (!isTemplateBody(declaration, scope)) registerEach(declaration.declarations, scope);
    } else if (declaration.kind === "package") {
      const template = isUninstantiated(declaration);
      scope.bindings.set(
        declaration.id,
        template ? { kind: "template", declaration, scope } : { kind: "package", scope },
      );
      if (template) continue;
      if (declaration.generics)
        bindGenerics(declaration.generics, declaration.genericMap ?? [], scope, scope, "lazily");
      registerEach(declaration.declarations, scope);
    } else {
      if ("completes" in declaration && declaration.completes) addCompletion(scope, declaration.completes, declaration);
      registerPending(scope, declaration, () => elaborateNamed(declaration, scope));
    }
  }
}

function isTemplateBody(body: ir.PackageBody, scope: Scope): boolean {
  return scope.find(body.package)?.kind === "template";
}

export function elaborateRegistered(reference: ir.Reference, scope: Scope): void {
  const entry = scope.bindings.get(reference);
  if (entry?.kind !== "pending") return;
  if (scope.dynamic) scope.elaborate(reference, entry);
  else scope.world.now(() => scope.own(reference));
}

/** Elaborates registered declarations in order. Any that were needed earlier are done already. */
export function elaborateDeclarations(declarations: ir.Declaration[], scope: Scope): void {
  for (const declaration of declarations) {
    switch (declaration.kind) {
      case "package":
        if (isUninstantiated(declaration)) break;
        for (const generic of declaration.generics ?? []) elaborateRegistered(generic.id, scope);
        elaborateDeclarations(declaration.declarations, scope);
        break;
      case "packageBody":
        if (!isTemplateBody(declaration, scope)) elaborateDeclarations(declaration.declarations, scope);
        break;
      case "packageInstance":
        elaborateRegistered(declaration.id, scope);
        elaborateInstance(declaration, scope);
        break;
      case "constant":
        if (declaration.value === undefined) break;
        elaborateRegistered(declaration.id, scope);
        if (declaration.completes !== undefined)
          elaborateRegistered(declaration.completes, scope.ownerOf(declaration.completes) ?? scope);
        break;
      case "objectAlias":
        // What an external name denotes may not exist yet.
        if (scope.dynamic || rootOf(declaration.object).kind !== "external") elaborateRegistered(declaration.id, scope);
        break;
      case "disconnection":
        recordDisconnection(declaration, scope);
        break;
      case "stepLimit":
        declareStepLimit(declaration, scope);
        break;
      case "configurationSpecification":
      case "use":
      case "incompleteType":
      case "protectedBody":
        break;
      default:
        elaborateRegistered(declaration.id, scope);
    }
  }
}

/** The value of `expression` as `shape`, or the subtype's default. */
export function initialValue(name: ir.Named, shape: Shape, expression: ir.Expression | undefined, scope: Scope): Value {
  const site = scope.site(expression?.at ?? name.at, name.name);
  const build = (): Value =>
    expression
      ? convert(scope.out, compileExpression(expression, scope, shape), shape, site)
      : defaultValue(scope.out, shape, site);
  return scope.out.frame.immediate ? scope.world.evaluate(build) : build();
}

function protectedValue({ id }: ir.Named, shape: ProtectedShape, scope: Scope): Value {
  const build = (): Value => {
    const names = [pathCharacters(id, "path", scope) ?? [], pathCharacters(id, "instance", scope) ?? []];
    return { shape, operand: constructProtected(shape.type, scope.out.list(names)) };
  };
  return scope.out.frame.immediate ? scope.world.evaluate(build) : build();
}

export function constantBinding(name: string, value: Value, scope: Scope): Binding {
  const { out } = scope;
  const operand = isKnown(value.operand) || !isMutable(value.shape) ? value.operand : owned(out, value);
  return { kind: "object", place: constantPlace(name, { shape: value.shape, operand: out.constant(operand) }) };
}

function elaborateNamed(declaration: Bound, scope: Scope): Binding {
  const { out } = scope;
  switch (declaration.kind) {
    case "type":
      return { kind: "subtype", shape: compileTypeDeclaration(declaration, scope) };
    case "subtype":
      return { kind: "subtype", shape: compileSubtype(declaration.subtype, scope) };
    case "constant":
    case "attributeValue": {
      if (declaration.value === undefined) {
        const full = scope.completionOf<ir.ObjectDeclaration>(declaration.id);
        if (full !== undefined) return full.scope.lookup(full.declaration.id);
        scope.error(declaration.at, "missing-body", `the deferred constant ${declaration.name} has no value`, {
          hint: "the body of its package is missing from the input",
        });
      }
      const shape = compileSubtype(declaration.subtype, scope);
      return constantBinding(declaration.name, initialValue(declaration, shape, declaration.value, scope), scope);
    }
    case "variable": {
      const shape = compileSubtype(declaration.subtype, scope);
      const value =
        shape.kind === "protected"
          ? protectedValue(declaration, shape, scope)
          : initialValue(declaration, shape, declaration.value, scope);
      return { kind: "object", place: variablePlace(declaration.name, value, scope) };
    }
    case "signal":
      if (declaration.id === "std.standard/domain")
        return declareDomain(declaration, compileSubtype(declaration.subtype, scope), scope);
      return declareSignal(declaration, compileSubtype(declaration.subtype, scope), scope);
    case "file":
      return declareFile(declaration, scope);
    case "objectAlias": {
      const place = compilePlace(declaration.object, scope);
      if (declaration.subtype === undefined) return { kind: "object", place };
      const shape = compileSubtype(declaration.subtype, scope);
      if (shape.kind !== "array" && shape.kind !== "record") return { kind: "object", place };
      checkLengths(out, place.shape, shape, scope.site(declaration.at, `the alias ${declaration.name}`));
      return { kind: "object", place: reshape(place, constrain(shape, place.shape)) };
    }
    case "alias":
      return (
        (declaration.target !== undefined && !declaration.unit && scope.find(declaration.target)) || { kind: "inert" }
      );
    case "subprogram": {
      if (declaration.completes !== undefined) return scope.lookup(declaration.completes);
      if (declaration.genericMap !== undefined)
        return instantiateSubprogram({ kind: "subprogram", declaration, scope }, declaration.genericMap, scope);
      const binding: SubprogramBinding = { kind: "subprogram", declaration, scope };
      if (scope.dynamic && !isUninstantiated(declaration)) signatureOf(binding);
      return binding;
    }
    case "subprogramInstance":
      return instantiateSubprogram(
        scope.lookup(declaration.subprogram) as SubprogramBinding,
        declaration.genericMap,
        scope,
      );
    case "packageInstance":
      return { kind: "package", scope: instantiatePackage(declaration, scope) };
    case "component":
      return { kind: "template", declaration, scope };
    case "nature":
      return { kind: "nature", declaration, scope };
    case "terminal":
      return declareTerminal(declaration, scope);
    case "quantity":
      return declareQuantity(declaration, scope);
    default:
      return { kind: "inert" };
  }
}
