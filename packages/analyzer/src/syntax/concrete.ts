import { flatNodeSize, loadGrammar } from "@vhdlkit/grammar";

const noChildren: readonly Node[] = [];

/** A node of the grammar's tree. Tokens are here only if they are named or in a field. */
export class Node {
  readonly type: string;
  /** Its field in its parent; empty if none. */
  readonly field: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Node[];
  /** How deep a walk must recurse below it, if it loops along the left of a chain of operators. */
  readonly depth: number;

  constructor(type: string, field: string, start: number, end: number, children: readonly Node[]) {
    this.type = type;
    this.field = field;
    this.start = start;
    this.end = end;
    this.children = children;
    let depth = 0;
    for (let index = 0; index < children.length; index++) {
      const isChained = index === 0 && type === "binary_expression" && children[0].type === type;
      depth = Math.max(depth, children[index].depth + (isChained ? 0 : 1));
    }
    this.depth = depth;
  }

  optional(field: string): Node | undefined {
    for (const child of this.children) if (child.field === field) return child;
    return undefined;
  }

  required(field: string): Node {
    const child = this.optional(field);
    if (!child) throw new Error(`The grammar gave a ${this.type} without its ${field}`);
    return child;
  }

  has(field: string): boolean {
    return this.optional(field) !== undefined;
  }

  first(type: string): Node | undefined {
    for (const child of this.children) if (child.type === type && child.field === "") return child;
    return undefined;
  }

  all(type: string): Node[] {
    return this.children.filter((child) => child.type === type && child.field === "");
  }

  /** The children that are in no field. */
  rest(): Node[] {
    return this.children.filter((child) => child.field === "");
  }
}

export interface ConcreteTree {
  root: Node;
  /** Delimited comments and tool directives, which may stand anywhere and so are kept apart. */
  extras: Node[];
}

let names: { symbols: string[]; fields: string[] } | undefined;

/** Strings that have been property keys compare by identity, as literals do. */
function interned(strings: string[]): string[] {
  return strings.map((string) => Object.keys({ [string]: true })[0]);
}

/** Nothing if the text has a syntax error. */
export function parseConcrete(text: Uint16Array, standings: Uint8Array): ConcreteTree | undefined {
  const grammar = loadGrammar();
  const flat = grammar.parse(text, standings);
  if (!flat) return undefined;
  const { symbols, fields } = (names ??= {
    symbols: interned(grammar.symbolNames),
    fields: interned(grammar.fieldNames),
  });

  const pending: Node[] = [];
  const extras: Node[] = [];
  for (let index = 0; index < flat.length; index += flatNodeSize) {
    const childCount = flat[index + 4];
    let children = childCount === 0 ? noChildren : pending.splice(-childCount);
    if (extras.length > 0 && children.some(isExtra)) children = children.filter((child) => !isExtra(child));
    const node = new Node(symbols[flat[index]], fields[flat[index + 1]], flat[index + 2], flat[index + 3], children);
    pending.push(node);
    if (isExtra(node)) extras.push(node);
  }
  return { root: pending[0], extras };
}

function isExtra(node: Node): boolean {
  return node.type === "delimited_comment" || node.type === "tool_directive";
}
