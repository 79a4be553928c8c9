import { DiagnosticError } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import type { Emitter } from "../code/emitter.ts";
import type { Frame } from "../code/frame.ts";
import { hasEffects } from "../expressions/effects.ts";
import { RuntimeError, type Site } from "../runtime/errors.ts";
import type { Shape } from "../types/shapes.ts";
import type { World } from "../world.ts";
import type { Binding } from "./bindings.ts";

/** Where a scope's text comes from. */
export type Origin = Pick<ir.Unit, "file" | "library" | "standard">;

/** The prefixes of `'path_name` and `'instance_name`, each ending in a colon. */
export interface PathNames {
  path: string;
  instance: string;
}

/** A declaration that has been seen but not elaborated. */
export interface Pending {
  kind: "pending";
  declaration: ir.Named;
  elaborate(): Binding;
  started: boolean;
  /** Code has been compiled that fails because this is not elaborated yet, so it must not outlive the elaboration. */
  missed?: boolean;
}

export type Completion = ir.SubprogramDeclaration | ir.ProtectedBody | ir.PackageBody | ir.ObjectDeclaration;

const sites = new WeakMap<ir.Position, Site[]>();

/** One elaboration of a declarative region. */
export class Scope {
  readonly world: World;
  readonly out: Emitter;
  readonly parent: Scope | undefined;
  readonly origin: Origin;
  readonly bindings = new Map<ir.Reference, Binding | Pending>();
  /** What has a name here, statements and the region itself included. */
  readonly named: (readonly (ir.Named | ir.Labelled)[])[] = [];
  /** Bodies and full constant declarations, by what they complete. */
  completions: Map<ir.Reference, Completion> | undefined;
  /** For a package or an entity: the scope of its body. */
  body: (() => Scope | undefined) | undefined;
  /** It is elaborated by generated code, each time a subprogram is called or a protected object is made. */
  dynamic = false;
  /** The function in which its subprograms are declared, if not at the top level. */
  home: Frame | undefined;
  /** Inside a protected body: the name of the object. */
  receiver: string | undefined;
  /** The name of the object, if this scope's subprograms take it as their first parameter. */
  methodsOf: string | undefined;
  names: PathNames;
  /** Searched for what is not found here or further out. */
  fallback: Scope | undefined;
  /** For an instance of a generic package or subprogram: where it is instantiated, and its actuals are declared. */
  instantiator: Scope | undefined;
  /** How many instances of generic packages and subprograms it took to reach it. */
  instanceDepth: number;
  private underWay: Pending[] | undefined;

  constructor(world: World, origin: Origin, parent?: Scope) {
    this.world = world;
    this.out = world.out;
    this.origin = origin;
    this.parent = parent;
    this.home = parent?.home;
    this.receiver = parent?.receiver;
    this.dynamic = parent?.dynamic ?? false;
    this.instanceDepth = parent?.instanceDepth ?? 0;
    this.names = parent?.names ?? { path: ":", instance: ":" };
  }

  child(origin: Origin = this.origin): Scope {
    return new Scope(this.world, origin, this);
  }

  /** A scope that adds a step to the path names. */
  nested(name: string): Scope {
    const scope = this.child();
    scope.names = { path: `${this.names.path}${name}:`, instance: `${this.names.instance}${name}:` };
    return scope;
  }

  lookup(reference: ir.Reference): Binding {
    const binding = this.find(reference);
    if (binding !== undefined) return binding;
    throw new DiagnosticError({
      rule: "dangling-reference",
      severity: "error",
      fault: "usage",
      message: `the IR of ${this.origin.file} refers to ${reference}, which is not there`,
      hint: "analyse the sources again: a unit may have changed since its users were analysed",
    });
  }

  find(reference: ir.Reference): Binding | undefined {
    const owner = this.ownerOf(reference);
    if (owner !== undefined) return owner.own(reference);
    const split = reference.indexOf("::");
    if (split < 0) return this.world.packages.find(reference);
    const instance = this.find(reference.slice(0, split));
    if (instance?.kind !== "package") return undefined;
    // If the generic package is itself a member of an instance, its members are named through that instance.
    const steps = reference.slice(split + 2).split("::");
    const first = steps.findIndex((step) => instance.scope.bindings.has(step));
    return instance.scope.find(steps.slice(Math.max(first, 0)).join("::"));
  }

