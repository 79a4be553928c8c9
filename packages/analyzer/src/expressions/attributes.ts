/** Attribute names: those of the user, and the predefined ones of VHDL. */
import type * as ir from "@vhdlkit/ir";
import { checkComplete, signatureMatches } from "../declarations/subtype-indications.ts";
import type { Item } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype, Type } from "../model/types.ts";
import { elementType, isScalar } from "../model/types.ts";
import { hoistValue } from "../static/hoisting.ts";
import { isStaticName, rootOf } from "../static/names.ts";
import { isLocallyStatic, isStatic } from "../static/staticness.ts";
import { subtypeFrom } from "../static/subtypes.ts";
import { boundsOfSubtype, foldScalar, literal } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { amsAttribute, amsAttributeNames } from "./ams-attributes.ts";
import { apply } from "./applied-names.ts";
import { expression, expressionAlone, expressionOf } from "./expressions.ts";
import type { Meaning, TypeMark } from "./names.ts";
import {
  dereferenced,
  describeMeaning,
  meaningOf,
  meaningOfItems,
  operandFrom,
  subtypeMeaning,
  valueMeaning,
} from "./names.ts";
import { checkRead, requireClass } from "./object-use.ts";
import { buildAlone } from "./readings.ts";
import { nearSpelling } from "./suggestions.ts";

/** An attribute name under analysis. An attribute that has parameters takes them; otherwise they select from its value. */
export class AttributeUse {
  readonly scope: Scope;
  readonly node: syntax.AttributeName;
  readonly name: string;
  readonly at: ir.Position;
  readonly prefix: Meaning;
  list: syntax.Association[] | undefined;

  constructor(scope: Scope, node: syntax.AttributeName, prefix: Meaning, list?: syntax.Association[]) {
    this.scope = scope;
    this.node = node;
    this.name = node.attribute.name;
    this.at = node.at;
    this.prefix = prefix;
    this.list = list;
  }

  fail(message: string): never {
    return this.scope.session.fail("attribute", this.node.attribute.at, `attribute '${this.name} ${message}`);
  }

  failPrefix(wanted: string): never {
    return this.fail(`needs ${wanted} as its prefix, not ${describeMeaning(this.prefix)}`);
  }

  parameters(least: number, most: number): syntax.Expression[] {
    const list = this.list ?? [];
    this.list = undefined;
    if (list.length < least || list.length > most) {
      this.fail(
        `takes ${least === most ? most : least === 0 ? `at most ${most}` : `${least} to ${most}`} parameter${most === 1 ? "" : "s"}`,
      );
    }
    return list.map(({ formal, actual }) => {
      const isValue = actual.kind !== "open" && actual.kind !== "range" && actual.kind !== "subtype-indication";
      return !formal && isValue ? actual : this.fail("takes plain expressions as parameters");
    });
  }

  value(wanted: string): ir.Expression {
    const { scope, prefix, at } = this;
    if (prefix.kind !== "value" && prefix.kind !== "overloaded") this.failPrefix(wanted);
    return buildAlone(scope, operandFrom(scope, prefix, at), wanted);
  }

  mark(wanted: string): TypeMark {
    return this.prefix.kind === "subtype" ? this.prefix : this.failPrefix(wanted);
  }

  staticParameter(node: syntax.Expression, subtype: Subtype): ir.Expression {
    const { session } = this.scope;
    const value = expression(this.scope, node, subtype);
    // An implicit signal or quantity is made at elaboration, when no subprogram is running.
    const hoisted =
      this.scope.sequential && this.scope.sequential.kind !== "process" ? hoistValue(session, value) : value;
    if (!hoisted || !isStatic(session, hoisted))
      session.error("not-static", node.at, `the parameter of '${this.name} must be static`);
    return hoisted ?? value;
  }
}

const boundAttributes = ["left", "right", "low", "high", "ascending"];
const inspectingAttributes = new Set([
  ...boundAttributes,
  "length",
  "range",
  "reverse_range",
  "subtype",
  "element",
  "simple_name",
  "path_name",
  "instance_name",
]);
const functionAttributes = ["image", "value", "pos", "val", "succ", "pred", "leftof", "rightof"];
const implicitSignals = ["delayed", "stable", "quiet", "transaction"];
const signalAttributes = ["event", "active", "last_event", "last_active", "last_value", "driving", "driving_value"];
const predefined = [...inspectingAttributes, ...functionAttributes, ...implicitSignals, ...signalAttributes, "base"];

