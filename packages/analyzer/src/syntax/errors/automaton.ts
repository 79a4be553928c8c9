import { ActionKind, endSymbol, errorSymbol, loadGrammar, startState, type Action } from "@vhdlkit/grammar";
import type { SourceText } from "../source-text.ts";
import { allReservedWords, identifierSymbol, keywordSymbol, type Vocabulary } from "../vocabulary.ts";

export interface Token {
  symbol: number;
  /** A keyword in lower case, a delimiter, or the grammar's name for any other token. */
  name: string;
  start: number;
  end: number;
}

/** Cells are never changed, so any number of trials can share one stack. */
export interface Stack {
  state: number;
  below?: Stack;
  /** The token that was shifted, if this is no reduction's cell. */
  token?: Token;
}

/** A place in the text and the parser's stack there. */
export interface Point {
  stack: Stack;
  offset: number;
}

/** A token, and the point from which it was read. */
export interface Step extends Point {
  token: Token;
}

export interface Run {
  /** How many tokens were taken. */
  count: number;
  outcome: "accepted" | "failed" | "stopped";
  /** The latest steps, ending with the token that wasn't taken. They go back at least to a semicolon or the start. */
  steps: Step[];
}

export const startPoint: Point = { stack: { state: startState }, offset: 0 };

const extras = new Set(["comment", "delimited_comment", "tool_directive"]);

let tokenNames: string[] | undefined;

/** The names of the tokens, by symbol. */
export function allTokens(): string[] {
  if (!tokenNames) {
    const { symbolNames, tokenCount } = loadGrammar();
    tokenNames = symbolNames.slice(0, tokenCount);
    tokenNames[endSymbol] = "end_of_file";
    for (const [word] of allReservedWords()) {
      const symbol = keywordSymbol(word);
      if (symbol !== undefined) tokenNames[symbol] = word;
    }
  }
  return tokenNames;
}

const actions = new Map<number, Action>();

/**
 * Steps through the grammar's own tables a token at a time. tree-sitter's recovery says neither exactly where a parse
 * failed nor what could have come there; this does, and lets repairs be tried.
 */
export class Automaton {
  readonly source: SourceText;
  readonly vocabulary: Vocabulary;
  /** Keywords to take as identifiers where they can't be keywords. */
  readonly tolerated: Set<string>;
  private readonly grammar = loadGrammar();
  private readonly names = allTokens();
  private readonly identifier = identifierSymbol();

  constructor(source: SourceText, vocabulary: Vocabulary, tolerated: Iterable<string> = []) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.tolerated = new Set(tolerated);
    if (vocabulary.options.ams) this.tolerated.add("force");
  }

  /** The next token, after any comments and directives. */
  read({ stack, offset }: Point): Token {
    for (let from = offset; ;) {
      const [symbol, start, end] = this.grammar.token(
        this.source.codeUnits,
        this.vocabulary.standings,
        from,
        stack.state,
      );
      const name = symbol === errorSymbol ? "stray" : this.names[symbol];
      if (!extras.has(name)) return { symbol, name, start, end };
      from = end;
    }
  }

  /** A token that isn't in the text. */
  invent(name: string, offset: number): Token {
    return { symbol: this.names.indexOf(name), name, start: offset, end: offset };
  }

  /** The stack after a token; nothing if the token can't come here. */
  shift(before: Stack, token: Token): Stack | undefined {
    if (token.symbol === errorSymbol) return undefined;
    for (let stack = before; ;) {
      const [kind, target, childCount] = this.action(stack.state, token.symbol);
      if (kind === ActionKind.shift) return { state: target, below: stack, token };
      if (kind === ActionKind.accept) return stack;
      if (kind !== ActionKind.reduce) return undefined;
      for (let popped = 0; popped < childCount; popped++) stack = stack.below ?? stack;
      stack = { state: this.action(stack.state, target)[1], below: stack };
    }
  }

  /** Takes tokens until one fails, the file ends or `limit` of them are taken. */
  run(from: Point, limit = Infinity): Run {
    let { stack, offset } = from;
    let steps: Step[] = [];
    for (let count = 0; ; count++) {
      const token = this.read({ stack, offset });
      steps.push({ stack, offset, token });
      if (count >= limit) return { count, outcome: "stopped", steps };
      let next = this.shift(stack, token);
      if (!next && this.tolerated.has(token.name)) next = this.shift(stack, { ...token, symbol: this.identifier });
      if (!next) return { count, outcome: "failed", steps };
      if (token.symbol === endSymbol) return { count, outcome: "accepted", steps };
      if (token.name === ";") steps = steps.slice(-3);
      stack = next;
      offset = token.end;
    }
  }

  /** The names of the tokens that can come next, in this mode. */
  expected(stack: Stack): string[] {
    const { standings } = this.vocabulary;
    return this.names.filter(
      (name, symbol) => standings[symbol] && this.shift(stack, { symbol, name, start: 0, end: 0 }),
    );
  }

  private action(state: number, symbol: number): Action {
    const key = state * this.grammar.symbolNames.length + symbol;
    let action = actions.get(key);
    if (!action) actions.set(key, (action = this.grammar.action(state, symbol)));
    return action;
  }
}

/** The step at which a run ended. */
export function lastStep(run: Run): Step {
  return run.steps[run.steps.length - 1];
}

/** How far into the text a run got. */
export function reach(run: Run): number {
  return run.outcome === "accepted" ? Infinity : lastStep(run).token.start;
}

/** The steps since the last semicolon that was taken. */
export function statementSteps({ steps }: Run): Step[] {
  return steps.slice(steps.slice(0, -1).findLastIndex(({ token }) => token.name === ";") + 1);
}
