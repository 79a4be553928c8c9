import { expect, test } from "vitest";
import { repository, workspace } from "./support/shell.ts";
import { sweepOf } from "./support/sweep.ts";

const sim = (paths, options = "") =>
  workspace().shell(`cd '${repository}/examples' && vhdlkit sim --ams ${options} ${paths}`);

test.each([
  "mixed-signal",
  "command-link",
  "rudder-servo",
  "buck-converter/switching.vhd",
  "buck-converter/averaged.vhd",
  "fsk-radio",
  "airplane command-link/link.vhd rudder-servo/servo.vhd",
])("%s passes its own checks", (paths) => {
  expect(sim(paths)).toMatchObject({ status: 0, stdout: expect.stringContaining("PASSED"), stderr: "" });
});

test("the servo's loops have their phase margins", () => {
  const sweep = sweepOf(sim("rudder-servo", "--ac 10:1000:50 --signals 'servo_bench.{deviation,feedback}*'").stdout);
  for (const [servo, crossover, margin] of [
    [3, 32.2, 7.6],
    [4, 159.6, 43.8],
  ]) {
    const loop = (row, part) =>
      row[`servo_bench.feedback(${servo}).${part}`] - row[`servo_bench.deviation(${servo}).${part}`];
    const first = sweep.findIndex((row) => loop(row, "db") < 0);
    const [before, after] = [sweep[first - 1], sweep[first]];
    const share = loop(before, "db") / (loop(before, "db") - loop(after, "db"));
    const between = (value) => value(before) + share * (value(after) - value(before));
    expect(Math.abs(between((row) => row.frequency) / crossover - 1)).toBeLessThan(0.01);
    expect(Math.abs(between((row) => (loop(row, "deg") + 540) % 360) / margin - 1)).toBeLessThan(0.01);
  }
});

test("the averaged converter has its gain and its resonance", () => {
  const gains = (range) => sweepOf(sim("buck-converter/averaged.vhd", `--ac ${range} --signals v_out`).stdout);
  const gain = (row) => row["averaged.v_out.db"];
  expect(
    gains("0.5:5000:1")
      .map(gain)
      .filter((_, index) => index % 4 === 0),
  ).toEqual([expect.closeTo(24.5, 1), expect.closeTo(-6.97, 2)]);
  expect(gains("800:810:50000").reduce((best, row) => (gain(row) > gain(best) ? row : best)).frequency).toBeCloseTo(
    805.9,
    1,
  );
});
