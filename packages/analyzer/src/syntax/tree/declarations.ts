import type { Located } from "@vhdlkit/ir";
import type { Association, Expression, Identifier, Name, Signature } from "./expressions.ts";
import type { SequentialStatement } from "./sequential.ts";
import type { NatureDefinition, SubtypeIndication, TypeDefinition } from "./types.ts";

export type Declaration =
  | TypeDeclaration
  | SubtypeDeclaration
  | ConstantDeclaration
  | SignalDeclaration
  | VariableDeclaration
  | FileDeclaration
  | AliasDeclaration
  | AttributeDeclaration
  | AttributeSpecification
  | ComponentDeclaration
  | SubprogramDeclaration
  | SubprogramBody
  | SubprogramInstantiation
  | PackageDeclaration
  | PackageBody
  | PackageInstantiation
  | ConfigurationSpecification
  | DisconnectionSpecification
  | UseClause
  | GroupTemplateDeclaration
  | GroupDeclaration
  | NatureDeclaration
  | SubnatureDeclaration
  | TerminalDeclaration
  | FreeQuantityDeclaration
  | BranchQuantityDeclaration
  | SourceQuantityDeclaration
  | StepLimitSpecification
  | PslDeclaration;

export interface TypeDeclaration extends Located {
  kind: "type";
  identifier: Identifier;
  /** Absent from an incomplete type declaration. */
  definition?: TypeDefinition;
}

export interface SubtypeDeclaration extends Located {
  kind: "subtype";
  identifier: Identifier;
  subtype: SubtypeIndication;
}

export interface ObjectDeclaration extends Located {
  identifiers: Identifier[];
  subtype: SubtypeIndication;
}

export interface ConstantDeclaration extends ObjectDeclaration {
  kind: "constant";
  value?: Expression;
}

export interface SignalDeclaration extends ObjectDeclaration {
  kind: "signal";
  signalKind?: "register" | "bus";
  value?: Expression;
}

export interface VariableDeclaration extends ObjectDeclaration {
  kind: "variable";
  shared: boolean;
  value?: Expression;
}

export interface FileDeclaration extends ObjectDeclaration {
  kind: "file";
  openKind?: Expression;
  /** VHDL-87's `is in "name"` or `is out "name"`. */
  mode?: "in" | "out";
  logicalName?: Expression;
}

export interface AliasDeclaration extends Located {
  kind: "alias";
  designator: Identifier;
  subtype?: SubtypeIndication;
  /** A character literal or an operator symbol is a simple name here. */
  name: Name;
  signature?: Signature;
}

export interface AttributeDeclaration extends Located {
  kind: "attribute";
  identifier: Identifier;
  typeMark: Name;
}

// prettier-ignore
export type EntityClass =
  | "entity" | "architecture" | "configuration" | "procedure" | "function" | "package" | "type" | "subtype"
  | "constant" | "signal" | "variable" | "component" | "label" | "literal" | "units" | "group" | "file"
  | "property" | "sequence" | "nature" | "subnature" | "quantity" | "terminal";

export interface AttributeSpecification extends Located {
  kind: "attribute-specification";
  attribute: Identifier;
  entities: { designator: Identifier; signature?: Signature }[] | "others" | "all";
  class: EntityClass;
  value: Expression;
}

export interface ComponentDeclaration extends Located {
  kind: "component";
  identifier: Identifier;
  generics: InterfaceDeclaration[];
  ports: InterfaceObject[];
}

export interface SubprogramSpecification extends Located {
  class: "procedure" | "function";
  /** As written; a function is pure by default. */
  purity?: "pure" | "impure";
  designator: Identifier;
  generics: InterfaceDeclaration[];
  genericMap?: Association[];
  parameters: InterfaceObject[];
  result?: Name;
}

export interface SubprogramDeclaration extends Located {
  kind: "subprogram";
  specification: SubprogramSpecification;
}

export interface SubprogramBody extends Located {
  kind: "subprogram-body";
  specification: SubprogramSpecification;
  declarations: Declaration[];
  statements: SequentialStatement[];
  /** The closing `end`. */
  end: Located;
}

export interface SubprogramInstantiation extends Located {
  kind: "subprogram-instantiation";
  class: "procedure" | "function";
  designator: Identifier;
  subprogram: Name;
  signature?: Signature;
  genericMap?: Association[];
}

