import { expect, test } from "vitest";
import { callsOf } from "./calls.ts";
import { runGhdl, runOurs } from "./simulators.ts";
import { subjects } from "./subjects.ts";
import { procedureOf, testbenchOf } from "./testbench.ts";
import { agree, byCall } from "./transcripts.ts";

// The compiler has fast paths for these, so they get more calls, and a second run with the fast paths off.
const compiled = ["std_logic_1164", "numeric_std"];

const runs = subjects.flatMap((subject) =>
  compiled.includes(subject.name)
    ? [
        { subject, usualRounds: 8, options: [] },
        { subject, usualRounds: 4, options: ["--no-optimize"] },
      ]
    : [{ subject, usualRounds: 4, options: [] }],
);

for (const { subject, usualRounds, options } of runs) {
  test(`${[subject.name, ...options].join(" ")} behaves as it does under GHDL`, () => {
    const rounds = Number(process.env.DIFFERENTIAL_ROUNDS ?? usualRounds);
    const calls = callsOf(subject, rounds, process.env.DIFFERENTIAL_SEED);
    const testbench = testbenchOf(subject, calls);
    const [theirs, ours] = [runGhdl(testbench), runOurs(testbench, options)];
    const [expected, actual] = [byCall(theirs.messages), byCall(ours.messages)];
    expect(expected.length, theirs.stderr).toBe(calls.length);

    const differences = actual.flatMap((messages, index) =>
      agree(messages, expected[index], subject.tolerance)
        ? []
        : [{ call: procedureOf(calls[index], index), vhdlkit: messages, ghdl: expected[index] }],
    );
    expect(differences.slice(0, 5), `${differences.length} calls differ\n${ours.stderr}`).toEqual([]);
    expect(actual.length, ours.stderr).toBe(calls.length);
  });
}
