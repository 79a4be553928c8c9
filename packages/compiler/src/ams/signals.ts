/** Where the analog and the digital side meet: `'above`, `domain`, and the signals that equations read. */
import type * as ir from "@vhdlkit/ir";
import { isKnown } from "../code/emitter.ts";
import { containsNode } from "../expressions/effects.ts";
import { compileExpression, typeOf } from "../expressions/expression.ts";
import type { Data } from "../runtime/data.ts";
import { load, scalarLayout } from "../runtime/layout.ts";
import type { Binding } from "../scopes/bindings.ts";
import type { Scope } from "../scopes/scope.ts";
import { partAt, placeOfSignal, signalBinding, type SignalPlace, signalRequest, wordsOf } from "../signals/signal.ts";
import type { Shape } from "../types/shapes.ts";
import { flatten } from "./network.ts";
import { staticObject } from "./objects.ts";

export function declareDomain(declaration: ir.ObjectDeclaration, shape: Shape, scope: Scope): Binding {
  const signal = scope.world.signals.declare({ ...signalRequest(declaration, shape, scope), declaration: undefined });
  scope.world.analog.network.domain = signal.word;
  return signalBinding(signal);
}

/** Whether a name denotes something that exists only inside the function being written, as a parameter does. */
function isLocal(node: { kind?: string }, scope: Scope): boolean {
  const binding = node.kind === "object" ? scope.find((node as ir.ObjectName).object) : undefined;
  if (binding?.kind !== "object") return false;
  const { place } = binding;
  if (place.kind === "signal") return place.root.signal === undefined;
  return place.numbers === undefined && place.storage?.cell === undefined && !isKnown(place.read());
}

export function abovePlace(name: ir.ImplicitSignal, scope: Scope): SignalPlace {
  const { world, out } = scope;
  const { analog } = world;
  const threshold = name.argument as ir.Expression;
  if (containsNode(threshold, (node) => isLocal(node, scope))) {
    scope.refuse(threshold.at, "a threshold of 'above that reads a loop parameter or a subprogram's own object");
  }
  const prefix = staticObject(name.prefix, scope);
  const quantity = prefix.numbers as number;
  const body = analog.inMode("process", () =>
    analog.write(() => out.emit`return ${compileExpression(threshold, scope).operand};`),
  );
  const key = `${quantity} ${body}`;
  let signal = analog.aboveSignals.get(key);
  if (signal === undefined) {
    if (analog.sealed) scope.refuse(name.at, "an 'above signal that is first needed while the design runs");
    const level = (): number => world.evaluate(() => compileExpression(threshold, scope)).operand as number;
    const initial = (): Data => (analog.access.value(quantity) > level() ? 1 : 0);
    const request = {
      name: `${prefix.name}'above`,
      place: scope.place(name.at),
      shape: typeOf(name, scope),
      layout: scalarLayout,
      scope,
      initial,
    };
    analog.aboveSignals.set(key, (signal = world.signals.declare(request)));
    const linked = analog.linkLater<() => number>(body);
    analog.network.thresholds.push({ quantity, word: signal.word, place: signal.place, level: () => linked.call() });
  }
  return placeOfSignal(signal);
}

/** If an equation is being compiled, notes that it reads the signal. */
export function watchSignal(place: SignalPlace, scope: Scope): void {
  const { signal } = place.root;
  // A signal parameter's actual is watched where it is passed.
  if (signal === undefined || scope.world.analog.mode === "process") return;
  const { word, lane = 0, shape } = place;
  const count = wordsOf(scope.out, shape);
  const exact = typeof word === "number" && lane === 0 && typeof count === "number";
  const [first, words] = exact ? [word, count] : [signal.word, signal.layout.words];
  const { watched } = scope.world.analog.network;
  for (let offset = 0; offset < words; offset++) watched.add(first + offset);
  if (!exact && signal.lane !== undefined && signal.layout.kind === "vector") {
    watched.add(signal.word + ((signal.lane + signal.layout.length - 1) >>> 5));
  }
}

/** The address and the initial value of each scalar of a signal with real scalars. */
export function signalScalars(place: SignalPlace, scope: Scope): { words: number[]; values: number[] } {
  const { signals } = scope.world;
  const { signal, word, layout } = partAt(scope.out, place);
  signals.prepare(signal);
  const values = flatten(load(signals.memory, word, 0, layout));
  return { words: values.map((_, offset) => word + offset), values };
}
