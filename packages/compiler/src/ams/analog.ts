import type * as ir from "@vhdlkit/ir";
import type { Operand } from "../code/emitter.ts";
import { Frame } from "../code/frame.ts";
import { shareBodies } from "../code/sharing.ts";
import type { Scope } from "../scopes/scope.ts";
import type { Signal } from "../signals/signal.ts";
import type { RoutineCache } from "../subprograms/routine.ts";
import type { World } from "../world.ts";
import { AnalogAccess } from "./access.ts";
import { Ledger } from "./counting.ts";
import { Network, type Provenance } from "./network.ts";

/** What is being compiled: a process, a part of an equation whose value alone matters, or one that is differentiated. */
export type Mode = "process" | "value" | "dual";

/** A generated function, which can be called once `Analog.link` has run. */
export interface Linked<Call> {
  call: Call;
}

/** The analog side of a world: its network, and the state of compiling code for it. */
export class Analog {
  readonly network = new Network();
  readonly access = new AnalogAccess(this.network);
  mode: Mode = "process";
  /** Implicit quantities and signals, by what identifies them. */
  readonly implicit = new Map<string, number>();
  readonly aboveSignals = new Map<string, Signal>();
  /** Compiled once the whole hierarchy exists. */
  readonly postponed: (() => void)[] = [];
  /** The solver has the network, so nothing can be added to it. */
  sealed = false;

  private readonly world: World;
  private readonly ledgers = new Map<Scope, Ledger>();
  /** Equations have copies of subprograms to themselves, which note the signals that they read. */
  private readonly routines: Record<"value" | "dual", RoutineCache> = { value: new Map(), dual: new Map() };
  private readonly regions = new WeakMap<object, { region: string; scopes: string[] }>();
  private unlinked: { body: string; target: Linked<unknown> }[] = [];

  constructor(world: World) {
    this.world = world;
  }

  isUsed(): boolean {
    const { quantities, references, domain } = this.network;
    return quantities.length > references.size || domain !== undefined;
  }

  /** The count of the design entity that a scope belongs to. */
  ledgerOf(scope: Scope): Ledger {
    let entity = scope;
    while (entity.parent !== undefined) entity = entity.parent;
    let ledger = this.ledgers.get(entity);
    if (ledger === undefined) this.ledgers.set(entity, (ledger = new Ledger()));
    return ledger;
  }

  regionOf(scope: Scope): { region: string; scopes: string[] } {
    let known = this.regions.get(scope.names);
    if (known === undefined) {
      const scopes = scope.names.path.match(/(?:\\[^\\]*\\|[^:])+/g) ?? [];
      this.regions.set(scope.names, (known = { region: scopes.join("."), scopes }));
    }
    return known;
  }

  provenance(at: ir.Position, scope: Scope): Provenance {
    return { region: this.regionOf(scope).region, place: scope.site(at) };
  }

  inMode<Result>(mode: Mode, build: () => Result): Result {
    const { world } = this;
    const outer = { mode: this.mode, routines: world.routines };
    this.mode = mode;
    if (mode !== "process") world.routines = this.routines[mode];
    try {
      return build();
    } finally {
      this.mode = outer.mode;
      if (mode !== "process") world.routines = outer.routines;
    }
  }

  /** The text of a function body that returns `function (point) { ... }`. */
  write(build: () => void): string {
    const { out } = this.world;
    const frame = new Frame();
    const { lines } = out.within(frame, () => out.capture(build));
    return ["return function (point) {", ...frame.hoisted, ...lines, "};"].join("\n");
  }

  linkLater<Call>(body: string): Linked<Call> {
    const target = { call: undefined as Call };
    this.unlinked.push({ body, target });
    return target;
  }

  /** A function that gives a value which may change as the design runs. */
  reader<Result>(build: () => Operand): () => Result {
    const { out } = this.world;
    const linked = this.linkLater<() => Result>(this.write(() => out.emit`return ${build()};`));
    return () => linked.call();
  }

  /** Compiles the equations and checks their number. */
  compile(): void {
    for (const task of this.postponed) task();
    this.postponed.length = 0;
    // A rehearsal enters only one instance of each specialisation.
    for (const ledger of this.ledgers.values())
      if (ledger.owner || !this.world.host.rehearsal) ledger.check(this.network);
  }

  /** Completes the network. Processes must have been compiled, for they add implicit quantities and signals. */
  link(): void {
    this.sealed = true;
    if (this.unlinked.length === 0) return;
    const made = this.world.linker.run(shareBodies(this.unlinked.map(({ body }) => body))) as unknown[];
    this.unlinked.forEach(({ target }, index) => (target.call = made[index]));
    this.unlinked = [];
    for (const ledger of this.ledgers.values()) ledger.addBlocks(this.network);
  }
}