export function attributeName(scope: Scope, node: syntax.AttributeName, list?: syntax.Association[]): Meaning {
  const { name } = node.attribute;
  let prefix =
    node.prefix.kind === "attribute" && node.prefix.attribute.name === "base"
      ? baseOf(scope, node.prefix)
      : meaningOf(scope, node.prefix, inspectingAttributes.has(name) || !predefined.includes(name));
  if (node.signature) prefix = { kind: "overloaded", callables: [signatureMatches(scope, prefix, node.signature)] };
  const use = new AttributeUse(scope, node, prefix, list);
  const meaning = userAttribute(use) ?? (scope.session.ams ? amsAttribute(use) : undefined) ?? predefinedAttribute(use);
  return use.list ? apply(scope, meaning, use.list, node.at) : meaning;
}

function baseOf(scope: Scope, node: syntax.AttributeName): Meaning {
  const isNested = node.prefix.kind === "attribute" && node.prefix.attribute.name === "base";
  const prefix = isNested ? baseOf(scope, node.prefix as syntax.AttributeName) : meaningOf(scope, node.prefix);
  const { type } = new AttributeUse(scope, node, prefix).mark("a type").subtype;
  return subtypeMeaning(scope, { at: node.at, mark: type.id, derived: { kind: "base" } });
}

function namedEntities({ prefix }: AttributeUse): Item[] {
  if (prefix.kind === "overloaded") return prefix.callables;
  return prefix.kind !== "range" && prefix.item ? [prefix.item] : [];
}

/** An alias of a whole object has that object's attributes. */
export function decorated(scope: Scope, item: Item): Item {
  const isWholeAlias = item.kind === "object" && item.aliased?.kind === "object";
  return isWholeAlias ? decorated(scope, scope.session.get((item.aliased as ir.ObjectName).object, "object")) : item;
}

function userAttribute(use: AttributeUse): Meaning | undefined {
  const { scope, name } = use;
  const values = namedEntities(use).flatMap(
    (item) => scope.session.attributeValues.get(decorated(scope, item).id)?.get(name) ?? [],
  );
  if (values.length > 1) use.fail("is ambiguous here: add a signature to its prefix");
  return values.length > 0 ? ({ ...meaningOfItems(scope, values, use.at), item: undefined } as Meaning) : undefined;
}

function predefinedAttribute(use: AttributeUse): Meaning {
  const { scope, name, prefix, at } = use;
  const { session } = scope;
  if (prefix.kind === "subtype" && !name.endsWith("_name")) checkComplete(scope, prefix.subtype, at);
  if (prefix.kind === "range" && prefix.range.kind === "attribute" && /^(left|right|low|high)$/.test(name))
    return boundOfRange(use, prefix.range);
  if (boundAttributes.includes(name) || name === "length" || name.endsWith("range")) {
    if (predefined.includes(name))
      return prefix.kind === "subtype" && isScalar(prefix.subtype.type)
        ? scalarAttribute(use, prefix)
        : arrayAttribute(use);
  }
  if (functionAttributes.includes(name)) return scalarAttribute(use, use.mark("a scalar type"));
  if (implicitSignals.includes(name) || signalAttributes.includes(name))
    return valueMeaning(scope, signalAttribute(use));
  switch (name) {
    case "base":
      return use.fail("can only be the prefix of another attribute");
    case "subtype": {
      const object = use.value("an object");
      if (!rootOf(session, object)) use.failPrefix("an object");
      return subtypeMeaning(scope, {
        at,
        mark: object.type,
        derived: { kind: "subtypeOf", object: object as ir.Name },
      });
    }
    case "element":
      session.require2008(use.node.attribute.at, "attribute 'element");
      return elementAttribute(use);
    case "simple_name":
    case "path_name":
    case "instance_name":
      return valueMeaning(scope, nameAttribute(use, name));
  }
  if (!session.ams && amsAttributeNames.includes(name) && scope.lookup(name)[0]?.kind !== "attribute") {
    session.fail("needs-mode", use.node.attribute.at, `attribute '${name} needs VHDL-AMS`, { hint: "use --ams" });
  }
  const declared = scope.lookup(name)[0];
  if (declared?.kind === "erroneous") session.abandon();
  if (declared?.kind === "attribute") return use.fail(`has not been specified for ${describeMeaning(prefix)}`);
  return session.fail("undeclared", use.node.attribute.at, `there is no attribute ${quote(name)}`, {
    hint: nearSpelling(name, session.ams ? [...predefined, ...amsAttributeNames] : predefined),
  });
}

