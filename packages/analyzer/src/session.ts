import type * as ir from "@vhdlkit/ir";
import { encodeName, unitOf } from "@vhdlkit/ir";
import type { Rule } from "./catalogue.ts";
import type { Item, ObjectItem } from "./model/items.ts";
import type { Scope } from "./model/scope.ts";
import type { Bounds } from "./static/values.ts";
import type { DesignLibraries } from "./units/design-libraries.ts";
import { Type } from "./model/types.ts";

/** Abandons the declaration or statement at hand, once the reason has been reported. */
export class Abandoned extends Error {}

export type Details = Pick<ir.Diagnostic, "hint" | "related" | "fault">;

/** The design unit that is being analysed or loaded. */
export class CurrentUnit {
  readonly key: ir.UnitKey;
  readonly library: string;
  file: string;
  hasErrors = false;
  /** The name that is being looked up, for errors that come to light in other units. */
  position: ir.Position = [1, 1];
  /** How many trials are under way, during which nothing that is found out may be recorded. */
  trials = 0;
  /** How many constructs around the code at hand may keep it from running. */
  conditions = 0;
  /** The context declarations that it refers to, of which its IR keeps only the clauses. */
  readonly contexts: ir.UnitKey[] = [];
  readonly undeclared = new Set<string>();
  private readonly localNames = new Map<string, number>();

  constructor(key: ir.UnitKey, library: string, file: string) {
    this.key = key;
    this.library = library;
    this.file = file;
  }

  /** A reference that no other declaration of the unit has. */
  reference(localName: string): ir.Reference {
    const count = (this.localNames.get(localName) ?? 0) + 1;
    this.localNames.set(localName, count);
    return `${this.key}/${localName}${count === 1 ? "" : `#${count}`}`;
  }
}

export interface SubprogramBody {
  scope: Scope;
  declaration: ir.SubprogramDeclaration;
}

/** The state of one run of the analyzer. */
export class Session {
  readonly standard: ir.Standard;
  readonly is2008: boolean;
  readonly ams: boolean;
  readonly units: DesignLibraries;
  readonly diagnostics: ir.Diagnostic[] = [];
  readonly items = new Map<ir.Reference, Item>();
  /** Every base type, those of `std.standard` from when they are first mentioned. */
  readonly types = new Map<ir.Reference, Type>();
  /** The values of user attributes, by the entity's reference and then the attribute's name. */
  readonly attributeValues = new Map<ir.Reference, Map<string, ObjectItem>>();
  /** The subprogram bodies analysed in this run, by the reference that calls use. */
  readonly bodies = new Map<ir.Reference, SubprogramBody>();
  /** What configuration specifications bind, by the instance's reference. */
  readonly bindings = new Map<ir.Reference, ir.Binding>();
  /** The bounds of the ranges that have been folded; `null` where they are unknown. */
  readonly bounds = new Map<ir.Range, Bounds | null>();
  readonly staticness = new Map<ir.Range, number>();
  /** The latest result of looking up each overloaded or used name. */
  readonly visible = new Map<string, { anchor: Scope; items: Item[] }>();
  /** Names of `std.standard` that this mode lacks, with the flag that brings them. */
  readonly withheld = new Map<string, string>();
  unit = new CurrentUnit("", "", "");
  private readonly lastSteps: (() => void)[] = [];
  private readonly reporters = new WeakMap<ir.Diagnostic, CurrentUnit>();
  private readonly standardTypes = new Map<string, Type>();

  constructor(standard: ir.Standard, ams: boolean, units: (session: Session) => DesignLibraries) {
    this.standard = standard;
    this.is2008 = standard === "2008";
    this.ams = ams;
    this.units = units(this);
  }

  within<Result>(unit: CurrentUnit, step: () => Result): Result {
    const outer = this.unit;
    this.unit = unit;
    try {
      return step();
    } finally {
      this.unit = outer;
    }
  }

  /** Puts off a check of the current unit until every unit has been analysed. */
  later(check: () => void): void {
    const { unit } = this;
    this.lastSteps.push(() => this.within(unit, check));
  }

  finish(): void {
    for (const step of this.lastSteps) this.attempt(step);
  }

  newId(scope: Scope, name: string): ir.Reference {
    return this.unit.reference((scope.idPrefix ?? "") + encodeName(name));
  }

  find(reference: ir.Reference): Item | undefined {
    const known = this.items.get(reference);
    if (known) return known;
    const split = reference.lastIndexOf("::");
    if (split >= 0) {
      // The instance may be a formal package, which stands for its actual.
      const instance = this.find(reference.slice(0, split));
      if (instance) return this.items.get(instance.id + reference.slice(split));
    }
    const key = unitOf(reference);
    if (key !== this.unit.key) this.units.get(key);
    return this.items.get(reference);
  }

