import type { Node } from "../concrete.ts";
import type {
  AttributeSpecification,
  BindingIndication,
  ComponentSpecification,
  ConfigurationSpecification,
  EntityAspect,
  EntityClass,
  Identifier,
  Name,
} from "../tree.ts";
import { expression } from "./expressions.ts";
import { identifier, identifierList } from "./identifiers.ts";
import { maps } from "./interfaces.ts";
import { expectedOther, nameList, signature, unitName } from "./names.ts";
import type { Reader } from "./reader.ts";

function othersOrAll(node: Node): "others" | "all" | undefined {
  return node.optional("every")?.type as "others" | "all" | undefined;
}

/** The signals of a disconnection specification, or the quantities of a step limit. */
export function specifiedNames(reader: Reader, node: Node): Name[] | "others" | "all" {
  return othersOrAll(node) ?? nameList(reader, node.required("names"));
}

export function entityClass(reader: Reader, node: Node): EntityClass {
  const word = reader.text(node).toLowerCase() as EntityClass;
  if (word === "units" || word === "file") reader.needs("93", node, `the entity class \`${word}\``);
  return word;
}

export function attributeSpecification(reader: Reader, node: Node): AttributeSpecification {
  return {
    kind: "attribute-specification",
    at: reader.at(node),
    attribute: identifier(reader, node.required("name")),
    entities:
      othersOrAll(node) ??
      node.all("entity_designator").map(({ children: [designator, profile] }) => ({
        designator: identifier(reader, designator),
        signature: reader.maybe(profile, signature),
      })),
    class: entityClass(reader, node.all("entity_class")[0]),
    value: expression(reader, node.required("value")),
  };
}

export function componentSpecification(reader: Reader, node: Node): ComponentSpecification {
  return {
    at: reader.at(node),
    instances: othersOrAll(node) ?? identifierList(reader, node.required("names")),
    component: unitName(reader, node.required("component"), "a component"),
  };
}

export function configurationSpecification(reader: Reader, node: Node): ConfigurationSpecification {
  const binding = reader.maybe(node.first("binding_indication"), bindingIndication) ?? { at: reader.at(node) };
  if (!binding.aspect) {
    const message = "a configuration specification needs `use entity`, `use configuration` or `use open`";
    reader.error(node, "syntax-error", message);
  }
  return { kind: "configuration-specification", ...componentSpecification(reader, node), binding };
}

export function bindingIndication(reader: Reader, node: Node): BindingIndication {
  const aspect = reader.maybe(node.first("entity_aspect"), entityAspect);
  if (!aspect) reader.needs("93", node, "a binding without `use`");
  return { at: reader.at(node), aspect, ...maps(reader, node) };
}

function entityAspect(reader: Reader, node: Node): EntityAspect {
  const at = reader.at(node);
  switch (node.required("class").type) {
    case "entity":
      return { kind: "entity", at, ...entityAndArchitecture(reader, node.required("name")) };
    case "configuration":
      return { kind: "configuration", at, name: unitName(reader, node.required("name"), "a configuration") };
    default:
      return { kind: "open", at };
  }
}

/** `entity(architecture)` reads as an applied name. */
export function entityAndArchitecture(reader: Reader, node: Node): { name: Name; architecture?: Identifier } {
  if (node.type !== "applied_name") return { name: unitName(reader, node, "an entity") };
  const [entity, architecture, extra] = node.children;
  const name = unitName(reader, entity, "an entity");
  if (!extra && architecture.type.endsWith("identifier"))
    return { name, architecture: identifier(reader, architecture) };
  expectedOther(reader, extra ?? architecture, "the name of one architecture");
  return { name };
}
