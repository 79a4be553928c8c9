import type * as ir from "@vhdlkit/ir";
import { decorated } from "../expressions/attributes.ts";
import { valueFor } from "../expressions/expressions.ts";
import { itemOfKind } from "../expressions/names.ts";
import { declaredHere } from "../expressions/object-use.ts";
import type { AttributeItem, Callable, Item } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { contains } from "../model/types.ts";
import { isLocallyStatic } from "../static/staticness.ts";
import type * as syntax from "../syntax/index.ts";
import { itemsOf } from "./declarative-part.ts";
import type { Region } from "./region.ts";
import { signatureMatches, typeMark } from "./subtype-indications.ts";

export function attributeDeclaration(region: Region, node: syntax.AttributeDeclaration): void {
  const { scope } = region;
  const { indication, subtype } = typeMark(scope, node.typeMark);
  if (contains(subtype.type, ({ kind }) => kind === "access" || kind === "file" || kind === "protected")) {
    scope.session.fail("object-type", node.typeMark.at, "an attribute can't be of an access, file or protected type");
  }
  region.add({ kind: "attribute", ...region.named(node.identifier), subtype: indication });
}

export function entityClassOf(item: Item): syntax.EntityClass | undefined {
  switch (item.kind) {
    case "object":
      return item.class;
    case "type":
      return item.isSubtype ? "subtype" : "type";
    case "callable":
      return item.target.kind === "literal" ? "literal" : item.result ? "function" : "procedure";
    case "unit":
      return "units";
    case "nature":
      return item.isSubnature ? "subnature" : "nature";
    case "library":
    case "context":
    case "attribute":
    case "erroneous":
      return undefined;
    default:
      return item.kind;
  }
}

function isDesignUnitClass(entityClass: syntax.EntityClass): boolean {
  return entityClass === "entity" || entityClass === "architecture" || entityClass === "configuration";
}

export function attributeSpecification(region: Region, node: syntax.AttributeSpecification): void {
  const { scope } = region;
  const { session } = scope;
  if (node.class === "property" || node.class === "sequence") return;
  const attribute = itemOfKind(scope, { kind: "simple", ...node.attribute }, "attribute");
  const key = `${attribute.id} ${node.class}`;
  if (region.closing.some((closing) => closing.key === key)) {
    session.fail(
      "specification",
      node.at,
      `${describe(attribute)} has already been specified for all or the others of this class`,
    );
  }
  const entities =
    typeof node.entities === "string"
      ? everyEntity(scope, node, attribute)
      : node.entities.flatMap((entity) => entitiesNamed(scope, entity, node.class));
  if (typeof node.entities === "string")
    region.closing.push({ key, at: node.at, covers: (item) => entityClassOf(item) === node.class });
  const value = valueFor(scope, node.value, attribute.subtype);
  if (isDesignUnitClass(node.class) && !session.is2008 && !isLocallyStatic(session, value)) {
    session.error(
      "not-static",
      node.value.at,
      `an attribute of ${node.class === "configuration" ? "a" : "an"} ${node.class} must be locally static`,
    );
  }
  for (const entity of entities) {
    if (session.attributeValues.get(entity.id)?.has(attribute.name)) {
      session.error(
        "specification",
        node.attribute.at,
        `${describe(attribute)} has already been specified for ${describe(entity)}`,
      );
    }
    if (
      attribute.id === "std.standard/foreign" &&
      entity.kind === "callable" &&
      entity.declaration &&
      value.kind === "string"
    ) {
      entity.declaration.foreign = value.value;
    }
    if (attribute.id === "std.standard/foreign" && entity.kind === "architecture") {
      session.warn(
        "unsupported",
        node.at,
        "a foreign architecture is not supported: its VHDL statements are simulated instead",
      );
    }
    const id = session.newId(scope, `${entity.name.replaceAll('"', "")}'${attribute.name}`);
    const subtype: ir.Subtype = { ...attribute.indication, at: node.at };
    region.add({
      kind: "attributeValue",
      id,
      name: attribute.name,
      at: node.at,
      attribute: attribute.id,
      entity: entity.id,
      subtype,
      value,
    });
  }
}

function everyEntity(scope: Scope, node: syntax.AttributeSpecification, attribute: AttributeItem): Item[] {
  const candidates = [...itemsOf(scope), ...(scope.owner && !scope.owner.id.includes("/") ? [scope.owner] : [])];
  return candidates.filter((item) => {
    if (
      entityClassOf(item) !== node.class ||
      (item.kind === "callable" && item.implicit) ||
      (item.kind === "object" && item.aliased)
    )
      return false;
    return node.entities === "all" || !scope.session.attributeValues.get(item.id)?.has(attribute.name);
  });
}

function entitiesNamed(
  scope: Scope,
  { designator, signature }: { designator: syntax.Identifier; signature?: syntax.Signature },
  entityClass: syntax.EntityClass,
): Item[] {
  const { session } = scope;
  const { name, spelling, at } = designator;
  const { owner } = scope;
  const isOwner =
    owner?.name === name && (isDesignUnitClass(entityClass) || entityClass === "package") && scope.kind === entityClass;
  let items = isOwner ? [owner] : (scope.names.get(name) ?? []);
  const entity = scope.continues?.owner;
  const earlier = entityClass === "entity" && entity?.name === name ? [entity] : scope.continues?.names.get(name);
  if (items.length === 0 && earlier) {
    // Synthesis attributes of an entity and its ports are often given in the architecture.
    items = earlier;
    session[entityClass === "entity" ? "lenient" : "warn"](
      "specification",
      at,
      `the attributes of ${describe(items[0])} belong in the declarative part that declares it`,
    );
  }
  if (items[0]?.kind === "erroneous") session.abandon();
  if (items.length === 0) {
    const [outer] = scope.lookup(name);
    const message = outer
      ? `the attributes of ${describe(outer)} belong in the declarative part that declares it`
      : `${quote(spelling)} is not declared`;
    session.fail(outer ? "specification" : "undeclared", at, message, { related: outer && declaredHere(outer) });
  }
  if (signature)
    items = [
      signatureMatches(
        scope,
        items[0].kind === "callable"
          ? { kind: "overloaded", callables: items as Callable[] }
          : { kind: "item", item: items[0] },
        signature,
      ),
    ];
  const ofClass = items.filter(
    (item) => entityClassOf(item) === entityClass && !(item.kind === "callable" && item.implicit),
  );
  if (ofClass.length === 0)
    session.fail("specification", at, `${describe(items[0])} is not of class ${entityClass}`, {
      related: declaredHere(items[0]),
    });
  return ofClass.map((item) => {
    const whole = decorated(scope, item);
    return whole.kind === "object" && whole.aliased
      ? session.fail("specification", at, "an alias of part of an object can't have attributes")
      : whole;
  });
}
