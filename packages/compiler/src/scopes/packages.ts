import { packageBodyKey, unitOf } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import type { World } from "../world.ts";
import type { Binding } from "./bindings.ts";
import { elaborateDeclarations, registerDeclarations } from "./declarations.ts";
import { bindGenerics, instanceScope } from "./generics.ts";
import { Scope } from "./scope.ts";

/** The scopes of library packages. Their declarations are elaborated when they are first needed, or by `elaborate`. */
export class Packages {
  private readonly world: World;
  /** A short cut past `scopes`: most references are to packages. */
  private readonly found = new Map<ir.Reference, Binding>();
  private readonly scopes = new Map<ir.UnitKey, Scope | undefined>();

  constructor(world: World) {
    this.world = world;
  }

  find(reference: ir.Reference): Binding | undefined {
    let binding = this.found.get(reference);
    if (binding === undefined && (binding = this.scopeOf(unitOf(reference))?.own(reference)))
      this.found.set(reference, binding);
    return binding;
  }

  /** Elaborates a package or a package body whole, in order. */
  elaborate(key: ir.UnitKey): void {
    const content = this.world.libraries.get(key)?.content;
    const scope = this.scopeOf(key);
    if (scope === undefined || content === undefined) return;
    if (content.kind === "package" || content.kind === "packageBody" || content.kind === "packageInstance") {
      elaborateDeclarations([content], scope);
    }
  }

  scopeOf(key: ir.UnitKey): Scope | undefined {
    if (this.scopes.has(key)) return this.scopes.get(key);
    const unit = this.world.libraries.get(key);
    const content = unit?.content;
    let scope: Scope | undefined;
    if (unit && (content?.kind === "package" || content?.kind === "packageInstance")) {
      scope = new Scope(this.world, unit);
      scope.names = { path: `:${unit.library}:`, instance: `:${unit.library}:` };
      scope.body = () => this.scopeOf(packageBodyKey(key));
    } else if (unit && content?.kind === "packageBody") {
      scope = this.scopeOf(content.package)?.child(unit);
    }
    this.scopes.set(key, scope);
    if (scope !== undefined) registerDeclarations([content as ir.Declaration], scope);
    return scope;
  }
}

export function isUninstantiated(declaration: { generics?: ir.Generic[]; genericMap?: ir.Association[] }): boolean {
  return declaration.generics !== undefined && declaration.generics.length > 0 && declaration.genericMap === undefined;
}

/** Each instance is a scope of its own over the generic package's declarations. */
export function instantiatePackage(instance: ir.PackageInstance, scope: Scope): Scope {
  const template = scope.lookup(instance.package);
  // Within a generic package, its name denotes the instance.
  if (template.kind === "package")
    scope.error(instance.at, "endless-recursion", "a generic package can't instantiate itself");
  if (template.kind !== "template" || template.declaration.kind !== "package") {
    throw new Error(`${instance.package} is not a generic package`);
  }
  const { declaration } = template;
  const members = instanceScope(template.scope, scope, declaration);
  members.names = scope.nested(instance.name).names;

  // Inside the generic package, its own name denotes the instance.
  members.bindings.set(declaration.id, { kind: "package", scope: members });
  bindGenerics(declaration.generics ?? [], instance.genericMap, members, scope);
  registerDeclarations(declaration.declarations, members);

  const body = template.scope.completionOf<ir.PackageBody>(declaration.id);
  if (body !== undefined) {
    const bodyScope = members.child(body.scope.origin);
    bodyScope.fallback = body.scope;
    bodyScope.methodsOf = scope.methodsOf;
    registerDeclarations(body.declaration.declarations, bodyScope);
    members.body = () => bodyScope;
  }
  return members;
}

export function elaborateInstance(instance: ir.PackageInstance, scope: Scope): void {
  const template = scope.lookup(instance.package);
  const binding = scope.lookup(instance.id);
  if (template.kind !== "template" || template.declaration.kind !== "package" || binding.kind !== "package") return;
  elaborateDeclarations(template.declaration.declarations, binding.scope);
  const body = template.scope.completionOf<ir.PackageBody>(instance.package.split("::").at(-1) as string);
  const bodyScope = binding.scope.body?.();
  if (body && bodyScope) elaborateDeclarations(body.declaration.declarations, bodyScope);
}
