/** A body repeats its declaration's specification, and a full constant its deferred one's subtype. */
import type * as ir from "@vhdlkit/ir";
import { declaredHere } from "../expressions/object-use.ts";
import type { Callable, ObjectItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";

/** Equal for pieces of IR that mean the same. Parameters and generics are each specification's own, so they count by name. */
function meaning(scope: Scope, node: object | undefined): string | undefined {
  return JSON.stringify(node, (key, value: unknown) => {
    if (key === "at") return undefined;
    if (typeof value !== "string" || key === "value" || key === "kind") return value;
    const item = scope.session.items.get(value.split("::")[0]);
    const isFormal =
      item?.kind === "type" ? item.subtype.type.kind === "formal" : item?.kind === "object" && item.mode !== undefined;
    return isFormal ? item?.name : value;
  });
}

export function checkDeferredConstant(scope: Scope, deferred: ObjectItem, subtype: ir.Subtype): void {
  if (meaning(scope, deferred.indication) === meaning(scope, subtype)) return;
  const message = `the subtype of ${describe(deferred)} must be written as in its deferred declaration`;
  scope.session.error("conformance", subtype.at, message, { related: declaredHere(deferred) });
}

function difference(scope: Scope, declared: ir.InterfaceObject, repeated: ir.InterfaceObject): string | undefined {
  if (declared.name !== repeated.name) return "name";
  if (declared.class !== repeated.class) return "class";
  if (declared.mode !== repeated.mode) return "mode";
  if (meaning(scope, declared.subtype) !== meaning(scope, repeated.subtype)) return "subtype";
  return meaning(scope, declared.value) === meaning(scope, repeated.value) ? undefined : "default value";
}

export function checkBodyConforms(
  scope: Scope,
  callable: Callable,
  body: ir.SubprogramDeclaration,
  layout?: string,
): void {
  const { declaration } = callable;
  if (!declaration) return;
  let conforms = true;
  const complain = (at: ir.Position, what: string): void => {
    const message = `${what} differs from that in the declaration of ${describe(callable)}`;
    scope.session.error("conformance", at, message, { related: declaredHere(callable) });
    conforms = false;
  };
  body.parameters.forEach((parameter, index) => {
    const aspect = difference(scope, declaration.parameters[index], parameter);
    if (aspect) complain(parameter.at, `the ${aspect} of parameter ${quote(parameter.name)}`);
  });
  if (meaning(scope, declaration.result) !== meaning(scope, body.result))
    complain(body.result?.at ?? body.at, "the result subtype");
  if (declaration.impure !== body.impure) complain(body.at, "the purity");
  const generics = ({ generics = [] }: ir.SubprogramDeclaration): string =>
    generics.map(({ kind, name }) => `${kind} ${name}`).join();
  if (generics(declaration) !== generics(body)) complain(body.at, "the generic list");
  if (!conforms || (callable.layout ?? layout) === layout) return;
  const message = `the parameters must be written as in the declaration of ${describe(callable)}, word for word`;
  scope.session.error("conformance", body.at, message, { related: declaredHere(callable) });
}
