import { expect, test } from "vitest";
import { bench, workspace } from "../support/shell.ts";

/** `script` gives a command a terminal. */
const onTerminal = (line) => `TERM=xterm script -qec "${line}" /dev/null </dev/null`;

test("diagnostics are coloured on a terminal, unless NO_COLOR is set", () => {
  const { shell } = workspace({ "tb.vhd": bench("tb", "report missing;") });
  expect(shell(`unset NO_COLOR; ${onTerminal("vhdlkit analyze tb.vhd")}`).stdout).toContain("\x1b[1;31merror:");
  expect(shell(`NO_COLOR=1 ${onTerminal("vhdlkit analyze tb.vhd")}`).stdout).toContain("tb.vhd:4:8: error:");
});

test("with no input at a terminal, a command says so instead of waiting", () => {
  expect(workspace().shell(onTerminal("vhdlkit sim"))).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("no input"),
  });
});

test("a long run shows progress on a terminal, and none in a pipe", () => {
  const { shell } = workspace({ "tb.vhd": bench("tb", "loop wait for 1 ps; end loop;") });
  const line = "timeout --foreground 4 vhdlkit sim tb.vhd --stop-time 1sec";
  expect(shell(onTerminal(line)).stdout).toMatch(/simulated [\d.]+ .s of 1.00 s \(0 %\)/);
  expect(shell(line)).toEqual({ status: 124, stdout: "", stderr: "" });
});
