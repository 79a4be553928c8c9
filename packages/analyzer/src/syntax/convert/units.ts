import type { ConcreteTree, Node } from "../concrete.ts";
import type { BlockConfiguration, ComponentConfiguration, ContextItem, DesignUnit, LibraryUnit } from "../tree.ts";
import { concurrentPart, entityStatementPart } from "./concurrent.ts";
import { declarativePart, selectedName, useClause } from "./declarations.ts";
import { checkExtra } from "./extras.ts";
import { closedName, identifierList } from "./identifiers.ts";
import { generics, ports } from "./interfaces.ts";
import { prefixName, unitName } from "./names.ts";
import { unexpectedNode, type Reader } from "./reader.ts";
import { bindingIndication, componentSpecification } from "./specifications.ts";
import { packageBody, packageDeclaration, packageInstantiation } from "./subprograms.ts";

/** Keeps this walk, and those of later stages, within the stack. */
const deepestNesting = 1000;

export function designFile(reader: Reader, { root, extras }: ConcreteTree): DesignUnit[] {
  for (const extra of extras) checkExtra(reader, extra);
  if (root.depth > deepestNesting) {
    reportNesting(reader, root);
    return [];
  }
  const units: DesignUnit[] = [];
  let context: ContextItem[] = [];
  for (const node of root.children) {
    const item = contextItem(reader, node);
    if (item) {
      context.push(item);
      continue;
    }
    if (node.type === "context_declaration" && context.length > 0) {
      reader.error(node, "syntax-error", "a context declaration can't have a context clause before it");
    }
    const unit = libraryUnit(reader, node);
    units.push({ at: (context[0] ?? unit).at, file: reader.source.file, context, unit });
    context = [];
  }
  if (context.length > 0) {
    const { end } = root.children[root.children.length - 1];
    reader.source.report(
      end,
      "syntax-error",
      "expected a design unit after this context clause, found the end of the file",
    );
  } else if (units.length === 0) {
    reader.source.report(0, "empty-file", "the file holds no design unit", { severity: "warning" });
  }
  return units;
}

function reportNesting(reader: Reader, root: Node): void {
  let node = root;
  while (root.depth - node.depth < deepestNesting) {
    node = node.children.reduce((deepest, child) => (child.depth > deepest.depth ? child : deepest));
  }
  const message = `nesting deeper than ${deepestNesting} levels of syntax is not supported`;
  reader.error(node, "nesting-too-deep", message, { fault: "unsupported" });
}

/** Nothing for a library unit. */
function contextItem(reader: Reader, node: Node): ContextItem | undefined {
  switch (node.type) {
    case "library_clause":
      return { kind: "library", at: reader.at(node), identifiers: identifierList(reader, node) };
    case "use_clause":
      return useClause(reader, node);
    case "context_reference":
      return { kind: "context-reference", at: reader.at(node), names: reader.each(node.children, selectedName) };
    default:
      return undefined;
  }
}

function libraryUnit(reader: Reader, node: Node): LibraryUnit {
  const at = reader.at(node);
  switch (node.type) {
    case "entity_declaration":
      return {
        kind: "entity",
        at,
        identifier: closedName(reader, node, "the entity"),
        generics: generics(reader, node),
        ports: ports(reader, node),
        declarations: declarativePart(reader, node, "entity"),
        statements: entityStatementPart(reader, node),
      };
    case "architecture_body":
      return {
        kind: "architecture",
        at,
        identifier: closedName(reader, node, "the architecture"),
        entity: unitName(reader, node.required("entity"), "an entity"),
        declarations: declarativePart(reader, node, "architecture"),
        statements: concurrentPart(reader, node),
      };
    case "package_declaration":
      return packageDeclaration(reader, node);
    case "package_body":
      return packageBody(reader, node);
    case "package_instantiation":
      return packageInstantiation(reader, node);
    case "configuration_declaration":
      return {
        kind: "configuration",
        at,
        identifier: closedName(reader, node, "the configuration"),
        entity: unitName(reader, node.required("entity"), "an entity"),
        declarations: declarativePart(reader, node, "configuration"),
        block: blockConfiguration(reader, node.required("block")),
      };
    case "context_declaration":
      return {
        kind: "context",
        at,
        identifier: closedName(reader, node, "the context"),
        items: node.rest().flatMap((item) => contextItem(reader, item) ?? []),
      };
    default:
      return unexpectedNode(node);
  }
}

function blockConfiguration(reader: Reader, node: Node): BlockConfiguration {
  return {
    kind: "block-configuration",
    at: reader.at(node),
    block: prefixName(reader, node.required("block")),
    uses: reader.each(node.all("use_clause"), useClause),
    items: node
      .rest()
      .filter((item) => item.type !== "use_clause")
      .map((item) => (item.type === "block_configuration" ? blockConfiguration : componentConfiguration)(reader, item)),
  };
}

function componentConfiguration(reader: Reader, node: Node): ComponentConfiguration {
  return {
    kind: "component-configuration",
    ...componentSpecification(reader, node),
    binding: reader.maybe(node.first("binding_indication"), bindingIndication),
    block: reader.maybe(node.first("block_configuration"), blockConfiguration),
  };
}
