import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Circuit, GROUND } from "./circuit.test-support.ts";
import { SolverError } from "./model.ts";

const runs = { seed: 1076, numRuns: 30 };
const decades = (low, high) => fc.integer({ min: 10 * low, max: 10 * high }).map((tenths) => 10 ** (tenths / 10));

/** y' = f(y), where each f returns its value and gradient. */
function ode(relative, start, rates) {
  const circuit = new Circuit(relative);
  const y = start.map(() => circuit.variable());
  const dots = y.map((state) => circuit.dot(state));
  rates.forEach((rate, k) =>
    circuit.equation((point) => {
      const [value, ...gradient] = rate(...y.map((state) => point.value(state)));
      gradient.forEach((slope, j) => point.partial(y[j], slope));
      point.partial(dots[k], -1);
      point.residual(value - point.value(dots[k]));
    }),
  );
  return circuit.start(start.map((value, link) => [link, value]));
}

describe("stiff problems", () => {
  it("solves Robertson's reaction", () => {
    const solver = ode(
      1e-5,
      [1, 0, 0],
      [
        (a, b, c) => [-0.04 * a + 1e4 * b * c, -0.04, 1e4 * c, 1e4 * b],
        (a, b, c) => [0.04 * a - 1e4 * b * c - 3e7 * b * b, 0.04, -1e4 * c - 6e7 * b, -1e4 * b],
        (_, b) => [3e7 * b * b, 0, 6e7 * b],
      ],
    );
    solver.advance(40);
    [0.7158270687, 9.185534765e-6, 0.2841637457].forEach((value, k) =>
      expect(solver.value(k) / value).toBeCloseTo(1, 5),
    );
    solver.advance(1e11);
    expect(solver.value(0) / 2.08334015e-8).toBeCloseTo(1, 2);
    expect(solver.statistics.steps).toBeLessThan(2000);
  });

  it("solves van der Pol's oscillator with a stiffness of a million", () => {
    const solver = ode(
      1e-4,
      [2, 0],
      [(_, v) => [v, 0, 1], (y, v) => [1e6 * ((1 - y * y) * v - y), 1e6 * (-2 * y * v - 1), 1e6 * (1 - y * y)]],
    );
    solver.advance(2);
    expect(solver.value(0)).toBeCloseTo(1.706167732, 3);
    expect(solver.value(1)).toBeCloseTo(-0.892809701, 3);
  });

  it("steps over a lightly damped resonance once it has died away", () => {
    const circuit = new Circuit();
    const [input, middle, output] = [circuit.node(), circuit.node(), circuit.node()];
    circuit.source(input, GROUND, (time) => Math.sin(600 * time));
    circuit.resistor(input, middle, 0.03);
    circuit.inductor(middle, output, 1e-7);
    circuit.capacitor(output, GROUND, 1e-7);
    const solver = circuit.start();
    solver.advance(0.02);
    expect(solver.value(output)).toBeCloseTo(Math.sin(12), 3);
    expect(solver.statistics.steps).toBeLessThan(20000);
  });

  it("reports a solution that escapes to infinity, at the time that it does", () => {
    const solver = ode(1e-3, [1], [(y) => [y * y, 2 * y]]);
    expect(() => solver.advance(2)).toThrow(SolverError);
    expect(solver.elapsed).toBeCloseTo(1, 2);
  });
});

describe("large systems", () => {
  it("stays accurate when Newton's convergence is predicted instead of confirmed", () => {
    const circuit = new Circuit();
    const states = Array.from({ length: 120 }, () => circuit.variable());
    states.forEach((state, k) => {
      const rate = circuit.dot(state);
      circuit.equation((point) => {
        point.partial(rate, 1);
        point.partial(state, 2 * (k + 1) * point.value(state));
        point.residual(point.value(rate) + (k + 1) * point.value(state) ** 2);
      });
    });
    const solver = circuit.start(states.map((_, link) => [link, 1]));
    solver.advance(1);
    states.forEach((state, k) => expect(solver.value(state) * (k + 2)).toBeCloseTo(1, 2));
    expect(solver.statistics.evaluations).toBeLessThan(2 * solver.statistics.steps);
  });
});

