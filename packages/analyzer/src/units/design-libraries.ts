/** Finds units among the sources and the IR. A source unit is analysed when it is first needed, which gives the order. */
import type * as ir from "@vhdlkit/ir";
import { encodeName, packageBodyKey, unitKey } from "@vhdlkit/ir";
import { loadUnit } from "../library/load.ts";
import { unitsReferredTo } from "../library/references.ts";
import type { Item } from "../model/items.ts";
import type { Session } from "../session.ts";
import { CurrentUnit } from "../session.ts";
import type * as syntax from "../syntax/index.ts";
import { designUnit } from "./design-units.ts";
import { withholdFromStandard } from "./standard-package.ts";

interface SourceUnit {
  node: syntax.DesignUnit;
  state: CurrentUnit;
  progress: "waiting" | "under way" | "done";
  result?: ir.Unit;
  /** Its rank among the source units, or that of the unit that it replaces. */
  rank: number;
}

function keyOf(library: string, { unit }: syntax.DesignUnit): ir.UnitKey {
  const { name } = unit.identifier;
  if (unit.kind === "package-body") return packageBodyKey(unitKey(library, name));
  if (unit.kind !== "architecture") return unitKey(library, name);
  const { entity } = unit;
  return unitKey(
    library,
    entity.kind === "simple" ? entity.name : entity.kind === "selected" ? entity.suffix.name : "",
    name,
  );
}

export class DesignLibraries {
  private readonly session: Session;
  private readonly libraries: ir.Libraries;
  private readonly sources = new Map<ir.UnitKey, SourceUnit>();
  private readonly loaded = new Set<ir.UnitKey>();
  private readonly underWay: CurrentUnit[] = [];
  private readonly analysed: SourceUnit[] = [];
  private added = 0;
  private libraryNames?: Set<string>;

  constructor(session: Session, libraries: ir.Libraries) {
    this.session = session;
    this.libraries = libraries;
  }

  /** As in any VHDL library, a unit replaces an earlier one of the same name. */
  add(library: string, node: syntax.DesignUnit): void {
    const key = keyOf(library, node);
    const state = new CurrentUnit(key, library, node.file);
    const earlier = this.sources.get(key)?.node;
    if (earlier) {
      const [line, column] = earlier.unit.identifier.at;
      this.session.within(state, () =>
        this.session.warn(
          "duplicate-unit",
          node.unit.identifier.at,
          `${key} is declared again, and this declaration replaces the earlier one`,
          {
            related: [{ message: "the earlier one is here", place: { file: earlier.file, line, column } }],
          },
        ),
      );
    }
    const rank = this.sources.get(key)?.rank ?? this.added++;
    if (earlier) this.dropSecondaryUnits(key, earlier.file);
    this.sources.delete(key);
    this.sources.set(key, { node, state, progress: "waiting", rank });
  }

  /** The architectures and bodies that came with a replaced unit are obsolete. */
  private dropSecondaryUnits(primary: ir.UnitKey, file: string): void {
    for (const [key, { node }] of this.sources)
      if (node.file === file && key.startsWith(`${primary}(`)) this.sources.delete(key);
  }

  /** The units that are free of errors, in analysis order. */
  analyseAll(): ir.Unit[] {
    for (const source of this.sources.values()) if (source.progress === "waiting") this.analyse(source);
    this.session.finish();
    const failed = new Set(
      [...this.sources.values()].filter(({ state }) => state.hasErrors).map(({ state }) => state.key),
    );
    return this.analysed.flatMap(({ result, state }) => {
      if (result?.dependencies.some((key) => failed.has(key))) failed.add(state.key);
      return result && !failed.has(state.key) ? result : [];
    });
  }

  primary(library: string, name: string): Item | undefined {
    return this.get(unitKey(library, name));
  }

  get(key: ir.UnitKey): Item | undefined {
    const source = this.sources.get(key);
    if (source?.progress === "waiting") this.checkOrder(source);
    if (source?.progress === "waiting") this.analyseInOrder(source);
    else if (source?.progress === "under way" && source.state !== this.session.unit) this.failCycle(source.state);
    else if (!source && !this.loaded.has(key)) this.load(key);
    return this.session.items.get(key);
  }

  /** Whether the unit can be had without analysing it. */
  isAvailable(key: ir.UnitKey): boolean {
    return (this.sources.get(key)?.progress ?? "done") === "done";
  }

