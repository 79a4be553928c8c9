import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { bench, executable, workspace } from "../support/shell.ts";

async function interrupted(statements) {
  const made = workspace({
    "tb.vhd": bench("tb", `report "running"; ${statements}`, { declarations: "signal s : bit;" }),
    "tb.vcd": "old",
  });
  const child = spawn(executable, ["sim", "tb.vhd", "--vcd", "tb.vcd"], { cwd: made.folder });
  const ended = once(child, "exit");
  await Promise.race([once(child.stdout, "data"), ended]);
  child.kill("SIGINT");
  expect((await ended)[1]).toBe("SIGINT");
  expect(made.list()).toEqual(["tb.vcd", "tb.vhd"]);
  return made;
}

test("Ctrl-C leaves the waves so far, whole", async () => {
  const { shell } = await interrupted("loop s <= not s; wait for 1 ns; end loop;");
  expect(shell("vhdlkit wave list tb.vcd")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("tb.s"),
    stderr: "",
  });
});

test("Ctrl-C ends a process that never waits, and leaves the old file", async () => {
  expect((await interrupted("loop end loop;")).read("tb.vcd")).toBe("old");
});
