import type { Node } from "../concrete.ts";
import type { CompositeConstraint, Constraint, Resolution, SubtypeIndication } from "../tree.ts";
import { expression } from "./expressions.ts";
import { identifier } from "./identifiers.ts";
import { dottedName, expectedOther, typeMark, unitName } from "./names.ts";
import { discreteRange, range } from "./ranges.ts";
import type { Reader } from "./reader.ts";

/** Converts a `subtype_indication`, a `range_subtype` or a `resolved_subtype`. */
export function subtypeIndication(reader: Reader, node: Node): SubtypeIndication {
  const result = indication(reader, node);
  if (result.natureTolerance) {
    reader.error(node, "syntax-error", "only a subnature has across and through tolerances");
  }
  return result;
}

export function subnatureIndication(reader: Reader, node: Node): SubtypeIndication {
  const result = indication(reader, node);
  const refuse = (message: string): void => reader.error(node, "syntax-error", message);
  if (result.resolution) refuse("a subnature can't have a resolution function");
  if (result.constraint?.kind === "range-constraint") refuse("a subnature can't have a range constraint");
  if (result.tolerance) refuse("a subnature's tolerance is written `tolerance ... across ... through`");
  return result;
}

function indication(reader: Reader, node: Node): SubtypeIndication {
  const bounds = node.optional("range");
  const result = constrainedMark(
    reader,
    node.optional("mark") ?? node.children[0],
    bounds && { kind: "range-constraint", at: reader.at(bounds), range: range(reader, bounds) },
  );
  const resolved = node.optional("resolution");
  if (resolved) {
    result.at = reader.at(node);
    result.resolution = resolution(reader, resolved);
  }
  const tolerances = node.first("tolerance_aspect");
  if (tolerances) {
    const [across, through] = reader.each(tolerances.children, expression);
    if (through) result.natureTolerance = { across, through };
    else result.tolerance = across;
  }
  return result;
}

/** Takes apart a type mark and its composite constraints, which read as one applied name. */
export function constrainedMark(reader: Reader, node: Node, innermost?: Constraint): SubtypeIndication {
  let constraint = innermost;
  let mark = node;
  for (; mark.type === "applied_name"; mark = mark.children[0]) {
    const items = mark.children.slice(1);
    if (constraint) reader.needs("2008", node, "a constraint on elements");
    constraint = {
      kind: "composite-constraint",
      at: reader.at(items[0]),
      items: reader.each(items, constraintItem),
      element: constraint,
    };
    const open = items.find((item) => item.type === "open");
    if (open && items.length > 1) reader.error(open, "syntax-error", "`open` must be alone in an array constraint");
  }
  return { kind: "subtype-indication", at: reader.at(node), typeMark: typeMark(reader, mark), constraint };
}

function constraintItem(reader: Reader, node: Node): CompositeConstraint["items"][number] {
  if (node.type === "open") {
    reader.needs("2008", node, "a constraint on elements");
    return { kind: "open", at: reader.at(node) };
  }
  let root = node;
  while (root.type === "applied_name") root = root.children[0];
  if (root === node || !root.type.endsWith("identifier")) return discreteRange(reader, node);
  reader.needs("2008", node, "a constraint on elements");
  return constrainedMark(reader, node);
}

function resolution(reader: Reader, node: Node): Resolution {
  const at = reader.at(node);
  switch (node.type) {
    case "resolution_function":
      return { kind: "function", at, name: dottedName(reader, node.children) };
    case "array_resolution":
    case "parenthesized":
      reader.needs("2008", node, "an element resolution");
      if (node.children.length > 1) expectedOther(reader, node, "a resolution function");
      return { kind: "array", at, element: resolution(reader, node.children[0]) };
    case "record_resolution":
      reader.needs("2008", node, "an element resolution");
      return {
        kind: "record",
        at,
        elements: node.children.map(({ children: [element, inner] }) => ({
          identifier: identifier(reader, element),
          resolution: resolution(reader, inner),
        })),
      };
    default:
      return { kind: "function", at, name: unitName(reader, node, "a resolution function") };
  }
}