function nameAttribute(use: AttributeUse, attribute: "simple_name" | "path_name" | "instance_name"): ir.Expression {
  const { at, node } = use;
  const entities = namedEntities(use);
  const type = use.scope.session.standardType("string").id;
  if (entities.length === 0) use.failPrefix("a named entity");
  if (attribute === "simple_name") {
    const written =
      node.prefix.kind === "simple" ? node.prefix.name : node.prefix.kind === "selected" ? node.prefix.suffix.name : "";
    return { kind: "string", at, type, value: written.replace(/^"|"$/g, "") };
  }
  const entity =
    entities.length > 1
      ? use.scope.enclosing(({ owner }) => entities.some((item) => item === owner))?.owner
      : entities[0];
  return entity
    ? { kind: "nameAttribute", at, type, attribute, entity: entity.id }
    : use.fail("is ambiguous here: add a signature to its prefix");
}

function scalarAttribute(use: AttributeUse, { indication, subtype }: TypeMark): Meaning {
  const { scope, name, at } = use;
  const { session } = scope;
  const { type } = subtype;
  if (!isScalar(type)) use.failPrefix("a scalar type");
  if (name.endsWith("range") && session.is2008) return { kind: "range", range: scalarRange(use, indication, type) };
  if (name === "length" || name.endsWith("range")) use.failPrefix("an array");
  const result = (resultType: Type, argument?: ir.Expression): Meaning => {
    const attribute = name as ir.SubtypeAttribute["attribute"];
    return valueMeaning(scope, {
      kind: "subtypeAttribute",
      at,
      type: resultType.id,
      attribute,
      subtype: indication,
      argument,
    });
  };
  if (boundAttributes.includes(name)) return result(name === "ascending" ? session.standardType("boolean") : type);
  const [parameter] = use.parameters(1, 1);
  if (name === "image") return result(session.standardType("string"), expression(scope, parameter, type.first));
  if (name === "value") return result(type, expressionOf(scope, parameter, "string"));
  if (type.kind === "floating") use.failPrefix("a discrete or physical type");
  if (name === "val")
    return result(
      type,
      expressionAlone(scope, parameter, "an integer", (found) => found.kind === "integer"),
    );
  return result(
    name === "pos" ? session.standardType("universal_integer") : type,
    expression(scope, parameter, type.first),
  );
}

/** The range of a scalar subtype came with VHDL-2019, but tools allow it in VHDL-2008. */
function scalarRange(use: AttributeUse, subtype: ir.Subtype, { id: type }: Type): ir.Range {
  if (use.name === "range") return { kind: "subtype", at: use.at, type, subtype };
  const { session } = use.scope;
  const { at } = use;
  const bounds =
    boundsOfSubtype(session, subtypeFrom(session, subtype)) ??
    use.failPrefix("an array or a locally static scalar subtype");
  const [left, right] = [bounds.right, bounds.left].map((value) => literal(session.type(type), value, at));
  return { kind: "explicit", at, type, left, right, ascending: !bounds.ascending };
}

/** An array value, through an access value if need be. */
function arrayPrefix(use: AttributeUse): ir.Expression {
  const { scope, prefix, at } = use;
  if (prefix.kind !== "value" && prefix.kind !== "overloaded") use.failPrefix("an array");
  const readings = operandFrom(scope, prefix, at).readings.map((reading) => dereferenced(scope, reading, at));
  if (!readings.some((reading) => reading.type?.kind === "array"))
    use.failPrefix(boundAttributes.includes(use.name) ? "an array or a scalar type" : "an array");
  return buildAlone(scope, { at, readings }, "an array", (type) => type.kind === "array");
}

function arrayAttribute(use: AttributeUse): Meaning {
  const { scope, name, at } = use;
  const { session } = scope;
  const prefix =
    use.prefix.kind === "item" && use.prefix.item.kind === "nature"
      ? subtypeMeaning(scope, use.prefix.item.across)
      : use.prefix;
  let array: { prefix: ir.Expression } | { subtype: ir.Subtype };
  let type: Type;
  if (prefix.kind === "subtype") {
    type = prefix.subtype.type;
    if (type.kind !== "array") use.failPrefix("an array or a scalar type");
    if (!prefix.subtype.ranges) use.fail(`needs bounds, and ${describeMeaning(prefix)} is unconstrained`);
    array = { subtype: prefix.indication };
  } else {
    array = { prefix: arrayPrefix(use) };
    type = session.type(array.prefix.type);
  }
  const dimension = dimensionOf(use, type);
  const index = type.indexes[dimension].type;
  if (name.endsWith("range")) {
    return {
      kind: "range",
      range: { kind: "attribute", at, type: index.id, ...array, dimension, reverse: name !== "range" },
    };
  }
  const result =
    name === "length"
      ? session.standardType("universal_integer")
      : name === "ascending"
        ? session.standardType("boolean")
        : index;
  const attribute = name as ir.ArrayAttribute["attribute"];
  return valueMeaning(scope, { kind: "arrayAttribute", at, type: result.id, attribute, ...array, dimension });
}

