import type * as ir from "@vhdlkit/ir";
import { encodeName } from "@vhdlkit/ir";
import { failMeaning, meaningOf } from "../expressions/names.ts";
import { declaredHere } from "../expressions/object-use.ts";
import { candidateNotes } from "../expressions/readings.ts";
import { enter } from "../library/declare.ts";
import { callableItem } from "../library/generics.ts";
import { Substitution } from "../library/substitution.ts";
import type { Callable } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { haveSameProfile } from "../model/scope.ts";
import { checkCallsLater } from "../statements/call-graph.ts";
import { declareSequentialLabels, sequence } from "../statements/sequential.ts";
import type * as syntax from "../syntax/index.ts";
import { checkBodyConforms } from "./conformance.ts";
import { declarativePart } from "./declarative-part.ts";
import { genericHeader, genericMap } from "./generic-maps.ts";
import { parameterList } from "./interfaces.ts";
import type { Region } from "./region.ts";
import { areHomographs, checkUnique } from "./region.ts";
import { signatureMatches, typeMark } from "./subtype-indications.ts";

interface Specification {
  declaration: ir.SubprogramDeclaration;
  callable: Callable;
  /** The region of its generics and parameters. */
  inner: Scope;
}

const unaryOperators = ["abs", "not", "??"];
const reductions = ["and", "or", "nand", "nor", "xor", "xnor"];
// prettier-ignore
const binaryOperators = [
  ...reductions, "=", "/=", "<", "<=", ">", ">=", "?=", "?/=", "?<", "?<=", "?>", "?>=", "sll", "srl", "sla", "sra",
  "rol", "ror", "+", "-", "&", "*", "/", "mod", "rem", "**",
];

function localName(name: string): string {
  return encodeName(name.replace(/^"|"$/g, ""));
}

function subprogramId(scope: Scope, { name, parameters, result }: Callable): ir.Reference {
  const types = parameters.map(({ subtype }) => encodeName(subtype.type.name)).join();
  const signature = `[${types}${result ? `>${encodeName(result.type.name)}` : ""}]`;
  return scope.session.unit.reference((scope.idPrefix ?? "") + localName(name) + signature);
}

export function checkOperatorSymbol(
  scope: Scope,
  { name, at }: syntax.Identifier,
  { parameters, result }: Callable,
): void {
  if (!name.startsWith('"')) return;
  const { session } = scope;
  const symbol = name.slice(1, -1);
  const isUnary =
    unaryOperators.includes(symbol) ||
    symbol === "+" ||
    symbol === "-" ||
    (session.is2008 && reductions.includes(symbol));
  const counts = [...(isUnary ? [1] : []), ...(binaryOperators.includes(symbol) ? [2] : [])];
  if (!result) session.fail("operator-symbol", at, "a procedure can't be named by an operator symbol");
  if (!counts.includes(parameters.length)) {
    session.fail(
      "operator-symbol",
      at,
      `operator ${name} takes ${counts.join(" or ")} operand${counts.at(-1) === 1 ? "" : "s"}`,
    );
  }
}

export function specification(scope: Scope, node: syntax.SubprogramSpecification): Specification {
  const { session } = scope;
  const { name, at } = node.designator;
  const inner = scope.child("subprogram");
  // The id, which has the signature in it, is not known yet; overloads are told apart by their order.
  if (scope.idPrefix !== undefined) inner.idPrefix = `${scope.idPrefix}${localName(name)}.`;
  const declaration: ir.SubprogramDeclaration = { kind: "subprogram", id: "", name, at, parameters: [] };
  const header =
    node.generics.length > 0
      ? genericHeader(inner, callableItem(scope, declaration, [], undefined), node, node.genericMap !== undefined)
      : undefined;
  const parameters = parameterList(inner, node.parameters);
  declaration.parameters = parameters.declarations;
  if (header) Object.assign(declaration, { generics: header.declarations, genericMap: header.map });
  if (node.purity === "impure") declaration.impure = true;
  if (node.result) {
    // The parameters are not visible in the result's type mark, but the generics are.
    const { indication, subtype } = typeMark(header ? inner : scope, node.result);
    const { kind } = subtype.type;
    if (kind === "file" || kind === "protected")
      session.fail("object-type", node.result.at, `a function can't return a ${kind} type`);
    declaration.result = indication;
  }
  const callable = callableItem(scope, declaration, parameters.items, header?.map ? undefined : header?.items);
  checkOperatorSymbol(scope, node.designator, callable);
  callable.id = declaration.id = subprogramId(scope, callable);
  callable.target = { kind: "subprogram", subprogram: callable.id };
  callable.layout = node.parameters.map((group) => `${group.class} ${group.identifiers.length} ${group.mode}`).join();
  inner.owner = callable;
  return { declaration, callable, inner };
}

