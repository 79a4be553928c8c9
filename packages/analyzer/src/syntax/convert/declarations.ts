import type { Located } from "@vhdlkit/ir";
import type { Node } from "../concrete.ts";
import type {
  BranchAspect,
  Declaration,
  EntityClass,
  FileDeclaration,
  GroupDeclaration,
  Identifier,
  Name,
  ObjectDeclaration,
  PslDeclaration,
  SignalDeclaration,
  UseClause,
} from "../tree.ts";
import { describeEdition } from "../vocabulary.ts";
import { expression, optionalExpression } from "./expressions.ts";
import { closedName, identifier, identifierList } from "./identifiers.ts";
import { generics, ports } from "./interfaces.ts";
import { expectedOther, isName, name, prefixName, signature, standIn, typeMark, unitName } from "./names.ts";
import { unexpectedNode, type Reader } from "./reader.ts";
import { checkAdmitted, isSequentialRegion, type Region } from "./regions.ts";
import { attributeSpecification, configurationSpecification, entityClass, specifiedNames } from "./specifications.ts";
import { packageBody, packageDeclaration, packageInstantiation, subprogram } from "./subprograms.ts";
import { subnatureIndication, subtypeIndication } from "./subtypes.ts";
import { natureDefinition, typeDefinition } from "./types.ts";

/** The children in no field that a node with a declarative part may have beside its declarations. */
const otherParts = new Set([
  "generic_clause",
  "generic_map",
  "port_clause",
  "port_map",
  "subprogram_specification",
  "choices",
  "sequential_statements",
  "concurrent_statements",
]);

export function declarativePart(reader: Reader, owner: Node, region: Region): Declaration[] {
  const wasLocal = reader.isLocal;
  reader.isLocal ||= isSequentialRegion(region);
  const result: Declaration[] = [];
  let previous: Node | undefined;
  const amongStatements = owner.first("concurrent_statements")?.all("psl_declaration") ?? [];
  for (const node of owner.children.concat(amongStatements)) {
    if (node.field !== "" || otherParts.has(node.type)) continue;
    if (node.type !== "configuration_specification_end") {
      const converted = declaration(reader, node);
      checkAdmitted(reader, node, converted, region);
      result.push(converted);
    } else if (previous?.type === "configuration_specification") {
      reader.needs("2008", node, "`end for` after a configuration specification");
    } else {
      expectedOther(reader, node, "a declaration");
    }
    previous = node;
  }
  reader.isLocal = wasLocal;
  return result;
}

function declaration(reader: Reader, node: Node): Declaration {
  const at = reader.at(node);
  switch (node.type) {
    case "signal_declaration":
      return {
        kind: "signal",
        ...objects(reader, node),
        signalKind: node.optional("kind")?.type as SignalDeclaration["signalKind"],
        value: optionalExpression(reader, node, "value"),
      };
    case "constant_declaration":
      return { kind: "constant", ...objects(reader, node), value: optionalExpression(reader, node, "value") };
    case "variable_declaration":
      return {
        kind: "variable",
        ...objects(reader, node),
        shared: node.has("shared"),
        value: optionalExpression(reader, node, "value"),
      };
    case "file_declaration":
      return fileDeclaration(reader, node);
    case "type_declaration": {
      const type = declaredName(reader, node);
      const definition = node.optional("definition");
      return { kind: "type", at, identifier: type, definition: definition && typeDefinition(reader, definition, type) };
    }
    case "subtype_declaration":
      return {
        kind: "subtype",
        at,
        identifier: declaredName(reader, node),
        subtype: subtypeIndication(reader, node.required("subtype")),
      };
    case "subprogram_declaration":
    case "subprogram_body":
    case "subprogram_instantiation":
      return subprogram(reader, node);
    case "package_declaration":
      return packageDeclaration(reader, node);
    case "package_body":
      return packageBody(reader, node);
    case "package_instantiation":
      return packageInstantiation(reader, node);
    case "alias_declaration": {
      if (!node.has("subtype")) reader.needs("93", node, "an alias without a subtype");
      const subtype = node.optional("subtype");
      const isSubnature = subtype?.first("tolerance_aspect")?.children.length === 2;
      return {
        kind: "alias",
        at,
        designator: declaredName(reader, node),
        subtype: reader.maybe(subtype, isSubnature ? subnatureIndication : subtypeIndication),
        name: name(reader, node.required("aliased")),
        signature: reader.maybe(node.first("signature"), signature),
      };
    }
    case "attribute_declaration":
      return {
        kind: "attribute",
        at,
        identifier: declaredName(reader, node),
        typeMark: typeMark(reader, node.required("mark")),
      };
    case "attribute_specification":
      return attributeSpecification(reader, node);
    case "component_declaration":
      reader.needs("93", node.optional("is"), "`is` in a component declaration");
      reader.needs("93", node.optional("closing"), "repeating a component's name after `end`");
      return {
        kind: "component",
        at,
        identifier: closedName(reader, node, "the component"),
        generics: generics(reader, node),
        ports: ports(reader, node),
      };
    case "configuration_specification":
      return configurationSpecification(reader, node);
    case "disconnection_specification":
      return {
        kind: "disconnection",
        at,
        signals: specifiedNames(reader, node),
        typeMark: typeMark(reader, node.required("mark")),
        after: expression(reader, node.required("value")),
      };
    case "use_clause":
      return useClause(reader, node);
    case "group_template_declaration":
      return {
        kind: "group-template",
        at,
        identifier: declaredName(reader, node),
        entries: groupEntries(reader, node),
      };
    case "group_declaration":
      return groupDeclaration(reader, node);
    case "psl_declaration": {
      const word = node.required("class").type;
      return {
        kind: "psl-declaration",
        at,
        class: (word === "default" ? "clock" : word) as PslDeclaration["class"],
        identifier: reader.maybe(node.optional("name"), identifier),
      };
    }
    default:
      return analogDeclaration(reader, node);
  }
}

