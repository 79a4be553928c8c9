import fc from "fast-check";
import { expect, test } from "vitest";
import { Waveforms } from "./waveform.ts";

/** The language's rule for one scalar driver: which old transactions survive a new one. */
function survivors(old, { time, value }, reject) {
  const before = old.filter((transaction) => transaction.time < time);
  const lastDifferent = before.findLastIndex((transaction) => transaction.value !== value);
  return before.filter((transaction, index) => transaction.time < time - reject || index > lastDifferent);
}

test("each lane of a word behaves as a scalar driver of its own", () => {
  const assignments = fc.record({
    time: fc.nat(12),
    reject: fc.nat(12),
    mask: fc.integer({ min: 1, max: 7 }),
    value: fc.nat(7),
  });
  const property = fc.property(fc.array(assignments, { maxLength: 12 }), (sequence) => {
    const waveforms = new Waveforms(1);
    const made = sequence.map(({ time, mask, value, reject }) => {
      waveforms.preempt(0, true, time, mask, value, reject);
      return waveforms.insert(0, time, mask, value);
    });
    for (const lane of [1, 2, 4]) {
      const inLane = (list) => list.filter(({ mask }) => mask & lane);
      const scalar = ({ time, value }) => ({ time, value: value & lane });
      const expected = inLane(sequence).reduce(
        (old, next) => [...survivors(old, scalar(next), next.reject), scalar(next)],
        [],
      );
      expect(inLane(made).map(scalar)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 1076, numRuns: 500 });
});
