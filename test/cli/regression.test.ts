import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import { bench, workspace } from "../support/shell.ts";

const suite = {
  "good.vhd": bench("tb_good", "assert n < 3;", { generics: "n : integer := 1" }),
  "bad.vhd": bench("tb_bad", 'report "<b>&""" & nul & "]]>" severity error;'),
  "others.vhd": `entity part is port (p : in bit := '0'); end; architecture a of part is begin end;
    ${bench("helper", "")}
    entity tb_two is end;
    architecture a of tb_two is begin u : entity work.helper; end;
    architecture b of tb_two is begin end;`,
};

function verdicts(xml) {
  const cases = [...new DOMParser().parseFromString(xml, "text/xml").getElementsByTagName("testcase")];
  return Object.fromEntries(
    cases.map((element) => {
      const [problem] = [...element.getElementsByTagName("failure"), ...element.getElementsByTagName("error")];
      return [
        element.getAttribute("name"),
        problem ? `${problem.tagName}: ${problem.getAttribute("message")}` : "pass",
      ];
    }),
  );
}

test("testbenches are the entities without ports that nothing instantiates, times their sweeps", () => {
  const { shell } = workspace(suite);
  expect(shell("vhdlkit test . --list --sweep N=1,3").stdout).toBe(
    "work.tb_bad\nwork.tb_good.n=1\nwork.tb_good.n=3\nwork.tb_two(a)\nwork.tb_two(b)\n",
  );
  expect(shell("vhdlkit test . --list --match 'H*' --match 'work.tb_two(b)'").stdout).toBe(
    "work.helper\nwork.tb_two(b)\n",
  );
  for (const slip of ["--match nothing", "-g nothing=1", "--shard 0/2"])
    expect(shell(`vhdlkit test . ${slip}`).status).toBe(2);
});

test("a failure, a hang and a crash each fail their own test and no other", () => {
  const { shell, read } = workspace({
    ...suite,
    "hang.vhd": bench("tb_hang", 'report "before"; loop end loop;'),
    "deep.vhd": bench("tb_deep", "p;", { declarations: "procedure p is begin p; p; end;" }),
    "plan.toml": '[[test]]\nmatch = "tb_hang"\ntimeout = 3\n',
  });
  const { status, stdout } = shell("vhdlkit test . --plan plan.toml --junit report.xml -j 2");
  expect([status, stdout.split("\n").at(-2)]).toEqual([1, "3 passed, 3 failed"]);
  expect(verdicts(read("report.xml"))).toEqual({
    "work.tb_bad": 'failure: bad.vhd:4:1:@0ms:(report error): <b>&"?]]>',
    "work.tb_deep": expect.stringMatching(/deep.*\[[a-z-]+\]$/),
    "work.tb_good": "pass",
    "work.tb_hang": "error: timed out after 3 s",
    "work.tb_two(a)": "pass",
    "work.tb_two(b)": "pass",
  });
  expect(read("vhdlkit-out/work.tb_bad/transcript.txt")).toContain("(report error)");
});

test("shards of one IR file cover each test once, and merge", () => {
  const { shell } = workspace(suite);
  shell("vhdlkit analyze . -o all.ir; for i in 1 2; do vhdlkit test all.ir --shard $i/2 --junit $i.xml; done");
  const { status, stdout, stderr } = shell("vhdlkit test --merge 1.xml 2.xml --junit -");
  expect(Object.keys(verdicts(stdout))).toEqual(["work.tb_bad", "work.tb_good", "work.tb_two(a)", "work.tb_two(b)"]);
  expect([status, stderr.split("\n").at(-2)]).toEqual([1, "3 passed, 1 failed"]);
  expect(shell("head -c 200 1.xml | vhdlkit test --merge").status).toBe(2);
});

test("a test writes into its own folder, and reads data from where it was started", () => {
  const declarations = `procedure copy is
      file source : text open read_mode is "data.txt"; file target : text open write_mode is "copy.txt"; variable l : line;
    begin readline(source, l); writeline(target, l); end;`;
  const { shell, read } = workspace({
    "tb.vhd": bench("tb", "copy;", { context: "use std.textio.all;", declarations }),
    "data.txt": "data\n",
  });
  expect(shell("vhdlkit test tb.vhd --output-dir out").stdout).toContain("1 passed");
  expect(read("out/work.tb/copy.txt")).toBe("data\n");
});

test("waves are compared with a golden VCD, within its tolerance", () => {
  const { shell } = workspace({
    "tb.vhd": bench("tb", "s <= level after 1 ns; wait for 2 ns;", {
      generics: "level : real := 1.0",
      declarations: "signal s : real := 0.0;",
    }),
    "plan.toml": '[[test]]\ngolden = "golden/{name}.vcd"\ngolden-abstol = 0.1\n',
  });
  const run = (options) => shell(`vhdlkit test tb.vhd --plan plan.toml ${options}`);
  expect(run("")).toMatchObject({ status: 1, stdout: expect.stringContaining("--update-golden") });
  expect(run("--update-golden").status).toBe(0);
  expect(run("-g level=1.05").status).toBe(0);
  expect(run("-g level=1.2")).toMatchObject({ status: 1, stdout: expect.stringContaining("tb.s") });
});