export interface PackageDeclaration extends Located {
  kind: "package";
  identifier: Identifier;
  generics: InterfaceDeclaration[];
  genericMap?: Association[];
  declarations: Declaration[];
}

export interface PackageBody extends Located {
  kind: "package-body";
  identifier: Identifier;
  declarations: Declaration[];
}

export interface PackageInstantiation extends Located {
  kind: "package-instantiation";
  identifier: Identifier;
  package: Name;
  genericMap?: Association[];
}

export interface ComponentSpecification extends Located {
  instances: Identifier[] | "others" | "all";
  component: Name;
}

export type EntityAspect =
  | (Located & { kind: "entity"; name: Name; architecture?: Identifier })
  | (Located & { kind: "configuration"; name: Name })
  | (Located & { kind: "open" });

export interface BindingIndication extends Located {
  aspect?: EntityAspect;
  genericMap?: Association[];
  portMap?: Association[];
}

export interface ConfigurationSpecification extends ComponentSpecification {
  kind: "configuration-specification";
  binding: BindingIndication;
}

export interface DisconnectionSpecification extends Located {
  kind: "disconnection";
  signals: Name[] | "others" | "all";
  typeMark: Name;
  after: Expression;
}

export interface UseClause extends Located {
  kind: "use";
  /** Each is a selected name or `prefix.all`. */
  names: Name[];
}

export interface GroupTemplateDeclaration extends Located {
  kind: "group-template";
  identifier: Identifier;
  entries: (Located & { class: EntityClass; box: boolean })[];
}

export interface GroupDeclaration extends Located {
  kind: "group";
  identifier: Identifier;
  template: Name;
  /** A character literal or an operator symbol is a simple name here. */
  constituents: Name[];
}

export interface NatureDeclaration extends Located {
  kind: "nature";
  identifier: Identifier;
  definition: NatureDefinition;
}

export interface SubnatureDeclaration extends Located {
  kind: "subnature";
  identifier: Identifier;
  subtype: SubtypeIndication;
}

export interface TerminalDeclaration extends ObjectDeclaration {
  kind: "terminal";
}

export interface FreeQuantityDeclaration extends ObjectDeclaration {
  kind: "free-quantity";
  value?: Expression;
}

export interface BranchAspect extends Located {
  identifiers: Identifier[];
  tolerance?: Expression;
  value?: Expression;
}

/** Has at least one aspect. */
export interface BranchQuantityDeclaration extends Located {
  kind: "branch-quantity";
  across?: BranchAspect;
  through?: BranchAspect;
  plus: Name;
  minus?: Name;
}

export interface SourceQuantityDeclaration extends ObjectDeclaration {
  kind: "source-quantity";
  source: { kind: "spectrum"; magnitude: Expression; phase: Expression } | { kind: "noise"; power: Expression };
}

export interface StepLimitSpecification extends Located {
  kind: "step-limit";
  quantities: Name[] | "others" | "all";
  typeMark: Name;
  limit: Expression;
}

/** A PSL property, sequence or default clock. Its body is not kept. */
export interface PslDeclaration extends Located {
  kind: "psl-declaration";
  class: "property" | "sequence" | "clock";
  identifier?: Identifier;
}

export type InterfaceDeclaration = InterfaceObject | InterfaceType | InterfaceSubprogram | InterfacePackage;

export type Mode = "in" | "out" | "inout" | "buffer" | "linkage";

/** The class and the mode are as written, and are ones that the kind of interface list admits. */
export interface InterfaceObject extends ObjectDeclaration {
  kind: "interface-object";
  class?: "constant" | "signal" | "variable" | "file" | "terminal" | "quantity";
  mode?: Mode;
  bus: boolean;
  value?: Expression;
}

export interface InterfaceType extends Located {
  kind: "interface-type";
  identifier: Identifier;
}

export interface InterfaceSubprogram extends Located {
  kind: "interface-subprogram";
  specification: SubprogramSpecification;
  default?: Name | "box";
}

export interface InterfacePackage extends Located {
  kind: "interface-package";
  identifier: Identifier;
  package: Name;
  genericMap: Association[] | "box" | "default";
}
