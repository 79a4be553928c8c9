/** The analog solver's part in the simulation cycle. */
import { type Override, Solver, SolverError, type Threshold } from "@vhdlkit/analog";
import {
  type AnalogAccess,
  type Data,
  longHigh,
  toLong,
  type Network,
  type Probe,
  type ReportSite,
  RuntimeError,
} from "@vhdlkit/compiler";
import { type Diagnostic, DiagnosticError } from "@vhdlkit/ir";
import { type ByteSink, pathMatcher, type WaveWriter } from "@vhdlkit/vcd";
import { BreakTags } from "./breaks.ts";
import { type Instant, later, secondsBetween, secondsLater } from "./clock.ts";
import { type Equations, equationsOf } from "./equations.ts";
import { Explainer, secondsText } from "./failures.ts";
import { operatingPointTable } from "./operating-point.ts";
import type { AnalogOptions } from "./options.ts";
import { QuantityRecorder } from "./recorder.ts";
import { noiseProbe, pathOf, runSweep } from "./sweep.ts";
import { toleranceTable } from "./tolerances.ts";

/** What the analog side needs of the digital one. */
export interface DigitalSide {
  readonly memory: readonly Data[];
  /** Whether the signal word had an event in the cycle that has just run. */
  hasEvent(word: number): boolean;
  /** Gives `domain` or an `'above` signal a value in the next cycle at that time. */
  schedule(word: number, value: number, time: Instant): void;
  /** Whether another cycle is due at the present time. */
  hasDelta(): boolean;
}

export interface AnalogSettings extends AnalogOptions {
  stopTime?: bigint;
  signals?: string[];
  csv?: ByteSink;
  warn(diagnostic: Diagnostic): void;
}

/** The positions of `domain_type`. */
const [timeDomain, frequencyDomain] = [1, 2];
/** Samples and delays that are meant to coincide may be this many femtoseconds apart, by rounding. */
const coincidence = 2;
/** With a stop time, no step is longer than this fraction of the run. */
const longestShare = 0.01;
/** Steps times unknowns after which the kernel gets a turn, to notice an interrupt. */
const effortPerCycle = 200_000;
/** How often a failed search for the quiescent point may turn thresholds over and try again. */
const mostDrifts = 10;
/** So many crossings with no swing between them, in a hundredth of the time so far, are taken to go on for ever. */
const mostTrembles = 5000;
const noOverrides: Override[] = [];

export class AnalogKernel {
  /** The design has quantities, so time passes even when no event is due. */
  readonly continuous: boolean;
  /** The analysis that was asked for is over. */
  finished = false;
  readonly endOfRun: Instant;

  private readonly network: Network;
  private readonly access: AnalogAccess;
  private readonly digital: DigitalSide;
  private readonly settings: AnalogSettings;
  private readonly equations: Equations;
  private readonly explainer: Explainer;
  private readonly tags: BreakTags;
  private readonly solver: Solver;
  private readonly thresholds: Threshold[];
  private readonly watched: Int32Array;
  private readonly noisy: Probe[];
  private readonly longestStep: number;
  private recorder: QuantityRecorder | undefined = undefined;

  private phase: "quiescent" | "leaving" | "time" | "frequency" = "quiescent";
  /** Breaks in the quiescent domain hold until it ends. */
  private readonly initialConditions = new Map<number, Override>();
  private held: number[] = [];
  private now: Instant = 0;
  private origin: Instant = 0;
  private limit: Instant = 0;
  private solving = false;
  private waitsForDeltas = false;
  private drifts = 0;
  private readonly tremblingSince = new Map<number, Instant>();
  private failure: DiagnosticError | undefined = undefined;
  private stepsSeen = 0;
  private readonly said = new Set<unknown>();

