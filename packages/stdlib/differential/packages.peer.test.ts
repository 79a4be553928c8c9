import { expect, test } from "vitest";
import { callsOf } from "./calls.ts";
import { runGhdl, runOurs } from "./simulators.ts";
import { subjects } from "./subjects.ts";
import { procedureOf, testbenchOf } from "./testbench.ts";
import { agree, byCall } from "./transcripts.ts";

// A multiple of three gives every subprogram constant, sized and dynamic operands equally often.
const rounds = Number(process.env.DIFFERENTIAL_ROUNDS ?? 6);

for (const subject of subjects) {
  test(`${subject.name} behaves as it does under GHDL`, () => {
    const calls = callsOf(subject, rounds, process.env.DIFFERENTIAL_SEED);
    const testbench = testbenchOf(subject, calls);
    const [theirs, ours] = [runGhdl(testbench), runOurs(testbench)];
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
