import type { DiagnosticError } from "@vhdlkit/ir";
import { splitPatterns } from "../glob.ts";
import { quoted, refusal } from "../problems.ts";

export interface Limit {
  relation: "<" | "<=" | ">" | ">=" | "==" | "!=" | "in" | "+-";
  /** Two for `in`; the nominal value and its tolerance for `+-`. */
  bounds: string[];
  text: string;
}

/** `name(signal, ..., key=value, ...)`, and then perhaps a limit. */
export interface Request {
  text: string;
  name: string;
  signals: string[];
  settings: Map<string, string>;
  limit?: Limit;
}

export function looksLikeRequest(text: string): boolean {
  return /^\s*[a-z][\w-]*\s*\(.*\)/is.test(text);
}

export function badRequest(text: string, problem: string, hint?: string): DiagnosticError {
  return refusal("wave-bad-request", `in ${quoted(text)}: ${problem}`, hint);
}

export function parseRequest(text: string): Request {
  const [, name, inside, after] = /^\s*([a-z][\w-]*)\s*\((.*)\)(.*)$/is.exec(text) ?? [];
  if (name === undefined) {
    const hint = "write NAME(SIGNAL) and perhaps a limit, as in 'max(tb.v_out) < 5.1'";
    throw refusal("wave-bad-request", `${quoted(text)} is not a measurement`, hint);
  }
  const request: Request = { text, name: name.toLowerCase().replaceAll("-", "_"), signals: [], settings: new Map() };
  for (const argument of splitPatterns(inside)) {
    const [, key, value] = /^([\w-]+)\s*=\s*(.*)$/s.exec(argument) ?? [];
    if (key === undefined) request.signals.push(argument);
    else if (request.settings.has(key.toLowerCase())) throw badRequest(text, `${key} is given twice`);
    else request.settings.set(key.toLowerCase(), value);
  }
  if (after.trim() !== "") request.limit = parseLimit(after.trim(), text);
  return request;
}

function parseLimit(text: string, whole: string): Limit {
  const range = /^in\s+(.+?)\s*\.\.\s*(.+)$/i.exec(text);
  if (range) return { relation: "in", bounds: range.slice(1), text };
  const nominal = /^==?\s*(.+?)\s*(?:\+\/?-|±)\s*(.+)$/.exec(text);
  if (nominal) return { relation: "+-", bounds: nominal.slice(1), text };
  const [, relation, bound] = /^([<>=!/]=|[<>=])\s*(.+)$/.exec(text) ?? [];
  if (relation === undefined) {
    throw badRequest(whole, `${quoted(text)} is not a limit`, "limits are like '< 5', 'in 4.9..5.1' and '= 5 +- 2%'");
  }
  return { relation: ({ "=": "==", "/=": "!=" }[relation] ?? relation) as Limit["relation"], bounds: [bound], text };
}