  constructor(network: Network, access: AnalogAccess, digital: DigitalSide, settings: AnalogSettings) {
    this.network = network;
    this.access = access;
    this.digital = digital;
    this.settings = settings;
    this.continuous = network.quantities.length > network.references.size;
    if (!this.continuous && (settings.ac || settings.operatingPoint)) {
      const message = `${settings.ac ? "--ac" : "--op"} needs a design with quantities`;
      throw new DiagnosticError({ rule: "unknown-quantity", severity: "error", fault: "usage", message });
    }
    this.endOfRun = toLong(settings.stopTime ?? longHigh);
    this.equations = equationsOf(network, toleranceTable(settings));
    this.explainer = new Explainer(network, this.equations);
    this.tags = new BreakTags(network);
    this.watched = Int32Array.from(network.watched);
    this.noisy = (settings.noise ?? []).map((path) => noiseProbe(network, path));
    this.thresholds = network.thresholds.map(({ quantity, level, word }) => ({
      variable: quantity,
      level,
      above: digital.memory[word] === 1,
    }));

    const { model, followers } = this.equations;
    const share = settings.stopTime ? longestShare * secondsBetween(0, settings.stopTime) : Infinity;
    this.longestStep = followers.reduce(
      (least, { longestStep = Infinity }) => Math.min(least, longestStep),
      settings.maxStep ?? share,
    );
    model.evaluating = (point) => access.enter(point);
    model.isDomainError = (error) => error instanceof RuntimeError && error.rule !== "unsupported";
    model.tolerate = (singularity) => {
      const warning = this.explainer.cutOff(singularity);
      if (warning && this.isNew(warning.message)) settings.warn(warning);
      return warning !== undefined;
    };
    this.solver = new Solver(model, {
      thresholds: this.thresholds,
      longestStep: () => this.stepLimit(),
      passed: (from, to) => {
        this.recorder?.passed(this.solver, from, to, this.origin, this.limit);
        if (network.bounded.length > 0) this.checkRanges(to);
      },
      completed: (from, to) => {
        for (const follower of followers) follower.completed?.(this.solver, from, to);
      },
    });
    access.solution = this.solver;
    access.breakFlag = true;
  }

  /** Declares the chosen quantities in the waves. */
  record(writers: WaveWriter[]): void {
    const probes = this.chosenProbes();
    if (probes.length > 0) this.recorder = new QuantityRecorder(writers, probes, this.equations.model.variables);
  }

  /** A row of CSV has a cell for every quantity, even when it is made for a signal's change. */
  completeRow(writer: WaveWriter): void {
    if (this.phase === "time") this.recorder?.fill(this.solver, writer);
  }

  /** While the solver is at work, `now` is the time of the point that it looks at. */
  solverTime(): number | undefined {
    return this.access.point?.time ?? (this.solving ? this.solver.origin + this.solver.sought : undefined);
  }

  /**
   * Whether a report is to be shown. In an equation, an error means that the trial point is out of bounds, and anything
   * less is shown once only.
   */
  admitsReport(site: ReportSite, severity: number, message: string): boolean {
    if (this.access.point === undefined) return true;
    if (severity >= 2)
      throw new RuntimeError("assertion", message, { file: site.file, line: site.line, column: site.column });
    return this.isNew(site);
  }

  /** After the processes of a cycle have run: solves if a break asks for it, and schedules what that changes. */
  endCycle(): void {
    const { access, digital, watched } = this;
    if (this.finished) return;
    if (this.phase === "leaving") this.enterDomain();
    if (this.phase === "frequency") {
      if (!digital.hasDelta()) this.sweep();
      return;
    }
    for (let index = 0; index < watched.length && !access.breakFlag; index++)
      access.breakFlag = digital.hasEvent(watched[index]);
    if (access.breakFlag && !this.solveBreak()) return;
    if (this.thresholds.length > 0) this.solver.updateThresholds(this.announce);
    if (this.phase === "quiescent" && !digital.hasDelta()) this.leaveQuiescence();
  }