  /** The IR of a unit, which the current one doesn't come to depend on. */
  contentOf(key: ir.UnitKey): ir.UnitContent | undefined {
    const source = this.sources.get(key);
    if (source?.progress === "waiting") this.analyse(source);
    return (source ? source.result : this.libraries.get(key))?.content;
  }

  isEntity(key: ir.UnitKey): boolean {
    return (this.sources.get(key)?.node.unit ?? this.libraries.get(key)?.content)?.kind === "entity";
  }

  hasLibrary(library: string): boolean {
    this.libraryNames ??= new Set(this.keys().map((key) => key.slice(0, key.indexOf("."))));
    return this.libraryNames.has(encodeName(library));
  }

  keys(): ir.UnitKey[] {
    return [...this.libraries.keys(), ...this.sources.keys()];
  }

  /** Files may come in any order, but the language fixes the order within one. */
  private checkOrder({ state, rank }: SourceUnit): void {
    const { unit } = this.session;
    if (state.file !== unit.file || rank <= (this.sources.get(unit.key)?.rank ?? rank)) return;
    this.session.lenient("unit-order", unit.position, `${state.key} is needed here, but comes later in the file`, {
      hint: "move it up, or into a file of its own",
    });
  }

  private failCycle(state: CurrentUnit): never {
    const cycle = this.underWay.slice(this.underWay.indexOf(state));
    const names = [...cycle, state].map(({ key }) => key).join(" -> ");
    return this.session.fail(
      "dependency-cycle",
      this.session.unit.position,
      `design units depend on each other: ${names}`,
      {
        related: cycle.slice(0, -1).map(({ key, file, position: [line, column] }, index) => ({
          message: `${key} needs ${cycle[index + 1].key} here`,
          place: { file, line, column },
        })),
      },
    );
  }

  /** An entity's architectures keep their order, as default binding takes the last. */
  private analyseInOrder(source: SourceUnit): void {
    const { key } = source.state;
    if (source.node.unit.kind === "architecture") {
      const prefix = key.slice(0, key.indexOf("(") + 1);
      for (const other of this.sources.values()) {
        if (other === source) break;
        if (other.progress === "waiting" && other.state.key.startsWith(prefix) && other.node.file === source.node.file)
          this.analyse(other);
      }
    }
    if (source.progress === "waiting") this.analyse(source);
  }

  private analyse(source: SourceUnit): void {
    const { session } = this;
    const { node, state } = source;
    const { key, library, file } = state;
    const { name, at } = node.unit.identifier;
    source.progress = "under way";
    this.underWay.push(state);
    const analysed = session.within(state, () =>
      session.attempt(() => this.guardDepth(at, () => designUnit(session, node))),
    );
    this.underWay.pop();
    source.progress = "done";
    if (!analysed) {
      session.items.set(key, { kind: "erroneous", id: key, name, file, at });
      return;
    }
    const { libraries, uses, content } = analysed;
    const dependencies = [...new Set([...unitsReferredTo({ uses, content }), ...state.contexts])].filter(
      (other) => other !== key,
    );
    const { standard, ams } = session;
    source.result = {
      record: "unit",
      key,
      library,
      file,
      standard,
      ams: ams || undefined,
      dependencies,
      libraries,
      uses,
      content,
    };
    this.analysed.push(source);
    this.afterEntering(key);
  }

  private guardDepth<Result>(at: ir.Position, step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof RangeError) || !error.message.includes("call stack")) throw error;
      return this.session.fail("too-deep", at, "this unit is nested too deeply to be analysed", {
        fault: "unsupported",
      });
    }
  }

  private load(key: ir.UnitKey): void {
    const { session } = this;
    this.loaded.add(key);
    const unit = this.libraries.get(key);
    if (!unit) return;
    const { name, at } = unit.content;
    const state = new CurrentUnit(key, unit.library, unit.file);
    state.position = at;
    const isWhole = session.within(state, () => session.attempt(() => (loadUnit(session, unit), true)));
    if (isWhole) this.afterEntering(key);
    else session.items.set(key, { kind: "erroneous", id: key, name, file: unit.file, at });
  }

  private afterEntering(key: ir.UnitKey): void {
    if (key === "std.standard") withholdFromStandard(this.session.get(key, "package").scope);
  }
}
