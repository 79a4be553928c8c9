/** The signals of a design as words of memory, and how ports join them. */
import {
  type Connection,
  type Data,
  eachWord,
  elaborateProcess,
  type ImplicitRequest,
  isStandardResolution,
  type Layout,
  lowMask,
  merge,
  type Scope,
  type Shape,
  type Signal,
  type SignalPart,
  type SignalRequest,
  type SignalSpace,
  type Vector,
} from "@vhdlkit/compiler";
import type { Source } from "@vhdlkit/elaborator";
import type * as ir from "@vhdlkit/ir";
import type { Isolation } from "./isolation.ts";

/**
 * A port usually shares the words of its actual. Where that would change what anything sees, it has words of its own,
 * which a link keeps up to date within the same simulation cycle.
 */
export interface Net extends Signal {
  /** The names from the top down to the region that declares it. Absent if it doesn't appear in waveforms. */
  path: string[] | undefined;
  /** The first word of its driving value. Only a linked `inout` port has one apart from its effective value. */
  source: number;
  /** The net that those words belong to. */
  owner: Net;
  /** How many links lie between the owner and a declared signal, at most. */
  depth: number;
  /** Nothing outside it drives its words. */
  exclusive: boolean;
  /** It is a port that drives its actual, so those of its scalars that have no source drive their defaults. */
  drivesActual: boolean;
  sources: Source[];
}

export type Dependency =
  | { kind: "down" | "up"; port: Net; connection: Connection; actual: SignalPart }
  | { kind: "implicit"; signal: Net; definition: ImplicitRequest };

export interface ProcessInstance {
  process: ir.Process;
  scope: Scope;
  path: string[];
}

function hasResolution(shape: Shape, test: (resolution: NonNullable<Shape["resolution"]>) => boolean): boolean {
  if (shape.resolution !== undefined) return test(shape.resolution);
  if (shape.kind === "record") return shape.fields.some((field) => hasResolution(field, test));
  return shape.kind === "array" && hasResolution(shape.element, test);
}

/** Whether its resolution function has to be called as written. `std_logic`'s can be applied in any grouping. */
export function callsResolution({ shape, declaration }: SignalRequest): boolean {
  return hasResolution(shape, (resolution) => declaration?.guarded !== undefined || !isStandardResolution(resolution));
}

export class Netlist implements SignalSpace {
  /** Starts with an object, so that V8 never changes the array's kind. Word 0 is unused. */
  readonly memory: Data[] = [null];
  /** The lanes that each word of a vector uses; 0 for a scalar. */
  readonly lanes: number[] = [0];
  readonly nets: Net[] = [];
  /** Each comes after whatever gives its inputs their effective values. */
  readonly dependencies: Dependency[] = [];
  readonly processes: ProcessInstance[] = [];
  readonly observed = new Set<Net>();
  /** Where the design is being elaborated. */
  path: string[] = [];
  /** The ports being declared are a component's, which waveforms leave out. */
  local = false;
  private readonly contested: Set<ir.Reference>;
  private readonly isolated: Isolation;

  /** `contested` are the signals that have several sources somewhere in the design. */
  constructor(contested: Set<ir.Reference>, isolated: Isolation) {
    this.contested = contested;
    this.isolated = isolated;
  }

  private allocate(layout: Layout, value: Data): number {
    const first = this.memory.length;
    this.markLanes(layout);
    eachWord(first, 0, layout, value, (_word, _mask, part) => this.memory.push(part));
    return first;
  }

  private markLanes({ kind, length, parts }: Layout): void {
    if (kind === "vector") for (let done = 0; done < length; done += 32) this.lanes.push(lowMask(length - done));
    else if (kind === "array") for (let index = 0; index < length; index++) this.markLanes(parts[0]);
    else if (kind === "record") parts.forEach((part) => this.markLanes(part));
    else this.lanes.push(0);
  }

