/** The update steps of linked ports and implicit signals. */
import { eachWord, type ImplicitRequest, load, type Long, type Span } from "@vhdlkit/compiler";
import type { Drivers } from "../netlist/drivers.ts";
import type { Dependency, Net } from "../netlist/netlist.ts";
import type { Agenda } from "./agenda.ts";
import { flag, type Nets, type UpdateStep } from "./nets.ts";
import type { Transactions } from "./transactions.ts";

/** Returns, for each dependency, the offset of the driver that it needs, if any. */
export function addDependencyDrivers(dependencies: Dependency[], drivers: Drivers): number[] {
  return dependencies.map((dependency) => {
    if (dependency.kind === "up") return drivers.add(dependency.actual.signal as Net, [dependency.actual]);
    if (dependency.kind !== "implicit" || dependency.definition.attribute !== "delayed") return 0;
    const { signal } = dependency;
    return drivers.add(signal, [{ word: signal.word, lane: 0, layout: signal.layout }]);
  });
}

export interface Machinery {
  nets: Nets;
  transactions: Transactions;
  agenda: Agenda;
}

/** Returns the steps, each of which has to run once to give its signal an initial value. */
export function planDependencies(dependencies: Dependency[], offsets: number[], machinery: Machinery): UpdateStep[] {
  const { nets, transactions } = machinery;
  const read = ({ word, lane, layout }: Span): ReturnType<typeof load> => load(nets.values, word, lane, layout);
  return dependencies.map((dependency, position) => {
    const step: UpdateStep = { key: position, queued: false, run: () => {} };
    let inputs: Span[];
    if (dependency.kind === "implicit") {
      const { signal, definition } = dependency;
      inputs = definition.attribute === "guard" ? definition.inputs : [definition.prefix];
      step.run = implicitUpdate(signal, definition, offsets[position], step, machinery);
    } else {
      const { port, connection, actual } = dependency;
      const { formal, toFormal, toActual } = connection;
      if (dependency.kind === "down") {
        inputs = [actual];
        step.run = () =>
          eachWord(port.word + formal.word, formal.lane, formal.layout, toFormal.run(read(actual)), nets.commit);
      } else {
        const source = { ...formal, word: port.source + formal.word };
        inputs = [source];
        step.key = -2 * port.depth - 1;
        step.run = () =>
          eachWord(
            actual.word + offsets[position],
            actual.lane,
            actual.layout,
            toActual.run(read(source)),
            transactions.drive,
          );
      }
    }
    for (const input of inputs) {
      eachWord(input.word, input.lane, input.layout, null, (word, mask) => {
        nets.flags[word] |= flag.observed;
        if (!nets.readers.has(word)) nets.readers.set(word, []);
        nets.readers.get(word)?.push({ mask, step });
      });
    }
    return step;
  });
}

function implicitUpdate(
  signal: Net,
  definition: ImplicitRequest,
  offset: number,
  step: UpdateStep,
  { nets, transactions, agenda }: Machinery,
): () => void {
  if (definition.attribute === "guard") return () => nets.commit(signal.word, -1, definition.condition.run());
  const { attribute, delay } = definition;
  const { word, lane, layout } = definition.prefix;
  const { hasEvent, isActive } = nets.history.primitives;
  if (attribute === "transaction") {
    return () => void (nets.initialising || nets.commit(signal.word, -1, 1 - (nets.values[signal.word] as number)));
  }
  if (attribute === "delayed") {
    return () => {
      const value = load(nets.values, word, lane, layout);
      if (nets.initialising) eachWord(signal.word + offset, 0, signal.layout, value, transactions.drive);
      if (nets.initialising || hasEvent(word, lane, layout))
        transactions.primitives.schedule(signal.word + offset, 0, signal.layout, value, delay, 0);
    };
  }
  let deadline: Long = -1;
  return () => {
    if ((attribute === "stable" ? hasEvent : isActive)(word, lane, layout)) {
      deadline = agenda.after(delay);
      agenda.at(deadline).steps.push(step);
      nets.commit(signal.word, -1, 0);
    } else if (deadline === agenda.now) {
      deadline = -1;
      nets.commit(signal.word, -1, 1);
    }
  };
}
