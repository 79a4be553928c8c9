import { escapeName } from "../escapes.ts";
import type { Declaration } from "./writer.ts";

/**
 * The comments that open and close our files. VCD has no end of its own, so a file cut at a line end would pass for
 * whole. Converters keep `$version` but drop comments, so only the first tells that the others are to be expected.
 */
export const START_MARK = "vhdlkit start";
export const END_MARK = "vhdlkit end";

export interface DeclaredVariable {
  declaration: Declaration;
  /** The VCD variable type, such as `reg`. */
  type: string;
  width: number;
  code: string;
}

interface Scope {
  variables: DeclaredVariable[];
  children: Map<string, Scope>;
}

/** Each scope is opened once, whatever order its variables were declared in. There is no date: output is reproducible. */
export function* headerLines(variables: DeclaredVariable[], timescale: string): Generator<string> {
  const root: Scope = { variables: [], children: new Map() };
  for (const variable of variables) {
    let scope = root;
    for (const name of variable.declaration.scopes) {
      let child = scope.children.get(name);
      if (!child) scope.children.set(name, (child = { variables: [], children: new Map() }));
      scope = child;
    }
    scope.variables.push(variable);
  }
  yield `$version vhdlkit $end\n$comment ${START_MARK} $end\n$timescale ${timescale} $end\n`;
  yield* scopeLines(root);
  yield "$enddefinitions $end\n";
}

function* scopeLines(scope: Scope): Generator<string> {
  for (const { declaration, type, width, code } of scope.variables) {
    const range = declaration.kind === "vector" ? ` [${declaration.left}:${declaration.right}]` : "";
    yield `$var ${type} ${width} ${code} ${escapeName(declaration.name)}${range} $end\n`;
    // VCD has no place for a unit or for how points are joined; other readers skip comments.
    if (declaration.kind === "real" && (declaration.continuous || declaration.unit)) {
      const unit = declaration.unit ? ` ${escapeName(declaration.unit)}` : "";
      yield `$comment vhdlkit ${declaration.continuous ? "quantity" : "signal"}${unit} $end\n`;
    }
  }
  for (const [name, child] of scope.children) {
    yield `$scope module ${escapeName(name)} $end\n`;
    yield* scopeLines(child);
    yield "$upscope $end\n";
  }
}
