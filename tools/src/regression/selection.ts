import { usageError } from "../shell/errors.ts";
import type { Bench } from "./benches.ts";
import type { Rule } from "./plan.ts";

export interface Test {
  /** The bench's name, then `.name=value` for each swept generic, then `.case` for a VUnit test case. */
  name: string;
  bench: Bench;
  testCase?: string;
  generics: { name: string; value: string }[];
  settings: Omit<Rule, "generics" | "match">;
}

/** Only `*` and `?` are special, so that any listed name is a pattern for itself. */
function matches(pattern: string, ...names: string[]): boolean {
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  return names.some((name) => new RegExp(`^${source}$`, "is").test(name));
}

function benchNames({ name, entity, top }: Bench): string[] {
  return [name, entity, top, top.slice(0, top.lastIndexOf("("))];
}

function combinations(generics: [string, string[]][]): Test["generics"][] {
  return generics.reduce<Test["generics"][]>(
    (heads, [name, values]) => heads.flatMap((head) => [...new Set(values)].map((value) => [...head, { name, value }])),
    [[]],
  );
}

function testsOf(bench: Bench, testCase: string | undefined, rules: Rule[], used: Set<Rule | string[]>): Test[] {
  const suffix = testCase === undefined ? "" : `.${testCase}`;
  const names = [...benchNames(bench), ...benchNames(bench).map((name) => name + suffix)];
  const generics = new Map<string, string[]>();
  const settings: Test["settings"] = {};
  for (const rule of rules) {
    const { match, generics: given, ...rest } = rule;
    if (match !== undefined && !matches(match, ...names)) continue;
    used.add(rule);
    Object.assign(settings, Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)));
    for (const [name, values] of given) {
      if (!bench.generics.includes(name)) continue;
      used.add(values);
      generics.set(name, values);
    }
  }
  return combinations([...generics]).map((chosen) => {
    const swept = chosen.filter(({ name }) => generics.get(name)!.length > 1);
    const name = [bench.name, ...swept.map(({ name, value }) => `${name}=${value}`)].join(".") + suffix;
    return { name, bench, testCase, generics: chosen, settings };
  });
}

/** Every test, sorted by name. A rule, a generic or a pattern that applies to nothing is a mistake, and is refused. */
export function selectTests(benches: Bench[], rules: Rule[], patterns: string[]): Test[] {
  const used = new Set<Rule | string[]>();
  const all = benches.flatMap((bench) =>
    (bench.cases?.length ? bench.cases : [undefined]).flatMap((testCase) => testsOf(bench, testCase, rules, used)),
  );
  if (all.length === 0) throw usageError("there is no testbench: no entity without ports has an architecture");
  for (const rule of rules) {
    if (!used.has(rule)) throw usageError(`the plan's match = "${rule.match}" matches no testbench`);
    const [stray] = [...rule.generics].find(([, values]) => !used.has(values)) ?? [];
    if (stray) throw usageError(`no testbench ${rule.match ? `matching "${rule.match}" ` : ""}has a generic ${stray}`);
  }
  const chosen = patterns.flatMap((pattern) => {
    const named = all.filter(({ name }) => name === pattern);
    const found =
      named.length > 0 ? named : all.filter(({ name, bench }) => matches(pattern, name, ...benchNames(bench)));
    if (found.length === 0) throw usageError(`--match ${pattern} matches no test`, "--list prints the tests' names");
    return found;
  });
  const tests = patterns.length > 0 ? [...new Set(chosen)] : all.filter(({ bench }) => !bench.instantiated);
  if (tests.length === 0) throw usageError("every entity without ports is instantiated", "name the tests with --match");
  return tests.sort((left, right) => (left.name < right.name ? -1 : 1));
}