function enterSubprogram(scope: Scope, designator: syntax.Identifier, callable: Callable): void {
  checkUnique(scope, designator, (other) => areHomographs(other, callable));
  const twin = scope
    .local(callable.name)
    .find((other) => other.kind === "callable" && !other.implicit && haveSameProfile(other, callable));
  if (twin && scope.session.is2008 && !callable.generics) {
    const message =
      "since VHDL-2008, std_logic_vector and std_ulogic_vector are one type and don't tell overloads apart";
    scope.session.warn("duplicate-declaration", designator.at, message, { related: declaredHere(twin) });
  }
  enter(scope, callable);
}

export function subprogramDeclaration(region: Region, node: syntax.SubprogramDeclaration): void {
  const { scope } = region;
  const { declaration, callable } = specification(scope, node.specification);
  enterSubprogram(scope, node.specification.designator, callable);
  region.declarations.push(declaration);
}

export function subprogramBody(region: Region, node: syntax.SubprogramBody): void {
  const { scope, completed } = region;
  const { session } = scope;
  const { designator } = node.specification;
  const { declaration, callable, inner } = specification(scope, node.specification);
  const earlier = scope.local(callable.name).find((other): other is Callable => {
    const isOpen =
      other.kind === "callable" && other.declaration && !other.declaration.body && !completed.has(other.id);
    return (
      isOpen === true &&
      !scope.aliased.has(other) &&
      !scope.continues?.aliased.has(other) &&
      areHomographs(other, callable)
    );
  });
  if (earlier) {
    checkBodyConforms(scope, earlier, declaration, callable.layout);
    declaration.completes = earlier.id;
    session.items.set(callable.id, callable);
    inner.declaredAs = earlier;
  } else {
    enterSubprogram(scope, designator, callable);
  }
  const { id } = earlier ?? callable;
  completed.add(id);
  // Within its own body, the name of an uninstantiated subprogram denotes the instance that is running.
  if (callable.generics && !inner.names.has(callable.name))
    inner.add({ ...callable, generics: undefined, declaration: undefined });
  inner.idPrefix = undefined;
  declareSequentialLabels(inner, node.statements);
  declaration.body = session.conditionally(() => {
    const { declarations } = declarativePart(inner, node.declarations);
    return { declarations, statements: sequence(inner, node.statements), end: node.end.at };
  });
  session.bodies.set(id, { scope: inner, declaration });
  if (callable.result) checkCallsLater(inner);
  region.declarations.push(declaration);
}

export function subprogramInstantiation(region: Region, node: syntax.SubprogramInstantiation): void {
  const { scope } = region;
  const { session } = scope;
  const { name, at } = node.designator;
  const meaning = meaningOf(scope, node.subprogram);
  if (meaning.kind !== "overloaded")
    return failMeaning(scope, meaning, node.subprogram.at, "an uninstantiated subprogram");
  const callables = meaning.callables.filter(({ generics }) => generics);
  if (callables.length === 0) {
    session.fail("wrong-kind", node.subprogram.at, `${describe(meaning.callables[0])} has no generics to instantiate`);
  }
  if (callables.length > 1 && !node.signature) {
    session.fail("ambiguous", node.subprogram.at, `${quote(callables[0].name)} is ambiguous here: add a signature`, {
      related: candidateNotes(callables),
    });
  }
  const generic = node.signature
    ? signatureMatches(scope, { kind: "overloaded", callables }, node.signature)
    : callables[0];
  if ((generic.result !== undefined) !== (node.class === "function")) {
    session.fail("wrong-kind", node.subprogram.at, `expected a ${node.class}, found ${describe(generic)}`, {
      related: declaredHere(generic),
    });
  }
  const map = genericMap(scope, generic, generic.generics ?? [], node.genericMap, at);
  const instance = { ...new Substitution(session, map).callable(generic), name, generics: undefined };
  checkOperatorSymbol(scope, node.designator, instance);
  checkUnique(scope, node.designator, (other) => areHomographs(other, instance));
  region.add({
    kind: "subprogramInstance",
    id: subprogramId(scope, instance),
    name,
    at,
    subprogram: generic.id,
    genericMap: map,
  });
}
