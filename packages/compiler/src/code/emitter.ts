import type { Data } from "../runtime/data.ts";
import { RuntimeError, type Site } from "../runtime/errors.ts";
import * as runtime from "../runtime/index.ts";
import { Frame } from "./frame.ts";

/** A string is a JavaScript expression without side effects; anything else is a value known at compile time. */
export type Operand = string | Data;

export type Condition = string | boolean;

type Runtime = typeof runtime;
export type RuntimeFunction = {
  [Name in keyof Runtime]: Runtime[Name] extends (...parameters: never[]) => unknown ? Name : never;
}[keyof Runtime];

export function isKnown(operand: Operand): operand is Data {
  return typeof operand !== "string";
}

/** Abandons the statement being compiled: the code emitted for it so far always fails. */
export class Unreachable extends Error {}

/** The part of a VHDL name that may appear in generated code. */
export function identifierFrom(name: string): string {
  return name.replace(/\W/g, "").replace(/^(?![a-z])/i, "x");
}

/** Writes JavaScript, and works out at compile time whatever it can. Values reach the code through a pool, never as text. */
export class Emitter {
  frame = new Frame();
  /** Entry n is called `$n`. */
  readonly pool: unknown[] = [];
  private readonly pooled = new Map<unknown, string>();

  text(operand: Operand | boolean): string {
    if (typeof operand === "string") return operand;
    if (typeof operand === "bigint") return operand < 0 ? `(${operand}n)` : `${operand}n`;
    if (typeof operand === "number" && (operand < 0 || Object.is(operand, -0))) return `(-${-operand})`;
    if (operand === null || typeof operand !== "object") return String(operand);
    const short = Array.isArray(operand) && operand.length <= 16 && operand.every((item) => typeof item === "number");
    const key = short ? operand.join() : operand;
    let name = this.pooled.get(key);
    if (name === undefined) this.pooled.set(key, (name = `$${this.pool.push(operand) - 1}`));
    return name;
  }

  js(strings: TemplateStringsArray, ...operands: (Operand | boolean)[]): string {
    let code = strings[0];
    for (let index = 0; index < operands.length; index++) code += this.text(operands[index]) + strings[index + 1];
    return code;
  }

  emit(strings: TemplateStringsArray, ...operands: (Operand | boolean)[]): void {
    this.frame.lines.push(this.js(strings, ...operands));
  }

  append(lines: string[]): void {
    for (const line of lines) this.frame.lines.push(line);
  }

  /** A name for something that is never assigned again. */
  temporaryName(): string {
    return `t${this.frame.names.count++}`;
  }

  variableName(name: string): string {
    return `${identifierFrom(name)}_${this.frame.names.count++}`;
  }

  variable(name: string, initial: Operand): string {
    return this.bind("let", this.variableName(name), initial);
  }

  /** Evaluates the operand here, even if it is known. */
  temporary(operand: Operand): string {
    return this.bind("const", this.temporaryName(), operand);
  }

  private bind(keyword: string, name: string, initial: Operand): string {
    const { store } = this.frame;
    if (store !== undefined) name = `${store}.${name}`;
    this.emit`${store === undefined ? `${keyword} ` : ""}${name} = ${initial};`;
    return name;
  }

  /** The operand's present value, in a form that later assignments can't change. */
  constant(operand: Operand): Operand {
    return isKnown(operand) || /^t\d+$/.test(operand) ? operand : this.temporary(operand);
  }

  /** The operand in a form that is cheap to mention more than once. */
  atom(operand: Operand): Operand {
    return isKnown(operand) || /^[\w$]+$/.test(operand) ? operand : this.temporary(operand);
  }

  list(operands: Operand[]): Operand {
    return operands.every(isKnown) ? operands : `[${this.arguments(operands)}]`;
  }

  arguments(operands: Operand[]): string {
    return operands.map((operand) => this.text(operand)).join(", ");
  }

  /** Calls a run-time function: now, if the operands are known and it succeeds. */
  call(name: RuntimeFunction, ...operands: Operand[]): Operand {
    if (operands.every(isKnown)) {
      try {
        const result = (runtime[name] as (...parameters: Data[]) => Data | undefined)(...operands);
        if (result !== undefined) return result;
      } catch (error) {
        if (this.frame.immediate || !(error instanceof RuntimeError)) throw error;
      }
    }
    return `${name}(${this.arguments(operands)})`;
  }

