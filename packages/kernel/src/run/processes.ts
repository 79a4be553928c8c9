/** Which processes are ready to run, and what the others wait for. */
import { eachWord, type Layout, type Long } from "@vhdlkit/compiler";
import type { Program } from "../netlist/programs.ts";
import type { Agenda, Slot } from "./agenda.ts";

/** A process's interest in a word. It lapses when the process resumes, and is renewed by its next wait on the word. */
export interface Listener {
  process: number;
  mask: number;
  turn: number;
}

export class Processes {
  readonly programs: Program[];
  readonly bodies: (() => unknown)[] = [];
  readonly ready: Int32Array;
  readyCount = 0;
  readonly isReady: Uint8Array;
  /** A clocked process sets this to its `mayIdle` when it runs; a change of one of its inputs clears it. */
  readonly idle: Uint8Array;
  readonly mayIdle: Uint8Array;
  /** The process that is running, or -1. */
  current = -1;
  readonly listeners = new Map<number, Listener[]>();
  /** How many times each generator has resumed, and how many wait statements it has completed. */
  readonly turns: Float64Array;
  private readonly waits: Float64Array;
  private readonly expired: Uint8Array;
  private readonly postponed: Uint8Array;
  private deferred: number[] = [];
  private readonly interests: Map<number, Listener>[] = [];
  private readonly agenda: Agenda;
  /** Called when a word gets its first listener. */
  onListen: (word: number) => void = () => {};

  constructor(programs: Program[], agenda: Agenda) {
    const count = programs.length;
    this.programs = programs;
    this.agenda = agenda;
    this.ready = new Int32Array(count);
    this.isReady = new Uint8Array(count);
    this.idle = new Uint8Array(count);
    this.mayIdle = Uint8Array.from(programs, ({ inputs }) => (inputs ? 1 : 0));
    this.turns = new Float64Array(count);
    this.waits = new Float64Array(count);
    this.expired = new Uint8Array(count);
    this.postponed = Uint8Array.from(programs, ({ process }) => (process.postponed ? 1 : 0));
  }

  /** Takes what the generated code made for each process. */
  install(made: (() => unknown)[]): void {
    made.forEach((body, process) => {
      const { waits } = this.programs[process];
      if (waits) {
        const generator = body() as Generator;
        body = (): void => {
          this.turns[process]++;
          generator.next();
        };
      }
      this.bodies.push(body);
      if (!this.postponed[process]) return this.wake(process);
      this.deferred.push(process);
      if (waits) return;
      // Until the end of the time step, waking it only notes that it has to run.
      const run = body;
      this.postponedBodies.set(process, run);
      this.bodies[process] = (): void => void (this.deferred.includes(process) || this.deferred.push(process));
    });
  }

  private readonly postponedBodies = new Map<number, () => unknown>();

  wake(process: number): void {
    if (this.isReady[process] !== 0) return;
    this.isReady[process] = 1;
    this.ready[this.readyCount++] = process;
  }

  /** The running process has had an effect, which it must have again at the next edge. */
  keepAwake(): void {
    if (this.current >= 0) this.idle[this.current] = 0;
  }

  runReady(): void {
    const { ready, isReady, idle, bodies, readyCount } = this;
    for (let index = 0; index < readyCount; index++) {
      const process = ready[index];
      isReady[process] = 0;
      if (idle[process] !== 0) continue;
      this.current = process;
      bodies[process]();
    }
    this.readyCount = 0;
    this.current = -1;
  }

  /** Returns the last one that ran, or -1. */
  runPostponed(): number {
    const { deferred } = this;
    if (deferred.length === 0) return -1;
    this.deferred = [];
    for (const process of deferred.sort((a, b) => a - b)) {
      this.current = process;
      (this.postponedBodies.get(process) ?? this.bodies[process])();
    }
    this.current = -1;
    return deferred[deferred.length - 1];
  }

  hasLiveTimeout({ timeouts }: Slot): boolean {
    for (let index = 0; index < timeouts.length; index += 2)
      if (this.waits[timeouts[index]] === timeouts[index + 1]) return true;
    return false;
  }

  expire({ timeouts }: Slot): void {
    for (let index = 0; index < timeouts.length; index += 2) {
      const process = timeouts[index];
      if (this.waits[process] !== timeouts[index + 1]) continue;
      this.expired[process] = 1;
      this.wake(process);
    }
  }

  notify(word: number, changed: number): void {
    for (const { process, mask, turn } of this.listeners.get(word) as Listener[]) {
      if (turn === this.turns[process] && (mask & changed) !== 0) this.wake(process);
    }
  }

  private readonly listenToWord = (word: number, mask: number): void => {
    const process = this.current;
    const interests = (this.interests[process] ??= new Map());
    let listener = interests.get(word);
    if (listener === undefined) {
      interests.set(word, (listener = { process, mask: 0, turn: -1 }));
      if (!this.listeners.has(word)) this.listeners.set(word, []);
      this.listeners.get(word)?.push(listener);
      this.onListen(word);
    }
    listener.mask = listener.turn === this.turns[process] ? listener.mask | mask : mask;
    listener.turn = this.turns[process];
  };

  /** What the code of a wait statement calls. */
  readonly primitives = {
    listen: (word: number, lane: number, layout: Layout): void => eachWord(word, lane, layout, null, this.listenToWord),
    sleep: (delay: Long): void =>
      void this.agenda.at(this.agenda.after(delay)).timeouts.push(this.current, this.waits[this.current]),
    timedOut: (): boolean => this.expired[this.current] !== 0,
    /** Ends a wait statement. Returns whether the process has to yield until the end of the time step. */
    resume: (): boolean => {
      const process = this.current;
      this.waits[process]++;
      this.expired[process] = 0;
      if (this.postponed[process] === 0) return false;
      this.deferred.push(process);
      return true;
    },
  };
}
