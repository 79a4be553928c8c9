import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Circuit, GROUND } from "./circuit.test-support.ts";

const runs = { seed: 1076, numRuns: 40 };
const decades = (low, high) => fc.integer({ min: 10 * low, max: 10 * high }).map((tenths) => 10 ** (tenths / 10));
const level = fc.integer({ min: -50, max: 50 }).map((tenths) => tenths / 10);

/** Capacitors from every node to ground, and resistors and lossy coils between any two. */
const networks = fc.integer({ min: 1, max: 5 }).chain((size) => {
  const ends = fc.tuple(fc.nat(size - 1), fc.integer({ min: GROUND, max: size - 1 })).filter(([a, b]) => a !== b);
  return fc.record({
    nodes: fc.array(fc.record({ capacitance: decades(-7, -5), start: level }), { minLength: size, maxLength: size }),
    resistors: fc.array(fc.record({ ends, resistance: decades(-1, 3) }), { maxLength: 6 }),
    coils: fc.array(fc.record({ ends, inductance: decades(-3, -2), loss: decades(0, 2) }), { maxLength: 4 }),
  });
});

function build({ nodes, resistors, coils }, relative) {
  const circuit = new Circuit(relative);
  const potentials = nodes.map(() => circuit.node());
  const at = (node) => potentials[node] ?? GROUND;
  const capacitors = nodes.map(({ capacitance }, node) => circuit.capacitor(at(node), GROUND, capacitance));
  for (const { ends, resistance } of resistors) circuit.resistor(at(ends[0]), at(ends[1]), resistance);
  const inductors = coils.map(({ ends, inductance, loss }) => {
    const middle = circuit.node();
    circuit.resistor(middle, at(ends[1]), loss);
    return circuit.inductor(at(ends[0]), middle, inductance);
  });
  const states = [
    ...capacitors.map(({ link }, node) => [link, nodes[node].start]),
    ...inductors.map(({ link }) => [link, 0]),
  ];
  return { circuit, potentials, states };
}

/** The node voltages at `time`, from the matrix exponential of the state equations, by scaling and squaring. */
function exact({ nodes, resistors, coils }, time) {
  const size = nodes.length + coils.length;
  const square = (value) => Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => value(i, j)));
  const product = (a, b) => square((i, j) => a[i].reduce((sum, value, k) => sum + value * b[k][j], 0));
  const a = square(() => 0);
  const add = (i, j, value) =>
    i >= 0 && j >= 0 && (a[i][j] += value / (nodes[i]?.capacitance ?? coils[i - nodes.length].inductance));
  for (const { ends, resistance } of resistors)
    for (const i of ends) for (const j of ends) add(i, j, (i === j ? -1 : 1) / resistance);
  coils.forEach(({ ends: [plus, minus], loss }, index) => {
    const k = nodes.length + index;
    for (const [i, j, value] of [
      [plus, k, -1],
      [minus, k, 1],
      [k, plus, 1],
      [k, minus, -1],
      [k, k, -loss],
    ])
      add(i, j, value);
  });
  let power = square((i, j) => +(i === j));
  for (let term = 8; term > 0; term--) {
    const next = product(a, power);
    power = square((i, j) => +(i === j) + (next[i][j] * time) / 2 ** 24 / term);
  }
  for (let count = 0; count < 24; count++) power = product(power, power);
  return nodes.map((_, i) => nodes.reduce((sum, { start }, j) => sum + power[i][j] * start, 0));
}

function worstError(network, relative) {
  const { circuit, potentials, states } = build(network, relative);
  const solver = circuit.start(states);
  let worst = 0;
  for (const time of [1e-6, 1e-5, 1e-4, 3e-4]) {
    solver.advance(time);
    exact(network, time).forEach(
      (value, node) => (worst = Math.max(worst, Math.abs(solver.value(potentials[node]) - value))),
    );
  }
  return worst / Math.max(0.1, ...network.nodes.map(({ start }) => Math.abs(start)));
}