describe("algebraic unknowns", () => {
  it("resolves a sine that no state follows, even on a large bias", () => {
    fc.assert(
      fc.property(decades(0, 9), fc.constantFrom(0, 1000), (frequency, bias) => {
        const circuit = new Circuit();
        const wave = (time) => bias + Math.sin(2 * Math.PI * frequency * time);
        circuit.drive(circuit.variable(), wave);
        const solver = circuit.start();
        for (let time = 0; time < 5 / frequency; time += 0.037 / frequency) {
          solver.advance(time);
          expect(Math.abs(solver.value(0) - wave(time))).toBeLessThan(5e-3);
        }
      }),
      runs,
    );
  });

  it("crosses a jump that no restart announces", () => {
    const circuit = new Circuit();
    const [input, output] = [circuit.node(), circuit.node()];
    circuit.source(input, GROUND, (time) => (time < 1e-3 ? 0 : 1));
    circuit.resistor(input, output, 1e3);
    circuit.capacitor(output, GROUND, 1e-6);
    const solver = circuit.start();
    solver.advance(2e-3);
    expect(solver.value(output)).toBeCloseTo(1 - Math.exp(-1), 4);
  });

  it("keeps every cycle of a phase that grows without bound", () => {
    const circuit = new Circuit();
    const [phase, output] = [circuit.variable(), circuit.variable()];
    circuit.drive(circuit.dot(phase), (time) => 2 * Math.PI * (1000 + 100 * Math.cos(20 * time)));
    circuit.equation((point) => {
      point.partial(output, 1);
      point.partial(phase, -Math.cos(point.value(phase)));
      point.residual(point.value(output) - Math.sin(point.value(phase)));
    });
    const solver = circuit.start([[0, 0]]);
    solver.advance(1);
    expect(solver.value(output)).toBeCloseTo(Math.sin(2 * Math.PI * (1000 + 5 * Math.sin(20))), 2);
  });
});

describe("dependent states", () => {
  it("differentiates a source with a capacitor across it", () => {
    const circuit = new Circuit();
    const node = circuit.node();
    circuit.source(node, GROUND, (time) => 5 + Math.sin(1e3 * time));
    const { through } = circuit.capacitor(node, GROUND, 1e-3);
    const solver = circuit.start();
    expect(solver.value(node)).toBeCloseTo(5, 10);
    for (let time = 0; time < 0.02; time += 7e-4) {
      solver.advance(time);
      expect(solver.value(through)).toBeCloseTo(Math.cos(1e3 * time), 2);
    }
  });

  it("finds the force on a mass whose position is imposed", () => {
    const circuit = new Circuit();
    const [position, force] = [circuit.variable(), circuit.variable()];
    circuit.drive(position, (time) => 1 + Math.sin(time + 1));
    circuit.linear([
      [force, 1],
      [circuit.dot(circuit.dot(position)), -2],
    ]);
    const solver = circuit.start();
    for (let time = 0.5; time < 20; time += 0.7) {
      solver.advance(time);
      expect(Math.abs(solver.value(force) + 2 * Math.sin(time + 1))).toBeLessThan(0.05);
    }
  });

  it("conserves charge when an ideal switch joins two capacitors", () => {
    fc.assert(
      fc.property(decades(-12, -3), decades(-12, -3), (first, second) => {
        const circuit = new Circuit();
        const [left, right] = [circuit.node(), circuit.node()];
        let resistance = Infinity;
        circuit.switch(left, right, () => resistance);
        const solver = circuit.start([
          [circuit.capacitor(left, GROUND, first).link, 5],
          [circuit.capacitor(right, GROUND, second).link, 1],
        ]);
        solver.advance(1e-3);
        resistance = 0;
        solver.restart(1e-3);
        for (const time of [0, 1]) {
          solver.advance(time);
          for (const node of [left, right])
            expect(solver.value(node)).toBeCloseTo((5 * first + second) / (first + second), 7);
        }
      }),
      runs,
    );
  });

  it("conserves flux when an ideal switch puts two coils in series", () => {
    const circuit = new Circuit();
    const [top, middle] = [circuit.node(), circuit.node()];
    let resistance = 0;
    circuit.resistor(top, GROUND, 1);
    circuit.switch(middle, GROUND, () => resistance);
    const [first, second] = [circuit.inductor(top, middle, 1), circuit.inductor(middle, GROUND, 3)];
    const solver = circuit.start([
      [first.link, 2],
      [second.link, 0],
    ]);
    resistance = Infinity;
    solver.restart(0);
    expect(solver.value(second.through)).toBeCloseTo(0.5, 7);
    expect(solver.value(middle)).toBeCloseTo(-0.375, 4);
    solver.advance(4);
    expect(solver.value(first.through)).toBeCloseTo(0.5 / Math.E, 4);
  });
});

