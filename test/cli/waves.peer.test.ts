import { expect, test } from "vitest";
import { repository, workspace } from "../support/shell.ts";

const mixer = `${repository}test/bench/mixer.vhd`;

test("the mixer's waves are GHDL's, and survive GTKWave's converters", () => {
  const { shell, read } = workspace();
  expect(shell(`ghdl -c --std=08 '${mixer}' -r mixer --stop-time=2us --vcd=ghdl.vcd`).status).toBe(0);
  expect(shell(`vhdlkit sim '${mixer}' --stop-time 2us --vcd ours.vcd`).status).toBe(0);
  expect(shell("vhdlkit wave diff --common ghdl.vcd ours.vcd")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`^${read("ghdl.vcd").match(/^\$var/gm).length} signals equal`),
  });
  expect(shell("vcd2fst ours.vcd ours.fst && fst2vcd ours.fst | vhdlkit wave diff ours.vcd -")).toMatchObject({
    status: 0,
    stderr: "",
  });
});
