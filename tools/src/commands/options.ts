import type { Argv, Options } from "yargs";
import { ieeeWarningModes, severityLevels } from "../running/job.ts";
import { diagnosticFormats } from "../running/reporter.ts";

/** When an option is repeated the last one counts, so that a Makefile's defaults can be overridden. */
export function single(describe: string, more: Options = {}): Options {
  return { type: "string", nargs: 1, describe, coerce: (value: string | string[]) => [value].flat().at(-1), ...more };
}

export function repeatable(describe: string, more: Options = {}): Options {
  return { type: "string", nargs: 1, describe, coerce: (value: string | string[]) => [value].flat(), ...more };
}

export interface OptionGroup {
  title: string;
  options: Record<string, Options>;
}

export const sourceOptions: OptionGroup = {
  title: "Sources:",
  options: {
    std: single("Language version: 87, 93, 2002 or 2008", { defaultDescription: "2008" }),
    ams: { type: "boolean", describe: "Accept VHDL-AMS" },
    dialect: single("suave or objective (not in this release)"),
    work: single("The library that the sources go into", { defaultDescription: "work" }),
    lib: repeatable("NAME=PATH: another library, as sources or IR; repeatable"),
    format: single("Form of the diagnostics", { choices: diagnosticFormats, defaultDescription: "text" }),
  },
};

export const productOptions: OptionGroup = {
  title: "Output:",
  options: {
    output: single("The IR file to write", { alias: "o", defaultDescription: "standard output" }),
    depfile: single("Also write a Make rule that lists the inputs"),
  },
};

export const designOptions: OptionGroup = {
  title: "Design:",
  options: {
    top: single("[LIBRARY.]NAME[(ARCHITECTURE)] of the top entity or configuration"),
    generic: repeatable("NAME=VALUE for a generic of the top; repeatable", { alias: "g" }),
  },
};

export const runOptions: OptionGroup = {
  title: "Simulation:",
  options: {
    "stop-time": single("When to stop: 10ns, 1.5us, or seconds like 1e-3"),
    "stop-on": single("Severity that stops the run", { choices: severityLevels, defaultDescription: "failure" }),
    "fail-on": single("Severity that fails the run", { choices: severityLevels, defaultDescription: "error" }),
    "max-deltas": single("Most delta cycles at one time"),
    "ieee-warnings": single("Warnings of the ieee packages", { choices: ieeeWarningModes, defaultDescription: "on" }),
    reltol: single("Relative tolerance of the analog solver"),
    abstol: single("Absolute tolerance of the analog solver"),
    tolerance: repeatable("GROUP=ABSOLUTE[,RELATIVE] for one tolerance group; repeatable"),
    op: { type: "boolean", describe: "Print the quiescent point as a table, and stop there" },
    "max-step": single("Longest analog step, as a time"),
  },
};

export const waveOptions: OptionGroup = {
  title: "Waves:",
  options: {
    vcd: single("Write waves as VCD; - is standard output"),
    csv: single("Write waves as CSV; - is standard output"),
    signals: repeatable("Record only the paths that match this glob; repeatable"),
    "four-state": { type: "boolean", describe: "Write only 0, 1, x and z, for strict VCD readers" },
    ac: single("START:STOP:PER_DECADE: small-signal sweep in hertz, to --csv or standard output"),
    noise: repeatable("With --ac, the noise at this quantity; repeatable"),
  },
};

export const compilerOptions: OptionGroup = {
  title: "Looking inside:",
  options: {
    "emit-js": single("Write the JavaScript that the design is compiled to"),
    "no-optimize": { type: "boolean", describe: "Turn the fast paths off; results must not change" },
  },
};

/** Inputs are left in `_`: as a declared positional, yargs would drop a lone `-`. */
export function withOptions(parser: Argv, groups: OptionGroup[]): Argv {
  for (const { title, options } of groups) parser.options(options).group(Object.keys(options), title);
  return parser
    .strict(false)
    .strictCommands(false)
    .strictOptions()
    .parserConfiguration({ "parse-positional-numbers": false, "dot-notation": false, "boolean-negation": false });
}
