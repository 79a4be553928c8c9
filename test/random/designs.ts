/** Random RTL designs that report every event on every signal, delta cycles included. */
import { Expressions, Random, rangeOf, sliceOf, type Vector } from "./expressions.ts";

const context = "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;";

const prelude = `${context}
package helpers is
  subtype slv is std_logic_vector;
  function number(v : slv) return natural;
  function reversed(v : slv) return slv;
end package;
package body helpers is
  function number(v : slv) return natural is
  begin
    return to_integer(to_01(unsigned(v)));
  end function;
  function reversed(v : slv) return slv is
    variable result : slv(v'reverse_range);
  begin
    for i in v'range loop result(i) := v(i); end loop;
    return result;
  end function;
end package body;

${context} use work.helpers.all;
entity cell is
  port (clk, enable : in std_logic; d : in slv; q : out slv; top : out std_logic);
end entity;
architecture rtl of cell is
begin
  q <= d xor reversed(to_x01(d)) when rising_edge(clk);
  top <= q(q'left) when enable = '1' else 'Z';
end architecture;
`;

class Design {
  private readonly random: Random;
  private readonly signals: Vector[] = [];
  private readonly declarations: string[] = [];
  private readonly statements: string[] = [];

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  private declare(width: number): Vector {
    const { random } = this;
    const vector = { name: `s${this.signals.length}`, width, low: random.below(3), ascending: random.below(4) === 0 };
    const initial = random.below(3) === 0 ? "" : ` := ${random.literal(width, false)}`;
    this.declarations.push(`signal ${vector.name} : slv(${rangeOf(vector, 0, width)})${initial};`);
    this.statements.push(
      `process (${vector.name}) begin report "${vector.name} " & to_string(${vector.name}); end process;`,
    );
    return vector;
  }

  private stimulus(vector: Vector): void {
    const { random } = this;
    const steps = Array.from(
      { length: 30 },
      (_, step) => `${random.literal(vector.width, random.below(8) === 0)} after ${7 * step + 1 + random.below(6)} ns`,
    );
    this.statements.push(`${vector.name} <= ${steps.join(", ")};`);
  }

  /** Gives the vector one source, or one for each of two parts. */
  private driveParts(vector: Vector, drive: (target: string, width: number) => void): void {
    const split = this.random.below(2) === 0 ? 0 : this.random.below(vector.width);
    if (split > 0) drive(sliceOf(vector, 0, split), split);
    drive(sliceOf(vector, split, vector.width - split), vector.width - split);
  }

  private drive(vector: Vector, reads: Expressions): void {
    const { random, statements } = this;
    const { name, width, low } = vector;
    const edge = random.pick(["rising_edge(clk)", "falling_edge(clk)", "clk'event and clk = '1'"]);
    const value = (own: number = width): string => reads.vector(own, random.below(4));
    const kinds = [
      () =>
        this.driveParts(vector, (target, own) =>
          statements.push(`${target} <= ${value(own)} when ${reads.condition(1)} else ${value(own)};`),
        ),
      () =>
        this.driveParts(vector, (target, own) => {
          const mechanism = random.pick(["", "transport", "reject 1 ns inertial"]);

          const waveform = `${value(own)} after ${1 + random.below(9)} ns${random.below(3) ? "" : `, ${value(own)} after 11 ns`}`;
          statements.push(
            `process (all) begin
            if ${reads.condition(0)} then ${target} <= ${mechanism} ${waveform}; else ${target} <= ${value(own)}; end if;
          end process;`,
          );
        }),
      () => {
        for (let source = 0; source < 3; source++)
          statements.push(
            `${name} <= ${value()} when ${reads.condition(0)} else (others => '${random.pick([..."ZZLH"])}');`,
          );
      },
      () =>
        this.driveParts(vector, (target, own) =>
          statements.push(`process (clk, rst) begin
            if rst = '1' then ${target} <= ${random.literal(own, false)};
            elsif ${edge} then
              case slv'(${reads.name(2)}) is
                when "00" => ${target} <= ${value(own)};
                when "01" | "1X" => ${target} <= ${target} xor ${value(own)};
                when others => null;
              end case;
            end if;
          end process;`),
        ),
      () =>
        statements.push(`process (clk)
          type entry is record flag : std_logic; data : slv(${width - 1} downto 0); end record;
          type table is array (0 to 3) of entry;
          variable entries : table;
        begin
          if ${edge} then
            entries(${reads.index(4)}) := (${reads.bit(2)}, ${value()});
            entries(${reads.index(4)}).data(${reads.index(width)}) := ${reads.bit(1)};
            ${name} <= entries(${reads.index(4)}).data;
            ${name}(${low} + ${reads.index(width)}) <= entries(0).flag;
          end if;
        end process;`),
      () =>
        this.driveParts(vector, (target, own) => {
          const input = reads.name(own) ?? target;
          statements.push(
            `u${statements.length} : entity work.cell port map (clk, ${reads.name(8)?.replace(/\(.*/, "")}(2), ${input}, ${target}, shared_line);`,
          );
        }),
    ];
    random.pick(kinds)();
  }

  text(count: number): string {
    for (const width of [100, 32, 8]) {
      this.signals.push(this.declare(width));
      this.stimulus(this.signals[this.signals.length - 1]);
    }
    while (this.signals.length < count) {
      const vector = this.declare(this.random.width());
      this.drive(vector, new Expressions(this.random, [...this.signals]));
      this.signals.push(vector);
    }
    return `${prelude}
${context} use work.helpers.all;
entity top is end entity;
architecture random of top is
  signal clk : std_logic := '0';
  signal rst, shared_line : std_logic;
  ${this.declarations.join("\n  ")}
begin
  clk <= not clk after 5 ns when now < 220 ns;
  rst <= '1', '0' after 12 ns, '1' after 101 ns, '0' after 123 ns;
  process (shared_line) begin report "shared_line " & to_string(shared_line); end process;
  ${this.statements.join("\n  ")}
end architecture;
`;
  }
}

export function randomDesign(seed: number, signals: number = 24): string {
  return new Design(seed).text(signals);
}

/** The design's own reports with their times, sorted: the order of processes within a cycle is the tool's choice. */
export function eventsIn(transcript: string): string[] {
  return (transcript.match(/@\w+:\(report note\).*/g) ?? []).sort();
}
