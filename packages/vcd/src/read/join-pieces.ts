import type { Variable } from "../wave.ts";
import type { JoinedVector } from "./collector.ts";

type Piece = Variable & Required<Pick<Variable, "range">>;

/** Makes one vector of `data [3]`, `data [2:0]` and so on, where they fit together. New signals follow `signalCount`. */
export function joinPieces(
  declared: Variable[],
  signalCount: number,
): { variables: Variable[]; pieces: Variable[]; joined: JoinedVector[] } {
  // Icarus repeats a declaration for each $dumpvars that covers it.
  const unique = [...new Map(declared.map((variable) => [`${variable.signal} ${variable.path}`, variable])).values()];
  const groups = new Map<string, Piece[]>();
  for (const variable of unique) {
    if (!variable.range) continue;
    const path = withoutIndex(variable, variable.path);
    const group = groups.get(path);
    if (group) group.push(variable as Piece);
    else groups.set(path, [variable as Piece]);
  }
  const joined: JoinedVector[] = [];
  const wholeOf = new Map<Variable, Variable>();
  for (const [path, group] of groups) {
    if (group.length < 2) continue;
    const [first] = group;
    const name = withoutIndex(first, first.name);
    for (const piece of group) {
      if (piece.kind === "logic") continue;
      const slice = `[${piece.range.left}:${piece.range.right}]`;
      [piece.name, piece.path] = [name + slice, path + slice];
    }
    // Bits alone don't tell the direction, and the highest index is nearly always the most significant.
    const step = group.some(({ range }) => range.left < range.right) ? 1 : -1;
    const pieces = group.toSorted((one, other) => step * (one.range.left - other.range.left));
    if (pieces.some(({ range }, index) => index > 0 && range.left !== pieces[index - 1].range.right + step)) continue;
    const range = { left: pieces[0].range.left, right: pieces[pieces.length - 1].range.right };
    const width = pieces.reduce((sum, piece) => sum + piece.width, 0);
    const signal = signalCount + joined.length;
    const whole: Variable = {
      path,
      scopes: first.scopes,
      name,
      signal,
      kind: "vector",
      width,
      range,
      continuous: false,
    };
    joined.push({ signal, pieces });
    for (const piece of pieces) wholeOf.set(piece, whole);
  }
  const variables = [...new Set(unique.map((variable) => wholeOf.get(variable) ?? variable))];
  return { variables, pieces: [...wholeOf.keys()], joined };
}

function withoutIndex(variable: Variable, text: string): string {
  return variable.kind === "logic" ? text.slice(0, text.lastIndexOf("[")) : text;
}
