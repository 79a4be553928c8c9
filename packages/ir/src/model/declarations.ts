import type { Association, Expression, Name, SubprogramActual } from "./expressions.ts";
import type { Located, Named, Position, Reference, UnitKey } from "./references.ts";
import type { Statement } from "./statements.ts";
import type { Subtype, TypeDefinition } from "./types.ts";

/** One per declared name: `signal a, b : bit` is two. */
export type Declaration =
  | TypeDeclaration
  | IncompleteType
  | ProtectedBody
  | SubtypeDeclaration
  | ObjectDeclaration
  | FileDeclaration
  | ObjectAlias
  | Alias
  | SubprogramDeclaration
  | SubprogramInstance
  | PackageDeclaration
  | PackageBody
  | PackageInstance
  | ComponentDeclaration
  | AttributeDeclaration
  | AttributeValue
  | ConfigurationSpecification
  | Disconnection
  | GroupDeclaration
  | UseClause
  | NatureDeclaration
  | TerminalDeclaration
  | QuantityDeclaration
  | StepLimit;

/** Stands for the base type in an expression's `type`, and for the first subtype as a subtype's `mark`. */
export interface TypeDeclaration extends Named {
  kind: "type";
  definition: TypeDefinition;
}

/** Has the `id` of the full declaration that follows it. */
export interface IncompleteType extends Named {
  kind: "incompleteType";
}

export interface ProtectedBody extends Named {
  kind: "protectedBody";
  type: Reference;
  declarations: Declaration[];
}

export interface SubtypeDeclaration extends Named {
  kind: "subtype";
  subtype: Subtype;
}

export interface FieldDeclaration extends Located {
  name: string;
  subtype: Subtype;
}

export interface ObjectDeclaration extends Named {
  kind: "constant" | "variable" | "signal";
  subtype: Subtype;
  /** Absent from a deferred constant. */
  value?: Expression;
  /** The deferred constant that this one completes. Names refer to the deferred one. */
  completes?: Reference;
  shared?: true;
  guarded?: "bus" | "register";
}

export interface FileDeclaration extends Named {
  kind: "file";
  subtype: Subtype;
  /** A `file_open_kind`; VHDL-87's `in` and `out` are given as one. */
  openKind?: Expression;
  path?: Expression;
}

export interface ObjectAlias extends Named {
  kind: "objectAlias";
  subtype?: Subtype;
  object: Name;
}

/** An alias of anything but an object. Has `target`, `callable`, or `target` and `unit` for a physical unit. */
export interface Alias extends Named {
  kind: "alias";
  target?: Reference;
  callable?: SubprogramActual;
  /** The variable, if `callable` is a protected method. */
  object?: Expression;
  unit?: string;
}

export type Mode = "in" | "out" | "inout" | "buffer" | "linkage";

/** A generic constant, a port or a parameter. */
export interface InterfaceObject extends Named {
  kind: "interface";
  class: "constant" | "variable" | "signal" | "file" | "quantity";
  mode: Mode;
  subtype: Subtype;
  value?: Expression;
  guarded?: "bus";
}

export interface FormalType extends Named {
  kind: "formalType";
}

/** Every instance associates it: the analyzer fills in defaults, `<>` included. */
export interface FormalSubprogram extends Named {
  kind: "formalSubprogram";
  parameters: InterfaceObject[];
  result?: Subtype;
  impure?: true;
  default?: SubprogramActual | { kind: "box" };
}

export interface FormalPackage extends Named {
  kind: "formalPackage";
  package: Reference;
  /** Absent for `(<>)`. */
  genericMap?: Association[];
}

export type Generic = InterfaceObject | FormalType | FormalSubprogram | FormalPackage;

export type Port = InterfaceObject | TerminalDeclaration;

/** A function if it has a `result`. A body has parameters and generics of its own, which match the declaration's by position. */
export interface SubprogramDeclaration extends Named {
  kind: "subprogram";
  generics?: Generic[];
  genericMap?: Association[];
  parameters: InterfaceObject[];
  result?: Subtype;
  impure?: true;
  /** The value of its `foreign` attribute. Such a subprogram needs no body. */
  foreign?: string;
  /** The separate declaration that this body completes. */
  completes?: Reference;
  body?: { declarations: Declaration[]; statements: Statement[]; end: Position };
}

