/** What association lists of parameters, ports and generics have in common. */
import type * as ir from "@vhdlkit/ir";
import type { Declared, Item, ObjectItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { isStaticName, rootOf } from "../static/names.ts";
import { locallyStatic } from "../static/staticness.ts";
import { baseSubtype, subtypeOf } from "../static/subtypes.ts";
import { checkValue } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";
import type { Argument } from "./applied-names.ts";
import { apply, convert } from "./applied-names.ts";
import { functionCall } from "./calls.ts";
import type { Meaning } from "./names.ts";
import { failMeaning, isName, meaningOf, operandFrom, selectFrom, valueMeaning } from "./names.ts";
import { declaredHere } from "./object-use.ts";
import { checkParts } from "./partial-associations.ts";
import type { Operand } from "./readings.ts";
import { build, buildAlone, candidateNotes } from "./readings.ts";
import { nearSpelling } from "./suggestions.ts";

function firstName(name: syntax.Name): string | undefined {
  if (name.kind === "simple") return name.name;
  return name.kind === "selected" || name.kind === "applied" ? firstName(name.prefix) : undefined;
}

/** The formal designator within a formal part, which may have a conversion around it. */
function designatorIn(formal: syntax.Name, isFormal: (name?: string) => boolean): syntax.Name {
  if (isFormal(firstName(formal)) || formal.kind !== "applied" || formal.arguments.length !== 1) return formal;
  const [{ formal: named, actual }] = formal.arguments;
  return !named && isName(actual) && isFormal(firstName(actual)) ? actual : formal;
}

/** The elements of the list that belong to each formal. */
export function distribute<Element extends { node: syntax.Association }>(
  scope: Scope,
  owner: Item,
  noun: string,
  formals: Declared[],
  list: Element[],
): Element[][] {
  const { session } = scope;
  const groups = formals.map((): Element[] => []);
  let previous = -1;
  list.forEach((element, position) => {
    const { formal, at } = element.node;
    let index = position;
    if (formal) {
      const name = firstName(designatorIn(formal, (name) => formals.some((candidate) => candidate.name === name)));
      index = formals.findIndex((candidate) => candidate.name === name);
      if (index < 0) {
        session.fail(
          "no-such-formal",
          formal.at,
          `${describe(owner)} has no ${noun} ${name ? quote(name) : "of this name"}`,
          {
            related: declaredHere(owner),
            hint: nearSpelling(
              name ?? "",
              formals.map((candidate) => candidate.name),
            ),
          },
        );
      }
    } else if (index >= formals.length) {
      const count = `${formals.length || "no"} ${noun}${formals.length === 1 ? "" : "s"}`;
      session.fail("association", at, `too many actuals: ${describe(owner)} has ${count}`, {
        related: declaredHere(owner),
      });
    }
    const earlier = groups[index][0]?.node;
    if (earlier) {
      const subject = `${noun} ${quote(formals[index].name)}`;
      const isWhole = (part?: syntax.Name): boolean =>
        !part || designatorIn(part, (name) => name === formals[index].name).kind === "simple";
      if (isWhole(formal) || isWhole(earlier.formal))
        session.fail("association", at, `${subject} is associated more than once`);
      if (previous !== index)
        session.error("association", at, `the parts of ${subject} must be associated one after another`);
    }
    groups[index].push(element);
    previous = index;
  });
  return groups;
}

function partMeaning(scope: Scope, formal: ObjectItem, name: syntax.Name): Meaning {
  const { at } = name;
  if (name.kind === "applied") return apply(scope, partMeaning(scope, formal, name.prefix), name.arguments, at);
  if (name.kind === "selected")
    return selectFrom(scope, operandFrom(scope, partMeaning(scope, formal, name.prefix), at), name.suffix);
  return valueMeaning(scope, { kind: "object", at, type: formal.subtype.type.id, object: formal.id });
}

/** Associates an object, or its parts, with actuals. Whether the classes and modes suit each other is not checked. */
export function associateObject(scope: Scope, formal: ObjectItem, group: Argument[]): ir.Association[] {
  const associations = group.map((argument) => associate(scope, formal, argument));
  if (associations[0]?.part) checkParts(scope, formal, associations);
  return associations;
}

function associate(scope: Scope, formal: ObjectItem, { node, operand }: Argument): ir.Association {
  const { session } = scope;
  const association: ir.Association = { at: node.at, formal: formal.id };
  const designator = node.formal && designatorIn(node.formal, (name) => name === formal.name);
  let subtype = formal.id === "" ? baseSubtype(formal.subtype.type) : formal.subtype;
  if (designator && designator.kind !== "simple") {
    const part = buildAlone(
      scope,
      operandFrom(scope, partMeaning(scope, formal, designator), designator.at),
      "a formal",
    );
    if (!isStaticName(session, part, locallyStatic)) {
      const message = `the part of ${describe(formal)} that is associated must be a locally static name`;
      if (isStaticName(session, part)) session.warn("not-static", designator.at, message);
      else session.error("not-static", designator.at, message);
    }
    association.part = part as ir.Name;
    subtype = subtypeOf(session, part);
  }
  const converter = node.formal?.kind === "applied" && node.formal !== designator ? node.formal.prefix : undefined;
  if (node.actual.kind === "open") {
    if (converter) session.error("association", node.at, "a formal that is left open can't have a conversion");
    return association;
  }
  if (!operand)
    return session.fail(
      "wrong-kind",
      node.actual.at,
      `expected a value for ${describe(formal)}, found a range or a subtype`,
    );
  let actual = converter ? convertedActual(scope, operand, subtype) : build(scope, operand, subtype);
  if (formal.class !== "constant" && formal.class !== "file" && node.actual.kind === "applied" && !node.inertial) {
    const split = splitConversion(scope, actual, formal);
    if (split) [actual, association.toFormal] = split;
  }
  association.actual = actual;
  const isPlain = !converter && !association.toFormal && formal.id !== "";
  if (isPlain) checkValue(session, actual, subtype);
  if (converter) association.toActual = formalConversion(scope, converter, subtype, actual);
  return association;
}

/** With a conversion around the formal, the actual is a name of another type, or a conversion of one. */
function convertedActual(scope: Scope, operand: Operand, subtype: Subtype): ir.Expression {
  return operand.readings.length === 1 ? buildAlone(scope, operand, "a name") : build(scope, operand, subtype);
}

/** Takes `f(object)` apart into the object and the conversion, if it is one. */
function splitConversion(
  scope: Scope,
  actual: ir.Expression,
  formal: ObjectItem,
): [ir.Expression, ir.Expression] | undefined {
  let inner: ir.Argument | undefined;
  if (actual.kind === "conversion") inner = actual.operand;
  else if (actual.kind === "call" && actual.arguments.length === 1 && !actual.object) inner = actual.arguments[0];
  else if (actual.kind === "operation" && actual.operands.length === 1) inner = actual.operands[0];
  if (!inner || inner.kind === "default" || inner.kind === "associations") return undefined;
  if (rootOf(scope.session, inner)?.class !== formal.class) return undefined;
  if (formal.origin === "port" && !isStaticName(scope.session, inner)) return undefined;
  const operand: ir.Operand = { kind: "operand", at: inner.at, type: inner.type };
  if (actual.kind === "conversion") return [inner, { ...actual, operand }];
  if (actual.kind === "operation") return [inner, { ...actual, operands: [operand] }];
  if (actual.kind !== "call" || scope.session.get(actual.subprogram, "callable").parameters[0].class !== "constant")
    return undefined;
  return [inner, { ...actual, arguments: [operand] }];
}

function formalConversion(scope: Scope, name: syntax.Name, formal: Subtype, actual: ir.Expression): ir.Expression {
  const { session } = scope;
  const { at } = name;
  const operand: ir.Operand = { kind: "operand", at, type: formal.type.id };
  const result = session.type(actual.type);
  const meaning = meaningOf(scope, name);
  if (meaning.kind === "subtype" && meaning.subtype.type === result) return convert(scope, meaning, operand, at);
  if (meaning.kind !== "subtype" && meaning.kind !== "overloaded")
    failMeaning(scope, meaning, at, "a conversion function or a type");
  const callables = meaning.kind === "overloaded" ? meaning.callables : [];
  const fitting = callables.filter(
    (callable) =>
      callable.parameters.length === 1 &&
      callable.parameters[0].subtype.type === formal.type &&
      callable.result?.type === result,
  );
  if (fitting.length > 0) return functionCall(scope, fitting[0], [operand], at);
  const message = `the conversion must take one ${quote(formal.type.name)} and give a ${quote(result.name)}`;
  return session.fail("conversion", at, message, { related: candidateNotes(callables) });
}

/** A value that flows between a formal and an actual needs a conversion in each direction where the types differ. */
export function checkConversions(
  scope: Scope,
  formal: ObjectItem,
  { at, part, actual, toFormal, toActual }: ir.Association,
): void {
  const { session } = scope;
  const { mode } = formal;
  if (toActual && mode === "in")
    session.error("conversion", at, `${describe(formal)} has mode in, so it can't be converted`);
  if (toFormal && (mode === "out" || (mode === "buffer" && !session.is2008))) {
    session.error("conversion", at, `${describe(formal)} has mode ${mode}, so its actual can't be converted`);
  }
  if (toFormal && toFormal.type !== (part?.type ?? formal.subtype.type.id)) {
    session.error("conversion", toFormal.at, `the conversion must give the type of ${describe(formal)}`);
  }
  if (
    actual?.type === (part?.type ?? formal.subtype.type.id) ||
    (mode !== "inout" && mode !== "linkage") ||
    (toFormal && toActual)
  )
    return;
  session.error("conversion", at, `${describe(formal)} has mode ${mode}, so it needs a conversion in each direction`);
}
