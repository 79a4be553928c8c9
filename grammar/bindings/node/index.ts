import { requireAddon } from "./addon.cjs";

/** What a keyword, or a token of the external scanner, is in one version of the language. */
export const Standing = {
  /** A keyword reads as an identifier. */
  absent: 0,
  present: 1,
  /** A keyword only if what follows starts an operand and can't continue a name. */
  beforeOperand: 2,
} as const;

export const ActionKind = { error: 0, shift: 1, reduce: 2, accept: 3, skip: 4 } as const;

/** A shift has the next state, and a reduction the symbol and how many symbols it replaces. */
export type Action = [kind: number, stateOrSymbol: number, childCount: number];

export const startState = 1;
export const endSymbol = 0;
/** Stands for a character that starts no token. */
export const errorSymbol = 0xffff;

/** How many numbers describe a node: its symbol, its field (0 for none), its start, its end and its child count. */
export const flatNodeSize = 5;

/** Texts are UTF-16 code units, which offsets count. `standings` has a `Standing` for each token's symbol. */
export interface Grammar {
  /** Makes this object a language for the `tree-sitter` package, with every keyword present. */
  language: unknown;
  symbolNames: string[];
  fieldNames: string[];
  /** The symbols below this are tokens. */
  tokenCount: number;
  /**
   * The nodes that are named or in a field, without `--` comments, children before their parent; nothing if the text has
   * a syntax error.
   */
  parse(text: Uint16Array, standings: Uint8Array): Int32Array | undefined;
  /** The token at or after an offset, as a parse state reads it, except that a keyword stays one where it isn't valid. */
  token(
    text: Uint16Array,
    standings: Uint8Array,
    offset: number,
    state: number,
  ): [symbol: number, start: number, end: number];
  /** The parse table's entry. For a symbol that isn't a token, it is a shift to the state after a reduction. */
  action(state: number, symbol: number): Action;
}

export function loadGrammar(): Grammar {
  return requireAddon() as Grammar;
}
