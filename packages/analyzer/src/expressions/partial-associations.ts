/** A formal that is associated in parts has each of its scalars associated exactly once. */
import type * as ir from "@vhdlkit/ir";
import type { ObjectItem } from "../model/items.ts";
import { describe } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { elementOf, fieldsOf } from "../model/types.ts";
import type { Session } from "../session.ts";
import type { Selection } from "../static/names.ts";
import { isSelection } from "../static/names.ts";
import { discreteBounds, foldScalar, high, includes, indexBounds, lengthOf, low } from "../static/values.ts";

/** The selections of a part, outermost first. An empty path is the whole. */
type Path = Selection[];
type Fault = "more than once" | "not at all" | "outside its bounds";

const mostElementsChecked = 65536n;

export function checkParts(scope: Scope, formal: ObjectItem, associations: ir.Association[]): void {
  const { session } = scope;
  const { at } = associations[0];
  const open = associations.find((association) => !association.actual);
  // Leaving some bits of an output open is harmless, and many tools allow it.
  const severity = formal.mode === "out" && formal.origin === "port" ? "warn" : "error";
  if (open) session[severity]("association", open.at, `a part of ${describe(formal)} can't be left open`);
  const fault = faultIn(
    session,
    formal.subtype,
    associations.map(({ part }) => pathOf(part)),
  );
  if (fault === "not at all")
    session[severity]("association", at, `some elements of ${describe(formal)} are not associated`);
  else if (fault) session.error("association", at, `an element of ${describe(formal)} is associated ${fault}`);
}

function pathOf(part: ir.Expression | undefined): Path {
  if (!part || !isSelection(part)) return [];
  const prefix = pathOf(part.prefix);
  // What is selected from a slice is selected from the array itself.
  return [...(prefix.at(-1)?.kind === "slice" ? prefix.slice(0, -1) : prefix), part];
}

function faultIn(session: Session, subtype: Subtype, paths: Path[]): Fault | undefined {
  if (paths.some((path) => path.length === 0)) return paths.length > 1 ? "more than once" : undefined;
  if (paths.length === 0) return "not at all";
  if (subtype.type.kind === "record") {
    const within = (field: number): Path[] =>
      paths.filter(([first]) => first.kind === "field" && first.field === field).map((path) => path.slice(1));
    return fieldsOf(subtype)
      .map((field, index) => faultIn(session, field, within(index)))
      .find(Boolean);
  }
  const elements = new Map<string, { indexes: bigint[]; paths: Path[] }>();
  for (const [first, ...rest] of paths) {
    const selected = indexesOf(session, first);
    if (!selected) return undefined;
    for (const indexes of selected) {
      const element = elements.get(indexes.join()) ?? { indexes, paths: [] };
      element.paths.push(rest);
      elements.set(indexes.join(), element);
    }
  }
  let expected: bigint | undefined = 1n;
  for (let dimension = 0; dimension < subtype.type.indexes.length; dimension++) {
    const used = [...elements.values()].map(({ indexes }) => indexes[dimension]).sort((a, b) => (a < b ? -1 : 1));
    const span = used.length > 0 ? { left: used[0], right: used[used.length - 1], ascending: true } : undefined;
    const bounds = subtype.ranges ? indexBounds(session, subtype, dimension) : span;
    if (bounds && !used.every((index) => includes(bounds, index))) return "outside its bounds";
    expected = bounds && expected !== undefined ? expected * lengthOf(bounds) : undefined;
  }
  if (expected !== undefined && BigInt(elements.size) < expected) return "not at all";
  return [...elements.values()].map((element) => faultIn(session, elementOf(subtype), element.paths)).find(Boolean);
}

function indexesOf(session: Session, selection: Selection): bigint[][] | undefined {
  if (selection.kind === "index") {
    const indexes = selection.indexes.map((index) => foldScalar(session, index));
    return indexes.includes(undefined) ? undefined : [indexes as bigint[]];
  }
  const bounds = selection.kind === "slice" ? discreteBounds(session, selection.range) : undefined;
  if (!bounds || lengthOf(bounds) > mostElementsChecked) return undefined;
  const all: bigint[][] = [];
  for (let index = low(bounds); index <= high(bounds); index++) all.push([index]);
  return all;
}
