import type { Position } from "@vhdlkit/ir";
import type { SyntaxRule } from "../catalogue.ts";
import type { Node } from "../concrete.ts";
import { quote, type Details, type SourceText } from "../source-text.ts";
import { describeEdition, includesEdition, type Edition, type Vocabulary } from "../vocabulary.ts";

/** What every step of the conversion needs. After an error it goes on with a stand-in, since the tree is dropped. */
export class Reader {
  readonly source: SourceText;
  readonly vocabulary: Vocabulary;
  /** The normal form of each spelling that has been checked. */
  readonly identifiers = new Map<string, string>();
  /** Whether a process, a subprogram or a protected body encloses the present place. */
  isLocal = false;
  private readonly reportedOnce = new Set<string>();

  constructor(source: SourceText, vocabulary: Vocabulary) {
    this.source = source;
    this.vocabulary = vocabulary;
  }

  at(node: Node): Position {
    return this.source.position(node.start);
  }

  text(node: Node): string {
    return this.source.text.slice(node.start, node.end);
  }

  quote(node: Node): string {
    return quote(this.text(node).replace(/\s*[\r\n]\s*/g, " "));
  }

  /** Converts a child that may be missing. */
  maybe<Result>(node: Node | undefined, convert: (reader: Reader, node: Node) => Result): Result | undefined {
    return node && convert(this, node);
  }

  each<Result>(nodes: readonly Node[], convert: (reader: Reader, node: Node) => Result): Result[] {
    const results: Result[] = [];
    for (const node of nodes) results.push(convert(this, node));
    return results;
  }

  error(node: Node, rule: SyntaxRule, message: string, details?: Details): void {
    this.source.report(node.start, rule, message, details);
  }

  /** For what one change mends throughout the file. */
  once(key: string, node: Node, rule: SyntaxRule, message: string, details?: Details): void {
    if (this.reportedOnce.has(key)) return;
    this.reportedOnce.add(key);
    this.error(node, rule, message, details);
  }

  has(edition: Edition): boolean {
    return includesEdition(this.vocabulary.options, edition);
  }

  /** Reports `node`, if it is there, unless the mode includes the edition that introduced it. */
  needs(edition: Edition, node: Node | undefined, construct: string): void {
    if (!node || this.has(edition)) return;
    const rule = edition === "ams" ? "syntax-needs-ams" : "syntax-needs-standard";
    this.once(construct, node, rule, `${construct} needs ${describeEdition(edition)}`);
  }

  replacementCharacter(node: Node, character: string, original: string): void {
    if (!this.has("2008")) return;
    const message = `${quote(character)} in place of ${quote(original)} needs ${describeEdition("93")}`;
    this.once(character, node, "syntax-needs-standard", message, { hint: `write ${quote(original)}` });
  }
}

export function unexpectedNode(node: Node): never {
  throw new Error(`The grammar gave an unexpected ${node.type}`);
}
