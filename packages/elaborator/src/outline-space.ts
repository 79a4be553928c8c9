import {
  type Connection,
  type Data,
  eachWord,
  processScope,
  rootOf,
  type Scope,
  type Signal,
  type SignalPart,
  type SignalRequest,
  type SignalSpace,
  staticPart,
} from "@vhdlkit/compiler";
import type * as ir from "@vhdlkit/ir";
import { countSources, type Source } from "./sources.ts";

/** Gives signals addresses and counts their sources, but no values unless elaboration reads them. */
export class OutlineSpace implements SignalSpace {
  readonly memory: Data[] = [];
  private words = 0;
  private readonly prepared = new WeakSet<Signal>();
  private readonly sources = new Map<Scope, Map<Signal, Source[]>>();

  declare(request: SignalRequest): Signal {
    this.words += request.layout.words;
    return Object.assign(request, { word: this.words - request.layout.words, lane: undefined });
  }

  port(request: SignalRequest, mode: ir.Mode, connections: Connection[]): Signal {
    for (const { actual, place } of mode === "in" ? [] : connections)
      if ("signal" in actual) this.addSource(place, [actual]);
    return this.declare(request);
  }

  implicit(request: SignalRequest): Signal {
    return this.declare(request);
  }

  process(process: ir.Process, outer: Scope): void {
    const scope = processScope(process, outer);
    const isExternal = (name: ir.Name): boolean => {
      const root = rootOf(name);
      const alias = root.kind === "object" ? scope.declarationOf(root.object) : undefined;
      return root.kind === "external" || (alias?.kind === "objectAlias" && isExternal(alias.object));
    };
    // What an external name denotes depends on the instance, so the kernel counts those sources.
    const names = process.drives.filter((name) => !isExternal(name));
    const parts = names.map((name) => staticPart(name, scope));
    for (const signal of new Set(parts.map((part) => part.signal))) {
      const { at } = names[parts.findIndex((part) => part.signal === signal)];
      this.addSource(
        scope.place(at),
        parts.filter((part) => part.signal === signal),
      );
    }
  }

  observe(): void {}

  prepare(signal: Signal): void {
    if (this.prepared.has(signal)) return;
    this.prepared.add(signal);
    eachWord(signal.word, 0, signal.layout, signal.initial(), (word, _, value) => (this.memory[word] = value));
  }

  private addSource(place: ir.Place, spans: SignalPart[]): void {
    const { signal } = spans[0];
    const signals = this.sources.get(signal.scope) ?? new Map<Signal, Source[]>();
    this.sources.set(signal.scope, signals);
    if (!signals.has(signal)) signals.set(signal, []);
    signals.get(signal)?.push({ place, spans });
  }

  /** Checks the signals of scopes all of whose sources have been seen. */
  netsOf(...scopes: Scope[]): ir.Structure["nets"] {
    return scopes.flatMap((scope) => {
      const signals = [...(this.sources.get(scope) ?? [])];
      this.sources.delete(scope);
      return signals.flatMap(([signal, sources]) =>
        signal.declaration ? { signal: signal.declaration.id, sources: countSources(signal, sources) } : [],
      );
    });
  }

  /** Checks what is left: the signals of packages. */
  finish(): void {
    this.netsOf(...this.sources.keys());
  }
}
