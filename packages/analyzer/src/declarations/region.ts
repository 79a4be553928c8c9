import type * as ir from "@vhdlkit/ir";
import { declaredHere } from "../expressions/object-use.ts";
import { declare } from "../library/declare.ts";
import type { Callable, Item } from "../model/items.ts";
import { quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { haveSameProfile } from "../model/scope.ts";
import { isStdLogicVector } from "../model/types.ts";
import type * as syntax from "../syntax/index.ts";

/** A declarative part under analysis. */
export class Region {
  readonly scope: Scope;
  readonly declarations: ir.Declaration[] = [];
  /** The subprograms, deferred constants, protected types and packages that have been given their bodies here. */
  readonly completed = new Set<ir.Reference>();
  /** Checks of specifications that must wait for the region's statements. */
  readonly afterStatements: (() => void)[] = [];
  /** The instances that configuration specifications have bound, and the components all of whose instances they have. */
  readonly configured = new Set<ir.Reference>();
  /** The specifications for `all` or `others`, which no declaration of the same kind may follow. */
  readonly closing: { covers: (item: Item) => boolean; key: string; at: ir.Position }[] = [];

  constructor(scope: Scope) {
    this.scope = scope;
  }

  add(declaration: ir.Declaration): void {
    this.declarations.push(declaration);
    declare(this.scope, declaration);
  }

  /** The identity of a new declaration that can't be overloaded. */
  named(identifier: syntax.Identifier): ir.Named {
    return named(this.scope, identifier);
  }
}

export function named(scope: Scope, identifier: syntax.Identifier): ir.Named {
  checkUnique(scope, identifier);
  return { id: scope.session.newId(scope, identifier.name), name: identifier.name, at: identifier.at };
}

/** `std_logic_vector` and `std_ulogic_vector` tell overloads apart, as they did before VHDL-2008. */
export function areHomographs(first: Callable, second: Callable): boolean {
  if (first.generics && second.generics) return typeNames(first) === typeNames(second);
  return haveSameProfile(first, second) && resolvedVectors(first) === resolvedVectors(second);
}

function typeNames({ parameters, result }: Callable): string {
  return [...parameters.map(({ subtype }) => subtype.type.name), result?.type.name].join();
}

function resolvedVectors({ parameters, result }: Callable): string {
  return [...parameters.map(({ subtype }) => isStdLogicVector(subtype)), result && isStdLogicVector(result)].join();
}

/** `clashes` is given for an overloadable declaration, and says which overloadable ones are its homographs. */
export function checkUnique(
  scope: Scope,
  { name, spelling, at }: syntax.Identifier,
  clashes?: (other: Callable) => boolean,
): void {
  // Since VHDL-2002 an architecture is a region of its own, but tools still keep it from hiding its entity's names.
  const earlier = scope
    .local(name)
    .find((other) =>
      other.kind === "callable" ? !other.implicit && (clashes?.(other) ?? true) : other.kind !== "erroneous",
    );
  if (!earlier) return;
  scope.session.fail("duplicate-declaration", at, `${quote(spelling)} is already declared in this region`, {
    related: declaredHere(earlier),
  });
}

/** Runs the analysis of a declaration, within which its names hide outer ones and can't be used themselves. */
export function declaring<Result>(scope: Scope, identifiers: syntax.Identifier[], analyse: () => Result): Result {
  scope.declaring = identifiers.map(({ name }) => name);
  try {
    return analyse();
  } finally {
    scope.declaring = undefined;
  }
}

/** Enters the names of a declaration that failed, so that their uses are not reported as well. */
export function declareErroneous(scope: Scope, identifiers: syntax.Identifier[]): void {
  for (const { name, at } of identifiers) {
    if (scope.local(name).length === 0)
      scope.add({ kind: "erroneous", id: "", name, file: scope.session.unit.file, at });
  }
}
