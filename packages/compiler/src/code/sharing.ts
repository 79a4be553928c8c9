/** Numbers, pool entries and top-level functions: all that differs between instances of one process. */
const variablePart = /(?<![\w$.])(\d+(?:\.\d+)?(?:e[+-]?\d+)?n?|\w*\$\d+)/;

/**
 * Writes code that returns the result of each function body. Where bodies differ only in their constants, they
 * become one function that takes those as parameters: it is compiled and optimised once.
 */
export function shareBodies(bodies: string[]): string {
  const groups = new Map<string, { index: number; pieces: string[] }[]>();
  bodies.forEach((body, index) => {
    const pieces = body.split(variablePart);
    let template = "";
    for (let position = 0; position < pieces.length; position += 2) template += `${pieces[position]}#`;
    const group = groups.get(template);
    if (group === undefined) groups.set(template, [{ index, pieces }]);
    else group.push({ index, pieces });
  });
  const lines = ["const made = [];"];
  for (const group of groups.values()) {
    if (group.length === 1) {
      const [{ index }] = group;
      lines.push(`made[${index}] = (function () {`, bodies[index], "})();");
      continue;
    }
    const columns = new Map<string, string>();
    const positions: number[] = [];
    const shared = group[0].pieces.map((piece, position) => {
      if (position % 2 === 0 || group.every(({ pieces }) => pieces[position] === piece)) return piece;
      const column = group.map(({ pieces }) => pieces[position]).join();
      if (!columns.has(column)) columns.set(column, `p${positions.push(position) - 1}`);
      return columns.get(column);
    });
    const rows = group.map(
      ({ index, pieces }) => `[${[index, ...positions.map((position) => pieces[position])].join()}]`,
    );
    lines.push(
      `[${rows.join(", ")}].forEach(function ([index, ${[...columns.values()].join(", ")}]) {`,
      "made[index] = (function () {",
      shared.join(""),
      "})();",
      "});",
    );
  }
  lines.push("return made;");
  return lines.join("\n");
}

/** Indents generated code for reading. */
export function indented(code: string): string {
  let depth = 0;
  const lines = code.split("\n").map((line) => {
    if (line.startsWith("}")) depth--;
    const result = "  ".repeat(Math.max(depth, 0)) + line;
    if (line.endsWith("{")) depth++;
    return result;
  });
  return `${lines.join("\n")}\n`;
}