export interface SubprogramInstance extends Named {
  kind: "subprogramInstance";
  subprogram: Reference;
  genericMap: Association[];
}

export interface PackageDeclaration extends Named {
  kind: "package";
  generics?: Generic[];
  genericMap?: Association[];
  declarations: Declaration[];
}

export interface PackageBody extends Named {
  kind: "packageBody";
  package: Reference;
  declarations: Declaration[];
}

export interface PackageInstance extends Named {
  kind: "packageInstance";
  package: Reference;
  genericMap: Association[];
}

export interface ComponentDeclaration extends Named {
  kind: "component";
  generics: Generic[];
  ports: Port[];
}

export interface AttributeDeclaration extends Named {
  kind: "attribute";
  subtype: Subtype;
}

/** An attribute specification, for one named entity. It is a constant, and `X'attribute` names it. */
export interface AttributeValue extends Named {
  kind: "attributeValue";
  attribute: Reference;
  /** A declaration, a unit or a statement's `id`; a literal or a physical unit is `<type>/<its name>`. */
  entity: Reference;
  subtype: Subtype;
  value: Expression;
}

export type EntityAspect =
  | { kind: "entity"; entity: UnitKey; architecture?: string }
  | { kind: "configuration"; configuration: UnitKey }
  | { kind: "open" };

/** An absent part takes its default, or for an incremental binding stays as it was. Actuals name the component's locals. */
export interface Binding extends Located {
  aspect?: EntityAspect;
  genericMap?: Association[];
  portMap?: Association[];
}

export interface ConfigurationSpecification extends Located {
  kind: "configurationSpecification";
  component: Reference;
  /** The `id`s of the instances, with `all` and `others` spelled out. */
  instances: Reference[];
  binding: Binding;
}

export interface Disconnection extends Located {
  kind: "disconnection";
  /** With `all` and `others` spelled out. */
  signals: Name[];
  after: Expression;
}

/** A group or a group template. */
export interface GroupDeclaration extends Named {
  kind: "group";
  /** The entity classes of a template; the last may end in ` <>`. */
  classes?: string[];
  template?: Reference;
}

/** Kept so that secondary units and configurations can be analysed against IR. No later stage needs it. */
export interface UseClause extends Located {
  kind: "use";
  /** A library's name, or a reference to a package. */
  from: string;
  library?: true;
  /** Absent for `all`. */
  item?: string;
}

/** The across and through subtypes carry a subnature's constraints and tolerances. */
export interface Subnature extends Located {
  mark: Reference;
  across: Subtype;
  through: Subtype;
}

/** The across and through types of a composite nature are declared, with names that can't be written, just before it. */
export interface NatureDeclaration extends Named {
  kind: "nature";
  across: Subtype;
  through: Subtype;
  definition:
    /** The reference terminal is declared just after the nature. */
    | { kind: "scalar"; reference: Reference }
    | { kind: "array"; element: Subnature }
    | { kind: "record"; fields: { name: string; subnature: Subnature }[] }
    | { kind: "subnature"; subnature: Subnature };
}

/** A declared terminal or a terminal port. Its names have the across type. */
export interface TerminalDeclaration extends Named {
  kind: "terminal";
  subnature: Subnature;
  reference?: true;
}

export interface QuantityDeclaration extends Named {
  kind: "quantity";
  /** For a branch quantity: the composite terminal's subtype (the plus one if both are), with the aspect's tolerance. */
  subtype: Subtype;
  value?: Expression;
  role:
    | { kind: "free" }
    /** `minus` is absent for the reference terminal. */
    | { kind: "across" | "through"; plus: Name; minus?: Name }
    | { kind: "spectrum"; magnitude: Expression; phase: Expression }
    | { kind: "noise"; power: Expression };
}

export interface StepLimit extends Located {
  kind: "stepLimit";
  /** With `all` and `others` spelled out. */
  quantities: Name[];
  limit: Expression;
}