  private add(request: SignalRequest, details: Pick<Net, "word" | "lane" | "source"> & Partial<Net>): Net {
    const { declaration, name, place, shape, layout, scope, initial } = request;
    const { word, lane, source, owner, depth = 0, exclusive = true, drivesActual = false } = details;
    const path = declaration && !this.local ? this.path : undefined;
    // Spelled out, since spreading is many times slower and a design may have millions of nets.
    // prettier-ignore
    const net: Net = {
      declaration, name, place, shape, layout, scope, initial,
      word, lane, source, owner: owner as Net, depth, exclusive, drivesActual, path, sources: [],
    };
    net.owner ??= net;
    // The elaborator counts sources within one design entity, which says nothing about a package's signals.
    if (declaration && (this.contested.has(declaration.id) || this.isolated(declaration) || this.path.length === 0))
      net.exclusive = false;
    this.nets.push(net);
    return net;
  }

  declare(request: SignalRequest): Net {
    const word = this.allocate(request.layout, request.initial());
    return this.add(request, { word, lane: undefined, source: word });
  }

  private canMerge(request: SignalRequest, mode: ir.Mode, { plain, formal }: Connection, actual: Net): boolean {
    if (request.declaration && this.isolated(request.declaration)) return false;
    if (!plain || formal.shape !== request.shape) return false;
    if (mode === "in") return true;
    // A resolution function has to see a resolved or composite port as one source, however many it has itself.
    const divisible = request.shape.kind !== "scalar" || request.shape.resolution !== undefined;
    if (callsResolution(request) || (divisible && callsResolution(actual.owner))) return false;
    // An `out` port reads as its own driving value.
    return mode === "inout" || (actual.exclusive && actual.source === actual.word && !callsResolution(actual.owner));
  }

  port(request: SignalRequest, mode: ir.Mode, connections: Connection[]): Net {
    const drivesActual = mode !== "in";
    const linked = connections.flatMap((connection) =>
      "signal" in connection.actual ? { connection, actual: connection.actual } : [],
    );
    if (drivesActual)
      for (const { connection, actual } of linked)
        (actual.signal as Net).sources.push({ place: connection.place, spans: [actual] });
    if (connections.length === 1 && linked.length === 1) {
      const [{ connection, actual }] = linked;
      const { source, word, owner, depth, exclusive } = actual.signal as Net;
      if (this.canMerge(request, mode, connection, actual.signal as Net)) {
        const lane = actual.inLanes ? actual.lane : undefined;
        return this.add(request, {
          word: actual.word,
          lane,
          source: source + actual.word - word,
          owner,
          depth,
          exclusive,
          drivesActual,
        });
      }
    }
    const port = this.declare(request);
    port.drivesActual = drivesActual && linked.length > 0;
    port.depth = 1 + Math.max(-1, ...linked.map(({ actual }) => (actual.signal as Net).depth));
    const bidirectional = (mode === "inout" || mode === "linkage") && linked.length > 0;
    if (bidirectional) port.source = this.allocate(request.layout, request.initial());
    for (const { formal, actual } of connections) {
      if ("signal" in actual) continue;
      eachWord(port.word + formal.word, formal.lane, formal.layout, actual.value, (word, mask, value) => {
        this.memory[word] = this.lanes[word] === 0 ? value : merge(this.memory[word] as Vector, mask, value as Vector);
      });
    }
    for (const link of linked) {
      if (drivesActual) this.dependencies.push({ kind: "up", port, ...link });
      if (mode === "in" || bidirectional) this.dependencies.push({ kind: "down", port, ...link });
    }
    return port;
  }

  implicit(request: SignalRequest, definition: ImplicitRequest): Net {
    const signal = this.declare(request);
    this.dependencies.push({ kind: "implicit", signal, definition });
    return signal;
  }

  process(process: ir.Process, outer: Scope): void {
    this.processes.push({ process, scope: elaborateProcess(process, outer), path: this.path });
  }

  observe(signal: Signal): void {
    this.observed.add(signal as Net);
  }

  prepare(): void {}

  /** The owners of words whose transactions matter even where they change no value. */
  noticedOwners(): Set<Net> {
    const inputs = this.dependencies.flatMap((dependency) => {
      if (dependency.kind !== "implicit") return dependency.kind === "up" ? dependency.port : dependency.actual.signal;
      return dependency.definition.attribute === "guard" ? [] : dependency.definition.prefix.signal;
    });
    return new Set([...this.observed, ...inputs].map((signal) => (signal as Net).owner));
  }
}