describe("linear networks", () => {
  it("charges a capacitor along its closed form, at any scale", () => {
    fc.assert(
      fc.property(decades(-3, 9), decades(-15, 0), decades(-3, 4), (resistance, capacitance, supply) => {
        const circuit = new Circuit();
        const [input, output] = [circuit.node(), circuit.node()];
        circuit.source(input, GROUND, () => supply);
        circuit.resistor(input, output, resistance);
        const solver = circuit.start([[circuit.capacitor(output, GROUND, capacitance).link, 0]]);
        for (const multiple of [0.1, 1, 3, 30]) {
          solver.advance(multiple * resistance * capacitance);
          expect(Math.abs(solver.value(output) / supply + Math.expm1(-multiple))).toBeLessThan(1e-4);
        }
      }),
      runs,
    );
  });

  it("follows the matrix exponential, more closely as the tolerance falls", () => {
    fc.assert(
      fc.property(networks, (network) => {
        for (const relative of [1e-2, 1e-3, 1e-5]) expect(worstError(network, relative)).toBeLessThan(2 * relative);
      }),
      runs,
    );
  });

  it("does not depend on the order of the rows", () => {
    fc.assert(
      fc.property(networks, (network) => {
        const [forward, backward] = [false, true].map((reversed) => {
          const { circuit, potentials, states } = build(network, 1e-5);
          if (reversed) circuit.model.linear.reverse();
          const solver = circuit.start(states);
          solver.advance(1e-4);
          return potentials.map((node) => solver.value(node));
        });
        forward.forEach((value, node) => expect(backward[node]).toBeCloseTo(value, 4));
      }),
      runs,
    );
  });

  it("balances the flows at every node, between steps too", () => {
    fc.assert(
      fc.property(networks, (network) => {
        const { circuit, states } = build(network, 1e-3);
        const solver = circuit.start(states);
        solver.advance(1.234e-5);
        for (const { variables, coefficients, constant } of circuit.model.linear) {
          expect(
            variables.reduce((sum, variable, k) => sum + coefficients[k] * solver.value(variable), constant),
          ).toBeCloseTo(0, 9);
        }
      }),
      runs,
    );
  });

  it("keeps the energy of a lossless tank over 20 periods", () => {
    const circuit = new Circuit(1e-4);
    const node = circuit.node();
    const capacitor = circuit.capacitor(node, GROUND, 1e-6);
    const coil = circuit.inductor(node, GROUND, 1e-2);
    const solver = circuit.start([
      [capacitor.link, 1],
      [coil.link, 0],
    ]);
    solver.advance(20 * 2 * Math.PI * 1e-4);
    expect(Math.abs(solver.value(node) ** 2 + 1e4 * solver.value(coil.through) ** 2 - 1)).toBeLessThan(5e-3);
  });

  it("has a small-signal response equal to the transient steady state", () => {
    fc.assert(
      fc.property(networks, decades(2, 4), (network, frequency) => {
        const { circuit, potentials } = build(network, 1e-4);
        for (const node of potentials) circuit.resistor(node, GROUND, 50);
        const input = circuit.node();
        circuit.resistor(input, potentials[0], 10);
        const { block } = circuit.source(input, GROUND, (time) => Math.sin(2 * Math.PI * frequency * time));
        const solver = circuit.start();
        const linear = solver.linearise();
        linear.tune(frequency);
        const phasors = linear.respond([{ block, real: 0, imaginary: -1 }]);
        const time = 0.05;
        solver.advance(time);
        const angle = 2 * Math.PI * frequency * time;
        for (const node of potentials) {
          expect(solver.value(node)).toBeCloseTo(
            phasors[2 * node] * Math.cos(angle) - phasors[2 * node + 1] * Math.sin(angle),
            3,
          );
        }
      }),
      { ...runs, numRuns: 10 },
    );
  });

  it("adds the powers of noise sources, filtered by the network", () => {
    const circuit = new Circuit();
    const node = circuit.node();
    circuit.resistor(node, GROUND, 1e3);
    circuit.capacitor(node, GROUND, 1e-6);
    const sources = [9e-24, 16e-24].map((power) => ({
      power,
      block: circuit.drive(circuit.branch(node, GROUND).through, () => 0),
    }));
    const linear = circuit.start().linearise();
    linear.tune(1e3 / (2 * Math.PI));
    expect(linear.noise(node, sources) / (5e-9 / Math.SQRT2)).toBeCloseTo(1, 10);
  });
});
