/** Random sequential code over integers, vectors, arrays and records, none of which fails a check. */
import { Random } from "./random.ts";

const widths = [1, 5, 31, 32, 33, 64, 70, 300];

const declarations = `
  type integers is array (natural range <>) of integer;
  type cell is record n : integer; v : word(32 downto 0); a : integers(0 to 2); end record;
  type cells is array (0 to 2) of cell;
  type grid is array (0 to 2, 4 downto 0) of element;
  function weigh(v : word) return integer is
    variable sum : integer := v'length;
  begin
    for i in v'range loop sum := (3 * sum + element'pos(v(i))) mod 1009; end loop;
    return sum;
  end;
  function flipped(v : word) return word is
    variable result : word(v'reverse_range);
  begin
    for i in v'range loop result(i) := v(i); end loop;
    return result;
  end;
  function bumped(c : cell; n : integer) return cell is
    variable result : cell := c;
  begin
    result.a(n mod 3) := n;
    return result;
  end;
  procedure stir(v : inout word; n : inout integer) is begin
    n := weigh(v);
    v := v(v'left - 1 downto v'right) & not v(v'left);
  end;`;

class Program {
  private readonly random: Random;
  private readonly alphabet: string;

  constructor(random: Random, alphabet: string) {
    this.random = random;
    this.alphabet = alphabet;
  }

  /** From 0 to `high`. */
  private index(high: number, depth: number): string {
    return this.random.chance(50) ? `${this.random.between(0, high)}` : `(${this.integer(depth - 1)} mod ${high + 1})`;
  }

  private integerName(depth: number): string {
    const index = (): string => this.index(2, depth);
    return this.random.oneOf(
      () => "i",
      () => "j",
      () => `a(${index()})`,
      () => "r.n",
      () => `m(${index()}).a(${index()})`,
    );
  }

  /** Below 10,000 in magnitude. */
  private integer(depth: number): string {
    const { random } = this;
    if (depth <= 0) return random.pick(["i", "j", "small", `(${random.between(-40, 40)})`, "r.n"]);
    const operand = (): string => this.integer(depth - 1);
    const divisor = (): string => random.pick(["4", "7", "(-8)", "(-3)", "(small - 9)", `(abs ${operand()} + 1)`]);
    return random.oneOf(
      () => this.integerName(depth),
      () =>
        `((${operand()} ${random.pick(["+", "-", "*"])} ${operand()}) ${random.pick(["mod", "rem"])} ${random.pick([256, 9973, "(-1000)"])})`,
      () => `(${operand()} ${random.pick(["/", "mod", "rem"])} ${divisor()})`,
      () => `(${random.pick(["-", "abs "])}${operand()})`,
      () => `(2 ** ${this.index(13, depth)})`,
      () => `weigh(${this.vector(random.pick(widths), depth - 1)})`,
      () => `boolean'pos(${this.condition(depth - 1)})`,
    );
  }

  private elementName(depth: number): string {
    const width = this.random.pick(widths);
    return this.random.oneOf(
      () => `v${width}(${this.index(width - 1, depth)})`,
      () => `up(${this.index(69, depth)})`,
      () => `m(${this.index(2, depth)}).v(${this.index(32, depth)})`,
      () => `g(${this.index(2, depth)}, ${this.index(4, depth)})`,
    );
  }

  private element(depth: number): string {
    const { random } = this;
    if (depth <= 0) return `element'('${random.pick([...this.alphabet])}')`;
    return random.oneOf(
      () => this.elementName(depth),
      () => `(${this.element(depth - 1)} ${random.pick(["and", "or", "xor", "nand"])} ${this.elementName(depth)})`,
      () => `(${random.pick(["and", "or", "xor", "xnor"])} ${this.vector(random.pick(widths), depth - 1)})`,
    );
  }

  private vectorName(width: number, depth: number): string {
    const { random } = this;
    const whole = random.pick(widths.filter((candidate) => candidate >= width));
    const low = this.index(whole - width, depth);
    if (whole === 70 && random.chance(50)) return `up(${low} to ${low} + ${width - 1})`;
    const name = whole === 33 ? random.pick(["v33", "r.v", `m(${this.index(2, depth)}).v`]) : `v${whole}`;
    return whole === width && random.chance(70) ? name : `${name}(${low} + ${width - 1} downto ${low})`;
  }

