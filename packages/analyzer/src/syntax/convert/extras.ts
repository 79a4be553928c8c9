import type { Node } from "../concrete.ts";
import { refuseDirective } from "../errors/lexical.ts";
import type { Reader } from "./reader.ts";

/** Checks a delimited comment or a tool directive. */
export function checkExtra(reader: Reader, node: Node): void {
  if (node.type === "delimited_comment") return reader.needs("2008", node, "a delimited comment");
  reader.needs("2008", node, "a tool directive");
  if (refuseDirective(reader.source, node.start, node.end)) return;
  if (/^`\s*[a-z]/i.test(reader.text(node))) {
    reader.error(node, "tool-directive-ignored", "this tool directive is ignored", { severity: "warning" });
  } else {
    reader.error(node, "syntax-error", "expected the name of a tool directive after the grave accent");
  }
}
