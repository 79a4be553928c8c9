import type { Call, Knowledge, Subject } from "./calls.ts";
import { isVector, realLiteral, rightOf, type Operand, type Vector } from "./operands.ts";
import type { Parameter } from "./signatures.ts";

const vectorTypes = /(_vector|signed|fixed|u_float\d*)$/;

/** Subtypes are shown by the procedure of their type. */
function baseType(type: string): string {
  if (/^(std_logic|u?x01z?)$/.test(type)) return "std_ulogic";
  if (/^(natural|positive|small_int|width)$/.test(type)) return "integer";
  if (/^(positive_real|principal_value)$/.test(type)) return "real";
  return type.replace("std_logic_vector", "std_ulogic_vector").replace(/^u_float\d+/, "u_float");
}

function elementType(type: string, subject: Subject): string {
  return type === "bit_vector" || subject.twoValued ? "bit" : "std_ulogic";
}

/** Printing and building values relies on the language alone, not on the package under test. */
function helpersFor(type: string, subject: Subject): string {
  const show = (image: string): string => `procedure show (value : ${type}) is begin report "= " & ${image}; end;`;
  if (type === "line") return `procedure show (variable value : line) is begin report "= [" & value.all & "]"; end;`;
  if (type === "string") return show(`"[" & value & "]"`);
  if (type === "complex") return show(`real'image(value.re) & " " & real'image(value.im)`);
  if (type === "complex_polar") return show(`real'image(value.mag) & " " & real'image(value.arg)`);
  if (!vectorTypes.test(type)) return show(`${type}'image(value)`);
  const element = elementType(type, subject);
  return `
  function image (value : ${type}) return string is
    variable result : string(1 to value'length);
    variable next_index : positive := 1;
    variable quoted : string(1 to 3);
  begin
    for i in value'range loop
      quoted := ${element}'image(value(i));
      result(next_index) := quoted(2);
      next_index := next_index + 1;
    end loop;
    return integer'image(value'left) & " " & boolean'image(value'ascending) & " " & integer'image(value'right)
      & " [" & result & "]";
  end;
  ${show("image(value)")}
  impure function built (bits : string; first : integer; ascending : boolean) return ${type} is
    variable up : ${type}(first to first + bits'length * boolean'pos(ascending) - 1);
    variable down : ${type}(first + zero downto first - bits'length * boolean'pos(not ascending) + 1);
  begin
    for i in 0 to bits'length - 1 loop
      if ascending then
        up(first + i) := ${element}'value("'" & bits(bits'left + i) & "'");
      else
        down(first - i) := ${element}'value("'" & bits(bits'left + i) & "'");
      end if;
    end loop;
    if ascending then
      return up;
    end if;
    return down;
  end;`;
}

function rangeOf(vector: Vector): string {
  return `(${vector.left} ${vector.ascending ? "to" : "downto"} ${rightOf(vector)})`;
}

function literalOf(type: string, operand: Operand): string {
  if (isVector(operand)) return `"${operand.bits}"`;
  if (type === "string" || type === "line")
    return `"${operand}"`.replace(/[\t\r]/g, (c) => `" & character'val(${c.charCodeAt(0)}) & "`);
  if (typeof operand === "string") return operand;
  if (type === "real") return realLiteral(operand);
  return operand === -(2 ** 31) ? "integer'low" : String(operand);
}

function declarationOf({ name, mode, type }: Parameter, operand: Operand, knowledge: Knowledge): string {
  const object = `the_${name}`;
  const literal = literalOf(type, operand);
  if (type === "line") return `variable ${object} : line := new string'(${literal});`;
  if (type === "string")
    return mode === "in"
      ? `constant ${object} : string := ${literal};`
      : `variable ${object} : string(1 to ${String(operand).length});`;
  const subtype = isVector(operand) ? type + rangeOf(operand) : type;
  if (mode !== "in") return `variable ${object} : ${subtype} := ${literal};`;
  if (knowledge === "constant") return `constant ${object} : ${subtype} := ${literal};`;
  if (isVector(operand)) {
    const value = `built(${literal}, ${operand.left}, ${operand.ascending})`;
    return knowledge === "sized"
      ? `variable ${object} : ${subtype} := ${value};`
      : `constant ${object} : ${type} := ${value};`;
  }
  // With sized vectors, a size stays a constant, so that the result is sized too.
  if (knowledge === "sized" && /size|index|width/.test(name)) return `constant ${object} : ${type} := ${literal};`;
  return `variable ${object} : ${type} := ${literal}${baseType(type) === "integer" ? " + zero" : ""};`;
}

/** Association is by name, so that the peer vouches for the names of our parameters. */
function expressionOf({ signature, operands, knowledge }: Call): string {
  const names = Object.keys(operands);
  if (signature.name.startsWith('"') && knowledge[names[0]] !== "dynamic") {
    const operator = signature.name.slice(1, -1);
    return names.length === 1 ? `${operator} the_${names[0]}` : `the_${names[0]} ${operator} the_${names[1]}`;
  }
  const associations = names.map((name) => `${name} => the_${name}`).join(", ");
  return associations ? `${signature.name}(${associations})` : signature.name;
}

function shownParameters({ signature }: Call): Parameter[] {
  return signature.parameters.filter(({ mode }) => mode !== "in");
}

/** The VHDL that makes one call and reports its results. */
export function procedureOf(call: Call, index: number): string {
  const { signature, operands, knowledge } = call;
  const declarations = signature.parameters
    .filter(({ name }) => name in operands)
    .map((parameter) => declarationOf(parameter, operands[parameter.name], knowledge[parameter.name]));
  const statements = signature.result
    ? [`show(${signature.result}'(${expressionOf(call)}));`]
    : [`${expressionOf(call)};`, ...shownParameters(call).map(({ name }) => `show(the_${name});`)];
  const indented = (lines: string[]): string => lines.map((line) => `    ${line}\n`).join("");
  return `  procedure call_${index} is\n${indented(declarations)}  begin\n${indented([`report "call ${index}";`, ...statements])}  end;`;
}

/** The entity `differential`, which reports "call N" and then that call's results, for each call in turn. */
export function testbenchOf(subject: Subject, calls: Call[]): string {
  const types = calls.flatMap(({ signature }) => [
    ...signature.parameters.filter(({ mode, type }) => mode !== "in" || vectorTypes.test(type)).map(({ type }) => type),
    ...(signature.result ? [signature.result] : []),
  ]);
  return `use std.textio.all;
library ieee;
${subject.uses.map((name) => `use ieee.${name}.all;`).join("\n")}

entity differential is
end;

architecture calls of differential is
  -- Never driven, but a compiler cannot count on that.
  signal zero : integer := 0;
begin
process
${[...new Set(types.map(baseType))].map((type) => helpersFor(type, subject)).join("\n")}
${calls.map(procedureOf).join("\n")}
begin
${calls.map((_, index) => `  call_${index};`).join("\n")}
  wait;
end process;
end;
`;
}
