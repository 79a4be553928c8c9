import type { Node } from "../concrete.ts";
import type { Actual, Association, ExternalName, Identifier, Name, Signature } from "../tree.ts";
import { expression } from "./expressions.ts";
import { identifier, normalName } from "./identifiers.ts";
import { explicitRange } from "./ranges.ts";
import { unexpectedNode, type Reader } from "./reader.ts";
import { subtypeIndication } from "./subtypes.ts";

/** Whether it is a name, and not a literal that could be one. */
export function isName(node: Node): boolean {
  return node.type.endsWith("identifier") || node.type.endsWith("_name");
}

export function name(reader: Reader, node: Node): Name {
  const at = reader.at(node);
  const { children } = node;
  switch (node.type) {
    case "identifier":
    case "extended_identifier":
    case "character_literal":
    case "string_literal": {
      const spelling = reader.text(node);
      return { kind: "simple", at, name: normalName(reader, node, spelling), spelling };
    }
    case "selected_name": {
      const prefix = prefixName(reader, children[0]);
      if (children[1].type === "all") return { kind: "all", at, prefix };
      return { kind: "selected", at, prefix, suffix: identifier(reader, children[1]) };
    }
    case "applied_name":
      return {
        kind: "applied",
        at,
        prefix: prefixName(reader, children[0]),
        arguments: associations(reader, children.slice(1)),
      };
    case "attribute_name":
      return {
        kind: "attribute",
        at,
        prefix: name(reader, children[0]),
        signature: reader.maybe(node.first("signature"), signature),
        attribute: attributeDesignator(reader, children[children.length - 1]),
      };
    case "external_name":
      return externalName(reader, node);
    default:
      return unexpectedNode(node);
  }
}

/** A name where a character literal can't be one. */
export function prefixName(reader: Reader, node: Node): Name {
  if (node.type === "character_literal") expectedOther(reader, node, "a name");
  return name(reader, node);
}

export function nameList(reader: Reader, node: Node): Name[] {
  return reader.each(node.children, prefixName);
}

/** `a.b.c`, given its identifiers. */
export function dottedName(reader: Reader, [first, ...suffixes]: readonly Node[]): Name {
  return suffixes.reduce<Name>(
    (prefix, suffix) => ({ kind: "selected", at: prefix.at, prefix, suffix: identifier(reader, suffix) }),
    name(reader, first),
  );
}

/** The name of a library unit or a component: a simple or a selected name. */
export function unitName(reader: Reader, node: Node, what: string): Name {
  if (!node.type.endsWith("identifier") && node.type !== "selected_name") {
    return standIn(reader, node, `the name of ${what}`);
  }
  return name(reader, node);
}

export function typeMark(reader: Reader, node: Node): Name {
  if (node.type === "applied_name" || node.type === "range_subtype") {
    return standIn(reader, node, "a type mark without a constraint");
  }
  return isName(node) && node.type !== "external_name" ? name(reader, node) : standIn(reader, node, "a type mark");
}

/** For what the grammar admits here only because it can't yet tell what it is reading. */
export function expectedOther(reader: Reader, node: Node, expected: string): void {
  reader.error(node, "syntax-error", `expected ${expected}, found ${reader.quote(node)}`);
}

export function standIn(reader: Reader, node: Node, expected: string): Name {
  expectedOther(reader, node, expected);
  return { kind: "simple", at: reader.at(node), name: "", spelling: "" };
}

function attributeDesignator(reader: Reader, node: Node): Identifier {
  if (node.type !== "reserved_attribute") return identifier(reader, node);
  const spelling = reader.text(node);
  const name = spelling.toLowerCase();
  if (name === "subtype") reader.needs("2008", node, "the attribute `subtype`");
  return { at: reader.at(node), name, spelling };
}

export function signature(reader: Reader, node: Node): Signature {
  reader.needs("93", node, "a signature");
  return {
    at: reader.at(node),
    parameters: reader.each(node.rest(), typeMark),
    result: reader.maybe(node.optional("result"), typeMark),
  };
}

function externalName(reader: Reader, node: Node): ExternalName {
  reader.needs("2008", node, "an external name");
  const root = node.optional("root")?.type;
  const elements = node.all("path_element");
  const path = elements.map(({ children: [element, index] }) => ({
    identifier: identifier(reader, element),
    index: reader.maybe(index, expression),
  }));
  const indexed = elements.find(
    (element, position) => element.children.length > 1 && (root === "@" || position === elements.length - 1),
  );
  if (indexed) reader.error(indexed, "syntax-error", "only a generate statement can have an index in a pathname");
  if (root === "@" && path.length < 3) {
    reader.error(elements[0], "syntax-error", "a package pathname names a library, a package and an object");
  }
  return {
    kind: "external",
    at: reader.at(node),
    class: node.required("class").type as ExternalName["class"],
    root: root === "@" ? "package" : root === "." ? "absolute" : "relative",
    up: node.children.filter((child) => child.field === "up").length,
    path,
    subtype: subtypeIndication(reader, node.required("subtype")),
  };
}

export function associations(reader: Reader, nodes: readonly Node[]): Association[] {
  const result: Association[] = [];
  let isAfterNamed = false;
  for (const node of nodes) {
    const next = association(reader, node);
    if (isAfterNamed && !next.formal) {
      reader.error(node, "positional-after-named", "a positional association can't follow a named one");
    }
    isAfterNamed = next.formal !== undefined;
    result.push(next);
  }
  return result;
}

/** A generic map or a port map. */
export function associationMap(reader: Reader, node: Node): Association[] {
  return associations(reader, node.children);
}

function association(reader: Reader, node: Node): Association {
  const at = reader.at(node);
  if (node.type !== "association") return { at, actual: actual(reader, node) };
  const result: Association = {
    at,
    formal: reader.maybe(node.optional("formal"), prefixName),
    actual: actual(reader, node.required("actual")),
  };
  if (node.has("inertial")) {
    reader.needs("2008", node.optional("inertial"), "`inertial` in an association");
    result.inertial = true;
  }
  return result;
}

function actual(reader: Reader, node: Node): Actual {
  switch (node.type) {
    case "open":
      return { kind: "open", at: reader.at(node) };
    case "range":
      return explicitRange(reader, node);
    case "resolved_subtype":
      reader.needs("2008", node, "a subtype indication in a generic map");
      return subtypeIndication(reader, node);
    case "range_subtype":
      return subtypeIndication(reader, node);
    default:
      return expression(reader, node);
  }
}
