import { readFileSync } from "node:fs";

export interface Parameter {
  name: string;
  mode: "in" | "out" | "inout";
  type: string;
  optional: boolean;
}

export interface Signature {
  /** An operator keeps its quotes. */
  name: string;
  parameters: Parameter[];
  /** Absent for a procedure. */
  result?: string;
}

/**
 * The subprograms that one of our package declarations lists, so that none can be left out of the tests.
 * Those with signal or file parameters need a testbench of their own.
 */
export function signaturesOf(path: string): Signature[] {
  const source = readFileSync(new URL(`../vhdl/${path}.vhd`, import.meta.url), "utf8").replace(/--.*/g, "");
  const declarations = source.matchAll(/^ {2}(?:function|procedure) (\S+) \(([^)]*)\)(?:\s+return (\w+))?;/gm);
  return [...declarations]
    .filter(([, , list]) => !/\b(signal|file)\b/.test(list))
    .map(([, name, list, result]) => ({ name, parameters: list.split(";").flatMap(parametersOf), result }));
}

function parametersOf(declaration: string): Parameter[] {
  const parts = /^\s*(?:constant |variable )?([\w, ]+) : (?:(in|out|inout) )?(\w+)( :=)?/.exec(declaration);
  if (!parts) throw new Error(`cannot read the parameter declaration "${declaration}"`);
  const [, names, mode = "in", type, optional] = parts;
  return names.split(", ").map((name) => ({ name, mode: mode as Parameter["mode"], type, optional: !!optional }));
}
