import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inEmptyFolder, Runner } from "./support/runner.ts";

const runner = new Runner();
afterAll(() => runner.close());

/** Runs a design in which `§` marks where the error has to point. */
async function failure(text) {
  const before = text.slice(0, text.indexOf("§")).split("\n");
  const run = await inEmptyFolder((folder) => {
    writeFileSync(join(folder, "tb.vhd"), text.replace("§", ""));
    return runner.run(["sim", "--debug", "--top", "tb", "tb.vhd"], folder);
  });
  const errors = run.diagnostics.filter(({ severity }) => severity === "error");
  expect(errors, run.stdout + run.stderr).toHaveLength(1);
  const [{ place, rule, message, related }] = errors;
  expect([place?.line, place?.column], message).toEqual([before.length, before.at(-1).length + 1]);
  expect(run.status).toBe(rule === "unsupported" ? 2 : 1);
  return { said: `${rule}: ${message}`, related };
}

/** The operands are variables, so that nothing is caught before the run. */
function inProcess(statements) {
  return `entity tb is end;
architecture test of tb is
  type state is (idle, busy, done);
  type integers is array (natural range <>) of integer;
  type grid is array (1 to 2, 1 to 2) of bit;
  type pair is record n : natural; v : bit_vector(1 to 2); end record;
  type text is access string;
  type numbers is file of integer;
  subtype active is state range busy to done;
  function any(v : bit_vector) return bit is begin return or v; end;
  procedure take(n : natural; v : bit_vector(1 to 2) := "00") is begin end;
  procedure give(n : out integer) is begin n := -1; end;
  signal s : natural;
  signal wire : any bit bus;
begin
  main : process
    variable zero : integer := 0;
    variable n : natural;
    variable x : real := 0.0;
    variable v : bit_vector(3 downto 0);
    variable a : integers(1 to 3) := (1, 2, 3);
    variable g : grid;
    variable p : pair;
    variable e : active;
    variable t : text;
    variable b : bit;
    file f : numbers;
  begin
    wait for 5 ns;
    ${statements}
    wait;
  end process;
end;`;
}

test.each([
  ["n := zero §- 1;", "range-check: value -1 is outside the range 0 to 2147483647 of n"],
  ["s <= zero §- 1;", "range-check: value -1 is outside the range 0 to 2147483647 of s"],
  ["e := §state'val(zero);", "range-check: value idle is outside the range busy to done of e"],
  ["n := state'pos(§state'val(zero + 3));", "range-check: value 3 is outside the range idle to done"],
  ["e := §state'succ(state'succ(e));", "range-check: the argument of 'succ is at the end of its type"],
  ["n := §natural(x - 1.0);", "range-check: value -1 is outside the range 0 to 2147483647"],
  ["zero := §integer(x + 1.0e10);", "range-check: value 10000000000 is outside the range -2147483648 to 2147483647"],
  ['p := (zero §- 1, "00");', "range-check: value -1 is outside the range 0 to 2147483647 of the field n"],
  ["take(zero §- 1);", "range-check: value -1 is outside the range 0 to 2147483647 of the parameter n"],
  ["give(§n);", "range-check: value -1 is outside the range 0 to 2147483647 of n"],
  ["t := new §string(zero to 1);", "range-check: value 0 is outside the range 1 to 2147483647"],
  ["n := a(§zero);", "index-check: index 0 is outside the range 1 to 3 of a"],
  ["v(zero §+ 4) := '1';", "index-check: index 4 is outside the range 3 downto 0 of v"],
  ["b := g(1, §zero);", "index-check: index 0 is outside the range 1 to 2 of g"],
  ["§a(zero to 1) := (1, 2);", "index-check: index 0 is outside the range 1 to 3 of a"],
  ['§v(zero to 1) := "00";', "slice-direction: the slice runs in the opposite direction to its array"],
  ["v := §v(zero downto 0);", "length-check: the value has 1 element, but v has 4"],
  ["v := v §and v(zero + 1 downto 0);", 'length-check: the value has 2 elements, but the left operand of "and" has 4'],
  ["take(0, §v(zero downto 0));", "length-check: the value has 1 element, but the parameter v has 2"],
  ["(n, zero) := §a(1 to zero + 3);", "length-check: the value has 3 elements, but its target has 2"],
  ["n := (zero + integer'high) §+ 1;", "overflow: the result is outside the range of its type"],
  ["n := §abs (zero + integer'low);", "overflow: the result is outside the range of its type"],
  ["n := (zero + integer'low) §/ (zero - 1);", "overflow: the result is outside the range of its type"],
  ["n := 2 §** (zero + 31);", "overflow: the result is outside the range of its type"],
  ["wait for now * 2000000000 §* 2000000000;", "overflow: the result is outside the range of its type"],
  [
    "x := (x + real'high) §* 2.0;",
    "range-check: value inf is outside the range -1.7976931348623157e308 to 1.7976931348623157e308 of x",
  ],
  ["n := 1 §/ zero;", "division-by-zero: division by zero"],
  ["n := 1 §mod zero;", "division-by-zero: division by zero"],
  ["x := 1.0 §/ x;", "division-by-zero: division by zero"],
  ["n := 2 §** (zero - 1);", "negative-exponent: an integer can't be raised to the negative power -1"],
  ['n := §integer\'value("1" & to_string(e));', 'bad-value-text: "1busy" is not a value of type integer'],
  ["n := §t'length;", "null-access: this access value is null"],
  ["s <= 1 after (zero - 1) §* 1 ns;", "negative-delay: this delay is negative"],
  ["§wait for (zero - 1) * 1 ns;", "negative-delay: this timeout is negative"],
  [
    "§s <= 1 after 1 ns, 2 after zero * 1 ns;",
    "waveform-order: the delays of a waveform must increase from left to right",
  ],
  ["§s <= reject now inertial 1 after 1 ns;", "waveform-order: the rejection limit is longer than the first delay"],
  [
    "wire <= null; wait for 0 ns; b := §wire'driving_value;",
    "null-driver: the driver of wire is disconnected, so it has no value",
  ],
  ["§read(f, n);", "file-error: the file is not open"],
  ['§file_open(f, "none");', 'file-error: can\'t open "none": no such file or directory'],
  ['file_open(f, "f", write_mode); §read(f, n);', 'file-error: the file "f" is not open in read mode'],
  [
    'file_open(f, "f", write_mode); file_close(f); file_open(f, "f"); §read(f, n);',
    'file-error: reading past the end of "f"',
  ],
])("%s", async (statements, said) => {
  expect((await failure(inProcess(statements))).said).toBe(`${said} (at 5ns, in tb.main)`);
});

