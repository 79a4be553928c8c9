import type { Place } from "@vhdlkit/ir";
import type { Long } from "./data.ts";
import { image, type ScalarType } from "./images.ts";

/** A failed run-time check. */
export class RuntimeError extends Error {
  readonly rule: string;
  readonly place: Place | undefined;

  constructor(rule: string, message: string, place?: Place) {
    super(message);
    this.rule = rule;
    this.place = place;
  }
}

/** A place in the source, with what a check there is about. */
export interface Site extends Place {
  subject?: string;
}

export function fail(site: Site, rule: string, message: string): never {
  throw new RuntimeError(rule, message, { file: site.file, line: site.line, column: site.column });
}

/** A failure whose message is fixed when the code is generated. */
export interface Failure {
  site: Site;
  rule: string;
  message: string;
}

export function raise(failure: Failure): never {
  fail(failure.site, failure.rule, failure.message);
}

function rangeImage(type: ScalarType, left: Long, right: Long, ascending: number): string {
  return `${image(type, left)} ${ascending ? "to" : "downto"} ${image(type, right)}`;
}

function subjectOf(site: Site): string {
  return site.subject === undefined ? "" : ` of ${site.subject}`;
}

export function rangeError(
  site: Site,
  type: ScalarType,
  value: Long,
  left: Long,
  right: Long,
  ascending: number,
): never {
  const range = rangeImage(type, left, right, ascending);
  fail(site, "range-check", `value ${image(type, value)} is outside the range ${range}${subjectOf(site)}`);
}

export function indexError(
  site: Site,
  type: ScalarType,
  value: Long,
  left: Long,
  right: Long,
  ascending: number,
): never {
  const range = rangeImage(type, left, right, ascending);
  fail(site, "index-check", `index ${image(type, value)} is outside the range ${range}${subjectOf(site)}`);
}

export function lengthError(site: Site, found: number, expected: number): never {
  const elements = `${found} element${found === 1 ? "" : "s"}`;
  fail(site, "length-check", `the value has ${elements}, but ${site.subject ?? "its target"} has ${expected}`);
}

export function nullError(site: Site): never {
  fail(site, "null-access", "this access value is null");
}

/** Runs a procedure that might wait, where waiting is not allowed. */
export function runWithoutWaiting(call: Generator, site: Site): unknown {
  const step = call.next();
  return step.done ? step.value : fail(site, "illegal-wait", "this procedure waits, but its caller may not");
}
