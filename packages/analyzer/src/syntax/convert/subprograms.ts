import type { Node } from "../concrete.ts";
import type {
  PackageBody,
  PackageDeclaration,
  PackageInstantiation,
  SubprogramBody,
  SubprogramDeclaration,
  SubprogramInstantiation,
  SubprogramSpecification,
} from "../tree.ts";
import { declarativePart } from "./declarations.ts";
import { checkClosing, closedName, identifier } from "./identifiers.ts";
import { genericMap, generics, parameters } from "./interfaces.ts";
import { expectedOther, prefixName, signature, typeMark, unitName } from "./names.ts";
import type { Reader } from "./reader.ts";
import { sequentialPart } from "./sequential.ts";

export function subprogram(
  reader: Reader,
  node: Node,
): SubprogramDeclaration | SubprogramBody | SubprogramInstantiation {
  if (node.type === "subprogram_instantiation") return subprogramInstantiation(reader, node);
  const at = reader.at(node);
  const specification = subprogramSpecification(reader, node.children[0]);
  if (node.type === "subprogram_declaration") return { kind: "subprogram", at, specification };

  const keyword = node.optional("closing_keyword");
  reader.needs("93", keyword, "repeating the kind of unit or subprogram after `end`");
  if (keyword && keyword.type !== specification.class) {
    reader.error(keyword, "closing-name-mismatch", `\`end ${keyword.type}\` closes a ${specification.class}`);
  }
  checkClosing(reader, node, specification.designator, `the ${specification.class}`);
  return {
    kind: "subprogram-body",
    at,
    specification,
    declarations: declarativePart(reader, node, "subprogram"),
    statements: sequentialPart(reader, node),
    end: { at: reader.at(node.required("end")) },
  };
}

function heading(reader: Reader, node: Node): Pick<SubprogramSpecification, "class" | "designator"> {
  const kind = node.required("class").type as SubprogramSpecification["class"];
  const name = node.required("name");
  if (name.type === "character_literal" || (kind === "procedure" && name.type === "string_literal")) {
    expectedOther(reader, name, kind === "procedure" ? "an identifier" : "an identifier or an operator symbol");
  }
  return { class: kind, designator: identifier(reader, name) };
}

export function subprogramSpecification(reader: Reader, node: Node): SubprogramSpecification {
  const head = heading(reader, node);
  const purity = node.optional("purity");
  const result = node.optional("result");
  if (head.class === "procedure") {
    if (purity) reader.error(purity, "syntax-error", `only a function can be \`${purity.type}\``);
    if (result) reader.error(result, "syntax-error", "a procedure can't have a return type");
  } else if (!result) {
    reader.source.report(node.end, "syntax-error", "expected `return` and the function's result type");
  }
  reader.needs("2008", node.first("generic_clause"), "a generic subprogram");
  return {
    at: reader.at(node),
    ...head,
    purity: purity?.type as SubprogramSpecification["purity"],
    generics: generics(reader, node),
    genericMap: genericMap(reader, node),
    parameters: parameters(reader, node, head.class),
    result: reader.maybe(result, typeMark),
  };
}

function subprogramInstantiation(reader: Reader, node: Node): SubprogramInstantiation {
  reader.needs("2008", node, "a subprogram instantiation");
  const [header] = node.children;
  const extra = header.children.find(({ field }) => field !== "class" && field !== "name");
  if (extra)
    reader.error(extra, "syntax-error", "a subprogram instantiation has only its kind and name before `is new`");
  return {
    kind: "subprogram-instantiation",
    at: reader.at(node),
    ...heading(reader, header),
    subprogram: prefixName(reader, node.required("subprogram")),
    signature: reader.maybe(node.first("signature"), signature),
    genericMap: genericMap(reader, node),
  };
}

export function packageDeclaration(reader: Reader, node: Node): PackageDeclaration {
  reader.needs("2008", node.first("generic_clause"), "a generic package");
  return {
    kind: "package",
    at: reader.at(node),
    identifier: closedName(reader, node, "the package"),
    generics: generics(reader, node),
    genericMap: genericMap(reader, node),
    declarations: declarativePart(reader, node, "package declaration"),
  };
}

export function packageBody(reader: Reader, node: Node): PackageBody {
  return {
    kind: "package-body",
    at: reader.at(node),
    identifier: closedName(reader, node, "the package body"),
    declarations: declarativePart(reader, node, "package body"),
  };
}

export function packageInstantiation(reader: Reader, node: Node): PackageInstantiation {
  reader.needs("2008", node, "a package instantiation");
  return {
    kind: "package-instantiation",
    at: reader.at(node),
    identifier: identifier(reader, node.required("name")),
    package: unitName(reader, node.required("package"), "a package"),
    genericMap: genericMap(reader, node),
  };
}
