import type { Standard } from "@vhdlkit/ir";
import { parse, type DesignUnit } from "../index.ts";

/** A standard, with `+ams` if wanted. */
export type Mode = Standard | `${Standard}+ams`;

export function parseText(text: string, mode: Mode = "2008"): ReturnType<typeof parse> {
  const [standard, ams] = mode.split("+");
  return parse({ file: "t.vhd", text }, { standard: standard as Standard, ams: ams !== undefined });
}

/** Each diagnostic as `line:column message [rule]`. */
export function messages(text: string, mode?: Mode): string[] {
  return parseText(text, mode).diagnostics.map(
    ({ place, message, rule }) => `${place?.line}:${place?.column} ${message} [${rule}]`,
  );
}

/** Each diagnostic as `line:column rule`. */
export function rules(text: string, mode?: Mode): string[] {
  return parseText(text, mode).diagnostics.map(({ place, rule }) => `${place?.line}:${place?.column} ${rule}`);
}

export function units(text: string, mode?: Mode): DesignUnit[] {
  const { units, diagnostics } = parseText(text, mode);
  if (diagnostics.length > 0) throw new Error(messages(text, mode).join("\n"));
  return units;
}

// Each of these puts its text at the start of line 2.

export function inPackage(text: string): string {
  return `package p is\n${text}\nend;`;
}

export function asValue(text: string): string {
  return `package p is constant c : t :=\n${text}\n; end;`;
}

export function inDeclarations(text: string): string {
  return `architecture a of e is\n${text}\nbegin end;`;
}

export function inArchitecture(text: string): string {
  return `architecture a of e is begin\n${text}\nend;`;
}

export function inProcess(text: string): string {
  return `architecture a of e is begin process begin\n${text}\nend process; end;`;
}
