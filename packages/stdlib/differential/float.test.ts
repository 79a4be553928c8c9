import { expect, test } from "vitest";
import { Random } from "./random.ts";
import { runOurs } from "./simulators.ts";

// JavaScript's numbers are the oracle. A sum, product, quotient or root of single-precision numbers that is rounded
// first to double and then to single precision is still correctly rounded, and `%` is exact.
const view = new DataView(new ArrayBuffer(4));

function hexadecimal(value) {
  view.setFloat32(0, value);
  return view.getUint32(0).toString(16).toUpperCase().padStart(8, "0");
}

const random = new Random("IEEE 754");

/** A number that is not zero, with an exponent field in the given range; 0 is the field of denormal numbers. */
function single(lowField, highField) {
  view.setUint32(
    0,
    (random.between(0, 1) << 31) | (random.between(lowField, highField) << 23) | random.between(1, 2 ** 23 - 1),
  );
  return view.getFloat32(0);
}

const anywhere = () => (random.chance(0.25) ? single(0, 1) : single(0, 254));
const nearOne = () => single(125, 129);

const operations = [
  ["a + b", anywhere, (a, b) => a + b],
  ["a - b", nearOne, (a, b) => a - b],
  ["a * b", anywhere, (a, b) => a * b],
  ["a / b", anywhere, (a, b) => a / b],
  ["a rem b", anywhere, (a, b) => a % b],
  ["a mod b", anywhere, (a, b) => (a < 0 === b < 0 || a % b === 0 ? a % b : (a % b) + b)],
  ["sqrt(abs a)", anywhere, (a) => Math.sqrt(Math.abs(a))],
  ["reciprocal(a)", anywhere, (a) => 1 / a],
  // Near one, the 48 bits of the product and the addend fit a double together.
  ["mac(a, b, c)", nearOne, (a, b, c) => a * b + c],
  ["copysign(a, b)", anywhere, (a, b) => Math.abs(a) * Math.sign(b)],
  ["scalb(a, 200)", anywhere, (a) => a * 2 ** 200],
  ["to_float32(to_float64(a) * to_float64(b))", anywhere, (a, b) => a * b],
  ["to_float(to_real(a) * 4.0)", anywhere, (a) => a * 4],
];

test("float_pkg rounds as IEEE 754 defines", () => {
  const samples = operations.map(([, draw]) => Array.from({ length: 40 }, () => [draw(), draw(), draw()]));
  const loops = operations.map(
    ([expression], index) => `
    table := (${samples[index].map((operands) => `x"${operands.map(hexadecimal).join("")}"`).join(", ")});
    for i in table'range loop
      a := to_float(table(i)(95 downto 64));
      b := to_float(table(i)(63 downto 32));
      c := to_float(table(i)(31 downto 0));
      report "${expression} of " & to_hstring(table(i)) & " = " & to_hstring(${expression});
    end loop;`,
  );
  const { messages, stderr } = runOurs(`
    library ieee;
    use ieee.std_logic_1164.all, ieee.float_pkg.all;
    entity differential is end;
    architecture samples of differential is begin
    process
      type operands is array (1 to 40) of std_ulogic_vector(95 downto 0);
      variable table : operands;
      variable a, b, c : float32;
    begin ${loops.join("")}
      wait;
    end process;
    end;`);
  const expected = operations.flatMap(([expression, , oracle], index) =>
    samples[index].map(
      (operands) =>
        `note: ${expression} of ${operands.map(hexadecimal).join("")} = ${hexadecimal(oracle(...operands))}`,
    ),
  );
  expect(messages, stderr).toEqual(expected);
});
