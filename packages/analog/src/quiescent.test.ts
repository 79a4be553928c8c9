import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Circuit, GROUND } from "./circuit.test-support.ts";
import { Solver } from "./solver.ts";

const decades = (low, high) => fc.integer({ min: 10 * low, max: 10 * high }).map((tenths) => 10 ** (tenths / 10));

function settled(circuit) {
  const solver = new Solver(circuit.model);
  return { held: solver.settle(), value: (variable) => solver.value(variable) };
}

function failureOf(circuit) {
  try {
    return settled(circuit);
  } catch (error) {
    return error.failure;
  }
}

function scalar(start, residual, slope) {
  const circuit = new Circuit();
  circuit.variable(start);
  circuit.equation((point) => {
    point.partial(0, slope(point.value(0)));
    point.residual(residual(point.value(0)));
  });
  return circuit;
}

describe("the quiescent point", () => {
  it("biases a string of diodes from any supply", () => {
    fc.assert(
      fc.property(
        decades(0, 4),
        decades(-1, 6),
        decades(-18, -6),
        fc.integer({ min: 1, max: 6 }),
        (supply, resistance, saturation, count) => {
          const circuit = new Circuit();
          const nodes = Array.from({ length: count + 1 }, () => circuit.node());
          circuit.source(nodes[0], GROUND, () => supply);
          const { through } = circuit.resistor(nodes[0], nodes[1], resistance);
          for (let k = 1; k <= count; k++) circuit.diode(nodes[k], nodes[k + 1] ?? GROUND, saturation);
          const current = settled(circuit).value(through);
          expect((current * resistance + count * 0.025865 * Math.log1p(current / saturation)) / supply).toBeCloseTo(
            1,
            5,
          );
        },
      ),
      { seed: 1076, numRuns: 100 },
    );
  });

  it.each([
    ["a flat start", 0, (x) => x * x - 4, (x) => 2 * x, 2],
    ["an infinite slope", 0, (x) => Math.sqrt(x) - 2, (x) => 0.5 / Math.sqrt(x), 4],
    ["a start outside the domain", 0, (x) => Math.log(x) - 1, (x) => 1 / x, Math.E],
    ["a very steep start", 1e-25, (x) => Math.log(x), (x) => 1 / x, 1],
    ["a step that leaves the domain", 0, (x) => Math.asin(x) - 1.5, (x) => 1 / Math.sqrt(1 - x * x), Math.sin(1.5)],
    ["steps that overshoot", 0, (x) => Math.atan(x - 5), (x) => 1 / (1 + (x - 5) ** 2), 5],
  ])("survives %s", (_, start, residual, slope, root) => {
    expect(settled(scalar(start, residual, slope)).value(0)).toBeCloseTo(root, 6);
  });

  it.each([0, 1e-4])("closes a loop of high gain round a limiter with slope %d", (leak) => {
    const circuit = new Circuit();
    const [error, output] = [circuit.variable(1), circuit.variable()];
    circuit.linear(
      [
        [error, 1],
        [output, 4e4],
      ],
      4e4 * 2,
    );
    circuit.equation((point) => {
      const input = point.value(error);
      const limited = Math.max(-4.8, Math.min(4.8, input));
      point.partial(error, limited === input ? 1 : leak);
      point.partial(output, -1);
      point.residual(limited + leak * (input - limited) - point.value(output));
    });
    circuit.model.variables[error].initial = 100;
    expect(settled(circuit).value(output)).toBeCloseTo(8e4 / 40001, 8);
  });

  it("gives an open integrator its initial value, and leaves the filter before it quiescent", () => {
    const circuit = new Circuit();
    const [filtered, integral] = [circuit.variable(), circuit.variable(7)];
    circuit.linear(
      [
        [circuit.dot(filtered), 1],
        [filtered, 1],
      ],
      3,
    );
    circuit.linear([
      [circuit.dot(integral), 1],
      [filtered, -1],
    ]);
    const { held, value } = settled(circuit);
    expect(held).toEqual([1]);
    expect([value(filtered), value(integral)]).toEqual([3, 7]);
  });

  it("starts a falling body with drag from its initial values", () => {
    const circuit = new Circuit();
    const [height, speed] = [circuit.variable(10), circuit.variable()];
    circuit.linear([
      [circuit.dot(height), 1],
      [speed, -1],
    ]);
    const acceleration = circuit.dot(speed);
    circuit.equation((point) => {
      point.partial(acceleration, 1);
      point.partial(speed, -0.2 * point.value(speed));
      point.residual(point.value(acceleration) + 9.81 - 0.1 * point.value(speed) ** 2);
    });
    const { value } = settled(circuit);
    expect([value(height), value(speed), value(acceleration)]).toEqual([10, 0, -9.81]);
  });

  it("holds one of two capacitors in series", () => {
    const circuit = new Circuit();
    const [top, middle] = [circuit.node(), circuit.node()];
    circuit.source(top, GROUND, () => 5);
    circuit.capacitor(top, middle, 1e-6);
    circuit.capacitor(middle, GROUND, 1e-6);
    const { held, value } = settled(circuit);
    expect(held).toHaveLength(1);
    expect(value(top)).toBe(5);
  });

  it("names the nodes that float", () => {
    const circuit = new Circuit();
    const [tied, first, second] = [circuit.node(), circuit.node(), circuit.node()];
    circuit.resistor(tied, GROUND, 1);
    circuit.resistor(first, second, 1);
    expect(failureOf(circuit).singularity.variables).toEqual([first, second]);
  });

  it("names the sources that form a loop", () => {
    const circuit = new Circuit();
    const node = circuit.node();
    circuit.resistor(node, GROUND, 1);
    const sources = [1, 2].map((level) => circuit.source(node, GROUND, () => level));
    const { singularity } = failureOf(circuit);
    expect(singularity.variables).toEqual(sources.map((source) => source.through));
    expect(singularity.rows.filter((row) => row.kind === "block").map((row) => row.index)).toEqual([0, 1]);
  });

  it("names the row that has no solution", () => {
    const circuit = scalar(
      0.3,
      (x) => x * x + 1,
      (x) => 2 * x,
    );
    expect(failureOf(circuit)).toEqual({ kind: "diverged", variable: 0, row: { kind: "block", index: 0, row: 0 } });
  });
});