  /** Like `find`, but undefined for what generated code has yet to elaborate. */
  peek(reference: ir.Reference): Binding | undefined {
    const owner = this.ownerOf(reference);
    const entry = owner?.dynamic ? owner.bindings.get(reference) : undefined;
    if (owner === undefined || entry?.kind !== "pending") return this.find(reference);
    const declaration = entry.declaration as ir.Declaration;
    return declaration.kind === "subprogram" ? { kind: "subprogram", declaration, scope: owner } : undefined;
  }

  /** The declaration, if it has not been elaborated yet. */
  declarationOf(reference: ir.Reference): ir.Declaration | undefined {
    const entry = this.ownerOf(reference)?.bindings.get(reference);
    return entry?.kind === "pending" ? (entry.declaration as ir.Declaration) : undefined;
  }

  ownerOf(reference: ir.Reference): Scope | undefined {
    return this.bindings.has(reference) ? this : (this.parent?.ownerOf(reference) ?? this.fallback?.ownerOf(reference));
  }

  /** A declaration of this very scope, elaborated now if it hasn't been. */
  own(reference: ir.Reference): Binding | undefined {
    const entry = this.bindings.get(reference);
    if (entry?.kind !== "pending") return entry;
    const { at, name } = entry.declaration;
    const tooEarly = (): never =>
      this.out.fail(this.site(at), "not-elaborated", `${name} is used before its declaration has been elaborated`);
    const obstacle = entry.started || this.dynamic ? entry : this.mustFollow(entry);
    if (obstacle !== undefined) {
      obstacle.missed = true;
      tooEarly();
    }
    try {
      return this.world.now(() => this.elaborate(reference, entry));
    } catch (error) {
      // The code that mentions it may not run until later.
      if (error instanceof RuntimeError && error.rule === "not-elaborated" && !this.out.frame.immediate) tooEarly();
      throw error;
    }
  }

  /** A constant whose value has an effect can't overtake an earlier declaration that is being elaborated. */
  private mustFollow(entry: Pending): Pending | undefined {
    const { kind, at, value } = entry.declaration as ir.ObjectDeclaration;
    if (kind !== "constant" || value === undefined) return undefined;
    const earlier = this.underWay?.find(
      ({ declaration }) => (declaration.at[0] - at[0] || declaration.at[1] - at[1]) < 0,
    );
    return earlier && hasEffects(value, this) ? earlier : undefined;
  }

  elaborate(reference: ir.Reference, entry: Pending): Binding {
    const { compiled } = this.world;
    const firstAffected = entry.missed ? 0 : compiled.length;
    entry.started = true;
    (this.underWay ??= []).push(entry);
    try {
      const binding = entry.elaborate();
      this.bindings.set(reference, binding);
      return binding;
    } finally {
      entry.started = false;
      this.underWay.pop();
      if (entry.missed) for (const { cache, key } of compiled.splice(firstAffected)) cache.delete(key);
    }
  }

  shapeOf(reference: ir.Reference): Shape {
    const binding = this.lookup(reference);
    if (binding.kind !== "subtype") throw new Error(`${reference} is not a type`);
    return binding.shape;
  }

  /** The body or full declaration that completes a declaration of this scope. */
  completionOf<Found extends Completion>(reference: ir.Reference): { declaration: Found; scope: Scope } | undefined {
    const declaration = this.completions?.get(reference) as Found | undefined;
    return declaration ? { declaration, scope: this } : this.body?.()?.completionOf(reference);
  }

  site(at: ir.Position, subject?: string): Site {
    let known = sites.get(at);
    if (known === undefined) sites.set(at, (known = []));
    let site = known.find((candidate) => candidate.subject === subject);
    if (site === undefined) known.push((site = { file: this.origin.file, line: at[0], column: at[1], subject }));
    return site;
  }

  place(at: ir.Position): ir.Place {
    return { file: this.origin.file, line: at[0], column: at[1] };
  }

  error(at: ir.Position, rule: string, message: string, details: Partial<ir.Diagnostic> = {}): never {
    throw new DiagnosticError({ rule, severity: "error", message, place: this.place(at), ...details });
  }

  refuse(at: ir.Position, what: string): never {
    this.error(at, "unsupported", `${what} is not supported`, { fault: "unsupported" });
  }
}