  /** Integrates towards the digital side's next time, and returns the time at which the next cycle has to run. */
  advance(event: Instant | undefined): Instant {
    const { endOfRun } = this;
    const next = event === undefined || event > endOfRun ? endOfRun : event;
    if (
      event === undefined &&
      this.settings.stopTime === undefined &&
      this.thresholds.length === 0 &&
      this.isNew("endless")
    ) {
      const message = "no event is due, but the design has quantities, so the run goes on to time'high";
      this.settings.warn({ rule: "no-stop-time", severity: "warning", message, hint: "give --stop-time" });
    }
    const { solver, origin } = this;
    const due = this.nextDue();
    const horizon = due === Infinity ? Infinity : secondsBetween(origin, due);
    let reached = (this.limit = due < next ? due : next);
    this.solving = true;
    try {
      if (solver.advance(secondsBetween(origin, reached), horizon, true, effortPerCycle)) {
        // Events are on whole femtoseconds, so the crossing is reported at the first one past it.
        let stop = secondsLater(origin, solver.elapsed, Math.ceil);
        if (stop <= this.now) stop = later(this.now, 1);
        if (stop < reached) reached = this.limit = stop;
        solver.advance(secondsBetween(origin, reached), horizon, false);
      }
      this.now = reached;
      if (this.thresholds.length > 0) solver.updateThresholds(this.announce);
    } catch (error) {
      const stop = secondsLater(origin, solver.elapsed, Math.floor);
      if (stop > this.now) this.now = stop < reached ? stop : reached;
      if (error instanceof RuntimeError && error.rule !== "unsupported") {
        const message = `${error.message} (at ${secondsText(secondsBetween(0, this.now))})`;
        throw (this.failure = new DiagnosticError({
          rule: error.rule,
          severity: "error",
          message,
          place: error.place,
        }));
      }
      throw this.explained(error);
    } finally {
      this.solving = false;
    }
    if (due <= reached) this.wakeFollowers();
    return reached;
  }

  /** Whether enough steps have been taken since it last said so for the run to look for an interrupt. */
  hasWorked(): boolean {
    const { steps } = this.solver;
    if ((steps - this.stepsSeen) * this.equations.model.variables.length < effortPerCycle) return false;
    this.stepsSeen = steps;
    return true;
  }

  /** Whether the error is the solver's own, whose message says when and where already. */
  raised(error: unknown): boolean {
    return error === this.failure;
  }

  /** Writes the last point, and returns its time. */
  close(): Instant {
    if (this.phase === "time") {
      this.solver.seek(this.solver.elapsed);
      this.recorder?.mark(this.solver, this.now, false);
    }
    return this.now;
  }

  private readonly announce = (index: number): void => {
    const trembles = this.solver.tremblesOf(index);
    if (trembles % mostTrembles === 1) this.tremblingSince.set(index, this.now);
    if (trembles > 0 && trembles % mostTrembles === 0) {
      const [span, now] = [secondsBetween(this.tremblingSince.get(index) ?? 0, this.now), secondsBetween(0, this.now)];
      if (span < 0.01 * now) throw (this.failure = new DiagnosticError(this.explainer.chatter(index, now)));
    }
    this.digital.schedule(this.network.thresholds[index].word, this.thresholds[index].above ? 1 : 0, this.now);
  };

  /** False if there is no solution yet: signals that are still settling may pass through values that have none. */
  private solveBreak(): boolean {
    const { access } = this;
    if (this.waitsForDeltas && this.digital.hasDelta()) return false;
    this.waitsForDeltas = false;
    const overrides = access.breakSet.length > 0 ? this.tags.overridesOf(access.breakSet) : noOverrides;
    this.solving = true;
    try {
      if (this.phase === "time") this.restart(overrides);
      else this.settle(overrides);
    } catch (error) {
      if (
        error instanceof SolverError &&
        this.phase === "quiescent" &&
        !this.digital.hasDelta() &&
        this.drifts++ < mostDrifts
      ) {
        this.solver.drift();
        this.solver.updateThresholds(this.announce);
      }
      if (error instanceof SolverError && (this.waitsForDeltas = this.digital.hasDelta())) return false;
      throw this.explained(error);
    } finally {
      this.solving = false;
    }
    access.breakFlag = false;
    access.breakSet.length = 0;
    if (this.phase !== "time" || this.nextDue() > this.now) return true;
    this.wakeFollowers();
    return this.solveBreak();
  }

  private settle(overrides: Override[]): void {
    for (const override of overrides) this.initialConditions.set(override.link, override);
    for (const follower of this.equations.followers) follower.beforeRestart?.(this.solver, 0);
    this.held = this.solver.settle([...this.initialConditions.values()]);
  }

