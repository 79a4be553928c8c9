import type { Position } from "@vhdlkit/ir";
import type { Node } from "../concrete.ts";
import type { Choice, DiscreteRange, ExplicitRange, Range } from "../tree.ts";
import { expression } from "./expressions.ts";
import { isName, name, standIn } from "./names.ts";
import type { Reader } from "./reader.ts";
import { subtypeIndication } from "./subtypes.ts";

export function explicitRange(reader: Reader, node: Node): ExplicitRange {
  const [left, direction, right] = node.children;
  return {
    kind: "range",
    at: reader.at(node),
    left: expression(reader, left),
    direction: direction.type as ExplicitRange["direction"],
    right: expression(reader, right),
  };
}

export function range(reader: Reader, node: Node): Range {
  if (node.type === "range") return explicitRange(reader, node);
  return isName(node) ? name(reader, node) : standIn(reader, node, "a range");
}

export function discreteRange(reader: Reader, node: Node): DiscreteRange {
  return node.type === "range_subtype" ? subtypeIndication(reader, node) : range(reader, node);
}

/** `isLast` tells whether these are the choices of the last alternative, the only one that may be `others`. */
export function choices(reader: Reader, node: Node, isLast: boolean): Choice[] {
  const replacement = node.optional("replacement");
  if (replacement) reader.replacementCharacter(replacement, "!", "|");
  const items = replacement ? node.rest() : node.children;
  return items.map((item): Choice => {
    switch (item.type) {
      case "others":
        if (items.length > 1) reader.error(item, "misplaced-others", "`others` can't be combined with other choices");
        else if (!isLast) reader.error(item, "misplaced-others", "`others` must be the last choice");
        return { kind: "others", at: reader.at(item) };
      case "range":
      case "range_subtype":
        return discreteRange(reader, item);
      default:
        return expression(reader, item);
    }
  });
}

/** The alternatives of a case or a selected assignment. `convert` gives what each has beside its choices. */
export function alternatives<Rest>(
  reader: Reader,
  nodes: readonly Node[],
  convert: (node: Node) => Rest,
): (Rest & { at: Position; choices: Choice[] })[] {
  return nodes.map((node, index) => ({
    at: reader.at(node),
    choices: choices(reader, node.all("choices")[0], index === nodes.length - 1),
    ...convert(node),
  }));
}
