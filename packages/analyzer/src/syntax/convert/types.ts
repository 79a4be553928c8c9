import type { Node } from "../concrete.ts";
import type {
  ArrayDefinition,
  Identifier,
  NatureDefinition,
  PhysicalDefinition,
  RecordDefinition,
  SubtypeIndication,
  TypeDefinition,
} from "../tree.ts";
import { declarativePart } from "./declarations.ts";
import { checkClosing, identifier, identifierList } from "./identifiers.ts";
import { dottedName, expectedOther, typeMark, unitName } from "./names.ts";
import { abstractLiteral } from "./numbers.ts";
import { discreteRange, range } from "./ranges.ts";
import { unexpectedNode, type Reader } from "./reader.ts";
import { subnatureIndication, subtypeIndication } from "./subtypes.ts";

type Indication = (reader: Reader, node: Node) => SubtypeIndication;

export function typeDefinition(reader: Reader, node: Node, type: Identifier): TypeDefinition {
  const at = reader.at(node);
  checkClosing(reader, node, type, "the type");
  reader.needs("93", node.optional("closing"), "repeating a type's name after `end`");
  switch (node.type) {
    case "enumeration_definition":
      return { kind: "enumeration", at, literals: identifierList(reader, node) };
    case "range_definition":
      return { kind: "range", at, range: range(reader, node.required("range")) };
    case "physical_definition":
      return {
        kind: "physical",
        at,
        range: range(reader, node.required("range")),
        primaryUnit: identifier(reader, node.required("primary")),
        secondaryUnits: reader.each(node.all("secondary_unit"), secondaryUnit),
      };
    case "array_definition":
      return arrayDefinition(reader, node, subtypeIndication);
    case "record_definition":
      return recordDefinition(reader, node, subtypeIndication);
    case "access_definition":
      return { kind: "access", at, designated: subtypeIndication(reader, node.children[0]) };
    case "file_definition":
      return { kind: "file", at, typeMark: typeMark(reader, node.children[0]) };
    case "protected_definition":
      return { kind: "protected", at, declarations: declarativePart(reader, node, "protected type") };
    case "protected_body":
      return { kind: "protected-body", at, declarations: declarativePart(reader, node, "protected body") };
    default:
      return unexpectedNode(node);
  }
}

export function natureDefinition(reader: Reader, node: Node, nature: Identifier): NatureDefinition {
  checkClosing(reader, node, nature, "the nature");
  if (node.type === "array_definition") return arrayDefinition(reader, node, subnatureIndication);
  if (node.type === "record_definition") return recordDefinition(reader, node, subnatureIndication);
  const [across, through, reference] = node.children;
  return {
    kind: "scalar-nature",
    at: reader.at(node),
    across: typeMark(reader, across),
    through: typeMark(reader, through),
    reference: identifier(reader, reference),
  };
}

function secondaryUnit(reader: Reader, node: Node): PhysicalDefinition["secondaryUnits"][number] {
  const [declared, value] = node.children;
  const name = identifier(reader, declared);
  if (value.type !== "physical_literal") {
    return { identifier: name, multiplier: 1n, unit: unitName(reader, value, "a unit") };
  }
  const [number, ...unit] = value.children;
  const literal = abstractLiteral(reader, number);
  if (literal.kind === "real") expectedOther(reader, number, "an integer literal in a secondary unit");
  return {
    identifier: name,
    multiplier: literal.kind === "integer" ? literal.value : 1n,
    unit: dottedName(reader, unit),
  };
}

function arrayDefinition(reader: Reader, node: Node, indication: Indication): ArrayDefinition {
  const at = reader.at(node);
  const element = indication(reader, node.required("element"));
  const indexes = node.rest();
  const isUnbounded = indexes[0].type === "unbounded_index";
  const odd = indexes.findIndex((index) => (index.type === "unbounded_index") !== isUnbounded);
  if (odd >= 0) {
    reader.error(indexes[odd], "syntax-error", "either every index of an array is `range <>`, or none is");
    indexes.length = odd;
  }
  return isUnbounded
    ? { kind: "unbounded-array", at, indexes: indexes.map((index) => typeMark(reader, index.children[0])), element }
    : { kind: "constrained-array", at, indexes: reader.each(indexes, discreteRange), element };
}

function recordDefinition(reader: Reader, node: Node, indication: Indication): RecordDefinition {
  return {
    kind: "record",
    at: reader.at(node),
    elements: node.rest().map((element) => ({
      at: reader.at(element),
      identifiers: identifierList(reader, element.required("names")),
      subtype: indication(reader, element.required("subtype")),
    })),
  };
}
