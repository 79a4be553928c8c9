/** A compact text of IR, in which tests state what they expect. */
import type * as ir from "@vhdlkit/ir";
import type { Mode } from "./diagnose.ts";
import { analyzeText } from "./diagnose.ts";

/** The units of a text that must be free of errors. */
export function unitsOf(text: string, mode?: Mode): ir.Unit[] {
  const { units, diagnostics } = analyzeText(text, mode);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`${error.place?.line}:${error.place?.column}: ${error.message}`);
  return units;
}

/** The text's last unit, which is an architecture. */
export function bodyOf(text: string, mode?: Mode): ir.Architecture {
  return unitsOf(text, mode).at(-1)?.content as ir.Architecture;
}

/** The value of the last declaration of the text's architecture. */
export function lastValue(text: string, mode?: Mode): string {
  return outline((bodyOf(text, mode).declarations.at(-1) as Required<ir.ObjectDeclaration>).value);
}

function local(reference: ir.Reference): string {
  return reference.replace(/^[^/:]*\//, "");
}

function outlineRange(range: ir.Range): string {
  if (range.kind !== "explicit") return range.kind;
  return `${outline(range.left)} ${range.ascending ? "to" : "downto"} ${outline(range.right)}`;
}

export function outline(node: ir.Argument): string {
  const list = (nodes: ir.Argument[]): string => nodes.map(outline).join(", ");
  switch (node.kind) {
    case "literal":
    case "real":
      return `${local(node.type)} ${node.value}`;
    case "string":
      return `${local(node.type)} "${node.value}"`;
    case "object":
      return local(node.object);
    case "index":
      return `${outline(node.prefix)}(${list(node.indexes)})`;
    case "slice":
      return `${outline(node.prefix)}(${outlineRange(node.range)})`;
    case "field":
      return `${outline(node.prefix)}.${node.field}`;
    case "dereference":
      return `${outline(node.prefix)}.all`;
    case "operation":
      return `${node.operator}(${list(node.operands)})`;
    case "call":
      return `${local(node.subprogram)}(${list(node.arguments)})`;
    case "conversion":
      return `${local(node.type)}(${outline(node.operand)})`;
    case "recordAggregate":
      return `(${list(node.fields)})`;
    case "arrayAttribute":
    case "signalAttribute":
    case "implicitSignal":
    case "implicitQuantity":
      return `${node.prefix ? outline(node.prefix) : "subtype"}'${node.attribute}`;
    default:
      return node.kind;
  }
}