describe("fast events in long runs", () => {
  it("commutates a diode at the end of a nine-decade ramp", () => {
    const circuit = new Circuit();
    const [supply, switched] = [circuit.node(), circuit.node()];
    let resistance = () => 1e6;
    circuit.source(supply, GROUND, () => 42);
    circuit.switch(supply, switched, (point) => resistance(point.elapsed));
    circuit.diode(GROUND, switched, 1e-14);
    const coil = circuit.inductor(switched, GROUND, 1);
    const solver = circuit.start([[coil.link, 2]]);
    for (const [from, to, expected] of [
      [1e6, 1e-3, 41.998],
      [1e-3, 1e6, -0.025865 * Math.log(2e14)],
    ]) {
      resistance = (elapsed) => to + (from - to) * Math.max(0, 1 - elapsed / 1e-9);
      solver.restart(0.05, [], 1e-9);
      solver.advance(1e-9, 1e-9);
      expect(solver.value(switched)).toBeCloseTo(expected, 3);
      expect(solver.value(coil.through)).toBeCloseTo(2, 5);
    }
  });

  it("resolves a nanosecond pulse after a quiet hour", () => {
    const circuit = new Circuit();
    const [input, output] = [circuit.node(), circuit.node()];
    let level = 0;
    circuit.source(input, GROUND, () => level);
    circuit.capacitor(input, GROUND, 1e-12);
    circuit.resistor(input, output, 1e3);
    circuit.capacitor(output, GROUND, 1e-12);
    const solver = circuit.start();
    solver.advance(3600);
    level = 1;
    solver.restart(3600);
    solver.advance(1e-9);
    expect(solver.value(output)).toBeCloseTo(1 - Math.exp(-1), 4);
  });

  it("takes no more steps for being stopped often", () => {
    const steps = [1, 1000].map((stops) => {
      const solver = ode(1e-3, [1], [(y) => [-y, -1]]);
      for (let stop = 1; stop <= stops; stop++) solver.advance((5 * stop) / stops);
      return solver.statistics.steps;
    });
    expect(steps[1]).toBe(steps[0]);
  });
});

describe("thresholds", () => {
  it("neither misses nor doubles a crossing, with or without restarts", () => {
    fc.assert(
      fc.property(decades(0, 7), fc.integer({ min: 1, max: 997 }), fc.boolean(), (frequency, thousandths, restarts) => {
        const circuit = new Circuit();
        const level = thousandths / 1000;
        circuit.drive(circuit.variable(), (time) => Math.sin(2 * Math.PI * frequency * time));
        const threshold = { variable: 0, level: () => level, above: false };
        const solver = circuit.start([], { thresholds: [threshold] });
        const crossings = [];
        const record = () => crossings.push((solver.origin + solver.elapsed) * frequency);
        while (solver.advance(10 / frequency - solver.origin)) {
          solver.updateThresholds(record);
          expect(solver.value(0) > level).toBe(threshold.above);
          if (restarts) solver.advance(solver.elapsed + ((thousandths % 2) * 1e-7) / frequency);
          if (restarts) solver.restart(solver.origin + solver.elapsed);
          solver.updateThresholds(record);
        }
        expect(crossings).toHaveLength(20);
        const first = Math.asin(level) / (2 * Math.PI);
        crossings.forEach((time, k) => expect(time).toBeCloseTo((k >> 1) + (k % 2 ? 0.5 - first : first), 2));
      }),
      { ...runs, numRuns: 100 },
    );
  });
});
