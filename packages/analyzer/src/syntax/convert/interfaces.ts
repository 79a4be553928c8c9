import type { Node } from "../concrete.ts";
import type { Association, InterfaceDeclaration, InterfaceObject, InterfacePackage, Mode } from "../tree.ts";
import { objects } from "./declarations.ts";
import { optionalExpression } from "./expressions.ts";
import { identifier } from "./identifiers.ts";
import { associationMap, prefixName, unitName } from "./names.ts";
import type { Reader } from "./reader.ts";
import { subprogramSpecification } from "./subprograms.ts";
import { subnatureIndication, subtypeIndication } from "./subtypes.ts";

type ObjectClass = NonNullable<InterfaceObject["class"]>;
type Role = "generic" | "port" | "procedure parameter" | "function parameter";

/** The classes that each kind of interface list admits, with the modes that may be written for them. */
const admitted: Record<Role, Partial<Record<ObjectClass, Mode[]>>> = {
  generic: { constant: ["in"] },
  port: { signal: ["in", "out", "inout", "buffer", "linkage"], quantity: ["in", "out"], terminal: [] },
  "procedure parameter": {
    constant: ["in"],
    signal: ["in", "out", "inout"],
    variable: ["in", "out", "inout"],
    file: [],
  },
  "function parameter": { constant: ["in"], signal: ["in"], file: [] },
};

export function generics(reader: Reader, owner: Node): InterfaceDeclaration[] {
  return reader.each(owner.first("generic_clause")?.children ?? [], generic);
}

export function ports(reader: Reader, owner: Node): InterfaceObject[] {
  return objectList(reader, owner.first("port_clause"), "port");
}

export function parameters(reader: Reader, owner: Node, subprogram: "function" | "procedure"): InterfaceObject[] {
  return objectList(reader, owner.first("parameter_list"), `${subprogram} parameter`);
}

export function genericMap(reader: Reader, owner: Node): Association[] | undefined {
  return reader.maybe(owner.first("generic_map"), associationMap);
}

export function maps(reader: Reader, owner: Node): { genericMap?: Association[]; portMap?: Association[] } {
  return { genericMap: genericMap(reader, owner), portMap: reader.maybe(owner.first("port_map"), associationMap) };
}

function objectList(reader: Reader, list: Node | undefined, role: Role): InterfaceObject[] {
  const result: InterfaceObject[] = [];
  for (const node of list?.rest() ?? []) {
    if (node.type === "interface_object") result.push(interfaceObject(reader, node, role));
    else reader.error(node, "illegal-interface", `a ${node.type.replace("interface_", "")} can't be a ${role}`);
  }
  return result;
}

function generic(reader: Reader, node: Node): InterfaceDeclaration {
  if (node.type === "interface_object") return interfaceObject(reader, node, "generic");
  reader.needs("2008", node, "a generic type, subprogram or package");
  const at = reader.at(node);
  const fallback = node.optional("default");
  if (node.type === "interface_subprogram") {
    const [header] = node.children;
    if (header.first("generic_clause")) {
      reader.error(header, "illegal-interface", "a formal subprogram can't have generics of its own");
    }
    return {
      kind: "interface-subprogram",
      at,
      specification: subprogramSpecification(reader, header),
      default: fallback?.type === "<>" ? "box" : reader.maybe(fallback, prefixName),
    };
  }
  const name = identifier(reader, node.required("name"));
  if (node.type === "interface_type") return { kind: "interface-type", at, identifier: name };
  const map: InterfacePackage["genericMap"] = genericMap(reader, node) ?? (fallback?.type === "<>" ? "box" : "default");
  return {
    kind: "interface-package",
    at,
    identifier: name,
    package: unitName(reader, node.required("package"), "a package"),
    genericMap: map,
  };
}

function interfaceObject(reader: Reader, node: Node, role: Role): InterfaceObject {
  const written = node.optional("class")?.type as ObjectClass | undefined;
  const result: InterfaceObject = {
    kind: "interface-object",
    ...objects(reader, node, written === "terminal" ? subnatureIndication : subtypeIndication),
    class: written,
    mode: node.optional("mode")?.type as Mode | undefined,
    bus: node.has("bus"),
    value: optionalExpression(reader, node, "value"),
  };
  checkObject(reader, node, result, role);
  return result;
}

function checkObject(reader: Reader, node: Node, object: InterfaceObject, role: Role): void {
  const { mode = "in" } = object;
  const implied =
    role === "port" ? "signal" : role === "procedure parameter" && mode !== "in" ? "variable" : "constant";
  const objectClass = object.class ?? implied;
  const subject = object.class ? `a ${role} of class ${objectClass}` : `a ${role}`;
  const refuse = (field: string, message: string): void =>
    reader.error(node.required(field), "illegal-interface", message);

  // VHDL-87 has no class `file`, and passes files as variables.
  if (objectClass === "file") reader.needs("93", node, "a parameter of class file");
  const mayBeFile = objectClass === "variable" && role === "function parameter" && !reader.has("93");
  const modes = mayBeFile ? ["in"] : admitted[role][objectClass];
  if (!modes) return refuse("class", `a ${role} can't be a ${objectClass}`);
  if (object.mode && !modes.includes(mode)) {
    return refuse("mode", `${subject} can't have ${modes.length > 0 ? `the mode \`${mode}\`` : "a mode"}`);
  }
  if (object.bus && (role !== "port" || objectClass !== "signal")) refuse("bus", `${subject} can't be a \`bus\``);
  if (!object.value) return;
  if (modes.length === 0 || (objectClass === "signal" && role !== "port")) {
    refuse("value", `${subject} can't have a default value`);
  } else if (mode === "linkage" || (objectClass === "variable" && mode !== "in")) {
    refuse("value", `a ${role} of mode \`${mode}\` can't have a default value`);
  }
}