  vector(width: number, depth: number): string {
    const { random } = this;
    const literal = (): string =>
      `word'("${random.many(width, width, () => random.pick([...this.alphabet])).join("")}")`;
    if (depth <= 0) return width < 40 && random.chance(25) ? literal() : this.vectorName(width, 0);
    const operand = (length = width): string => this.vector(length, depth - 1);
    const cut = random.between(1, width);
    return random.oneOf(
      () => this.vectorName(width, depth),
      () => `(not ${operand()})`,
      () => `(${operand()} ${random.pick(["and", "or", "xor", "nor", "xnor"])} ${operand()})`,
      () => `(${operand()} ${random.pick(["sll", "srl", "rol", "ror"])} ${this.integer(depth - 1)} rem 80)`,
      () => (cut === width ? operand() : `word'(${operand(cut)} & ${operand(width - cut)})`),
      () => (width === 1 ? literal() : `word'(${this.element(depth - 1)} & ${operand(width - 1)})`),
      () => `word'(1 to ${width} => ${this.element(depth - 1)})`,
      () => `flipped(${operand()})`,
    );
  }

  private condition(depth: number): string {
    const { random } = this;
    const relation = random.pick(["=", "/=", "<", "<=", ">", ">="]);
    const width = random.pick(widths);
    return random.oneOf(
      () => `${this.integer(depth)} ${relation} ${this.integer(depth)}`,
      () => `${this.vector(width, depth)} ${relation} ${this.vector(random.pick([width, width, 5]), depth)}`,
      () => `${this.element(depth)} ${relation} ${this.element(depth)}`,
      () => `m(${this.index(2, depth)}) /= r`,
    );
  }

  statement(depth: number): string {
    const { random } = this;
    const width = random.chance(50) ? random.pick(widths) : random.between(1, 70);
    const cell = (): string =>
      random.oneOf(
        () => "r",
        () => `m(${this.index(2, 1)})`,
      );
    const nested = (): string => (depth > 0 ? this.statement(depth - 1) : "null;");
    return random.oneOf(
      () => `${this.integerName(1)} := ${this.integer(3)};`,
      () => `small := ${this.integer(2)} rem 6;`,
      () => `${this.vectorName(width, 1)} := ${this.vector(width, 2)};`,
      () => `${this.vectorName(width, 1)} := ${this.vector(width, 3)};`,
      () => `${this.elementName(1)} := ${this.element(2)};`,
      () =>
        `${cell()} := ${random.oneOf(
          cell,
          () => `bumped(${cell()}, ${this.integer(1)})`,
          () => `(${this.integer(1)}, ${this.vector(33, 1)}, a)`,
        )};`,
      () => random.pick(["a := r.a;", "m(1 to 2) := m(0 to 1);", "m := (others => r);", "a := a(2) & a(0 to 1);"]),
      () => `stir(v70(${this.index(60, 1)} + 9 downto 5), ${this.integerName(1)});`,
      () =>
        `if ${this.condition(1)} then ${nested()} elsif ${this.condition(1)} then ${nested()} else ${nested()} end if;`,
      () =>
        `case integer'(${this.integer(2)}) is when -3 to 0 => ${nested()} when 1 | 4 => ${nested()} when others => ${nested()} end case;`,
    );
  }
}

/** The top is `tb`. */
export function randomProgram(seed: number): string {
  const random = new Random(seed);
  const [element, alphabet] = random.pick([
    ["bit", "01"],
    ["std_ulogic", "01"],
    ["std_ulogic", "0101010101UXZWLH-"],
  ]);
  const program = new Program(random, alphabet);
  const vectors = [...widths.map((width) => `v${width}`), "up", "r.v", "m(1).v"];
  const shown = [
    "i",
    "j",
    "small",
    "r.n",
    "a(0)",
    "m(0).a(1)",
    "m(2).a(2)",
    ...vectors.map((name) => `weigh(${name})`),
  ];
  const initial = (width: number): string =>
    `"${random.many(width, width, () => random.pick([...alphabet])).join("")}"`;
  return `library ieee; use ieee.std_logic_1164.all;
entity tb is end;
architecture a of tb is
  subtype element is ${element};
  subtype word is ${element}_vector;${declarations}
begin
  process
    variable i, j : integer := 3;
    variable small : integer range -5 to 5;
    variable a : integers(0 to 2) := (7, -8, 9);
    variable r : cell := (1, ${initial(33)}, a);
    variable m : cells := (others => r);
    variable g : grid := (others => ${initial(5)});
    variable up : word(0 to 69) := ${initial(70)};
    ${widths.map((width) => `variable v${width} : word(${width - 1} downto 0) := ${initial(width)};`).join("\n    ")}
    procedure show is begin report ${shown.map((name) => `to_string(${name})`).join(' & " " & ')}; end;
  begin
    for round in 1 to 3 loop
      ${random.many(40, 40, () => `${program.statement(1)} show;`).join("\n      ")}
    end loop;
    wait;
  end process;
end;`;
}
