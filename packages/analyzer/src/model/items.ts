import type * as ir from "@vhdlkit/ir";
import type { Value } from "../static/values.ts";
import type { Scope } from "./scope.ts";
import type { Subtype, Type } from "./types.ts";

/** What the manual calls a named entity: anything that a name can denote. */
export type Item =
  | LibraryItem
  | TypeItem
  | ObjectItem
  | Callable
  | UnitItem
  | PackageItem
  | EntityItem
  | ArchitectureItem
  | ConfigurationItem
  | ContextItem
  | ComponentItem
  | AttributeItem
  | LabelItem
  | NatureItem
  | GroupItem
  | ErroneousItem;

export interface Declared {
  id: ir.Reference;
  name: string;
  file: string;
  at: ir.Position;
  /** Gives way to any other declaration that a use clause makes visible under the same name. */
  weak?: true;
}

export interface LibraryItem extends Declared {
  kind: "library";
}

export interface TypeItem extends Declared {
  kind: "type";
  subtype: Subtype;
  isSubtype: boolean;
}

export type ObjectClass = "constant" | "variable" | "signal" | "file" | "quantity" | "terminal";

export interface ObjectItem extends Declared {
  kind: "object";
  class: ObjectClass;
  origin: "declaration" | "generic" | "port" | "parameter" | "loop" | "generate" | "alias" | "attribute" | "guard";
  subtype: Subtype;
  /** The region that declares it; absent for the parameters of implicit operations. */
  scope?: Scope;
  mode?: ir.Mode;
  /** The value of a constant, or the default of an interface object. */
  value?: ir.Expression;
  /** The folded `value`, once it has been asked for. */
  folded?: { value: Value | undefined };
  /** The subtype of an unconstrained constant with the bounds of its value, likewise. */
  bounded?: Subtype;
  staticness?: number;
  hasDefault?: true;
  /** A generic of a package instance, whose `value` is its actual. */
  bound?: true;
  deferred?: true;
  isCompleted?: true;
  shared?: true;
  guarded?: "bus" | "register";
  aliased?: ir.Name;
  nature?: Nature;
  subnature?: ir.Subnature;
  /** The subtype of a deferred constant as written, which the full declaration must repeat. */
  indication?: ir.Subtype;
  role?: ir.QuantityDeclaration["role"]["kind"];
}

/** A subprogram, an implicit operation or an enumeration literal; or an alias of one, which shares its `target`. */
export interface Callable extends Declared {
  kind: "callable";
  parameters: ObjectItem[];
  result?: Subtype;
  target: ir.SubprogramActual;
  implicit?: true;
  impure?: true;
  /** Present for an uninstantiated subprogram. */
  generics?: GenericItem[];
  /** The uninstantiated subprogram, for an instance. */
  instanceOf?: ir.Reference;
  /** The variable, for an alias of a protected method. */
  object?: ir.Expression;
  /** The declaration of a formal subprogram. */
  formal?: ir.FormalSubprogram;
  declaration?: ir.SubprogramDeclaration;
  /** How the parameters are grouped, and which classes and modes are written out; unknown for what came as IR. */
  layout?: string;
  profile?: string;
}

/** A unit of a physical type. */
export interface UnitItem extends Declared {
  kind: "unit";
  type: Type;
  scale: bigint;
}

export interface PackageItem extends Declared {
  kind: "package";
  scope: Scope;
  /** Present for an uninstantiated package. */
  generics?: GenericItem[];
  declaration?: ir.PackageDeclaration;
  /** The uninstantiated package, for an instance or a formal package. */
  instanceOf?: PackageItem;
}

export type GenericItem = ObjectItem | TypeItem | Callable | PackageItem;

export interface Interfaces {
  generics: GenericItem[];
  ports: ObjectItem[];
}

export interface EntityItem extends Declared, Interfaces {
  kind: "entity";
  scope: Scope;
}

export interface ArchitectureItem extends Declared {
  kind: "architecture";
  entity: EntityItem;
  scope: Scope;
}

export interface ConfigurationItem extends Declared {
  kind: "configuration";
  entity: ir.UnitKey;
}

export interface ContextItem extends Declared {
  kind: "context";
  libraries: string[];
  uses: ir.UseClause[];
  /** One of its clauses had an error. */
  isIncomplete?: boolean;
}

export interface ComponentItem extends Declared, Interfaces {
  kind: "component";
}

export interface AttributeItem extends Declared {
  kind: "attribute";
  subtype: Subtype;
  indication: ir.Subtype;
}

export interface LabelItem extends Declared {
  kind: "label";
  /** Set once a concurrent statement has been analysed. */
  statement?: ir.ConcurrentStatement;
  hasFailed?: true;
  /** The region of a block or for-generate, or of each alternative of an if- or case-generate. */
  regions: Scope[];
}

/** A base nature; natures are compared by identity. */
export interface Nature {
  id: ir.Reference;
  name: string;
  across: Type;
  through: Type;
  reference?: ir.Reference;
  element?: Nature;
  fields?: Nature[];
  /** The subnature of an array's element, or of each of a record's. */
  parts?: ir.Subnature[];
}

export interface NatureItem extends Declared {
  kind: "nature";
  nature: Nature;
  across: ir.Subtype;
  through: ir.Subtype;
  isSubnature: boolean;
}

export interface GroupItem extends Declared {
  kind: "group";
  /** The entity classes of a template. */
  classes?: string[];
}

/** Stands for a declaration that had an error, so that its uses add no more. */
export interface ErroneousItem extends Declared {
  kind: "erroneous";
}

/** The parameter and result type profile: equal for homographs of one name. */
export function profileOf(callable: Callable): string {
  return (callable.profile ??= `${callable.parameters.map((parameter) => parameter.subtype.type.id).join(" ")} > ${
    callable.result?.type.id ?? ""
  }${callable.generics ? ` ${callable.id}` : ""}`);
}

export function placeOf(item: Pick<Declared, "file" | "at">): ir.Place {
  return { file: item.file, line: item.at[0], column: item.at[1] };
}

/** A name as a message shows it; character literals and operator symbols bring their own quotes. */
export function quote(name: string): string {
  return /^['"]/.test(name) ? name : `'${name}'`;
}

export function signatureOf(callable: Callable): string {
  const parameters = callable.parameters.map((parameter) => parameter.subtype.type.name).join(", ");
  const result = callable.result ? `${parameters && " "}return ${callable.result.type.name}` : "";
  return `${callable.name} [${parameters}${result}]`;
}

/** "signal 'clock'", "function 'f'". */
export function describe(item: Item): string {
  return `${nounFor(item)} ${quote(item.name)}`;
}

function nounFor(item: Item): string {
  switch (item.kind) {
    case "object":
      if (item.origin === "loop" || item.origin === "generate") return `${item.origin} parameter`;
      return item.origin === "declaration" || item.origin === "guard" ? item.class : item.origin;
    case "callable":
      return item.target.kind === "literal" ? "literal" : item.result ? "function" : "procedure";
    case "type":
      return item.isSubtype ? "subtype" : "type";
    case "erroneous":
      return "declaration";
    default:
      return item.kind;
  }
}
