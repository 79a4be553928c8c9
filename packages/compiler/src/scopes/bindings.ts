import type * as ir from "@vhdlkit/ir";
import type { ObjectPlace } from "../expressions/places.ts";
import type { Shape } from "../types/shapes.ts";
import type { Scope } from "./scope.ts";

/** What an elaborated declaration stands for. */
export type Binding =
  | ObjectBinding
  | { kind: "subtype"; shape: Shape }
  | SubprogramBinding
  | FormalSubprogramBinding
  /** An instance of a generic package. */
  | { kind: "package"; scope: Scope }
  /** A generic package or a component: it is elaborated where it is instantiated. */
  | { kind: "template"; declaration: ir.PackageDeclaration | ir.ComponentDeclaration; scope: Scope }
  | { kind: "nature"; declaration: ir.NatureDeclaration; scope: Scope }
  /** It has no effect on simulation. */
  | { kind: "inert" };

export interface ObjectBinding {
  kind: "object";
  place: ObjectPlace;
}

export interface SubprogramBinding {
  kind: "subprogram";
  declaration: ir.SubprogramDeclaration;
  scope: Scope;
  signature?: Signature;
  /** For an instance of a generic subprogram: its body, in a scope that binds the body's own generics. */
  body?: () => { declaration: ir.SubprogramDeclaration; scope: Scope } | undefined;
}

export interface Signature {
  parameters: Shape[];
  result?: Shape;
}

export interface FormalSubprogramBinding {
  kind: "formalSubprogram";
  declaration: ir.FormalSubprogram;
  scope: Scope;
  actual: ir.SubprogramActual;
  actualScope: Scope;
}