function analogDeclaration(reader: Reader, node: Node): Declaration {
  const at = reader.at(node);
  switch (node.type) {
    case "nature_declaration": {
      const nature = declaredName(reader, node);
      const definition = natureDefinition(reader, node.required("definition"), nature);
      return { kind: "nature", at, identifier: nature, definition };
    }
    case "subnature_declaration":
      return {
        kind: "subnature",
        at,
        identifier: declaredName(reader, node),
        subtype: subnatureIndication(reader, node.required("subtype")),
      };
    case "terminal_declaration":
      return { kind: "terminal", ...objects(reader, node, subnatureIndication) };
    case "quantity_declaration": {
      const quantities = objects(reader, node);
      const [value, magnitude, phase, power] = ["value", "magnitude", "phase", "power"].map((field) =>
        optionalExpression(reader, node, field),
      );
      if (power) return { kind: "source-quantity", ...quantities, source: { kind: "noise", power } };
      if (!magnitude || !phase) return { kind: "free-quantity", ...quantities, value };
      return { kind: "source-quantity", ...quantities, source: { kind: "spectrum", magnitude, phase } };
    }
    case "branch_quantity_declaration":
      return {
        kind: "branch-quantity",
        at,
        across: reader.maybe(node.optional("across"), branchAspect),
        through: reader.maybe(node.optional("through"), branchAspect),
        plus: prefixName(reader, node.required("plus")),
        minus: reader.maybe(node.optional("minus"), prefixName),
      };
    case "step_limit_specification":
      return {
        kind: "step-limit",
        at,
        quantities: specifiedNames(reader, node),
        typeMark: typeMark(reader, node.required("mark")),
        limit: expression(reader, node.required("value")),
      };
    default:
      return unexpectedNode(node);
  }
}

function declaredName(reader: Reader, node: Node): Identifier {
  return identifier(reader, node.required("name"));
}

export function objects(reader: Reader, node: Node, indication = subtypeIndication): ObjectDeclaration {
  return {
    at: reader.at(node),
    identifiers: identifierList(reader, node.required("names")),
    subtype: indication(reader, node.required("subtype")),
  };
}

function fileDeclaration(reader: Reader, node: Node): FileDeclaration {
  const mode = node.optional("mode");
  if (mode && reader.has("93")) {
    const message = `a mode in a file declaration needs ${describeEdition("87")}`;
    const hint = `since VHDL-93 it is written \`open ${mode.type === "in" ? "read" : "write"}_mode is\``;
    reader.error(mode, "syntax-needs-standard", message, { hint, severity: reader.has("2002") ? "error" : "warning" });
  }
  reader.needs("93", node.optional("open_kind"), "`open` in a file declaration");
  if (!node.has("logical_name")) reader.needs("93", node, "a file declaration without a file name");
  return {
    kind: "file",
    ...objects(reader, node),
    openKind: optionalExpression(reader, node, "open_kind"),
    mode: mode?.type as FileDeclaration["mode"],
    logicalName: optionalExpression(reader, node, "logical_name"),
  };
}

export function useClause(reader: Reader, node: Node): UseClause {
  return { kind: "use", at: reader.at(node), names: reader.each(node.children, selectedName) };
}

export function selectedName(reader: Reader, node: Node): Name {
  return node.type === "selected_name" ? name(reader, node) : standIn(reader, node, "a selected name");
}

function groupEntries(reader: Reader, node: Node): (Located & { class: EntityClass; box: boolean })[] {
  const entries = node.rest();
  return entries.map((entry, index) => {
    const box = entry.optional("box");
    if (box && index < entries.length - 1) {
      reader.error(box, "syntax-error", "only the last entry of a group template can have `<>`");
    }
    return { at: reader.at(entry), class: entityClass(reader, entry.children[0]), box: box !== undefined };
  });
}

function groupDeclaration(reader: Reader, node: Node): GroupDeclaration {
  const applied = node.required("template");
  const isApplied = applied.type === "applied_name";
  return {
    kind: "group",
    at: reader.at(node),
    identifier: declaredName(reader, node),
    template: isApplied
      ? unitName(reader, applied.children[0], "a group template")
      : standIn(reader, applied, "a group template and its constituents in parentheses"),
    constituents: (isApplied ? applied.children.slice(1) : []).map((item) =>
      isName(item) || item.type === "character_literal" || item.type === "string_literal"
        ? name(reader, item)
        : standIn(reader, item, "a name"),
    ),
  };
}

function branchAspect(reader: Reader, node: Node): BranchAspect {
  return {
    at: reader.at(node),
    identifiers: identifierList(reader, node.required("names")),
    tolerance: optionalExpression(reader, node, "tolerance"),
    value: optionalExpression(reader, node, "value"),
  };
}
