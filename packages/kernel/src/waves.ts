/** Writes the values that signals have at the end of each time step. */
import {
  biasOf,
  boundsOf,
  type Data,
  eachWord,
  image,
  type Layout,
  load,
  type Long,
  type Shape,
  type Span,
  type Vector,
  vectorText,
} from "@vhdlkit/compiler";
import { pathMatcher, type VariableType, type WaveWriter } from "@vhdlkit/vcd";
import { laneLayout } from "./netlist/drivers.ts";
import type { Agenda } from "./run/agenda.ts";
import { flag } from "./run/nets.ts";
import type { Simulator } from "./run/simulator.ts";

/** A scalar or a vector. Ports that share its words are further names of it. */
interface Trace extends Span {
  handles: number[];
  write(writer: WaveWriter, handle: number, value: Data): void;
  last: Data | undefined;
}

/** Arrays of more elements are left out unless `--signals` selects them. */
const largestUnasked = 4096;

function describe(shape: Shape): [VariableType, Trace["write"]] | undefined {
  if (shape.kind === "array") {
    const { left, right, length } = boundsOf(shape) as Record<"left" | "right" | "length", number>;
    if (length === 0) return undefined;
    const write: Trace["write"] = (writer, handle, value) =>
      typeof value === "number"
        ? writer.bits(handle, value)
        : writer.vector(handle, vectorText(value as Vector, length));
    return [{ kind: "vector", left, right }, write];
  }
  if (shape.kind !== "scalar") return undefined;
  const { kind, literals, long, id } = shape.type;
  const bias = biasOf(shape);
  if (bias !== undefined)
    return [{ kind: "logic" }, (writer, handle, value) => writer.logic(handle, (value as number) + 2 - bias)];
  if (kind === "enumeration")
    return [{ kind, literals }, (writer, handle, value) => writer.enumeration(handle, value as number)];
  if (kind === "floating") return [{ kind: "real" }, (writer, handle, value) => writer.real(handle, value as number)];
  const type: VariableType = id === "std.standard/time" ? { kind: "time" } : { kind: "integer", width: long ? 64 : 32 };
  return [type, (writer, handle, value) => writer.integer(handle, value as Long)];
}

export class Waves {
  private readonly writers: WaveWriter[];
  private readonly simulator: Simulator;
  private readonly agenda: Agenda;
  private readonly traces = new Map<string, Trace>();
  private readonly byWord = new Map<number, Trace[]>();
  private readonly selects: ((path: string) => boolean) | undefined;
  private started = false;

  constructor(writers: WaveWriter[], signals: string[] | undefined, simulator: Simulator, agenda: Agenda) {
    this.writers = writers;
    this.simulator = simulator;
    this.agenda = agenda;
    this.selects = signals && signals.length > 0 ? pathMatcher(signals) : undefined;
    for (const net of simulator.netlist.nets) {
      if (net.path)
        this.declare(
          net.path,
          net.name,
          net.shape,
          { word: net.word, lane: net.lane ?? 0, layout: laneLayout(net) },
          false,
        );
    }
    simulator.onTimeStep = () => this.record();
  }

  private declare(scopes: string[], name: string, shape: Shape, span: Span, inherited: boolean): void {
    const selected = inherited || (this.selects?.([...scopes, name].join(".")) ?? true);
    const { layout } = span;
    const part = (offset: number, own: Layout): Span => ({ word: span.word + offset, lane: 0, layout: own });
    if (shape.kind === "record") {
      let offset = 0;
      shape.fields.forEach((field, index) => {
        this.declare(
          [...scopes, name],
          shape.type.fieldNames[index],
          field,
          part(offset, layout.parts[index]),
          selected,
        );
        offset += layout.parts[index].words;
      });
    } else if (shape.kind === "array" && layout.kind === "array") {
      if (layout.length > largestUnasked && !(selected && this.selects)) return;
      const { left, ascending } = boundsOf(shape);
      const [element] = layout.parts;
      for (let offset = 0; offset < layout.length; offset++) {
        const index = image(shape.type.index.type, (left as number) + (ascending ? offset : -offset));
        this.declare(scopes, `${name}(${index})`, shape.element, part(offset * element.words, element), selected);
      }
    } else if (selected) {
      this.addTrace(scopes, name, shape, span);
    }
  }

  private addTrace(scopes: string[], name: string, shape: Shape, span: Span): void {
    const described = describe(shape);
    if (described === undefined) return;
    const [type, write] = described;
    const key = [span.word, span.lane, span.layout.kind, span.layout.length].join();
    const twin = this.traces.get(key);
    const handles = this.writers.map((writer, index) =>
      writer.declare({ ...type, scopes, name }, twin?.handles[index]),
    );
    if (twin !== undefined) return;
    const trace = { ...span, handles, write, last: undefined };
    this.traces.set(key, trace);
    eachWord(span.word, span.lane, span.layout, null, (word) => {
      this.simulator.nets.flags[word] |= flag.traced;
      if (!this.byWord.has(word)) this.byWord.set(word, []);
      this.byWord.get(word)?.push(trace);
    });
  }

  private sample(trace: Trace): void {
    const value = load(this.simulator.nets.values, trace.word, trace.lane, trace.layout);
    const { last } = trace;
    if (
      value === last ||
      (Array.isArray(value) &&
        Array.isArray(last) &&
        value.length === last.length &&
        value.every((word, index) => word === last[index]))
    )
      return;
    trace.last = value;
    this.writers.forEach((writer, index) => trace.write(writer, trace.handles[index], value));
  }

  private record(): void {
    const { dirty, flags } = this.simulator.nets;
    if (this.started && dirty.length === 0) return;
    for (const writer of this.writers) writer.advance(this.agenda.now);
    if (!this.started) for (const trace of this.traces.values()) this.sample(trace);
    this.started = true;
    for (const word of dirty) {
      flags[word] &= ~flag.dirty;
      for (const trace of this.byWord.get(word) as Trace[]) this.sample(trace);
    }
    dirty.length = 0;
  }

  close(): void {
    this.record();
    for (const writer of this.writers) {
      writer.advance(this.agenda.now);
      writer.close();
    }
  }
}
