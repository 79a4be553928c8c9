import type * as ir from "@vhdlkit/ir";
import { argumentOf } from "../expressions/applied-names.ts";
import { associateObject, distribute } from "../expressions/associations.ts";
import { failMeaning, isName, itemOfKind, meaningOf } from "../expressions/names.ts";
import { checkRead, declaredHere } from "../expressions/object-use.ts";
import { candidateNotes } from "../expressions/readings.ts";
import { declareGenerics } from "../library/generics.ts";
import { Substitution } from "../library/substitution.ts";
import type { Callable, GenericItem, Item, PackageItem } from "../model/items.ts";
import { describe, quote, signatureOf } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { haveSameProfile } from "../model/scope.ts";
import { SignalsRead } from "../static/signals.ts";
import { fold } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import type { InterfaceList } from "./interfaces.ts";
import { genericList } from "./interfaces.ts";
import { subtypeIndication, typeMark } from "./subtype-indications.ts";

/** `isPartial` is for an incremental binding, which may leave out any generic. */
export function genericMap(
  scope: Scope,
  owner: Item,
  formals: GenericItem[],
  nodes: syntax.Association[] = [],
  at: ir.Position,
  isPartial = false,
): ir.Association[] {
  const { session } = scope;
  const groups = distribute(
    scope,
    owner,
    "generic",
    formals,
    nodes.map((node) => ({ node })),
  );
  const substitution = new Substitution(session);
  const map: ir.Association[] = [];
  formals.forEach((formal, index) => {
    const group = groups[index].map(({ node }) => node);
    const isOpen = group.every(({ actual }) => actual.kind === "open");
    const hasDefault =
      formal.kind === "object" ? formal.hasDefault : formal.kind === "callable" && formal.formal?.default;
    if (isOpen && !hasDefault && !isPartial) {
      const message = `generic ${quote(formal.name)} of ${describe(owner)} needs an actual`;
      session.fail("missing-actual", group[0]?.at ?? at, message, { related: declaredHere(formal) });
    }
    if (formal.kind === "object") {
      const list = group.map((node) => argumentOf(scope, node));
      map.push(
        ...(session.attempt(() => associateObject(scope, substitution.object(formal), list)) ?? []).map((found) =>
          checkValue(scope, found),
        ),
      );
      return;
    }
    if (isOpen && !hasDefault) return;
    const [node] = isOpen ? [] : group;
    if (node?.formal && node.formal.kind !== "simple")
      session.fail("association", node.at, `${describe(formal)} must be associated as a whole`);
    const association: ir.Association = { at: node?.at ?? at, formal: formal.id };
    if (formal.kind === "type") association.subtype = actualType(scope, node.actual);
    else if (formal.kind === "package")
      association.package = actualPackage(scope, node.actual, formal, substitution).id;
    else if (node) association.subprogram = actualSubprogram(scope, node.actual, substitution.callable(formal));
    else association.subprogram = defaultSubprogram(scope, substitution, formal, map, at);
    substitution.bind(association);
    map.push(association);
  });
  return map;
}

function checkValue(scope: Scope, association: ir.Association): ir.Association {
  const { session } = scope;
  if (association.toActual) session.error("conversion", association.at, "a generic can't be converted");
  if (!association.actual) return association;
  const [signal] = scope.sequential ? [] : new SignalsRead(session).expression(association.actual).list();
  if (signal)
    session.warn("not-static", signal.at, "the actual of a generic must be static, so it can't read a signal");
  return { ...association, actual: checkRead(scope, association.actual) };
}

function actualType(scope: Scope, actual: syntax.Actual): ir.Subtype {
  const { at } = actual;
  let constraint: syntax.Constraint | undefined;
  let name = actual;
  // `t(x'range)` is parsed as a name.
  for (; name.kind === "applied"; name = name.prefix) {
    constraint = {
      kind: "composite-constraint",
      at,
      items: name.arguments.map((item) => item.actual as syntax.DiscreteRange),
      element: constraint,
    };
  }
  if (name.kind !== "subtype-indication" && !isName(name))
    return scope.session.fail("wrong-kind", at, "expected a subtype, found an expression");
  const { indication, subtype } =
    name.kind === "subtype-indication"
      ? subtypeIndication(scope, name)
      : constraint
        ? subtypeIndication(scope, { kind: "subtype-indication", at, typeMark: name, constraint })
        : typeMark(scope, name);
  const { kind } = subtype.type;
  if (kind === "file" || kind === "protected")
    scope.session.fail("object-type", at, `the actual of a generic type can't be a ${kind} type`);
  return indication;
}

