/** A protected object is a JavaScript object with a property for each variable. Its methods take it as a parameter. */
import type * as ir from "@vhdlkit/ir";
import type { Operand } from "../code/emitter.ts";
import { Frame } from "../code/frame.ts";
import { elaborateDeclarations, registerDeclarations } from "../scopes/declarations.ts";
import { namesThrough } from "../scopes/path-names.ts";
import type { Scope } from "../scopes/scope.ts";

export interface ProtectedType {
  declaration: ir.TypeDeclaration;
  items: ir.Declaration[];
  scope: Scope;
  members?: { scope: Scope; constructorName: string; outer: string | undefined };
}

function receiverWithin(outer: string | undefined): string {
  return outer === undefined ? "self" : `${outer}Inner`;
}

/** Names the objects whose protected bodies enclose the receiver's type. */
export function outerReceivers(receiver: string): string[] {
  const outer = receiver.replace(/Inner$/, "");
  return outer === receiver ? [] : [`const ${outer} = ${receiver}.outer;`, ...outerReceivers(outer)];
}

export function membersOf(type: ProtectedType): NonNullable<ProtectedType["members"]> {
  if (type.members !== undefined) return type.members;
  const { declaration, items } = type;
  const { out, world } = type.scope;
  const body =
    type.scope.completionOf<ir.ProtectedBody>(declaration.id) ??
    type.scope.error(declaration.at, "missing-body", `the protected type ${declaration.name} has no body`);
  const home = type.scope.dynamic ? type.scope.home : undefined;
  const frame = new Frame(home);
  const outer = body.scope.receiver;
  const receiver = receiverWithin(outer);
  const visible = body.scope.child(type.scope.origin);
  const inner = visible.child(body.scope.origin);
  const names = namesThrough(receiver);
  for (const scope of [visible, inner]) Object.assign(scope, { dynamic: true, receiver, methodsOf: receiver, names });
  visible.body = () => inner;
  frame.store = receiver;
  const constructorName = home
    ? out.within(frame, () => out.variableName(declaration.name))
    : world.linker.functionName(declaration.name);
  type.members = { scope: inner, constructorName, outer };
  registerDeclarations(items, visible);
  registerDeclarations(body.declaration.declarations, inner);
  world.openRoutines++;
  try {
    const { lines } = out.within(frame, () =>
      out.capture(() => {
        elaborateDeclarations(items, visible);
        elaborateDeclarations(body.declaration.declarations, inner);
      }),
    );
    const source = [
      `function ${constructorName}(names, outer) {`,
      `const ${receiver} = { names, outer };`,
      ...outerReceivers(receiver),
      ...lines,
      `return ${receiver};`,
      "}",
    ].join("\n");
    if (home) home.hoisted.push(source);
    else world.linker.define(constructorName, source, true);
  } finally {
    world.openRoutines--;
  }
  return type.members;
}

/** `names` are the `'path_name` and `'instance_name` of the variable. */
export function constructProtected(type: ProtectedType, names: Operand): Operand {
  const { out } = type.scope;
  out.frame.impure = true;
  const { constructorName, outer } = membersOf(type);
  return out.temporary(`${constructorName}(${out.arguments(outer ? [names, outer] : [names])})`);
}