  private restart(overrides: Override[]): void {
    const { solver, now, recorder } = this;
    const { followers } = this.equations;
    solver.interrupt();
    recorder?.mark(solver, now, false);
    for (const follower of followers) follower.beforeRestart?.(solver, now);
    const due = this.nextDue();
    this.origin = now;
    const span = due > now && due !== Infinity ? secondsBetween(now, due) : 1;
    solver.restart(secondsBetween(0, now), overrides, Math.min(span, this.longestStep, 1));
    for (const follower of followers) follower.afterRestart?.(solver, now);
    recorder?.mark(solver, now, true);
  }

  private leaveQuiescence(): void {
    const { settings, network, solver } = this;
    for (const link of this.held) settings.warn(this.explainer.heldState(link));
    this.checkRanges(0);
    settings.operatingPoint?.(operatingPointTable(this.chosenProbes(), (quantity) => solver.value(quantity)));
    this.finished = settings.operatingPoint !== undefined && settings.ac === undefined;
    if (this.finished) return;
    this.phase = "leaving";
    if (network.domain === undefined) this.endCycle();
    else this.digital.schedule(network.domain, settings.ac ? frequencyDomain : timeDomain, 0);
  }

  private enterDomain(): void {
    this.phase = this.settings.ac ? "frequency" : "time";
    if (this.phase === "frequency") return;
    for (const follower of this.equations.followers) follower.start(this.solver);
    this.access.breakFlag = true;
  }

  private sweep(): void {
    const { ac, csv } = this.settings;
    this.finished = true;
    if (ac === undefined || csv === undefined) return;
    const sweep = {
      range: ac,
      probes: this.chosenProbes(),
      noisy: this.noisy,
      sources: this.equations.sources,
      sink: csv,
    };
    try {
      runSweep(sweep, this.solver.linearise(), this.access, this.network);
    } catch (error) {
      throw this.explained(error);
    }
  }

  private nextDue(): Instant {
    let due: Instant = Infinity;
    for (const follower of this.equations.followers) if (follower.due < due) due = follower.due;
    return due;
  }

  private wakeFollowers(): void {
    const latest = later(this.now, coincidence);

    for (const follower of this.equations.followers) if (follower.due <= latest) follower.wake(this.solver);
    this.access.breakFlag = true;
  }

  private checkRanges(elapsed: number): void {
    const { solver } = this;
    solver.seek(elapsed);
    for (const { quantity, low, high } of this.network.bounded) {
      const value = solver.value(quantity);
      const { absolute, relative } = this.equations.model.variables[quantity];
      const margin = absolute + relative * (high - low < 1e100 ? high - low : Math.abs(value));
      if (value >= low - margin && value <= high + margin) continue;
      const message = `value ${value} is outside the range ${low} to ${high} of ${this.network.pathOf(quantity)}`;
      throw new RuntimeError("range-check", message, this.network.quantities[quantity].place);
    }
  }

  private stepLimit(): number {
    let longest = this.longestStep;
    for (const { limit, place } of this.network.stepLimits) {
      const value = limit();
      if (!(value > 0)) throw new RuntimeError("step-limit", `this step limit is ${value}; it must be positive`, place);
      longest = Math.min(longest, value);
    }
    return longest;
  }

  private chosenProbes(): Probe[] {
    const matches = pathMatcher(this.settings.signals ?? []);
    // A component's port and the entity's port of the same name have one path.
    const byPath = new Map(this.network.probes.map((probe) => [pathOf(probe), probe]));
    return [...byPath].flatMap(([path, probe]) => (matches(path) ? probe : []));
  }

  private isNew(subject: unknown): boolean {
    return !this.said.has(subject) && this.said.add(subject).size > 0;
  }

  private explained(error: unknown): unknown {
    if (!(error instanceof SolverError)) return error;
    const whens = {
      quiescent: "at the quiescent point",
      leaving: "at the quiescent point",
      time: `at ${secondsText(error.time)}`,
      frequency: this.access.frequency === undefined ? "in the frequency domain" : `at ${this.access.frequency} Hz`,
    };
    for (const behaviour of this.network.behaviours) {
      if (!("signal" in behaviour) || Math.abs(behaviour.signal()) < Number.MAX_VALUE) continue;
      return (this.failure = new DiagnosticError(this.explainer.unsetSignal(behaviour.output)));
    }
    return (this.failure = new DiagnosticError(this.explainer.failure(error, whens[this.phase])));
  }
}
