import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Test } from "./selection.ts";

/** The `runner_cfg` generic is a dictionary in which `:` and `,` are doubled. */
export function runnerConfiguration({ bench, testCase }: Test, folder: string): string {
  const entries = {
    "active python runner": "true",
    // The list of cases has a comma as its own separator.
    enabled_test_cases: testCase?.replaceAll(",", ",,") ?? "",
    "output path": `${resolve(folder)}/`,
    "tb path": `${resolve(dirname(bench.file))}/`,
    use_color: "false",
    seed: "0123456789abcdef",
  };
  return Object.entries(entries)
    .map(([key, value]) => `${key} : ${value.replace(/[:,]/g, "$&$&")}`)
    .join(",");
}

/** A VUnit testbench that merely runs out of events has failed: it must reach `test_runner_cleanup`. */
export function vunitComplaint({ testCase }: Test, folder: string): string | undefined {
  const file = join(folder, "vunit_results");
  const lines = existsSync(file) ? readFileSync(file, "latin1").split(/\r?\n/) : [];
  if (!lines.includes("test_suite_done")) return "the simulation ended before test_runner_cleanup";
  if (testCase !== undefined && !lines.includes(`test_start:${testCase}`)) return "the test case was never started";
  return undefined;
}