/** `a'range'left` is not in the language, but simulators take it. */
function boundOfRange(use: AttributeUse, { type, prefix, subtype, dimension, reverse }: ir.AttributeRange): Meaning {
  const { scope, name, at } = use;
  const opposite = name === "left" ? "right" : name === "right" ? "left" : name;
  const attribute = (reverse ? opposite : name) as ir.ArrayAttribute["attribute"];
  return valueMeaning(scope, { kind: "arrayAttribute", at, type, attribute, prefix, subtype, dimension });
}

function dimensionOf(use: AttributeUse, type: Type): number {
  const { session } = use.scope;
  const [parameter] = use.parameters(0, 1);
  if (!parameter) return 0;
  const value = expressionAlone(use.scope, parameter, "an integer", (found) => found.kind === "integer");
  const dimension = isLocallyStatic(session, value) ? foldScalar(session, value) : undefined;
  if (dimension === undefined) return session.fail("not-static", parameter.at, "the dimension must be locally static");
  if (dimension < 1 || dimension > type.indexes.length) {
    session.fail("attribute", parameter.at, `type ${quote(type.name)} has no dimension ${dimension}`);
  }
  return Number(dimension) - 1;
}

function elementAttribute(use: AttributeUse): Meaning {
  const { scope, prefix, at } = use;
  let array: ir.Subtype;
  if (prefix.kind === "subtype") {
    if (prefix.subtype.type.kind !== "array") use.failPrefix("an array");
    array = prefix.indication;
  } else {
    const object = arrayPrefix(use);
    if (!rootOf(scope.session, object)) use.failPrefix("an array object or subtype");
    array = { at, mark: object.type, derived: { kind: "subtypeOf", object: object as ir.Name } };
  }
  const { type } = subtypeMeaning(scope, array).subtype;
  return subtypeMeaning(scope, { at, mark: elementType(type).id, derived: { kind: "elementOf", array } });
}

function signalAttribute(use: AttributeUse): ir.Expression {
  const { scope, name, at } = use;
  const { session } = scope;
  const prefix = use.value("a signal") as ir.Name;
  const { item } = requireClass(scope, prefix, "signal", `the prefix of '${name}`);
  if (!isStaticName(session, prefix)) {
    // `s(i)'event` in a loop is common, and needs no signal of its own as `s(i)'stable` would.
    session[signalAttributes.includes(name) ? "lenient" : "error"](
      "not-static",
      at,
      `the prefix of '${name} must be a static name`,
    );
  }
  if (name.startsWith("driving")) {
    if (!scope.sequential) use.fail("can only be used in a process or a subprogram");
    if (item?.mode === "in" || item?.mode === "linkage")
      use.fail(`can't be used on ${describe(item)}, which has mode ${item.mode}`);
  } else {
    checkRead(scope, prefix);
  }
  const typeName =
    name === "transaction" ? "bit" : name === "last_event" || name === "last_active" ? "time" : "boolean";
  const type = name === "delayed" || name.endsWith("_value") ? prefix.type : session.standardType(typeName).id;
  if (signalAttributes.includes(name)) {
    return { kind: "signalAttribute", at, type, attribute: name as ir.SignalAttribute["attribute"], prefix };
  }
  if (item?.origin === "parameter") use.fail(`can't be used on signal ${describe(item)}`);
  const [parameter] = name === "transaction" ? [] : use.parameters(0, 1);
  const argument = parameter && use.staticParameter(parameter, session.standardType("time").first);
  if (argument && (foldScalar(session, argument) ?? 0) < 0) {
    session.error("out-of-range", argument.at, `the parameter of '${name} can't be negative`);
  }
  return { kind: "implicitSignal", at, type, attribute: name as ir.ImplicitSignal["attribute"], prefix, argument };
}
