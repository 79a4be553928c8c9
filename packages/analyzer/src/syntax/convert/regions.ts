/** Which declarations each declarative part admits. */
import type { Node } from "../concrete.ts";
import type { Declaration } from "../tree.ts";
import type { Reader } from "./reader.ts";

export type Region =
  | "entity"
  | "architecture"
  | "block"
  | "generate statement"
  | "configuration"
  | "package declaration"
  | "package body"
  | "process"
  | "subprogram"
  | "procedural"
  | "protected type"
  | "protected body";

const blocks: Region[] = ["architecture", "block", "generate statement"];
const concurrent: Region[] = [...blocks, "entity"];
const sequential: Region[] = ["process", "subprogram", "procedural", "protected body"];
const withSignals: Region[] = [...concurrent, "package declaration"];
const withBodies: Region[] = [...concurrent, ...sequential, "package body"];
const general: Region[] = [...withBodies, "package declaration"];
const everywhere: Region[] = [...general, "protected type", "configuration"];

const admission: Record<Declaration["kind"], [description: string, regions: Region[]]> = {
  type: ["a type declaration", general],
  subtype: ["a subtype declaration", general],
  constant: ["a constant declaration", general],
  signal: ["a signal declaration", withSignals],
  variable: ["a variable declaration", general],
  file: ["a file declaration", general.filter((region) => region !== "procedural")],
  alias: ["an alias declaration", general],
  attribute: ["an attribute declaration", general],
  "attribute-specification": ["an attribute specification", everywhere],
  component: ["a component declaration", [...blocks, "package declaration"]],
  subprogram: ["a subprogram declaration", [...general, "protected type"]],
  "subprogram-body": ["a subprogram body", withBodies],
  "subprogram-instantiation": ["a subprogram instantiation", [...general, "protected type"]],
  package: ["a package declaration", general],
  "package-body": ["a package body", withBodies],
  "package-instantiation": ["a package instantiation", general],
  "configuration-specification": ["a configuration specification", blocks],
  disconnection: ["a disconnection specification", withSignals],
  use: ["a use clause", everywhere],
  "group-template": ["a group template", general],
  group: ["a group declaration", [...general, "configuration"]],
  nature: ["a nature declaration", withSignals],
  subnature: ["a subnature declaration", withSignals],
  terminal: ["a terminal declaration", withSignals],
  "free-quantity": ["a quantity declaration", concurrent],
  "branch-quantity": ["a quantity declaration", concurrent],
  "source-quantity": ["a quantity declaration", concurrent],
  "step-limit": ["a step limit specification", concurrent],
  "psl-declaration": ["a PSL declaration", withSignals],
};

export function isSequentialRegion(region: Region): boolean {
  return sequential.includes(region);
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function checkAdmitted(reader: Reader, node: Node, declaration: Declaration, region: Region): void {
  const [description, regions] = admission[declaration.kind];
  const refuse = (what: string, hint?: string): void => {
    const isLocalPackage = reader.isLocal && region.startsWith("package");
    const where = withArticle(region) + (isLocalPackage ? " within a process, a subprogram or a protected body" : "");
    reader.error(node, "misplaced-declaration", `${what} can't be in ${where}`, hint ? { hint } : {});
  };
  if (!regions.includes(region) || (regions === withSignals && reader.isLocal)) return refuse(description);

  switch (declaration.kind) {
    case "variable":
      if (declaration.shared && reader.isLocal) refuse("a shared variable", "leave out `shared`");
      if (!declaration.shared && !reader.isLocal) {
        refuse("a variable that isn't shared", "declare it in a process, or declare a signal or a shared variable");
      }
      break;
    case "type":
      if (declaration.definition?.kind === "protected-body" && !withBodies.includes(region)) refuse("a protected body");
      break;
    case "attribute":
    case "attribute-specification":
      if (region === "package body") reader.needs("2008", node, `${description} in a package body`);
      break;
    case "package":
    case "package-body":
      reader.needs("2008", node, "a package inside another unit");
      break;
    case "psl-declaration":
      if (declaration.class === "clock" && region === "package declaration") refuse("a default clock");
      break;
  }
}
