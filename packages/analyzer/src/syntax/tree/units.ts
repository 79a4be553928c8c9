import type { Located } from "@vhdlkit/ir";
import type { ConcurrentStatement } from "./concurrent.ts";
import type {
  BindingIndication,
  ComponentSpecification,
  Declaration,
  InterfaceDeclaration,
  InterfaceObject,
  PackageBody,
  PackageDeclaration,
  PackageInstantiation,
  UseClause,
} from "./declarations.ts";
import type { Identifier, Name } from "./expressions.ts";

export interface DesignUnit extends Located {
  file: string;
  context: ContextItem[];
  unit: LibraryUnit;
}

export type ContextItem = LibraryClause | UseClause | ContextReference;

export interface LibraryClause extends Located {
  kind: "library";
  identifiers: Identifier[];
}

export interface ContextReference extends Located {
  kind: "context-reference";
  names: Name[];
}

export type LibraryUnit =
  | EntityDeclaration
  | ArchitectureBody
  | PackageDeclaration
  | PackageBody
  | PackageInstantiation
  | ConfigurationDeclaration
  | ContextDeclaration;

export interface EntityDeclaration extends Located {
  kind: "entity";
  identifier: Identifier;
  generics: InterfaceDeclaration[];
  ports: InterfaceObject[];
  declarations: Declaration[];
  statements: ConcurrentStatement[];
}

export interface ArchitectureBody extends Located {
  kind: "architecture";
  identifier: Identifier;
  entity: Name;
  declarations: Declaration[];
  statements: ConcurrentStatement[];
}

export interface ConfigurationDeclaration extends Located {
  kind: "configuration";
  identifier: Identifier;
  entity: Name;
  declarations: Declaration[];
  block: BlockConfiguration;
}

export interface BlockConfiguration extends Located {
  kind: "block-configuration";
  /** An architecture or a label; applied to an index, a range or an alternative's label for a generate statement. */
  block: Name;
  uses: UseClause[];
  items: (BlockConfiguration | ComponentConfiguration)[];
}

export interface ComponentConfiguration extends ComponentSpecification {
  kind: "component-configuration";
  binding?: BindingIndication;
  block?: BlockConfiguration;
}

export interface ContextDeclaration extends Located {
  kind: "context";
  identifier: Identifier;
  items: ContextItem[];
}
