import type * as ir from "@vhdlkit/ir";
import { unitKey } from "@vhdlkit/ir";
import { genericMap } from "../declarations/generic-maps.ts";
import { argumentOf } from "../expressions/applied-names.ts";
import { associateObject, checkConversions, distribute } from "../expressions/associations.ts";
import { itemOfKind } from "../expressions/names.ts";
import { checkRead, checkUpdate, declaredHere, requireClass } from "../expressions/object-use.ts";
import { Substitution } from "../library/substitution.ts";
import type { ComponentItem, Interfaces, Item, ObjectItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import { Scope } from "../model/scope.ts";
import { isFullyConstrained } from "../model/types.ts";
import { isStaticName, natureOfName, rootOf } from "../static/names.ts";
import { SignalsRead } from "../static/signals.ts";
import type * as syntax from "../syntax/index.ts";
import { entityAspect } from "../units/bindings.ts";

export function instantiation(
  scope: Scope,
  node: syntax.Instantiation,
  identity: ir.Labelled,
): ir.ComponentInstance | ir.DirectInstance {
  if (node.class === "component") {
    const component = componentNamed(scope, node.name);
    const entity = visibleEntity(scope, component.name);
    return {
      kind: "componentInstance",
      ...identity,
      component: component.id,
      visibleEntity: entity,
      ...maps(scope, component, node),
    };
  }
  const { aspect, entity } = entityAspect(scope, {
    kind: node.class,
    at: node.at,
    name: node.name,
    architecture: node.architecture,
  });
  return { kind: "directInstance", ...identity, aspect, ...maps(scope, entity, node) };
}

/** The label of `adder : adder` hides a component from a package, but nothing else can be meant. */
export function componentBehindLabel(scope: Scope, name: syntax.Name): ComponentItem | undefined {
  const [label] = name.kind === "simple" ? scope.lookup(name.name) : [];
  if (label?.kind !== "label") return undefined;
  const found = scope
    .chain()
    .flatMap((region) => [
      region,
      ...region.uses.flatMap((use) =>
        "from" in use && use.from instanceof Scope && (use.name ?? label.name) === label.name ? use.from : [],
      ),
    ]);
  return found.flatMap((region) => region.local(label.name)).find((item) => item.kind === "component");
}

function componentNamed(scope: Scope, name: syntax.Name): ComponentItem {
  const hidden = componentBehindLabel(scope, name);
  if (!hidden) return itemOfKind(scope, name, "component");
  scope.session.warn("wrong-kind", name.at, `${describe(hidden)} is hidden here by a label of the same name`, {
    hint: "rename the label",
  });
  return hidden;
}

function maps(
  scope: Scope,
  owner: Item & Interfaces,
  node: syntax.Instantiation,
): Pick<ir.DirectInstance, "genericMap" | "portMap"> {
  const generics = genericMap(scope, owner, owner.generics, node.genericMap, node.at);
  const substitution = new Substitution(scope.session, generics);
  const ports = owner.ports.map((port) => substitution.object(port));
  return { genericMap: generics, portMap: portMap(scope, owner, ports, node.portMap, node.at) };
}

/** Found without analysing the entity, which default binding doesn't make the design depend on. */
export function visibleEntity(scope: Scope, name: string): ir.UnitKey | undefined {
  const found = new Set<ir.UnitKey>();
  for (const { uses, owner } of scope.chain()) {
    if (owner?.kind === "entity" && owner.name === name) return owner.id;
    for (const use of uses) {
      if ("items" in use || use.from instanceof Scope || (use.name ?? name) !== name) continue;
      const key = unitKey(use.from.name, name);
      if (scope.session.units.isEntity(key)) found.add(key);
    }
  }
  return found.size === 1 ? [...found][0] : undefined;
}

/** `isPartial` is for an incremental binding, which may leave out any port. */
export function portMap(
  scope: Scope,
  owner: Item,
  formals: ObjectItem[],
  nodes: syntax.Association[] = [],
  at: ir.Position,
  isPartial = false,
): ir.Association[] {
  const { session } = scope;
  const groups = distribute(
    scope,
    owner,
    "port",
    formals,
    nodes.map((node) => ({ node })),
  );
  return formals.flatMap((formal, index) => {
    const group = groups[index].map(({ node }) => node);
    if (group.every(({ actual }) => actual.kind === "open") && !isPartial)
      checkOpen(scope, owner, formal, group[0]?.at ?? at);
    const associations = session.attempt(() => {
      const list = associateObject(
        scope,
        formal,
        group.map((node) => argumentOf(scope, node)),
      );
      list.forEach((association, position) => checkPort(scope, formal, association, group[position]));
      return list;
    });
    return associations ?? [];
  });
}

function checkOpen({ session }: Scope, owner: Item, formal: ObjectItem, at: ir.Position): void {
  const port = `${describe(formal)} of ${describe(owner)}`;
  const related = declaredHere(formal);
  if (formal.mode === "in") {
    if (!formal.hasDefault)
      session.error("missing-actual", at, `${port} has mode in and no default, so it needs an actual`, { related });
  } else if (!isFullyConstrained(formal.subtype) && !formal.hasDefault) {
    session.error("missing-actual", at, `${port} is unconstrained, so it needs an actual`, { related });
  }
}

function checkPort(scope: Scope, formal: ObjectItem, association: ir.Association, node: syntax.Association): void {
  const { session } = scope;
  const { actual } = association;
  if (!actual) return;
  const role = `the actual of ${describe(formal)}`;
  // Parentheses make a name an expression, but simulators overlook them where no expression may stand.
  const isExpression =
    node.inertial || (node.actual.kind === "parenthesized" && session.is2008 && formal.mode === "in");
  const root = isExpression ? undefined : rootOf(session, actual);
  const isName = root?.class === formal.class && isStaticName(session, actual);
  checkConversions(scope, formal, association);
  if (!isName && formal.mode === "in") return checkExpression(scope, formal, association, actual, node.inertial);
  if (node.inertial) session.fail("association", node.at, "only the actual of a port of mode in can be inertial");
  const checked = requireClass(scope, actual, formal.class, role);
  if (!isName) session.fail("not-static", actual.at, `${role} must be a static name`);
  if (formal.class === "terminal") return checkTerminal(scope, formal, association, actual);
  const actualMode = checked.item?.origin === "port" ? checked.item.mode : undefined;
  if (formal.mode && actualMode && !modesForActual(scope, formal).includes(actualMode)) {
    const message = `${describe(formal)} has mode ${formal.mode}, so its actual can't be a port of mode ${actualMode}`;
    session.error("mode", actual.at, message, {
      hint:
        !session.is2008 && modesSince2008[formal.mode].includes(actualMode)
          ? "VHDL-2008 allows it: use --std 2008"
          : undefined,
    });
  } else if (formal.mode !== "in" && formal.mode !== "linkage" && !actualMode) {
    checkUpdate(scope, checked, actual.at);
  }
}

const modesSince2008: Record<ir.Mode, ir.Mode[]> = {
  in: ["in", "out", "inout", "buffer"],
  out: ["out", "inout", "buffer"],
  inout: ["out", "inout", "buffer"],
  buffer: ["out", "inout", "buffer"],
  linkage: ["in", "out", "inout", "buffer", "linkage"],
};

function modesForActual({ session }: Scope, { mode = "in", class: objectClass }: ObjectItem): ir.Mode[] {
  const modes = modesSince2008[mode];
  if (session.is2008 || objectClass === "quantity" || mode === "linkage") return modes;
  const readable = mode === "in" || mode === "inout" ? modes.filter((actual) => actual !== "out") : modes;
  if (session.standard === "2002" || mode === "in") return readable;
  return readable.filter((actual) => (actual === "buffer") === (mode === "buffer"));
}

function checkExpression(
  scope: Scope,
  formal: ObjectItem,
  association: ir.Association,
  actual: ir.Expression,
  isInertial?: true,
): void {
  const { session } = scope;
  const root = rootOf(session, actual);
  if (root && root.class !== "constant" && root.class !== "signal" && root.class !== formal.class) {
    requireClass(scope, actual, formal.class, `the actual of ${describe(formal)}`);
  }
  association.actual = checkRead(scope, actual);
  if (formal.class === "quantity") return;
  if (session.standard === "87") {
    session.error("needs-mode", actual.at, "an expression as the actual of a port needs VHDL-93", {
      hint: "use --std 93",
    });
  }
  const sensitivity = new SignalsRead(session).expression(actual).list();
  if (sensitivity.length === 0 && !isInertial) return;
  session.require2008(actual.at, "an actual that is neither static nor the static name of a signal");
  association.sensitivity = sensitivity;
}

function checkTerminal(
  { session }: Scope,
  formal: ObjectItem,
  association: ir.Association,
  actual: ir.Expression,
): void {
  if (association.toFormal ?? association.toActual)
    session.error("conversion", association.at, "a terminal can't be converted");
  const [expected, found] = [
    association.part ? natureOfName(session, association.part) : formal.nature,
    natureOfName(session, actual),
  ];
  if (!expected || !found || expected === found) return;
  session.error(
    "nature",
    actual.at,
    `${describe(formal)} is of nature ${quote(expected.name)}, but its actual is of nature ${quote(found.name)}`,
  );
}
