/** The signals that expressions and statements read: the manual's rule for sensitivity sets. */
import type * as ir from "@vhdlkit/ir";
import type { Session } from "../session.ts";
import { denotes, isSelection, longestStaticPrefix, namesInTarget, stemOf, withoutRepeats } from "./names.ts";

export class SignalsRead {
  private readonly session: Session;
  private readonly names: ir.Name[] = [];

  constructor(session: Session) {
    this.session = session;
  }

  /** The longest static prefixes, in the order of the text. */
  list(): ir.Name[] {
    return withoutRepeats(this.names);
  }

  expression(root: ir.Expression | undefined): this {
    const stack = root ? [root] : [];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const parts = this.partsOf(next);
      for (let index = parts.length - 1; index >= 0; index--) stack.push(parts[index]);
    }
    return this;
  }

  private partsOf(expression: ir.Expression): ir.Expression[] {
    if (denotes(this.session, expression, "signal")) {
      this.names.push(longestStaticPrefix(this.session, expression));
      return selectors(expression);
    }
    if (expression.kind === "signalAttribute") return [expression.prefix];
    return expression.kind === "arrayAttribute" ? [] : operandsOf(expression);
  }

  private target(target: ir.Expression): void {
    for (const name of namesInTarget(target)) for (const selector of selectors(name)) this.expression(selector);
  }

  private expressions(...expressions: (ir.Expression | undefined)[]): void {
    for (const expression of expressions) this.expression(expression);
  }

  statements(statements: ir.Statement[]): this {
    for (const statement of statements) this.statement(statement);
    return this;
  }

  private statement(statement: ir.Statement): void {
    switch (statement.kind) {
      case "assign":
      case "force":
        this.expression(statement.value).target(statement.target);
        break;
      case "release":
        this.target(statement.target);
        break;
      case "drive":
        for (const { value, after } of statement.waveform) this.expressions(value, after);
        this.expression(statement.reject).target(statement.target);
        break;
      case "if":
        for (const branch of statement.branches) this.expression(branch.condition).statements(branch.statements);
        this.statements(statement.otherwise ?? []);
        break;
      case "case":
        this.expression(statement.selector);
        for (const alternative of statement.alternatives) this.statements(alternative.statements);
        break;
      case "loop":
        this.expressions(statement.while, ...(statement.for ? boundsOf(statement.for.range) : []));
        this.statements(statement.statements);
        break;
      case "next":
      case "exit":
        this.expression(statement.condition);
        break;
      case "return":
        this.expression(statement.value);
        break;
      case "report":
        this.expressions(statement.condition, statement.message, statement.severity);
        break;
      case "break":
        this.expressions(statement.condition, ...statement.elements.map((element) => element.value));
        break;
      case "implicitCall":
        this.expressions(...statement.arguments.flatMap(actualsOf));
        break;
      case "call": {
        const { parameters } = this.session.get(statement.subprogram, "callable");
        statement.arguments.forEach((argument, index) => {
          for (const actual of actualsOf(argument)) {
            if (parameters[index].mode === "out") this.target(actual);
            else this.expression(actual);
          }
        });
        break;
      }
      case "wait":
        break;
    }
  }
}

export function actualsOf(argument: ir.Argument): ir.Expression[] {
  if (argument.kind === "associations") return argument.associations.flatMap(({ actual }) => actual ?? []);
  return argument.kind === "default" ? [] : [argument];
}

function boundsOf(range: ir.Range): ir.Expression[] {
  if (range.kind === "explicit") return [range.left, range.right];
  const constraint = range.kind === "subtype" ? range.subtype.constraint : undefined;
  return constraint?.kind === "range" ? boundsOf(constraint.range) : [];
}

/** The indexes and slice bounds of a name. */
function selectors(name: ir.Expression): ir.Expression[] {
  if (!isSelection(name)) return [];
  const own = name.kind === "index" ? name.indexes : name.kind === "slice" ? boundsOf(name.range) : [];
  return [...selectors(name.prefix), ...own];
}

/** The expressions that are evaluated as part of this one. */
export function operandsOf(expression: ir.Expression): ir.Expression[] {
  switch (expression.kind) {
    case "index":
    case "slice":
    case "field":
      return [stemOf(expression), ...selectors(expression)];
    case "dereference":
    case "signalAttribute":
      return [expression.prefix];
    case "arrayAttribute":
      return expression.prefix ? [expression.prefix] : [];
    case "operation":
      return expression.operands;
    case "call":
      return expression.arguments.flatMap(actualsOf);
    case "conversion":
    case "qualified":
      return [expression.operand];
    case "allocator":
      return expression.value ? [expression.value] : [];
    case "subtypeAttribute":
      return expression.argument ? [expression.argument] : [];
    case "recordAggregate":
      return expression.fields;
    case "arrayAggregate":
      return expression.elements.flatMap(({ choices = [], value }) => [
        ...choices.flatMap((choice) =>
          choice.kind === "others" ? [] : choice.kind === "value" ? [choice.value] : boundsOf(choice.range),
        ),
        value,
      ]);
    default:
      return [];
  }
}