function actualPackage(
  scope: Scope,
  actual: syntax.Actual,
  formal: PackageItem,
  substitution: Substitution,
): PackageItem {
  const { session } = scope;
  const generic = formal.instanceOf;
  const found = isName(actual) ? itemOfKind(scope, actual, "package") : undefined;
  if (!found || !generic || found.instanceOf?.id !== generic.id) {
    return session.fail("wrong-kind", actual.at, `expected an instance of package ${quote(generic?.name ?? "")}`);
  }
  for (const { name } of generic.generics ?? []) {
    const [[wanted], [given]] = [formal.scope.local(name), found.scope.local(name)];
    let agrees = true;
    if (wanted.kind === "type" && given.kind === "type" && wanted.isSubtype) {
      agrees = substitution.subtype(wanted.subtype).type === given.subtype.type;
    } else if (wanted.kind === "object" && given.kind === "object" && wanted.bound && wanted.value && given.value) {
      const [first, second] = [fold(session, wanted.value), fold(session, given.value)];
      agrees = first === undefined || second === undefined || String(first) === String(second);
    }
    if (!agrees)
      session.fail(
        "association",
        actual.at,
        `${describe(found)} has another actual for generic ${quote(name)} than ${describe(formal)} asks for`,
      );
  }
  return found;
}

export function actualSubprogram(scope: Scope, actual: syntax.Actual, formal: Callable): ir.SubprogramActual {
  const { session } = scope;
  const { at } = actual;
  let name: syntax.Name;
  if (actual.kind === "string")
    name = { kind: "simple", at, name: `"${actual.value.toLowerCase()}"`, spelling: `"${actual.value}"` };
  else if (actual.kind === "character") name = { ...actual, kind: "simple" };
  else name = isName(actual) ? actual : session.fail("wrong-kind", at, "expected a subprogram, found an expression");
  const meaning = meaningOf(scope, name);
  if (meaning.kind !== "overloaded") return failMeaning(scope, meaning, at, "a subprogram");

  const fitting = meaning.callables.filter((callable) => haveSameProfile(callable, formal));
  if (fitting.length !== 1) {
    const message = `${fitting.length === 0 ? "no" : "more than one"} ${quote(meaning.callables[0].name)} matches ${signatureOf(formal)}`;
    session.fail(fitting.length === 0 ? "signature" : "ambiguous", at, message, {
      related: candidateNotes(fitting.length > 0 ? fitting : meaning.callables),
    });
  }
  const [found] = fitting;
  if (
    found.parameters.some(
      (parameter, index) =>
        parameter.class !== formal.parameters[index].class || parameter.mode !== formal.parameters[index].mode,
    )
  ) {
    session.fail(
      "signature",
      at,
      `the parameters of ${describe(found)} differ in class or mode from those of the generic`,
      { related: declaredHere(found) },
    );
  }
  if (found.impure && !formal.impure)
    session.warn("purity", at, `impure ${describe(found)} is the actual of a pure function`);
  const object = meaning.object ?? found.object;
  return object && found.target.kind === "subprogram" ? { ...found.target, object } : found.target;
}

/** A default may mention the generics before it, which have their actuals by now. */
function defaultSubprogram(
  scope: Scope,
  substitution: Substitution,
  formal: Callable,
  earlier: ir.Association[],
  at: ir.Position,
): ir.SubprogramActual {
  const fallback = formal.formal?.default ?? { kind: "box" };
  const { name } = formal;
  const actualOf = (type: ir.Reference): ir.Reference => substitution.subtype(scope.session.type(type).first).type.id;
  switch (fallback.kind) {
    case "box":
      return actualSubprogram(scope, { kind: "simple", at, name, spelling: name }, substitution.callable(formal));
    case "subprogram":
      return earlier.find((association) => association.formal === fallback.subprogram)?.subprogram ?? fallback;
    case "operation":
      return { ...fallback, parameters: fallback.parameters.map(actualOf), result: actualOf(fallback.result) };
    default:
      return fallback;
  }
}

export function uninstantiatedPackage(scope: Scope, name: syntax.Name): PackageItem {
  const item = itemOfKind(scope, name, "package");
  if (!item.generics)
    scope.session.fail("wrong-kind", name.at, `${describe(item)} has no generics to instantiate`, {
      related: declaredHere(item),
    });
  if (!item.declaration)
    scope.session.fail("uninstantiated", name.at, `${describe(item)} can't be instantiated within itself`);
  return item;
}

/** The generics of a block, package or subprogram, which may be followed at once by their map. */
export function genericHeader(
  inner: Scope,
  owner: Item,
  header: { generics: syntax.InterfaceDeclaration[]; genericMap?: syntax.Association[]; at: ir.Position },
  isMapped: boolean,
): InterfaceList<ir.Generic, GenericItem> & { map?: ir.Association[] } {
  const outer = inner.parent;
  if (!isMapped || !outer) return genericList(inner, header.generics);
  const trial = outer.child(inner.kind, inner.owner);
  trial.idPrefix = inner.idPrefix;
  const { declarations, items } = genericList(trial, header.generics);
  const map = genericMap(outer, owner, items, header.genericMap, header.at);
  return { declarations, items: declareGenerics(inner, declarations, map), map };
}
