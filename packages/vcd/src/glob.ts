/**
 * Matches dotted paths such as `tb.chain(3).stage.acc` in any letter case. `*` and `?` stay within one level, `**`
 * crosses levels, `{a,b}` is either, and everything else is literal, brackets too: file globs would read them as
 * groups and classes. A pattern may start at any level. One that ends in a plain name takes all that lies under that
 * name as well. A pattern that starts with `!` takes paths away. No pattern at all matches everything.
 */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const all = patterns.flatMap(splitPatterns);
  const included = all.filter((pattern) => !pattern.startsWith("!")).map(compile);
  const excluded = all.filter((pattern) => pattern.startsWith("!")).map((pattern) => compile(pattern.slice(1)));
  return (path) =>
    (included.length === 0 || included.some((pattern) => pattern.test(path))) &&
    !excluded.some((pattern) => pattern.test(path));
}

/** Splits a list at the commas outside brackets. */
export function splitPatterns(list: string): string[] {
  const patterns = [""];
  let depth = 0;
  for (const character of list) {
    if ("({[".includes(character)) depth++;
    else if (")}]".includes(character)) depth--;
    if (character === "," && depth === 0) patterns.push("");
    else patterns[patterns.length - 1] += character;
  }
  return patterns.map((pattern) => pattern.trim()).filter((pattern) => pattern !== "");
}

function compile(pattern: string): RegExp {
  const below = pattern.endsWith("*") ? "" : "(?:[.([].*)?";
  return new RegExp(`(?:^|\\.)${translate(pattern)}${below}$`, "is");
}

function translate(pattern: string): string {
  return pattern.replace(/\{([^{}]*)\}|\*{2,}\.|\*+|[?.\\^$+|()[\]{}]/g, (token, choices?: string) => {
    if (choices !== undefined) return `(?:${splitPatterns(choices).map(translate).join("|")})`;
    if (token === "?") return "[^.]";
    if (token === "*") return "[^.]*";
    if (token.startsWith("**")) return token.endsWith(".") ? "(?:.*\\.)?" : ".*";
    return `\\${token}`;
  });
}