  get<Kind extends Item["kind"]>(reference: ir.Reference, kind: Kind): Extract<Item, { kind: Kind }> {
    const item = this.find(reference);
    if (item?.kind === kind) return item as Extract<Item, { kind: Kind }>;
    if (item?.kind === "erroneous") this.abandon();
    return this.fail("stale-library", this.unit.position, `the ${kind} ${reference} is not in the libraries given`, {
      fault: "usage",
      hint: `${this.unit.key} was analysed against another version of ${unitOf(reference)}: give both, or analyse it again`,
    });
  }

  type(reference: ir.Reference): Type {
    return this.types.get(reference) ?? this.get(reference, "type").subtype.type;
  }

  /** A type of `std.standard`. That package's implicit operations mention some before they are declared. */
  standardType(name: string): Type {
    let type = this.standardTypes.get(name);
    if (!type) {
      const id = `std.standard/${name}`;
      type = this.types.get(id) ?? new Type(id, name);
      this.types.set(id, type);
      this.standardTypes.set(name, type);
    }
    return type;
  }

  place(at: ir.Position): ir.Place {
    return { file: this.unit.file, line: at[0], column: at[1] };
  }

  error(rule: Rule, at: ir.Position, message: string, details?: Details): void {
    this.unit.hasErrors = true;
    this.report({ rule, severity: "error", message, place: this.place(at), ...details });
  }

  warn(rule: Rule, at: ir.Position, message: string, details?: Details): void {
    this.report({ rule, severity: "warning", message, place: this.place(at), ...details });
  }

  fail(rule: Rule, at: ir.Position, message: string, details?: Details): never {
    this.error(rule, at, message, details);
    throw new Abandoned();
  }

  /** Gives up without a word, because the cause has been reported elsewhere. */
  abandon(): never {
    this.unit.hasErrors = true;
    throw new Abandoned();
  }

  /** Runs a step after whose failure analysis can go on. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (error instanceof Abandoned) return undefined;
      throw error;
    }
  }

  /** Tries a step to see whether it is free of errors, and reports nothing. */
  quietly<Result>(step: () => Result): Result | undefined {
    const { unit, diagnostics } = this;
    const [count, hadErrors] = [diagnostics.length, unit.hasErrors];
    unit.hasErrors = false;
    unit.trials++;
    const result = this.attempt(step);
    const hasFailed = unit.hasErrors;
    unit.trials--;
    unit.hasErrors = hadErrors;
    // A unit that had to be analysed on the way keeps its own reports.
    diagnostics.push(...diagnostics.splice(count).filter((diagnostic) => this.reporters.get(diagnostic) !== unit));
    return hasFailed ? undefined : result;
  }

  /** Reports a breach of a rule that code written for VHDL-2008 tools often ignores: an error before, a warning since. */
  lenient(rule: Rule, at: ir.Position, message: string, details?: Details): void {
    if (this.is2008) this.warn(rule, at, message, details);
    else this.error(rule, at, message, details);
  }

  /**
   * Reports a run-time check that can only fail. It is an error where the code is sure to run, and otherwise a warning:
   * designs keep such code behind conditions on their constants.
   */
  violation(rule: Rule, at: ir.Position, message: string): void {
    if (this.unit.conditions === 0) this.error(rule, at, message);
    else this.warn(rule, at, message, { hint: "it is an error if this code ever runs" });
  }

  /** Analyses code that may never run. */
  conditionally<Result>(step: () => Result): Result {
    const { unit } = this;
    unit.conditions++;
    try {
      return step();
    } finally {
      unit.conditions--;
    }
  }

  require2008(at: ir.Position, feature: string): void {
    if (!this.is2008) this.error("needs-mode", at, `${feature} needs VHDL-2008`, { hint: "use --std 2008" });
  }

  /** One piece of source may be analysed twice, as in `signal a, b : t`; it is reported once. */
  private report(diagnostic: ir.Diagnostic): void {
    const repeated = this.diagnostics
      .slice(-8)
      .some(
        ({ rule, message, place }) =>
          (message === diagnostic.message || (rule === diagnostic.rule && rule === "out-of-range")) &&
          place?.line === diagnostic.place?.line &&
          place?.column === diagnostic.place?.column &&
          place?.file === diagnostic.place?.file,
      );
    if (repeated) return;
    this.diagnostics.push(diagnostic);
    this.reporters.set(diagnostic, this.unit);
  }
}
