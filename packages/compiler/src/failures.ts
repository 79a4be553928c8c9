import { DiagnosticError, type Diagnostic, type Place } from "@vhdlkit/ir";
import { RuntimeError } from "./runtime/errors.ts";
import type { World } from "./world.ts";

/** How many callers an error lists. */
const longestStack = 12;

/** The diagnostics for what running or compiling a design threw. Whatever is not the design's fault is thrown again. */
export function explainFailure(error: unknown, world: World, near?: Place): Diagnostic[] {
  if (error instanceof DiagnosticError) return error.diagnostics;
  const overflowed = error instanceof RangeError && error.message.includes("call stack");
  if (!(error instanceof RuntimeError) && !overflowed) throw error;
  const stack = world.linker.callStack(error).slice(0, longestStack);
  const related = stack.map(({ subprogram, place }) => ({
    message: `in ${subprogram}${place ? ", called from here" : ""}`,
    place,
  }));
  if (error instanceof RuntimeError) {
    const fault = error.rule === "unsupported" || error.rule === "array-too-large" ? "unsupported" : "design";
    return [
      { rule: error.rule, severity: "error", fault, message: error.message, place: error.place ?? near, related },
    ];
  }
  const message = "calls or instances are nested too deeply; the recursion probably never ends";
  return [
    {
      rule: "endless-recursion",
      severity: "error",
      message,
      place: related[0]?.place ?? near,
      related: related.slice(0, 3),
    },
  ];
}
