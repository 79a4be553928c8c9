import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCaptured } from "@vhdlkit/tools";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "vhdlkit-waves-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Simulates, and reads the VCD back as one object for each time at which something changed. */
async function record(source, ...options) {
  const [design, vcd] = [join(folder, "tb.vhd"), join(folder, "tb.vcd")];
  writeFileSync(design, source);
  const { status, diagnostics } = await runCaptured(["sim", design, "--top", "tb", "--vcd", vcd, ...options]);
  const exported = await runCaptured(["wave", "export", vcd, "--format", "jsonl"]);
  expect(exported.stderr).toBe("");
  const rows = exported.stdout.trim().split("\n").map(JSON.parse);
  return { status, diagnostics, rows, paths: Object.keys(rows[0]).slice(1).sort(), vcd };
}

const everyType = `
  package shared_signals is signal flag : bit := '1'; end;
  library ieee; use ieee.std_logic_1164.all;
  entity leaf is port (nibble : in std_logic_vector(0 to 3); one : in std_logic); end;
  architecture a of leaf is begin end;
  library ieee; use ieee.std_logic_1164.all; use work.shared_signals.all;
  entity tb is end;
  architecture a of tb is
    type state_t is (idle, Busy, \\Odd one\\);
    type pair_t is record level : real; count : integer; end record;
    type pairs_t is array (state_t range idle to busy) of pair_t;
    type grid_t is array (1 downto 0, 5 to 5) of boolean;
    signal state : state_t;
    signal pairs : pairs_t := (others => (0.5, -1));
    signal grid : grid_t;
    signal wide : std_logic_vector(35 downto 0) := (others => '0');
    signal nothing : bit_vector(0 downto 1);
    signal name : string(1 to 3) := "a b";
    signal delay : time := -1 ns;
  begin
    g : for i in 8 to 8 generate u : entity work.leaf port map (wide(33 downto 30), wide(i)); end generate;
    process begin
      wait for 10 sec + 1 fs;
      state <= \\Odd one\\; pairs(busy).count <= 7; grid(0, 5) <= true; name(2) <= '"'; delay <= 2 hr; flag <= '0';
      wide(35 downto 27) <= "UX01ZWLH-"; wide(8) <= '1';
      wait;
    end process;
  end;`;

test("signals of every type are recorded, composites by element", async () => {
  const { rows, vcd } = await record(everyType);
  const first = {
    time: 0,
    "shared_signals.flag": 1,
    "tb.state": "idle",
    "tb.pairs(idle).level": 0.5,
    "tb.pairs(idle).count": -1,
    "tb.pairs(busy).level": 0.5,
    "tb.pairs(busy).count": -1,
    "tb.grid(1)(5)": 0,
    "tb.grid(0)(5)": 0,
    "tb.wide": `0b${"0".repeat(36)}`,
    "tb.name": "a b",
    "tb.delay": -1e-9,
    "tb.g(8).u.nibble": "0b0000",
    "tb.g(8).u.one": 0,
  };
  expect(rows).toEqual([
    first,
    {
      ...first,
      time: 10 + 1e-15,
      "shared_signals.flag": 0,
      "tb.state": "\\Odd one\\",
      "tb.pairs(busy).count": 7,
      "tb.grid(0)(5)": 1,
      "tb.wide": `0bUX01ZWLH-${"0".repeat(18)}100000000`,
      "tb.name": 'a"b',
      "tb.delay": 7200,
      "tb.g(8).u.nibble": "0b01ZW",
      "tb.g(8).u.one": 1,
    },
  ]);
  expect((await runCaptured(["wave", "measure", vcd, "value(flag, at=10s) = 1"])).status).toBe(0);
});

test("four-state VCD folds the values, and has enumerations and strings as bits", async () => {
  const { rows } = await record(everyType, "--four-state", "--signals", "nibble,state,name");
  expect(rows[1]).toMatchObject({
    "tb.g(8).u.nibble": "0b01ZX",
    "tb.state": "0b10",
    "tb.name": "0b011000010010001001100010",
  });
});

test("the CSV agrees with the VCD", async () => {
  const csv = join(folder, "tb.csv");
  const { vcd } = await record(everyType, "--csv", csv);
  expect(await runCaptured(["wave", "diff", vcd, csv])).toMatchObject({ status: 0, stdout: "13 signals equal\n" });
});

test("quantities are curves with units, and right in the CSV rows that signals cause", async () => {
  const csv = join(folder, "tb.csv");
  const source = `library ieee; use ieee.electrical_systems.all;
    entity tb is end;
    architecture a of tb is
      quantity v : voltage; signal clk : bit;
    begin
      break v => 0.0;
      v'dot == 1000.0;
      clk <= not clk after 7 us;
    end;`;
  const { vcd } = await record(source, "--ams", "--stop-time", "1ms", "--csv", csv);
  const rows = readFileSync(csv, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
  expect(rows.length).toBeGreaterThan(1000 / 7);
  for (const [time, v] of rows) expect(v).toBeCloseTo(1000 * time, 9);
  expect((await runCaptured(["wave", "measure", vcd, "value(v, at=123us)"])).stdout).toContain("123 mV");
});

test("--signals selects and excludes parts, and warns of a pattern that matches nothing", async () => {
  const { paths, diagnostics } = await record(
    everyType,
    "--signals",
    "TB.PAIRS,!level",
    "--signals",
    "tb.g(*).*.one,typo",
  );
  expect(paths).toEqual(["tb.g(8).u.one", "tb.pairs(busy).count", "tb.pairs(idle).count"]);
  expect(diagnostics).toMatchObject([{ rule: "no-such-signal", message: expect.stringContaining("'typo'") }]);
});

test.each([
  [[], 1, true],
  [["--signals", "tb"], 1, true],
  [["--signals", "!clk"], 0, true],
  [["--signals", "clk"], 1, false],
  [["--signals", "tb.ram"], 6000, false],
  [["--signals", "**"], 6001, false],
  [["--signals", "tb,ram(17)"], 61, false],
])("a large memory with %j", async (options, count, noted) => {
  const source = `entity tb is end;
    architecture a of tb is
      type ram_t is array (0 to 99) of integer_vector(1 to 60);
      signal ram : ram_t; signal clk : bit;
    begin end;`;
  const { paths, diagnostics } = await record(source, ...options);
  expect(paths).toHaveLength(count);
  expect(diagnostics.map(({ rule }) => rule)).toEqual(noted ? ["memory-not-recorded"] : []);
});

test.each([
  ["a failed assertion", "assert false severity failure;"],
  ["a run-time error", "n <= n - 2;"],
])("the file is whole after %s, with the values that caused it", async (_, statement) => {
  const { status, rows } = await record(`entity tb is end;
    architecture a of tb is signal n : natural; begin
      process begin n <= 1 after 3 ns; wait on n; ${statement} wait; end process;
    end;`);
  expect([status, rows]).toEqual([
    1,
    [
      { time: 0, "tb.n": 0 },
      { time: 3e-9, "tb.n": 1 },
    ],
  ]);
});
