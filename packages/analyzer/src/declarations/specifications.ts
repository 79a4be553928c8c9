/** Disconnection and step limit specifications, which both list objects of one type. */
import type * as ir from "@vhdlkit/ir";
import { expressionOf, unreadName } from "../expressions/expressions.ts";
import { requireClass } from "../expressions/object-use.ts";
import type { Item, ObjectItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import { isStaticName } from "../static/names.ts";
import { isStatic, locallyStatic } from "../static/staticness.ts";
import { foldScalar } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { itemsOf } from "./declarative-part.ts";
import type { Region } from "./region.ts";
import { typeMark } from "./subtype-indications.ts";

export function disconnection(region: Region, node: syntax.DisconnectionSpecification): void {
  const { scope } = region;
  const { session } = scope;
  const signals = listedObjects(region, "signal", node.signals, node);
  const after = expressionOf(scope, node.after, "time");
  if (!isStatic(session, after)) session.error("not-static", after.at, "a disconnection time must be static");
  if ((foldScalar(session, after) ?? 0) < 0)
    session.error("out-of-range", after.at, "a disconnection time can't be negative");
  region.add({ kind: "disconnection", at: node.at, signals, after });
}

export function stepLimit(region: Region, node: syntax.StepLimitSpecification): void {
  const quantities = listedObjects(region, "quantity", node.quantities, node);
  region.add({ kind: "stepLimit", at: node.at, quantities, limit: expressionOf(region.scope, node.limit, "real") });
}

function listedObjects(
  region: Region,
  objectClass: "signal" | "quantity",
  list: syntax.Name[] | "all" | "others",
  node: { typeMark: syntax.Name; at: ir.Position },
): ir.Name[] {
  const { scope } = region;
  const { session } = scope;
  const { at } = node;
  const { subtype, indication } = typeMark(scope, node.typeMark);
  const { type } = subtype;
  const noun = objectClass === "signal" ? "disconnection specification" : "step limit";
  const key = `${objectClass} ${indication.mark}`;
  if (region.closing.some((closing) => closing.key === key)) {
    session.fail("specification", at, `a ${noun} can't follow one for all or the others of its type`);
  }
  const specified = new Set(
    region.declarations
      .flatMap((earlier) =>
        earlier.kind === "disconnection" ? earlier.signals : earlier.kind === "stepLimit" ? earlier.quantities : [],
      )
      .flatMap((name) => (name.kind === "object" ? name.object : [])),
  );
  const isEligible = (item: Item): item is ObjectItem =>
    item.kind === "object" &&
    item.class === objectClass &&
    !item.aliased &&
    (objectClass === "quantity" || item.guarded !== undefined);
  let names: ir.Name[];
  if (typeof list === "string") {
    const covers = (item: Item): boolean => isEligible(item) && item.subtype.type === type;
    region.closing.push({ key, at, covers });
    const items = itemsOf(scope).filter((item) => covers(item) && (list === "all" || !specified.has(item.id)));
    names = items.map((item) => ({ kind: "object", at, type: type.id, object: item.id }));
  } else {
    names = list.map((written) => {
      const name = unreadName(scope, written) as ir.Name;
      const { item } = requireClass(scope, name, objectClass, `what a ${noun} names`);
      if (!item || !isEligible(item)) {
        return session.fail(
          "specification",
          name.at,
          `a ${noun} must name ${objectClass === "signal" ? "a guarded signal" : "a declared quantity"}`,
        );
      }
      if (item.scope !== scope && item.scope !== scope.continues) {
        session.error(
          "specification",
          name.at,
          `the ${noun} of ${describe(item)} belongs in the declarative part that declares it`,
        );
      }
      if (!isStaticName(session, name, locallyStatic))
        session.error("not-static", name.at, `a ${noun} must have locally static names`);
      if (name.type !== type.id)
        session.error("type-mismatch", name.at, `${describe(item)} is not of type ${quote(type.name)}`);
      return name;
    });
  }
  for (const name of names) {
    if (name.kind !== "object") continue;
    if (specified.has(name.object)) {
      // Of several step limits the least holds, but two disconnection times would contradict each other.
      const message = `${describe(session.get(name.object, "object"))} already has a ${noun}`;
      session[objectClass === "signal" ? "error" : "warn"]("specification", name.at, message);
    }
    specified.add(name.object);
  }
  return names;
}
