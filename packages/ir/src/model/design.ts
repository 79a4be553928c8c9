import type { Association } from "./expressions.ts";
import type { Reference, UnitKey } from "./references.ts";

/** Design IR holds this record, the specialisations, and every unit that they need but the standard ones. */
export interface DesignRoot {
  record: "design";
  /** The `id` of the top specialisation. */
  top: number;
  /** Values given to the top entity's generics, in the text form of `-g`. */
  generics: { name: string; value: string }[];
  /** The packages to elaborate before the top, in order. */
  packages: UnitKey[];
}

/** An entity, an architecture and generics, with every generate and binding inside it decided. */
export interface Specialisation {
  record: "specialisation";
  /** Its position among the specialisations. Those that it instantiates come before it. */
  id: number;
  entity: UnitKey;
  architecture: UnitKey;
  /** The generics that had to be evaluated to fix the structure, and those that are plain values, as VHDL text. */
  generics: { name: string; value: string }[];
  structure: Structure;
}

/** What elaboration decided for one declarative region and its statements. */
export interface Structure {
  /** The region's signals and ports that have sources, with the greatest number that any scalar of each has. */
  nets: { signal: Reference; sources: number }[];
  /** The region's terminals, with the number of scalar nodes in each. */
  nodes: { terminal: Reference; size: number }[];
  /** One for each block, generate and instance statement, in order. */
  children: Child[];
}

export type Child = BlockChild | LoopChild | AlternativeChild | InstanceChild;

export interface BlockChild {
  kind: "block";
  statement: Reference;
  structure: Structure;
}

export interface LoopChild {
  kind: "loop";
  statement: Reference;
  /** Runs of consecutive iterations that have the same structure, from the left of the range. */
  iterations: { count: number; structure: Structure }[];
}

export interface AlternativeChild {
  kind: "alternative";
  statement: Reference;
  /** Absent if no alternative applies. */
  chosen?: { position: number; structure: Structure };
}

export interface InstanceChild {
  kind: "instance";
  statement: Reference;
  /** Absent for an unbound component. */
  specialisation?: number;
  /** How a component's locals meet the entity's formals, with defaults and incremental bindings worked in. */
  binding?: { file: string; genericMap: Association[]; portMap: Association[] };
}

export interface Design {
  root: DesignRoot;
  specialisations: Specialisation[];
  /** The keys of the units that it needs, standard ones aside, in analysis order. */
  units: UnitKey[];
}
