/** Writes the values that signals have at the end of each time step. */
import { type Data, eachWord, load, type Span } from "@vhdlkit/compiler";
import type { WaveWriter } from "@vhdlkit/vcd";
import { laneLayout } from "../netlist/drivers.ts";
import type { Net } from "../netlist/netlist.ts";
import type { SimulationOptions } from "../options.ts";
import type { Agenda } from "../run/agenda.ts";
import { flag } from "../run/nets.ts";
import type { Simulator } from "../run/simulator.ts";
import { Selection } from "./selection.ts";
import { largestUnasked, Splitter, type WaveVariable, type Write } from "./variables.ts";

/** A scalar, a vector or a string. Ports that share its words are further names of it. */
interface Trace extends Span {
  /** One for each writer. */
  handles: number[];
  write: Write;
  last: Data | undefined;
}

/** A package's signals lie in a scope of its name. Those of library `std`, such as `domain`, are not the design's. */
function scopesOf({ path, declaration }: Net): string[] | undefined {
  if (path === undefined || path.length > 0) return path;
  const [, library, name] = /^([^.]*)\.([^/]*)\//.exec(declaration?.id ?? "") ?? [];
  return library === "std" ? undefined : name === undefined ? path : [name];
}

function isSame(value: Data, last: Data | undefined): boolean {
  if (!Array.isArray(value) || !Array.isArray(last)) return value === last;
  return value.length === last.length && value.every((word, index) => word === last[index]);
}

export class Waves {
  /** Called when a time step has written a value. */
  onChange: (() => void) | undefined;
  private readonly traces = new Map<string, Trace>();
  private readonly byWord: (Trace[] | undefined)[];
  private readonly selection: Selection;
  private readonly leftOut: string[];
  private started = false;
  private changed = false;

  constructor(
    private readonly writers: WaveWriter[],
    private readonly options: Pick<SimulationOptions, "signals" | "warn">,
    private readonly simulator: Simulator,
    private readonly agenda: Agenda,
  ) {
    this.selection = new Selection(options.signals);
    this.byWord = new Array<Trace[] | undefined>(simulator.nets.values.length).fill(undefined);
    const splitter = new Splitter(this.selection);
    for (const net of simulator.netlist.nets) {
      const scopes = scopesOf(net);
      if (scopes)
        splitter.add(scopes, net.name, net.shape, { word: net.word, lane: net.lane ?? 0, layout: laneLayout(net) });
    }
    for (const variable of splitter.variables) this.declare(variable);
    this.leftOut = splitter.leftOut;
    simulator.onTimeStep = () => this.record();
  }

  close(): void {
    this.record();
    for (const writer of this.writers) {
      writer.advance(this.agenda.now);
      writer.close();
    }
  }

  private declare({ declaration, span: { word, lane, layout }, write }: WaveVariable): void {
    const key = `${word} ${lane} ${layout.kind} ${layout.length}`;
    const twin = this.traces.get(key);
    const handles = this.writers.map((writer, index) => writer.declare(declaration, twin?.handles[index]));
    if (twin !== undefined) return;
    const trace = { word, lane, layout, handles, write, last: undefined };
    this.traces.set(key, trace);
    eachWord(word, lane, layout, null, (each) => {
      this.simulator.nets.flags[each] |= flag.traced;
      (this.byWord[each] ??= []).push(trace);
    });
  }

  /** By the first time step quantities have been declared too, so it is known what the patterns came to. */
  private reportOmissions(): void {
    const { leftOut, options } = this;
    for (const pattern of this.selection.unmatched([...this.writers[0].paths(), ...leftOut])) {
      const message = `--signals '${pattern}' matches nothing that can be recorded`;
      options.warn({ rule: "no-such-signal", severity: "warning", message });
    }
    if (leftOut.length === 0) return;
    const named = `${leftOut.slice(0, 3).join(", ")}${leftOut.length > 3 ? ` and ${leftOut.length - 3} more` : ""}`;
    options.warn({
      rule: "memory-not-recorded",
      severity: "info",
      message: `arrays of more than ${largestUnasked} words are left out of the waves: ${named}`,
      hint: "name one with --signals to record it; --signals '**' records everything",
    });
  }

  private sample(trace: Trace): void {
    const value = load(this.simulator.nets.values, trace.word, trace.lane, trace.layout);
    if (isSame(value, trace.last)) return;
    trace.last = value;
    this.changed = true;
    const { writers } = this;
    for (let index = 0; index < writers.length; index++) trace.write(writers[index], trace.handles[index], value);
  }

  private record(): void {
    const { dirty, flags } = this.simulator.nets;
    if (this.started && dirty.length === 0) return;
    for (const writer of this.writers) writer.advance(this.agenda.now);
    if (!this.started) {
      this.started = true;
      this.reportOmissions();
      for (const trace of this.traces.values()) this.sample(trace);
    }
    for (const word of dirty) {
      flags[word] &= ~flag.dirty;
      for (const trace of this.byWord[word] as Trace[]) this.sample(trace);
    }
    dirty.length = 0;
    if (this.changed) this.onChange?.();
    this.changed = false;
  }
}
