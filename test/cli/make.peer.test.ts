import { expect, test } from "vitest";
import { bench, repository, workspace } from "../support/shell.ts";

/** Dating everything back spares a wait for the clock to move on. */
const age = "find . -exec touch -d '-1 hour' -r Makefile {} + && find . -exec touch -r Makefile {} + &&";

test("the example Makefile rebuilds just what depends on a change", () => {
  const { shell } = workspace();
  function rebuilt(change) {
    const { status, stdout, stderr } = shell(`${age} ${change} && make -j2`);
    expect(status, stdout + stderr).toBe(0);
    return [...stdout.matchAll(/^vhdlkit (?:analyze --work )?(\w+)/gm)].map(([, name]) => name).sort();
  }
  shell(`cp -r '${repository}/examples/regression/.' . && rm -rf build`);
  expect(rebuilt("true")).toEqual(["clocking", "rtl", "tb", "test"]);
  expect(rebuilt("true")).toEqual([]);
  expect(rebuilt("touch tb/tb_counter.vhd")).toEqual(["tb", "test"]);
  expect(rebuilt("touch rtl/counter.vhd")).toEqual(["rtl", "tb", "test"]);
  expect(rebuilt("echo 'package more is end;' >clocking/more.vhd")).toEqual(["clocking", "tb", "test"]);
  expect(rebuilt("rm clocking/more.vhd")).toEqual(["clocking", "tb", "test"]);
});

test("a file's name doesn't become Make syntax", () => {
  const name = "a b#c:d=e%f$(error g).vhd";
  const { shell } = workspace({
    [name]: bench("tb", ""),
    Makefile: "tb.ir:\n\t@echo rebuilt\ninclude tb.d\n",
    "x;y.vhd": bench("tb", ""),
  });
  expect(shell(`vhdlkit analyze '${name}' -o tb.ir --depfile tb.d && ${age} make -s`)).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(shell(`touch '${name}' && make -s`).stdout).toBe("rebuilt\n");
  expect(shell("vhdlkit analyze 'x;y.vhd' -o tb.ir --depfile tb.d").stderr).toContain(
    "can't be written in a Make rule",
  );
});

test("GNU parallel runs the listed tests, and their reports merge", () => {
  const { shell } = workspace({ "tb.vhd": bench("tb", "assert n /= 2;", { generics: "n : integer" }) });
  const sweep = "vhdlkit test all.ir --sweep n=1,2,3";
  shell(`vhdlkit analyze tb.vhd -o all.ir && ${sweep} --list | HOME=$PWD parallel ${sweep} --match {} --junit {#}.xml`);
  expect(shell("vhdlkit test --merge ?.xml")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^FAIL work.tb.n=2 [^]*2 passed, 1 failed\n$/),
  });
});

test("the example hook judges what is staged", () => {
  const { shell, write } = workspace({ "tb.vhd": bench("tb", "report missing;") });
  shell(`git init -q && cp '${repository}/examples/ci/pre-commit' .git/hooks/ && git add tb.vhd`);
  write({ "tb.vhd": bench("tb", "") });
  expect(shell(".git/hooks/pre-commit")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("tb.vhd:4:8: error"),
  });
  expect(shell("git add tb.vhd && .git/hooks/pre-commit").status).toBe(0);
});
