/** The predefined attributes of natures, terminals and quantities. */
import type * as ir from "@vhdlkit/ir";
import type { NatureItem } from "../model/items.ts";
import { isNatureType } from "../model/types.ts";
import { denotes, isStaticName, natureOfName, rootOf, stemOf } from "../static/names.ts";
import type { AttributeUse } from "./attributes.ts";
import { expression } from "./expressions.ts";
import type { Meaning } from "./names.ts";
import { meaningOfItems, subtypeMeaning, valueMeaning } from "./names.ts";

/** The types of each attribute's parameters, and how many of them must be given. */
const quantityAttributes: Record<string, { parameters: string[]; required: number } | undefined> = {
  dot: { parameters: [], required: 0 },
  integ: { parameters: [], required: 0 },
  delayed: { parameters: ["real"], required: 0 },
  slew: { parameters: ["real", "real"], required: 0 },
  ramp: { parameters: ["real", "real"], required: 0 },
  zoh: { parameters: ["real", "real"], required: 1 },
  ltf: { parameters: ["real_vector", "real_vector"], required: 2 },
  ztf: { parameters: ["real_vector", "real_vector", "real", "real"], required: 3 },
};

export const amsAttributeNames = [
  ...Object.keys(quantityAttributes),
  "above",
  "across",
  "through",
  "reference",
  "contribution",
  "tolerance",
];

export function amsAttribute(use: AttributeUse): Meaning | undefined {
  const { scope, name, prefix, at } = use;
  if (!amsAttributeNames.includes(name)) return undefined;
  const nature = prefix.kind === "item" && prefix.item.kind === "nature" ? prefix.item : undefined;
  switch (name) {
    case "across":
    case "through":
      return nature ? subtypeMeaning(scope, { ...nature[name], at }) : use.failPrefix("a nature");
    case "reference":
    case "contribution":
      return nature && name === "reference"
        ? referenceTerminal(use, nature)
        : valueMeaning(scope, terminalAttribute(use, name));
    case "tolerance":
      return valueMeaning(scope, tolerance(use));
    case "above": {
      const quantity = staticPrefix(use, "a scalar quantity", ["quantity"], true);
      const argument = expression(scope, use.parameters(1, 1)[0], scope.session.type(quantity.type).first);
      const type = scope.session.standardType("boolean").id;
      return valueMeaning(scope, { kind: "implicitSignal", at, type, attribute: name, prefix: quantity, argument });
    }
    default:
      if (name === "delayed" && rootOf(scope.session, use.value("a signal or a quantity"))?.class !== "quantity")
        return undefined;
      return valueMeaning(scope, implicitQuantity(use));
  }
}

function staticPrefix(use: AttributeUse, wanted: string, classes: string[], isScalar = false): ir.Name {
  const { session } = use.scope;
  const prefix = use.value(wanted);
  const root = rootOf(session, prefix);
  const type = session.type(prefix.type);
  if (!root || !classes.includes(root.class) || (isScalar ? type.kind !== "floating" : !isNatureType(type)))
    use.failPrefix(wanted);
  if (root.item?.origin === "parameter") use.fail("can't be used on a parameter");
  if (!isStaticName(session, prefix))
    session.error("not-static", use.at, `the prefix of '${use.name} must be a static name`);
  return prefix as ir.Name;
}

function referenceTerminal(use: AttributeUse, { nature }: NatureItem): Meaning {
  if (nature.reference === undefined) return use.failPrefix("a terminal or a scalar nature");
  return meaningOfItems(use.scope, [use.scope.session.get(nature.reference, "object")], use.at);
}

function terminalAttribute(use: AttributeUse, attribute: "reference" | "contribution"): ir.ImplicitQuantity {
  const prefix = staticPrefix(use, "a terminal", ["terminal"]);
  const nature = natureOfName(use.scope.session, prefix) ?? use.failPrefix("a terminal");
  const type = (attribute === "reference" ? nature.across : nature.through).id;
  return { kind: "implicitQuantity", at: use.at, type, attribute, prefix, arguments: [] };
}

function tolerance(use: AttributeUse): ir.Expression {
  const { scope, prefix, at } = use;
  const type = scope.session.standardType("string").id;
  if (prefix.kind === "subtype") {
    if (!isNatureType(prefix.subtype.type)) use.failPrefix("a floating-point subtype or a quantity");
    return { kind: "subtypeAttribute", at, type, attribute: "tolerance", subtype: prefix.indication };
  }
  // An implicit quantity has the group of its prefix.
  let quantity = stemOf(staticPrefix(use, "a scalar quantity", ["quantity"], true));
  while (quantity.kind === "implicitQuantity" && denotes(scope.session, quantity.prefix, "quantity"))
    quantity = stemOf(quantity.prefix);
  const item = rootOf(scope.session, quantity)?.item;
  if (item) return { kind: "nameAttribute", at, type, attribute: "tolerance", entity: item.id };
  return scope.session.fail(
    "unsupported",
    at,
    "'tolerance is not supported on an attribute of a terminal or a signal",
    { fault: "unsupported" },
  );
}

function implicitQuantity(use: AttributeUse): ir.ImplicitQuantity {
  const { scope, name, at } = use;
  const { parameters = [], required = 0 } = quantityAttributes[name] ?? {};
  let prefix: ir.Name;
  if (name === "ramp") prefix = staticPrefix(use, "a signal of a floating-point type", ["signal"]);
  else if (name === "slew")
    prefix = staticPrefix(use, "a quantity or a signal of a floating-point type", ["quantity", "signal"]);
  else
    prefix = staticPrefix(
      use,
      name.endsWith("tf") ? "a scalar quantity" : "a quantity",
      ["quantity"],
      name.endsWith("tf"),
    );
  const nodes = parameters.length > 0 ? use.parameters(required, parameters.length) : [];
  const list = nodes.map((node, index) =>
    use.staticParameter(node, scope.session.standardType(parameters[index]).first),
  );
  const attribute = name as ir.ImplicitQuantity["attribute"];
  return { kind: "implicitQuantity", at, type: prefix.type, attribute, prefix, arguments: list };
}
