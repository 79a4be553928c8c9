import { pathMatcher, splitPatterns } from "@vhdlkit/vcd";

/** What `--signals` says about a path. */
export class Selection {
  private readonly patterns: { text: string; matches(path: string): boolean }[];
  private readonly keeps: (path: string) => boolean;

  constructor(signals: readonly string[] = []) {
    const all = signals.flatMap(splitPatterns);
    this.keeps = pathMatcher(all.filter((text) => text.startsWith("!")));
    this.patterns = all.filter((text) => !text.startsWith("!")).map((text) => ({ text, matches: pathMatcher([text]) }));
  }

  excludes(path: string): boolean {
    return !this.keeps(path);
  }

  includes(path: string): boolean {
    return this.patterns.length === 0 || this.patterns.some(({ matches }) => matches(path));
  }

  /** A pattern matches the object itself, and doesn't merely name a scope that it is in. */
  asksFor(path: string): boolean {
    const scope = path.slice(0, Math.max(0, path.lastIndexOf(".")));
    return this.patterns.some(({ text, matches }) => matches(path) && (text.endsWith("*") || !matches(scope)));
  }

  /** Saves going through a million elements that no pattern can mean. */
  mayAskForPartOf(name: string): boolean {
    return this.patterns.some(({ text }) => text.toLowerCase().includes(`${name.toLowerCase()}(`));
  }

  unmatched(paths: readonly string[]): string[] {
    return this.patterns.filter(({ matches }) => !paths.some(matches)).map(({ text }) => text);
  }
}
