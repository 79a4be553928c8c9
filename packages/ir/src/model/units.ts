import type { Body, ConcurrentStatement } from "./concurrent.ts";
import type {
  Binding,
  Declaration,
  Generic,
  PackageBody,
  PackageDeclaration,
  PackageInstance,
  Port,
  UseClause,
} from "./declarations.ts";
import type { Choice } from "./expressions.ts";
import type { Located, Named, Reference, Standard, UnitKey } from "./references.ts";

/** One line of library IR. */
export interface Unit {
  record: "unit";
  key: UnitKey;
  library: string;
  /** The source file, as the user named it. */
  file: string;
  standard: Standard;
  ams?: true;
  /** Every other unit that it refers to. */
  dependencies: UnitKey[];
  /** The context clause, with context references expanded. */
  libraries: string[];
  uses: UseClause[];
  /** Its `id` is `key`. */
  content: UnitContent;
}

export type UnitContent =
  Entity | Architecture | PackageDeclaration | PackageBody | PackageInstance | Configuration | Context;

export interface Entity extends Named {
  kind: "entity";
  generics: Generic[];
  ports: Port[];
  declarations: Declaration[];
  statements: ConcurrentStatement[];
}

export interface Architecture extends Named, Body {
  kind: "architecture";
  entity: UnitKey;
}

export interface Configuration extends Named {
  kind: "configuration";
  entity: UnitKey;
  declarations: Declaration[];
  architecture: UnitKey;
  block: BlockConfiguration;
}

export interface BlockConfiguration extends Located {
  blocks: InnerConfiguration[];
  components: ComponentConfiguration[];
}

export interface InnerConfiguration extends BlockConfiguration {
  /** The `id` of a block or generate statement. */
  statement: Reference;
  /** Which iterations of a for-generate; absent for all. */
  index?: Choice;
  /** The position of an if- or case-generate's alternative. */
  alternative?: number;
}

export interface ComponentConfiguration extends Located {
  component: Reference;
  /** The `id`s of the instances, with `all` and `others` spelled out. */
  instances: Reference[];
  binding?: Binding;
  /** Configures the named architecture of the bound entity. */
  inner?: { architecture: UnitKey; block: BlockConfiguration };
}

/** Its clauses are the unit's `libraries` and `uses`. */
export interface Context extends Named {
  kind: "context";
}
