/** What simple, selected and expanded names denote. */
import type * as ir from "@vhdlkit/ir";
import { unitKey } from "@vhdlkit/ir";
import { subtypeIndication } from "../declarations/subtype-indications.ts";
import type { Callable, Item, LibraryItem } from "../model/items.ts";
import { describe, placeOf, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { elementType, fieldsOf } from "../model/types.ts";
import { isStatic } from "../static/staticness.ts";
import { baseSubtype, subtypeFrom } from "../static/subtypes.ts";
import { literal } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { appliedName } from "./applied-names.ts";
import { attributeName } from "./attributes.ts";
import { callReadings, failCall } from "./calls.ts";
import { expressionAlone } from "./expressions.ts";
import { checkRead, checkUsableYet, declaredHere, noteReference, pureFunctionOf } from "./object-use.ts";
import type { Operand, Reading } from "./readings.ts";
import { describeOperand, known } from "./readings.ts";
import { hintForUndeclared, nearSpelling } from "./suggestions.ts";

export type Meaning =
  | { kind: "value"; readings: Reading[]; item?: Item }
  | Overloaded
  | TypeMark
  | { kind: "range"; range: ir.Range }
  | { kind: "item"; item: Item };

export interface Overloaded {
  kind: "overloaded";
  callables: Callable[];
  /** The variable whose protected methods these are. */
  object?: ir.Expression;
}

export interface TypeMark {
  kind: "subtype";
  indication: ir.Subtype;
  subtype: Subtype;
  item?: Item;
}

export function valueMeaning(scope: Scope, expression: ir.Expression): Meaning {
  return { kind: "value", readings: [known(scope.session.type(expression.type), expression)] };
}

export function subtypeMeaning(scope: Scope, indication: ir.Subtype): TypeMark {
  return { kind: "subtype", indication, subtype: subtypeFrom(scope.session, indication) };
}

/** `isInspected` says that only the object's bounds or subtype are wanted, which is no use of the object itself. */
export function meaningOf(scope: Scope, name: syntax.Name, isInspected = false): Meaning {
  switch (name.kind) {
    case "simple":
      return meaningOfItems(scope, visibleItems(scope, name), name.at, isInspected);
    case "selected":
      return selectedName(scope, name, isInspected);
    case "all":
      return dereferencedName(scope, name);
    case "applied":
      return appliedName(scope, name, isInspected);
    case "attribute":
      return attributeName(scope, name);
    case "external":
      return valueMeaning(scope, externalName(scope, name));
  }
}

export function visibleItems(scope: Scope, { name, spelling, at }: syntax.Identifier): Item[] {
  const { session } = scope;
  session.unit.position = at;
  const items = scope.lookup(name);
  if (scope.isDeclaring(name)) reportOwnName(scope, items, spelling, at);
  if (items.length === 1 || (items.length > 1 && items.every((item) => item.kind === "callable"))) return items;
  if (items.some((item) => item.kind === "erroneous")) session.abandon();
  if (items.length > 1) {
    session.fail(
      "use-conflict",
      at,
      `${quote(spelling)} is hidden, because use clauses bring in more than one declaration of it`,
      {
        related: items.map((item) => ({ message: `${describe(item)} is declared here`, place: placeOf(item) })),
        hint: "write it with its package's name in front",
      },
    );
  }
  failIfWithheld(scope, name, at);
  // A use clause that failed might have made it visible, and one report for each name is enough.
  if (scope.enclosing((region) => region.isIncomplete) || session.unit.undeclared.has(name)) session.abandon();
  if (session.unit.trials === 0) session.unit.undeclared.add(name);
  return session.fail("undeclared", at, `${quote(spelling)} is not declared`, { hint: hintForUndeclared(scope, name) });
}

/** Published models name objects after their subtypes, as in `quantity velocity : velocity`; the meaning is clear. */
function reportOwnName({ session }: Scope, outer: Item[], spelling: string, at: ir.Position): void {
  const rule = "used-in-own-declaration";
  const message = `${quote(spelling)} can't be used within its own declaration`;
  const hint = "a declaration hides outer ones of the same name from its very start";
  if (outer.length === 0 || (outer[0].kind === "object" && outer[0].deferred)) session.fail(rule, at, message);
  if (outer[0].kind === "type" || outer[0].kind === "nature") session.warn(rule, at, message, { hint });
  else session.lenient(rule, at, message, { hint });
}

function failIfWithheld({ session }: Scope, name: string, at: ir.Position): void {
  const flag = session.withheld.get(name);
  if (!flag) return;
  const language = flag === "--ams" ? "VHDL-AMS" : "VHDL-2008";
  session.fail("needs-mode", at, `${quote(name)} is predefined only in ${language}`, { hint: `use ${flag}` });
}

export function meaningOfItems(scope: Scope, items: Item[], at: ir.Position, isInspected = false): Meaning {
  const [item] = items;
  switch (item.kind) {
    case "callable":
      return { kind: "overloaded", callables: items as Callable[] };
    case "object": {
      checkUsableYet(scope, item, at);
      if (!isInspected) noteReference(scope, item, at);
      const { type } = item.subtype;
      return { kind: "value", readings: [known(type, { kind: "object", at, type: type.id, object: item.id })], item };
    }
    case "unit":
      return { kind: "value", readings: [known(item.type, literal(item.type, item.scale, at))], item };
    case "type":
      return { kind: "subtype", indication: { at, mark: item.id }, subtype: item.subtype, item };
    case "erroneous":
      return scope.session.abandon();
    default:
      return { kind: "item", item };
  }
}

export function describeMeaning(meaning: Meaning): string {
  if (meaning.kind === "overloaded") return describe(meaning.callables[0]);
  if (meaning.kind === "range") return "a range";
  return meaning.item ? describe(meaning.item) : `a ${meaning.kind}`;
}

export function failMeaning(scope: Scope, meaning: Meaning, at: ir.Position, wanted: string): never {
  const item =
    meaning.kind === "overloaded" ? meaning.callables[0] : meaning.kind === "range" ? undefined : meaning.item;
  const related = item && declaredHere(item);
  const hint =
    item?.kind === "label" ? "a label hides outer declarations of its name in the whole of its region" : undefined;
  return scope.session.fail("wrong-kind", at, `expected ${wanted}, found ${describeMeaning(meaning)}`, {
    related,
    hint,
  });
}

/** The readings of a name that stands for a value. */
export function operandFrom(scope: Scope, meaning: Meaning, at: ir.Position): Operand {
  if (meaning.kind === "value") return { at, readings: meaning.readings };
  if (meaning.kind !== "overloaded") return failMeaning(scope, meaning, at, "a value");
  const readings = callReadings(scope, meaning, [], at);
  return readings.length > 0 ? { at, readings } : failCall(scope, meaning, [], at, "function");
}

/** The one named entity that a name denotes. */
export function itemNamed(scope: Scope, name: syntax.Name, wanted: string): Item {
  const meaning = meaningOf(scope, name, true);
  if (meaning.kind === "overloaded") return meaning.callables[0];
  return (meaning.kind !== "range" && meaning.item) || failMeaning(scope, meaning, name.at, wanted);
}

export function itemOfKind<Kind extends Item["kind"]>(
  scope: Scope,
  name: syntax.Name,
  kind: Kind,
): Extract<Item, { kind: Kind }> {
  const wanted = `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
  const item = itemNamed(scope, name, wanted);
  return item.kind === kind
    ? (item as Extract<Item, { kind: Kind }>)
    : failMeaning(scope, { kind: "item", item }, name.at, wanted);
}

export function unitInLibrary(scope: Scope, library: LibraryItem, { name, spelling, at }: syntax.Identifier): Item {
  const { session } = scope;
  session.unit.position = at;
  const unit = session.units.primary(library.name, name);
  if (unit) return unit.kind === "erroneous" ? session.abandon() : unit;
  const prefix = unitKey(library.name, "");
  const names = session.units.keys().flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  const remedy = session.units.hasLibrary(library.name)
    ? "name the file that declares it on the command line"
    : `give its sources with --lib ${library.name}=PATH`;
  return session.fail("unit-not-found", at, `library ${quote(library.name)} has no unit ${quote(spelling)}`, {
    hint: nearSpelling(name, names) ?? remedy,
  });
}

export function membersNamed(
  scope: Scope,
  owner: Item,
  regions: Scope[],
  { name, spelling, at }: syntax.Identifier,
): Item[] {
  for (const region of regions) {
    const items = region.local(name);
    if (items.length > 0) return items;
  }
  if (owner.id === "std.standard") failIfWithheld(scope, name, at);
  const hint = nearSpelling(name, regions[0].names.keys());
  return scope.session.fail("undeclared", at, `${quote(spelling)} is not declared in ${describe(owner)}`, { hint });
}

/** The regions around the place that belong to one of the constructs, innermost first. */
function enclosingRegions(scope: Scope, owners: Item[]): Scope[] {
  const ids = owners.map((owner) => owner.id);
  return scope
    .chain()
    .filter(({ owner, declaredAs }) => [owner, declaredAs].some((item) => item && ids.includes(item.id)));
}

function selectedName(scope: Scope, name: syntax.SelectedName, isInspected: boolean): Meaning {
  const { session } = scope;
  const { suffix, at } = name;
  const prefix = meaningOf(scope, name.prefix, isInspected);
  const owners =
    prefix.kind === "overloaded"
      ? prefix.callables
      : prefix.kind !== "value" && prefix.kind !== "range" && prefix.item
        ? [prefix.item]
        : [];
  const [owner] = owners;
  if (owner?.kind === "library") return meaningOfItems(scope, [unitInLibrary(scope, owner, suffix)], at);
  const regions = owner ? enclosingRegions(scope, owners) : [];
  if (regions.length === 0 && owner?.kind === "package") {
    if (owner.generics) {
      session.fail("uninstantiated", name.prefix.at, `${describe(owner)} has generics: name an instance of it instead`);
    }
    regions.push(owner.scope);
  }
  if (regions.length > 0) return meaningOfItems(scope, membersNamed(scope, owner, regions, suffix), at, isInspected);
  if (prefix.kind === "item" || prefix.kind === "subtype") {
    session.fail("expanded-name", at, `the declarations of ${describeMeaning(prefix)} can't be selected from here`);
  }
  return selectFrom(scope, operandFrom(scope, prefix, at), suffix);
}

