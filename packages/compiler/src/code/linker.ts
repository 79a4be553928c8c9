import { compileFunction } from "node:vm";
import type { Place } from "@vhdlkit/ir";
import * as runtime from "../runtime/index.ts";
import { identifierFrom } from "./emitter.ts";

/** Code needs a function that is still being compiled. */
export class NotReady extends Error {}

export interface StackEntry {
  subprogram: string;
  /** Where it was called from. */
  place?: Place;
}

let chunkCount = 0;

/**
 * Turns generated code into running functions. Top-level functions, named `name$n`, hold no state, so each chunk gets
 * its own copy of those that it needs and V8 sees direct calls.
 */
export class Linker {
  /** What generated code may name, beyond the run-time library. */
  readonly environment: Record<string, unknown> = {};
  private readonly pool: unknown[];
  private readonly sources = new Map<string, string>();
  private readonly namesByBody = new Map<string, string>();
  private readonly loaded = new Map<string, unknown>();
  private readonly titles = new Map<string, string>();
  private readonly chunks = new Map<string, string>();
  private functionCount = 0;
  onChunk: ((code: string) => void) | undefined;

  constructor(pool: unknown[]) {
    this.pool = pool;
  }

  functionName(title: string): string {
    const name = `${identifierFrom(title)}$${this.functionCount++}`;
    this.describe(name, title);
    return name;
  }

  /** Makes a function appear in call stacks. */
  describe(name: string, title: string): void {
    this.titles.set(name, title);
  }

  /** Returns the name to call it by: that of an identical function, if there is one and nothing has used `name` yet. */
  define(name: string, source: string, nameInUse: boolean): string {
    const body = source.replace(name, this.titles.get(name) ?? "");
    const twin = nameInUse ? undefined : this.namesByBody.get(body);
    if (twin !== undefined) return twin;
    this.sources.set(name, source);
    this.namesByBody.set(body, name);
    return name;
  }

  load<Loaded>(name: string): Loaded {
    if (!this.loaded.has(name)) this.loaded.set(name, this.run(`return ${name};`));
    return this.loaded.get(name) as Loaded;
  }

  /** Runs the body of a function and returns its result. */
  run(body: string): unknown {
    const parts = [body];
    const seen = new Set<string>();
    const bindings: string[] = [];
    for (let index = 0; index < parts.length; index++) {
      for (const [name] of parts[index].matchAll(/(?<![\w$.])[a-z$][\w$]*/gi)) {
        if (seen.has(name)) continue;
        seen.add(name);
        if (name.startsWith("$")) bindings.push(`const ${name} = pool[${name.slice(1)}];`);
        else if (name.includes("$")) parts.push(this.sourceOf(name));
        else if (Object.hasOwn(this.environment, name)) bindings.push(`const ${name} = environment.${name};`);
        else if (Object.hasOwn(runtime, name)) bindings.push(`const ${name} = runtime.${name};`);
      }
    }
    const code = ['"use strict";', bindings.join(" "), ...parts.reverse()].join("\n");
    const filename = `vhdlkit-code-${chunkCount++}`;
    if (code.includes("// $")) this.chunks.set(filename, code);
    this.onChunk?.(code);
    const chunk = compileFunction(code, ["pool", "environment", "runtime"], { filename });
    return chunk(this.pool, this.environment, runtime);
  }

  private sourceOf(name: string): string {
    const source = this.sources.get(name);
    if (source === undefined) throw new NotReady(name);
    return source;
  }

  /** The VHDL subprograms in a JavaScript stack, innermost first. A line with a call ends in a comment naming its site. */
  callStack(error: Error): StackEntry[] {
    const frames = [
      ...(error.stack ?? "").matchAll(/at (?:(\S+) )?(?:\[as \S+ )?\(?(vhdlkit-code-\d+):(\d+):\d+\)?$/gm),
    ];
    return frames.flatMap(([, name], index): StackEntry[] => {
      const subprogram = this.titles.get(name?.split(".").at(-1) ?? "");
      if (subprogram === undefined) return [];
      const [, , chunk, line] = frames[index + 1] ?? [];
      const lines = this.chunks.get(chunk)?.split("\n");
      const site = lines?.[Number(line) - 1].match(/\/\/ \$(\d+)$/);
      if (!site) return [{ subprogram }];
      const { file, line: callLine, column } = this.pool[Number(site[1])] as Place;
      return [{ subprogram, place: { file, line: callLine, column } }];
    });
  }
}
