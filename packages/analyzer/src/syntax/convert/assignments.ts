import type { Node } from "../concrete.ts";
import type {
  Assigned,
  DelayMechanism,
  Expression,
  ForceAssignment,
  ReleaseAssignment,
  SignalAssignment,
  Statement,
  Target,
  VariableAssignment,
  Waveform,
} from "../tree.ts";
import { expression, optionalExpression, parenthesized } from "./expressions.ts";
import { isName, name, standIn } from "./names.ts";
import { alternatives } from "./ranges.ts";
import type { Reader } from "./reader.ts";

export function isSignalAssignment(node: Node): boolean {
  return node.required("operator").type === "<=" && !node.has("force") && !node.has("release");
}

export function sequentialAssignment(
  reader: Reader,
  node: Node,
  head: Statement,
): SignalAssignment | VariableAssignment | ForceAssignment | ReleaseAssignment {
  if (node.type === "selected_assignment") reader.needs("2008", node, "a sequential selected assignment");
  else if (node.first("conditional_value")) reader.needs("2008", node, "a sequential conditional assignment");
  const guarded = node.optional("guarded");
  if (guarded) reader.error(guarded, "misplaced-statement", "only a concurrent signal assignment can be `guarded`");

  if (isSignalAssignment(node)) {
    reader.needs("2008", node.first("waveform")?.optional("unaffected"), "`unaffected` in a sequential assignment");
    return signalAssignment(reader, node, head);
  }
  const common = { ...head, target: target(reader, node.required("target")) };
  const mode = node.optional("mode")?.type as ForceAssignment["mode"];
  if (node.has("release")) return { kind: "release", ...common, mode };
  const value = assigned(reader, node, singleValue);
  return node.has("force")
    ? { kind: "force", ...common, mode, assigned: value }
    : { kind: "variable-assignment", ...common, assigned: value };
}

export function signalAssignment(reader: Reader, node: Node, head: Statement): SignalAssignment {
  if (!node.first("waveform") && node.type === "assignment") {
    reader.needs("93", node, "a conditional assignment without a final `else`");
  }
  return {
    kind: "signal-assignment",
    ...head,
    target: target(reader, node.required("target")),
    delay: reader.maybe(node.first("delay_mechanism"), delayMechanism),
    assigned: assigned(reader, node, waveform),
  };
}

function target(reader: Reader, node: Node): Target {
  if (isName(node)) return name(reader, node);
  const aggregate = node.type === "parenthesized" ? parenthesized(reader, node) : undefined;
  return aggregate?.kind === "aggregate" ? aggregate : standIn(reader, node, "a name or an aggregate to assign to");
}

function delayMechanism(reader: Reader, node: Node): DelayMechanism {
  const kind = node.required("kind").type as DelayMechanism["kind"];
  return { kind, at: reader.at(node), reject: optionalExpression(reader, node, "reject") };
}

function assigned<Value>(reader: Reader, node: Node, value: (reader: Reader, node: Node) => Value): Assigned<Value> {
  if (node.type === "selected_assignment") {
    reader.needs("2008", node.optional("matching"), "`select?`");
    return {
      kind: "selected",
      selector: expression(reader, node.required("selector")),
      matching: node.has("matching"),
      alternatives: alternatives(reader, node.all("selected_value"), ({ children }) => ({
        value: value(reader, children[0]),
      })),
    };
  }
  const last = node.children[node.children.length - 1];
  const conditionals = node.all("conditional_value");
  if (conditionals.length === 0) return { kind: "simple", value: value(reader, last) };
  return {
    kind: "conditional",
    alternatives: [
      ...conditionals.map((alternative) => ({
        at: reader.at(alternative),
        value: value(reader, alternative.children[0]),
        condition: expression(reader, alternative.children[1]),
      })),
      ...(last.type === "waveform" ? [{ at: reader.at(last), value: value(reader, last) }] : []),
    ],
  };
}

function waveform(reader: Reader, node: Node): Waveform {
  if (node.has("unaffected")) return "unaffected";
  return node.children.map((element) => {
    const at = reader.at(element);
    if (element.type !== "delayed_value") return { at, value: expression(reader, element) };
    const [value, after] = reader.each(element.children, expression);
    return { at, value, after };
  });
}

function singleValue(reader: Reader, node: Node): Expression {
  const [first, second] = node.children;
  if (!second && first.type !== "delayed_value" && first.field !== "unaffected") return expression(reader, first);
  return standIn(reader, node, "one expression, as only a signal assignment takes a waveform");
}