/** The reading itself or, for an access value, the object that it designates. */
export function dereferenced(scope: Scope, reading: Reading, at: ir.Position): Reading {
  const { type } = reading;
  if (type?.kind !== "access") return reading;
  const designated = elementType(type);
  return {
    type: designated,
    cost: reading.cost,
    callable: reading.callable,
    build: () => ({
      kind: "dereference",
      at,
      type: designated.id,
      prefix: checkRead(scope, reading.build(type.first)),
    }),
  };
}

/** A record's element or a protected variable's method. */
export function selectFrom(scope: Scope, operand: Operand, suffix: syntax.Identifier): Meaning {
  const { at } = operand;
  const prefixes = operand.readings.map((reading) => dereferenced(scope, reading, at));
  const readings: Reading[] = [];
  for (const prefix of prefixes) {
    const { type, cost, callable } = prefix;
    if (type?.methods) {
      const methods = membersNamed(scope, scope.session.get(type.id, "type"), [type.methods], suffix);
      if (methods[0].kind !== "callable") return meaningOfItems(scope, methods, at);
      return { kind: "overloaded", callables: methods as Callable[], object: prefix.build(type.first) };
    }
    const field = type ? type.fieldNames.indexOf(suffix.name) : -1;
    if (!type || field < 0) continue;
    const result = fieldsOf(type.first)[field].type;
    const build = (): ir.Expression => ({
      kind: "field",
      at,
      type: result.id,
      prefix: prefix.build(baseSubtype(type)),
      field,
    });
    readings.push({ type: result, cost, callable, build });
  }
  if (readings.length > 0) return { kind: "value", readings };
  const record = prefixes.find((prefix) => prefix.type?.kind === "record")?.type;
  if (!record) {
    scope.session.fail(
      "type-mismatch",
      at,
      `expected a record before '.', found a value of type ${describeOperand(operand)}`,
    );
  }
  return scope.session.fail(
    "no-such-field",
    suffix.at,
    `type ${quote(record.name)} has no element ${quote(suffix.spelling)}`,
    {
      hint: nearSpelling(suffix.name, record.fieldNames),
    },
  );
}

