import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parse } from "smol-toml";
import { fileError, usageError } from "../shell/errors.ts";
import { parseSeconds, parseTime } from "../shell/quantities.ts";

/** Settings for the tests that a pattern matches. Where several rules apply, the later one's setting counts. */
export interface Rule {
  /** Absent for every test. */
  match?: string;
  /** A generic with several values is swept. */
  generics: Map<string, string[]>;
  stopTime?: bigint;
  /** In seconds. */
  timeout?: number;
  /** A VCD file, in whose name `{name}` stands for the test's. */
  golden?: string;
  signals?: string[];
  goldenAbstol?: number;
  goldenReltol?: number;
  goldenTimeTolerance?: bigint;
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function ruleOf(table: Record<string, unknown>, file: string): Rule {
  const rule: Rule = { generics: new Map() };
  for (const [key, value] of Object.entries(table)) {
    const where = `'${key}' in ${file}`;
    const text = (item: unknown): string => {
      if (typeof item === "object") throw usageError(`${where} takes a string, a number or a boolean`);
      return String(item);
    };
    const tolerance = (): number => {
      if (typeof value !== "number" || !(value >= 0)) throw usageError(`${where} takes a number that is not negative`);
      return value;
    };
    if (key === "match") rule.match = text(value);
    else if (key === "stop-time") rule.stopTime = parseTime(text(value), where);
    else if (key === "timeout") rule.timeout = parseSeconds(text(value), where);
    else if (key === "golden") rule.golden = resolve(dirname(file), text(value));
    else if (key === "signals") rule.signals = [value].flat().map(text);
    else if (key === "golden-abstol") rule.goldenAbstol = tolerance();
    else if (key === "golden-reltol") rule.goldenReltol = tolerance();
    else if (key === "golden-time-tolerance") rule.goldenTimeTolerance = parseTime(text(value), where);
    else if (key === "generics" && isTable(value)) {
      for (const [name, values] of Object.entries(value)) {
        if ([values].flat().length === 0) throw usageError(`the generic '${name}' in ${file} has no values`);
        rule.generics.set(name.toLowerCase(), [values].flat().map(text));
      }
    } else throw usageError(`${where} is not a setting of a test`, "docs/test.md lists the settings");
  }
  return rule;
}

/** Reads the `[[test]]` tables of a TOML file. */
export function readPlan(file: string): Rule[] {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (error) {
    throw fileError("read", file, error);
  }
  let document: Record<string, unknown>;
  try {
    document = parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    const { line, message } = error as Error & { line: number };
    throw usageError(`line ${line} of ${file}: ${message.split("\n")[0]}`);
  }
  const { test, ...others } = document;
  if (!Array.isArray(test) || !test.every(isTable) || Object.keys(others).length > 0) {
    throw usageError(`${file} must hold [[test]] tables and nothing else`);
  }
  return test.map((table) => ruleOf(table, file));
}
