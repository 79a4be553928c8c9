/** The simulation cycle. */
import { type Data, eachWord, type Layout, type Long, RuntimeError, shareBodies, type World } from "@vhdlkit/compiler";
import type { AnalogKernel } from "../ams/analog-kernel.ts";
import { Drivers, laneLayout } from "../netlist/drivers.ts";
import type { Net, Netlist } from "../netlist/netlist.ts";
import { compileProgram, narrowToEdge, type Program } from "../netlist/programs.ts";
import type { Agenda, Slot } from "./agenda.ts";
import { addDependencyDrivers, planDependencies } from "./dependencies.ts";
import { flag, Nets } from "./nets.ts";
import { Processes } from "./processes.ts";
import { planResolution } from "./resolution.ts";
import { createTransactions, type Transactions } from "./transactions.ts";

export interface Limits {
  stopTime: Long | undefined;
  maxDeltas: number;
}

export class Simulator {
  readonly nets: Nets;
  readonly processes: Processes;
  readonly netlist: Netlist;
  /** Called when all the cycles of one time are done. */
  onTimeStep: (() => void) | undefined;
  analog: AnalogKernel | undefined = undefined;
  private readonly transactions: Transactions;
  private readonly agenda: Agenda;
  private readonly limits: Limits;
  private deltas = 0;

  /** Compiles the processes, and gives every signal its initial value. */
  constructor(world: World, netlist: Netlist, agenda: Agenda, limits: Limits) {
    this.netlist = netlist;
    this.agenda = agenda;
    this.limits = limits;
    const drivers = new Drivers(netlist);
    const programs = netlist.processes.map((process, index) => compileProgram(process, index, drivers));
    world.analog.compile();
    const offsets = addDependencyDrivers(netlist.dependencies, drivers);
    drivers.finish();
    const noticed = netlist.noticedOwners();
    for (const program of programs) narrowToEdge(program, noticed);
    const processes = (this.processes = new Processes(programs, agenda));
    const nets = (this.nets = new Nets(netlist, processes, agenda));
    const transactions = (this.transactions = createTransactions(drivers, nets, agenda));
    Object.assign(world.linker.environment, transactions.primitives, processes.primitives, nets.history.primitives, {
      idle: processes.idle,
      mayIdle: processes.mayIdle,
      P: nets.previous,
      E: nets.eventCycles,
      clock: nets.clock,
      force: this.force,
    });

    for (const net of netlist.observed) {
      for (const first of [net.word, net.source])
        eachWord(first, net.lane ?? 0, laneLayout(net), null, (word) => (nets.flags[word] |= flag.observed));
    }
    const steps = [
      ...planResolution(drivers, transactions, nets),
      ...planDependencies(netlist.dependencies, offsets, { nets, transactions, agenda }),
    ];
    transactions.initialise();
    for (const step of steps) nets.enqueue(step);
    nets.runSteps();
    nets.initialising = false;
    processes.install(world.linker.run(shareBodies(programs.map(({ code }) => code))) as (() => unknown)[]);
    for (const program of programs) program.code = "";
    world.analog.link();
  }

  /** Takes effect in the next cycle, before the steps that depend on the signal. */
  private readonly force = (first: number, lane: number, layout: Layout, value: Data, driving: boolean): void => {
    const owner = driving
      ? this.netlist.nets.find(({ word, layout: own }) => word <= first && first < word + own.words)
      : undefined;
    const slot = this.agenda.at(this.agenda.now);
    const apply = (): void =>
      eachWord(first + (owner ? owner.source - owner.word : 0), lane, layout, value, (word, mask, part) =>
        this.nets.force(word, mask, part, driving),
      );
    slot.forces.push(apply);
  };

  /** Runs every process until it first waits. */
  start(): void {
    this.processes.runReady();
    this.processes.runPostponed();
    this.analog?.endCycle();
  }

  hasDelta(): boolean {
    return this.transactions.hasPosted() || this.upcoming()?.key === this.agenda.now;
  }

  /** The next slot in which anything is still due. */
  private upcoming(): Slot | undefined {
    const { agenda } = this;
    for (let slot = agenda.peek(); slot !== undefined; slot = agenda.peek()) {
      if (
        slot.steps.length > 0 ||
        slot.forces.length > 0 ||
        this.processes.hasLiveTimeout(slot) ||
        slot.transactions.some(({ mask }) => mask !== 0)
      )
        return slot;
      agenda.take();
    }
    return undefined;
  }

  /** Runs up to `cycles` simulation cycles. */
  run(cycles: number): "paused" | "exhausted" | "stop-time" {
    const { agenda, transactions, processes, nets, analog } = this;
    const { stopTime, maxDeltas } = this.limits;
    for (; cycles > 0; cycles--) {
      if (transactions.hasPosted() || this.upcoming()?.key === agenda.now) {
        if (++this.deltas > maxDeltas) throw this.deltaLoop();
      } else {
        const postponed = processes.runPostponed();
        const slot = this.upcoming();
        if (postponed >= 0 && (transactions.hasPosted() || slot?.key === agenda.now))
          throw postponedDelta(processes.programs[postponed]);
        this.onTimeStep?.();
        if (analog?.continuous) {
          if (analog.finished || agenda.now >= analog.endOfRun) return "stop-time";
          agenda.now = analog.advance(slot?.key);
          if (analog.hasWorked()) cycles = 1;
        } else if (slot === undefined) {
          return "exhausted";
        } else if (stopTime !== undefined && slot.key > stopTime) {
          agenda.now = stopTime;
          return "stop-time";
        } else {
          agenda.now = slot.key;
        }
        this.deltas = 0;
      }
      nets.clock.cycle++;
      while (agenda.peek()?.key === agenda.now) this.mature(agenda.take());
      transactions.applyPosted();
      nets.runSteps();
      processes.runReady();
      analog?.endCycle();
    }
    return "paused";
  }

  private mature(slot: Slot): void {
    this.processes.expire(slot);
    for (const force of slot.forces) force();
    this.transactions.mature(slot);
    if (slot.forces.length > 0) this.nets.settleForces();
    for (const step of slot.steps) this.nets.enqueue(step);
  }

  private deltaLoop(): RuntimeError {
    const { eventCycles, clock } = this.nets;
    const changing = this.netlist.nets.filter((net): net is Net & { path: string[] } => {
      const recent = eventCycles
        .subarray(net.word, net.word + net.layout.words)
        .some((cycle) => cycle > Math.max(clock.cycle - 16, 0));
      return recent && net.path !== undefined && net.owner === net;
    });
    const names = changing.slice(0, 10).map(({ path, name }) => [...path, name].join("."));
    const cause =
      names.length > 0
        ? `these signals keep changing: ${names.join(", ")}${changing.length > 10 ? ", ..." : ""}`
        : "processes keep resuming";
    return new RuntimeError(
      "delta-limit",
      `time has not advanced for ${this.limits.maxDeltas} delta cycles; ${cause}`,
      changing[0]?.place,
    );
  }
}

function postponedDelta({ process, scope }: Program): RuntimeError {
  return new RuntimeError(
    "postponed-delta",
    "a postponed process must not cause a delta cycle",
    scope.place(process.at),
  );
}