function dereferencedName(scope: Scope, { prefix, at }: syntax.AllName): Meaning {
  const operand = operandFrom(scope, meaningOf(scope, prefix), at);
  const readings = operand.readings.filter((reading) => reading.type?.kind === "access");
  if (readings.length === 0) {
    const found = describeOperand(operand);
    scope.session.fail("type-mismatch", at, `expected an access value before '.all', found a value of type ${found}`);
  }
  return { kind: "value", readings: readings.map((reading) => dereferenced(scope, reading, at)) };
}

function externalName(scope: Scope, name: syntax.ExternalName): ir.ExternalName {
  const { session } = scope;
  const { indication, subtype } = subtypeIndication(scope, name.subtype);
  const path = name.path.map(({ identifier, index: node }, position) => {
    const isWork = name.root === "package" && position === 0 && identifier.name === "work";
    if (!node) return { name: isWork ? session.unit.library : identifier.name };
    const index = expressionAlone(scope, node);
    if (!isStatic(session, index)) session.error("not-static", node.at, "the index in an external name must be static");
    return { name: identifier.name, index };
  });
  const { at, root, up } = name;
  const pure = name.class !== "constant" && scope.sequential && pureFunctionOf(scope.sequential);
  if (pure)
    session.error("purity", at, `pure ${describe(pure)} can't refer to an external ${name.class}`, {
      hint: "declare the function impure",
    });
  return { kind: "external", at, type: subtype.type.id, class: name.class, root, up, path, subtype: indication };
}

export function isName(node: syntax.Actual | syntax.Choice): node is syntax.Name {
  const { kind } = node;
  return (
    kind === "simple" ||
    kind === "selected" ||
    kind === "applied" ||
    kind === "attribute" ||
    kind === "all" ||
    kind === "external"
  );
}
