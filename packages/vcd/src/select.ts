import { pathMatcher, splitPatterns } from "./glob.ts";
import { quoted, refusal } from "./problems.ts";
import { formatTime } from "./units.ts";
import type { Span, Variable, Wave, Window } from "./wave.ts";

/** The variables that globs choose, in the order of the globs. One that matches nothing is an error: it is a typo. */
export function selectVariables(wave: Wave, patterns: readonly string[] = []): Variable[] {
  const all = patterns.flatMap(splitPatterns);
  const kept = pathMatcher(all.filter((pattern) => pattern.startsWith("!")));
  const included = all.filter((pattern) => !pattern.startsWith("!"));
  const chosen = included.length > 0 ? included.flatMap((pattern) => matching(wave, pattern)) : wave.variables;
  return [...new Set(chosen)].filter(({ path }) => kept(path));
}

/** The one variable that a whole path names, or the end of a path that no other signal has. */
export function findVariable(wave: Wave, name: string): Variable {
  const all = [...wave.variables, ...wave.pieces];
  const exact =
    all.find(({ path }) => path === name) ?? all.find(({ path }) => path.toLowerCase() === name.toLowerCase());
  if (exact) return exact;
  const matches = matching(wave, name);
  if (matches.every(({ signal }) => signal === matches[0].signal)) return matches[0];
  throw refusal(
    "wave-no-signal",
    `${quoted(name)} matches ${matches.length} signals in ${wave.name}`,
    choices(matches),
  );
}

/** The part of `window` that the wave covers, once it has been read. */
export function coveredSpan(wave: Wave, { from, to }: Window): Span {
  const { start, end } = wave.span();
  if ((from !== undefined && from > end) || (to !== undefined && to < start)) {
    const covered = `${formatTime(start, wave.axis)} to ${formatTime(end, wave.axis)}`;
    throw refusal("wave-bad-request", `the window is outside ${wave.name}, which runs from ${covered}`);
  }
  return { start: from !== undefined && from > start ? from : start, end: to !== undefined && to < end ? to : end };
}

function matching(wave: Wave, pattern: string): Variable[] {
  const matches = pathMatcher([pattern]);
  for (const variables of [wave.variables, wave.pieces]) {
    const found = variables.filter(({ path }) => matches(path));
    if (found.length > 0) return found;
  }
  const stem = (pattern.split(".").at(-1) ?? "").replace(/[*?]/g, "").toLowerCase();
  const similar = wave.variables.filter(({ name }) => stem !== "" && name.toLowerCase().includes(stem));
  const hint = similar.length > 0 ? choices(similar) : "'vhdlkit wave list' shows the paths";
  throw refusal("wave-no-signal", `no signal in ${wave.name} matches ${quoted(pattern)}`, hint);
}

function choices(variables: Variable[]): string {
  const paths = variables.slice(0, 5).map(({ path }) => path);
  return `did you mean ${paths.join(", ")}${variables.length > paths.length ? ", ..." : ""}?`;
}
