/** Turns an elaborated network into the solver's model. */
import type { Block, LinearRow, Model, Variable } from "@vhdlkit/analog";
import type { Behaviour, Network } from "@vhdlkit/compiler";
import { Delay } from "./delay.ts";
import { type Follower, pin } from "./follower.ts";
import { Ramp } from "./ramp.ts";
import { Sampler } from "./sampler.ts";
import { Slew } from "./slew.ts";
import type { Tolerance } from "./tolerances.ts";
import { addTransferFunction } from "./transfer-function.ts";

export type Source = Extract<Behaviour, { kind: "spectrum" | "noise" }> & { block: number };

/** Quantities, linear equations, links and blocks keep their numbers in the model; what is added comes after them. */
export interface Equations {
  model: Model;
  followers: Follower[];
  sources: Source[];
  /** For each variable: the quantity that it is, or that it is internal to. */
  quantityOf: number[];
}

export function equationsOf(network: Network, toleranceOf: (group: string) => Tolerance): Equations {
  const variables = network.quantities.map(({ initial, tolerance, derived }): Variable => {
    const { absolute, relative } = toleranceOf(tolerance);
    // A follower of a signal that is still at real'left would be no guess at all.
    return {
      initial: Math.abs(initial) < 1e100 ? initial : 0,
      absolute,
      relative,
      derived: derived ?? false,
      balance: undefined,
    };
  });
  const model: Model = {
    variables,
    linear: [...network.linear],
    links: [...network.links],
    blocks: network.blocks.map(({ rows, evaluate }): Block => ({ rows, evaluate })),
  };
  const equations: Equations = { model, followers: [], sources: [], quantityOf: variables.map((_, index) => index) };
  addFlows(network, model);
  for (const behaviour of network.behaviours) addBehaviour(behaviour, equations);
  return equations;
}

/** A flow balance for each node but the references, and the rows of `'contribution`. */
function addFlows(network: Network, model: Model): void {
  const { terminals } = network;
  const fed = new Set(
    network.branches.flatMap(({ plus, minus }) => [terminals[plus].potential, terminals[minus].potential]),
  );
  const rowOf = new Map<number, LinearRow>();
  const contributions = new Map<number, LinearRow>();
  terminals.forEach(({ potential, actual }, terminal) => {
    if (actual !== undefined) return;
    const row: LinearRow = { variables: [], coefficients: [], constant: 0 };
    const index = model.linear.push(row) - 1;
    // A terminal that is declared but never used would otherwise count as floating.
    const unused = !network.usedNodes.has(potential) && !fed.has(potential);
    if (unused || network.references.has(potential)) return addTerm(row, potential, 1);
    model.variables[potential].balance = index;
    rowOf.set(terminal, row);
  });
  for (const { terminal, output } of network.contributions) {
    const row: LinearRow = { variables: [output], coefficients: [-1], constant: 0 };
    model.linear.push(row);
    contributions.set(terminal, row);
  }
  const addFlow = (terminal: number, through: number, sign: number): void => {
    for (let at: number | undefined = terminal; at !== undefined; at = terminals[at].actual) {
      addTerm(contributions.get(at), through, sign);
      addTerm(rowOf.get(at), through, sign);
    }
  };
  for (const { through, plus, minus } of network.branches) {
    addFlow(plus, through, 1);
    addFlow(minus, through, -1);
  }
}

function addTerm(row: LinearRow | undefined, variable: number, coefficient: number): void {
  row?.variables.push(variable);
  row?.coefficients.push(coefficient);
}

function addBehaviour(behaviour: Behaviour, { model, followers, sources, quantityOf }: Equations): void {
  const { output } = behaviour;
  const follow = (follower: Follower): void => {
    followers.push(follower);
    model.blocks.push(follower);
  };
  switch (behaviour.kind) {
    case "delayed":
      return follow(new Delay(output, behaviour.input, behaviour.delay, model.variables[behaviour.input]));
    case "slew":
      return follow(new Slew(output, behaviour.input, behaviour.rising, behaviour.falling));
    case "ztf":
      return follow(new Sampler(behaviour));
    case "ramp":
      return follow(
        new Ramp(output, behaviour.signal, (change) => (change > 0 ? behaviour.rising : behaviour.falling)),
      );
    case "signalSlew":
      return follow(
        new Ramp(output, behaviour.signal, (change) => change / (change > 0 ? behaviour.rising : behaviour.falling)),
      );
    case "ltf":
      quantityOf.push(...new Array<number>(addTransferFunction(model, behaviour)).fill(output));
      return;
    case "spectrum":
    case "noise":
      sources.push({
        ...behaviour,
        block: model.blocks.push({ rows: 1, evaluate: (point) => pin(point, output, 0) }) - 1,
      });
  }
}
