import type { Diagnostic } from "@vhdlkit/ir";

export const exitStatus = {
  good: 0,
  /** A language error, a failed assertion, a finding or a difference. */
  designFault: 1,
  /** Bad usage, unreadable input or a construct that is not supported. */
  refused: 2,
  inconclusive: 3,
  bug: 70,
  /** As a shell reports death by SIGINT. */
  interrupted: 130,
} as const;

/** A refusal outranks a design error, which may be no more than its consequence. */
export function statusOf(diagnostics: readonly Diagnostic[]): number {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return exitStatus.good;
  return errors.some(({ fault = "design" }) => fault !== "design") ? exitStatus.refused : exitStatus.designFault;
}