function design(declarations, statements, units = "") {
  return `${units}\nentity tb is end; architecture test of tb is\n${declarations}\nbegin\n${statements}\nend;`;
}

const leaf = (header, body = "") => `entity leaf is ${header} end; architecture a of leaf is begin ${body} end;`;

test.each([
  [
    design(
      "function f(n : integer) return bit is begin if n > 0 then return '1'; end if; §end; signal s : integer := 0;",
      "p : assert f(s) = '1';",
    ),
    "missing-return: the function f ended without a return statement (at 0ms, in tb.p)",
  ],
  [
    design(
      "signal s : integer := 0;",
      "u : entity work.leaf port map (§s); s <= -1 after 2 ns;",
      leaf("port (p : in natural);"),
    ),
    "range-check: value -1 is outside the range 0 to 2147483647 of the port p (at 2ns)",
  ],
  [
    design(
      "signal s : bit;",
      "g : for i in 1 to 2 generate u : entity work.leaf generic map (i); end generate;",
      leaf(
        "generic (n : integer);",
        "p : process variable v : natural; begin wait for 1 us; v := v + 1 §- n; wait; end process;",
      ),
    ),
    "range-check: value -1 is outside the range 0 to 2147483647 of v (at 1us, in tb.g(2).u.p)",
  ],
  [
    design("signal s : bit; procedure off(signal x : out bit) is begin §x <= null; end;", "p : off(s);"),
    "null-transaction: x is not a guarded signal, so its driver can't be disconnected (at 0ms, in tb.p)",
  ],
  [
    design("type zeros is array (1 to 2) of bit range '0' to '0'; signal s : zeros;", "p : s <= §not s;"),
    "range-check: an element of the result is outside its subtype (at 0ms, in tb.p)",
  ],
  [
    design(
      "signal s : integer := -1; procedure look(signal x : in natural) is constant k : natural := §x; begin end;",
      "p : look(s);",
    ),
    "range-check: value -1 is outside the range 0 to 2147483647 of k (at 0ms, in tb.p)",
  ],
  [
    design("signal §a, b : bit;", "a <= not b; b <= a;"),
    "delta-limit: time has not advanced for 10000 delta cycles; these signals keep changing: tb.a, tb.b (at 0ms)",
  ],
  [
    design("signal s, t : bit;", "s <= '1' after 1 ns; §postponed process (s) begin t <= s; end process;"),
    "postponed-delta: a postponed process must not cause a delta cycle (at 1ns)",
  ],
  [
    design("signal §s : bit;", "s <= '0'; u : entity work.leaf port map (s);", leaf("port (p : out bit);")),
    "multiple-sources: s has more than one source, but it is not a resolved signal",
  ],
  [
    design(
      "type huge is range 0 to 2 ** 62; type §t is array (huge range 2 ** 60 to 2 ** 60) of bit; signal s : t;",
      "",
    ),
    /^unsupported: an index beyond 2\*\*53/,
  ],
  [
    design(
      "procedure p(signal v : bit_vector) is begin end; procedure q(signal a : bit) is begin p(§v(0) => a); end; signal s : bit;",
      "q(s);",
    ),
    /^unsupported: outside a process, a signal parameter that is associated in parts/,
  ],
])("design %#", async (text, said) => {
  expect((await failure(text)).said).toMatch(said);
});

test("an error lists the calls that led to it", async () => {
  const { related } = await failure(
    design(
      `function inner(n : integer) return integer is begin return 1 §/ n; end;
       procedure outer(n : integer) is begin wait for 1 ns; report integer'image(inner(n)); end;`,
      "process variable n : integer := 0; begin outer(n); end process;",
    ),
  );
  expect(related.map(({ message, place }) => `${place.line}: ${message}`)).toEqual([
    "4: in inner, called from here",
    "6: in outer, called from here",
  ]);
});

test("endless recursion is an error, not a crash", async () => {
  const recursive = "function f(n : integer) return integer is begin return §f(n) + 1; end; signal s : integer;";
  expect((await failure(design(recursive, "s <= f(s);"))).said).toMatch(/^endless-recursion: /);
});