  test(name: "equal" | "sameVector" | "hasUnknown" | "hasDontCare", ...operands: Operand[]): Condition {
    return this.call(name, ...operands) as Condition;
  }

  /** If `failed`, calls a run-time function that throws. */
  check(failed: Condition, thrower: RuntimeFunction, ...operands: Operand[]): void {
    if (failed === false) return;
    if (failed !== true) return this.emit`if (${failed}) ${thrower}(${this.arguments(operands)});`;
    this.emit`${this.call(thrower, ...operands)};`;
    throw new Unreachable();
  }

  failIf(failed: Condition, site: Site, rule: string, message: string): void {
    if (failed !== false) this.check(failed, "raise", { site, rule, message });
  }

  fail(site: Site, rule: string, message: string): never {
    this.failIf(true, site, rule, message);
    throw new Unreachable();
  }

  /** Collects the lines that `build` emits. `result` is undefined if they always fail. */
  capture<Result>(build: () => Result): { lines: string[]; result: Result | undefined } {
    const { frame } = this;
    const outer = frame.lines;
    const lines = (frame.lines = []);
    try {
      return { lines, result: build() };
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      return { lines, result: undefined };
    } finally {
      frame.lines = outer;
    }
  }

  /** Emits `head { ... }`. */
  block(head: string, build: () => void): void {
    const { lines } = this.capture(build);
    this.emit`${head} {`;
    this.append(lines);
    this.emit`}`;
  }

  within<Result>(frame: Frame, build: () => Result): Result {
    const outer = this.frame;
    this.frame = frame;
    try {
      return build();
    } finally {
      this.frame = outer;
    }
  }

  /** Repeats `build` for each offset below `count`. */
  repeat(count: Operand, build: (offset: Operand) => void): void {
    if (this.frame.immediate && typeof count === "number") {
      for (let offset = 0; offset < count; offset++) build(offset);
      return;
    }
    const offset = this.variableName("offset");
    this.block(this.js`for (let ${offset} = 0; ${offset} < ${count}; ${offset}++)`, () => build(offset));
  }

  // Arithmetic on offsets and lengths, which can't overflow.

  add(left: Operand, right: Operand): Operand {
    if (typeof left === "number" && typeof right === "number") return left + right;
    return left === 0 ? right : right === 0 ? left : this.js`(${left} + ${right})`;
  }

  subtract(left: Operand, right: Operand): Operand {
    if (typeof left === "number" && typeof right === "number") return left - right;
    return right === 0 ? left : left === right ? 0 : this.js`(${left} - ${right})`;
  }

  multiply(left: Operand, right: Operand): Operand {
    if (typeof left === "number" && typeof right === "number") return left * right + 0;
    return left === 1 ? right : right === 1 ? left : left === 0 || right === 0 ? 0 : this.js`(${left} * ${right})`;
  }

  /** `chooser` is a condition, or 0 or 1. */
  select(chooser: Operand | boolean, whenTrue: Operand, whenFalse: Operand): Operand {
    if (typeof chooser !== "string") return chooser ? whenTrue : whenFalse;
    return whenTrue === whenFalse ? whenTrue : this.js`(${chooser} ? ${whenTrue} : ${whenFalse})`;
  }

  compare(left: Operand, operator: "<" | "<=" | "===" | "!==", right: Operand): Condition {
    if (!isKnown(left) || !isKnown(right)) {
      return left === right ? operator === "<=" || operator === "===" : this.js`(${left} ${operator} ${right})`;
    }
    if (operator === "<") return (left as number) < (right as number);
    return operator === "<=" ? (left as number) <= (right as number) : (left === right) === (operator === "===");
  }

  all(...conditions: Condition[]): Condition {
    return combine(conditions, false, " && ");
  }

  any(...conditions: Condition[]): Condition {
    return combine(conditions, true, " || ");
  }

  not(condition: Condition): Condition {
    return typeof condition === "string" ? `(!${condition})` : !condition;
  }
}

function combine(conditions: Condition[], decisive: boolean, separator: string): Condition {
  if (conditions.includes(decisive)) return decisive;
  const open = conditions.filter((condition) => typeof condition === "string");
  return open.length === 0 ? !decisive : open.length === 1 ? open[0] : `(${open.join(separator)})`;
}
