import { expect, test } from "vitest";
import { workspace } from "./support/shell.ts";

const parts = `library ieee; use ieee.math_real.all; use ieee.electrical_systems.all;
entity npn is port (terminal c, b, e : electrical); end;
architecture transport_model of npn is
  quantity vbe across ibe through b to e; quantity vbc across ibc through b to c; quantity ice through c to e;
begin
  procedural is
    variable forward, reverse : real;
  begin
    forward := 1.0e-14 * (exp(vbe / 0.025865) - 1.0);
    reverse := 1.0e-14 * (exp(vbc / 0.025865) - 1.0);
    ibe := forward / 100.0; ibc := reverse; ice := forward - reverse;
  end procedural;
end;
library ieee; use ieee.math_real.all; use ieee.electrical_systems.all;
entity tb is end;`;

/** An element is its SPICE name, its nodes and its value; a source's value is an offset, an amplitude and a frequency. */
const circuits = {
  "a bridge rectifier": {
    stop: 0.05,
    elements: ["v1 a b 0 10 50", "d1 a o", "d2 b o", "d3 0 a", "d4 0 b", "r1 o 0 100", "c1 o 0 220e-6", "r2 b 0 1e6"],
  },
  "an overdriven transistor amplifier": {
    stop: 3e-3,
    elements: [
      ...["v1 s 0 12 0 1", "v2 a 0 0 0.7 1e3", "c1 a b 1e-6", "r1 s b 47e3", "r2 b 0 10e3"],
      ...["q1 o b e", "r3 s o 4.7e3", "r4 e 0 1e3", "c2 e 0 1e-6", "c3 o 0 1e-9"],
    ],
  },
  "a Colpitts oscillator": {
    stop: 1e-4,
    elements: [
      ...["v1 s 0 5 0 1", "v2 n 0 -5 0 1", "v3 b 0 0 0.1 1e3", "q1 o b e", "r1 e n 4.7e3"],
      ...["l1 s o 1e-3", "r2 s o 5e3", "c1 o e 4.7e-9", "c2 e 0 22e-9"],
    ],
  },
};

function asVhdl({ elements }, times) {
  const real = (text) => Number(text).toExponential(9);
  const terminal = (node) => (node === "0" ? "ground" : `n_${node}`);
  const nodes = new Set();
  const [declarations, statements] = [[], []];
  for (const [name, ...rest] of elements.map((element) => element.split(" "))) {
    const pins = rest.splice(0, name[0] === "q" ? 3 : 2);
    for (const pin of pins) if (pin !== "0") nodes.add(terminal(pin));
    const [v, i, [value, amplitude, frequency]] = [`v_${name}`, `i_${name}`, rest.map(real)];
    if (name[0] !== "q") declarations.push(`quantity ${v} across ${i} through ${pins.map(terminal).join(" to ")};`);
    statements.push(
      {
        r: `${v} == ${value} * ${i};`,
        c: `${i} == ${value} * ${v}'dot;`,
        l: `${v} == ${value} * ${i}'dot;`,
        v: `${v} == ${value} + ${amplitude} * sin(math_2_pi * ${frequency} * now);`,
        d: `${i} == 1.0e-14 * (exp(${v} / 0.025865) - 1.0);`,
        q: `${name} : entity work.npn port map (${pins.map(terminal)});`,
      }[name[0]],
    );
  }
  const samples = times.map((time) => `wait for ${real(time)} - now; report real'image(n_o'reference);`);
  return `${parts} architecture test of tb is terminal ${[...nodes]} : electrical; ${declarations.join("\n")}
begin ${statements.join("\n")} process begin ${samples.join("\n")} std.env.finish; end process; end;`;
}

function asSpice({ elements, stop }, times) {
  const suffixes = { d: " diode", q: " npn" };
  const lines = elements.map((line) => line.replace(/^(v\S+ \S+ \S+) (.*)/, "$1 sin($2)") + (suffixes[line[0]] ?? ""));
  return [
    ...["title", ".model diode d(is=1e-14)", ".model npn npn(is=1e-14 bf=100 br=1)", ".options reltol=1e-6", ...lines],
    `.tran ${stop / 1e5} ${1.01 * stop} 0 ${stop / 1e5}`,
    ...times.map((time, index) => `.meas tran sample${index} find v(o) at=${time}`),
    ".end\n",
  ].join("\n");
}

test.each(Object.entries(circuits))("%s agrees with ngspice", (_, circuit) => {
  const times = Array.from({ length: 23 }, (_, index) => ((index + 1) * circuit.stop) / 23);
  const { shell } = workspace({ "tb.vhd": asVhdl(circuit, times), "tb.cir": asSpice(circuit, times) });
  const numbers = (text, pattern) => [...text.matchAll(pattern)].map((match) => Number(match[1]));
  const ours = shell("vhdlkit sim --ams --top tb tb.vhd");
  expect(ours).toMatchObject({ status: 0, stderr: "" });
  const theirs = numbers(shell("ngspice -b tb.cir").stdout, /^sample\d+\s*=\s*(\S+)/gm);
  const swing = Math.max(...theirs) - Math.min(...theirs);
  expect(swing).toBeGreaterThan(1);
  const errors = numbers(ours.stdout, /note\): (\S+)/g).map((value, index) => Math.abs(value - theirs[index]) / swing);
  expect(errors).toHaveLength(times.length);
  expect(Math.max(...errors)).toBeLessThan(0.01);
});
