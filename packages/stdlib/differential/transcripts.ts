/** Splits a run's messages, each "severity: text", into those of each call. */
export function byCall(messages: string[]): string[][] {
  const calls: string[][] = [];
  let current: string[] = [];
  for (const message of messages) {
    const start = /^note: call (\d+)$/.exec(message);
    if (start) calls[Number(start[1])] = current = [];
    // The peer names the generic package where the language names its instance.
    else current.push(message.replace("_generic_pkg:", "_pkg:"));
  }
  return calls;
}

const realNumber = /-?\d+\.\d+(?:e[+-]?\d+)?/g;

/** Equal text, but for real numbers, whose image each simulator chooses: those are compared by value. */
export function agree(ours: string[], theirs: string[], tolerance = 1e-15): boolean {
  const [left, right] = [ours.join("\n"), theirs.join("\n")];
  if (left === right) return true;
  // Digits in brackets are a string or a vector, not a real.
  if (left.includes("[") || left.replace(realNumber, "#") !== right.replace(realNumber, "#")) return false;
  const [a, b] = [left, right].map((text) => (text.match(realNumber) ?? []).map(Number));
  const floor = tolerance > 1e-12 ? 1 : 0;
  return a.every(
    (value, i) => value === b[i] || Math.abs(value - b[i]) <= tolerance * Math.max(Math.abs(value), floor),
  );
}
