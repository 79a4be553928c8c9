import { expect, test } from "vitest";
import { bench, workspace } from "../support/shell.ts";

function run(source, line = "vhdlkit sim tb.vhd", megabytes = 512) {
  return workspace({ "tb.vhd": source }).shell(`export NODE_OPTIONS=--max-old-space-size=${megabytes}; ${line}`);
}

test("an expression of 10,000 terms goes through every stage", () => {
  const source = bench("tb", `report to_string(${Array(10_000).fill("s").join(" + ")});`, {
    declarations: "signal s : integer := 3;",
  });
  const { stdout, stderr } = run(source, "vhdlkit analyze tb.vhd | vhdlkit elaborate | vhdlkit sim");
  expect([stdout, stderr]).toEqual([expect.stringContaining("): 30000\n"), ""]);
});

test("a ROM of 65,536 entries is ordinary", () => {
  const words = Array.from({ length: 65_536 }, (_, index) => `x"${(65_535 - index).toString(16).padStart(4, "0")}"`);
  const declarations = `type table is array (0 to 65535) of bit_vector(15 downto 0); signal s : natural := 4660;
    constant rom : table := (${words.join(",\n")});`;
  const { stdout, stderr } = run(bench("tb", "report to_hstring(rom(s));", { declarations }));
  expect([stdout, stderr]).toEqual([expect.stringContaining("): EDCB\n"), ""]);
});

const sum =
  "function sum(n : integer) return integer is begin if n = 0 then return 0; end if; return sum(n - 1) + 1; end;";

test("recursion 100,000 calls deep works", () => {
  expect(run(bench("tb", "report to_string(sum(100000));", { declarations: sum })).stdout).toContain("): 100000\n");
});

test.each([
  ["endless recursion", bench("tb", "report to_string(sum(-1));", { declarations: sum }), /too deep|recursion/],
  ["300,000 parentheses", bench("tb", `report to_string(${"(-".repeat(3e5)}1${")".repeat(3e5)});`), /deep/],
  [
    "an entity inside itself",
    "entity tb is end; architecture a of tb is begin u : entity work.tb; end;",
    /deep|itself|recurs/,
  ],
  ["endless deltas", "entity tb is end; architecture a of tb is signal s : bit; begin s <= not s; end;", /delta/],
  [
    "a vast array",
    bench("tb", "s(1, 1) <= 1;", {
      declarations: "type t is array (0 to 2**30, 0 to 2**30) of integer; signal s : t;",
    }),
    /memory|large/,
  ],
  [
    "endless allocation",
    bench("tb", "grow;", {
      declarations: `type cell; type link is access cell; type cell is record rest : link; end record;
        procedure grow is variable p : link; begin loop p := new cell'(rest => p); end loop; end;`,
    }),
    /memory/,
  ],
])("%s is a clear error", (name, source, message) => {
  const { status, stderr } = run(source, "vhdlkit sim --top tb tb.vhd", name.includes("allocation") ? 64 : 512);
  expect(stderr.split("\n")[0]).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([1, 2]).toContain(status);
});
