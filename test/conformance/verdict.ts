import type { Run } from "@vhdlkit/tools";

export type Expectation = "pass" | "reject" | "abort";

const failedTest = /FAILED TEST/;

function firstMessage({ diagnostics, stdout, stderr }: Run): string {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) return `${error.place ? `line ${error.place.line}: ` : ""}${error.message} [${error.rule}]`;
  const lines = `${stdout}\n${stderr}`.split("\n").filter((line) => line !== "");
  return lines.find((line) => failedTest.test(line) || /\(\w+ (error|failure)\)/.test(line)) ?? lines[0] ?? "";
}

/** Says why a run is not what the suite expects, if it isn't. */
export function complaint(expectation: Expectation, run: Run): string | undefined {
  const saidFailed = failedTest.test(run.stdout);
  if (run.status === (expectation === "pass" ? 0 : 1) && (expectation === "reject" || !saidFailed)) return undefined;
  if (run.status === 0 && expectation === "reject") return "accepted";
  return `exit ${run.status}: ${firstMessage(run)
    .replace(/^\S*\/(?=[^/]*\.vhd)/, "")
    .split("\n")[0]
    .slice(0, 240)}`;
}
