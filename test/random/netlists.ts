/**
 * Random hierarchies of resolved vectors, with slices and conversions in their port maps and every kind of delay. Each
 * signal and port reports what happens to a part of it.
 */
import { Random } from "./random.ts";

interface Vector {
  name: string;
  width: number;
  mode: "signal" | "in" | "out" | "inout";
  /** It is a `marks`, whose resolution tells how the sources are grouped, and not a `std_logic_vector`. */
  marks: boolean;
}

const context = "library ieee; use ieee.std_logic_1164.all, work.support.all;";

const support = `library ieee; use ieee.std_logic_1164.all;
package support is
  function rotated(v : std_ulogic_vector) return std_ulogic;
  subtype mark is rotated std_ulogic;
  type marks is array (natural range <>) of mark;
end;
package body support is
  function rotated(v : std_ulogic_vector) return std_ulogic is
    variable sum : natural := 1;
  begin
    for i in v'range loop sum := sum + std_ulogic'pos(v(i)); end loop;
    return std_ulogic'val(sum mod 9);
  end;
end;`;

class Netlist {
  readonly units: string[] = [support];
  private readonly random: Random;
  private count = 0;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  private literal(width: number): string {
    const alphabet = this.random.pick(["01", "01", "01ZZ", "ZZZZLH", "UX01ZWLH"]);
    return `"${this.random.many(width, width, () => this.random.pick([...alphabet])).join("")}"`;
  }

  private declaration({ name, width, mode, marks }: Vector): string {
    const subtype = `${marks ? "marks" : "std_logic_vector"}(${width - 1} downto 0)`;
    return `${name} : ${mode === "signal" ? "" : `${mode} `}${subtype} := ${this.literal(width)}`;
  }

  private part(vector: Vector, width = this.random.between(1, vector.width)): { name: string; width: number } {
    const low = this.random.between(0, vector.width - width);
    return { name: width === vector.width ? vector.name : `${vector.name}(${low + width - 1} downto ${low})`, width };
  }

  private whole(vector: Vector): { name: string; width: number } {
    return this.random.chance(50) ? vector : this.part(vector);
  }

  private driver(vector: Vector): string {
    const { random } = this;
    const assignment = (): string => {
      const { name, width } = this.whole(vector);
      if (random.chance(40)) return `${name} <= ${this.literal(width)};`;
      let delay = random.between(0, 4);
      const mechanism = random.pick(["", "transport ", `reject ${random.between(0, delay)} ns inertial `]);
      const waveform = random.many(
        1,
        3,
        (index) => `${this.literal(width)} after ${index ? (delay += random.between(1, 3)) : delay} ns`,
      );
      return `${name} <= ${mechanism}${waveform.join(", ")};`;
    };
    const steps = random.many(
      1,
      4,
      () => `${random.many(1, 2, assignment).join(" ")} wait for ${random.between(0, 3)} ns;`,
    );
    return `process begin ${steps.join("\n    ")} wait; end process;`;
  }

  private monitor(vector: Vector): string {
    const { name } = this.whole(vector);
    const value = (attribute = ""): string => `to_string(std_ulogic_vector(${name}${attribute}))`;
    const flag = (attribute: string): string => `to_string(${name}'${attribute})`;
    const shown = this.random.pick([
      [],
      [],
      [flag("event"), value("'last_value")],
      [flag("active")],
      [flag("stable(2 ns)")],
    ]);
    const report = [`"${this.count++}"`, value(), ...shown].join(' & " " & ');
    return `process begin report ${report}; wait on ${name}; end process;`;
  }

  private instance(visible: Vector[], depth: number): string {
    const { random } = this;
    const associations: string[] = [];
    const ports = random.many(1, 3, (index): Vector => {
      const actual = random.pick(visible);
      const mode =
        actual.mode === "in"
          ? "in"
          : random.pick(actual.mode === "out" ? (["out"] as const) : (["in", "out", "inout"] as const));
      const { name, width } = this.whole(actual);
      const port = { name: `p${index}`, width, mode, marks: actual.marks };
      const cut = random.between(1, width);
      if (random.chance(8)) associations.push(`${port.name} => open`);
      else if (cut === width || random.chance(70)) associations.push(`${port.name} => ${name}`);
      else {
        associations.push(`${port.name}(${width - 1} downto ${cut}) => ${this.part(actual, width - cut).name}`);
        associations.push(`${port.name}(${cut - 1} downto 0) => ${this.part(actual, cut).name}`);
      }
      return port;
    });
    const name = `e${this.count++}`;
    this.entity(name, ports, depth);
    return `u_${name} : entity work.${name} port map (${associations.join(", ")});`;
  }

  entity(name: string, ports: Vector[], depth: number): void {
    const { random } = this;
    const signals = random.many(ports.length > 0 ? 0 : 2, 2, (index): Vector => {
      return { name: `s${index}`, width: random.pick([1, 3, 8, 32, 33, 70]), mode: "signal", marks: random.chance(30) };
    });
    const visible = [...ports, ...signals];
    const statements = [
      ...visible.flatMap((vector) => (vector.mode === "in" ? [] : random.many(0, 1, () => this.driver(vector)))),
      ...visible.map((vector) => this.monitor(vector)),
      ...random.many(depth === 2 ? 1 : 0, depth, () => this.instance(visible, depth - 1)),
    ];
    const header = ports.length > 0 ? `port (${ports.map((port) => this.declaration(port)).join("; ")});` : "";
    this.units.push(
      `${context}\nentity ${name} is ${header} end;\narchitecture a of ${name} is`,
      ...signals.map((signal) => `  signal ${this.declaration(signal)};`),
      `begin\n  ${statements.join("\n  ")}\nend;`,
    );
  }
}

/** The top is `tb`. The order of the reports within one simulation cycle means nothing. */
export function randomNetlist(seed: number): string {
  const netlist = new Netlist(seed);
  netlist.entity("tb", [], 2);
  return netlist.units.join("\n");
}
