/** What `process (all)` is sensitive to: the signals that it reads, and those that the subprograms it calls read. */
import type * as ir from "@vhdlkit/ir";
import { packageBodyKey, unitOf } from "@vhdlkit/ir";
import { forEachReference } from "../library/references.ts";
import type { Scope } from "../model/scope.ts";
import type { Session } from "../session.ts";
import { prefixOutsideSubprograms } from "../static/hoisting.ts";
import { withoutRepeats } from "../static/names.ts";
import { SignalsRead } from "../static/signals.ts";

export function signalsReadBy(process: Scope, statements: ir.Statement[], at: ir.Position): ir.Name[] {
  const { session } = process;
  const names = new SignalsRead(session).statements(statements).list();
  const callees = new Set(calleesOf(process));
  for (const callee of callees) {
    const local = unitOf(callee) === session.unit.key ? session.bodies.get(callee) : undefined;
    if (local) {
      for (const name of readByLocal(session, local.declaration)) names.push(name);
      for (const next of calleesOf(local.scope)) callees.add(next);
    } else {
      for (const name of namedElsewhere(session, callee, callees, at)) names.push(name);
    }
  }
  return withoutRepeats(names);
}

function calleesOf({ effects }: Scope): ir.Reference[] {
  return [...(effects?.calls.keys() ?? []), ...(effects?.methodCalls ?? [])];
}

function readByLocal(session: Session, { body }: ir.SubprogramDeclaration): ir.Name[] {
  const read = new SignalsRead(session);
  for (const local of body?.declarations ?? []) {
    if (local.kind === "constant" || local.kind === "variable") read.expression(local.value);
  }
  return read
    .statements(body?.statements ?? [])
    .list()
    .flatMap((name) => prefixOutsideSubprograms(session, name) ?? []);
}

function bodyIn(declarations: ir.Declaration[], id: ir.Reference): ir.SubprogramDeclaration | undefined {
  for (const declaration of declarations) {
    if (declaration.kind === "subprogram" && declaration.body && (declaration.completes ?? declaration.id) === id)
      return declaration;
    const inner = "declarations" in declaration ? bodyIn(declaration.declarations, id) : undefined;
    if (inner) return inner;
  }
  return undefined;
}

/**
 * The signals named by a subprogram of another unit, which can only read them; the subprograms that it calls are added
 * to `callees`. It is found in that unit's IR, so that it makes no difference whether the unit came as source.
 */
function namedElsewhere(
  session: Session,
  callee: ir.Reference,
  callees: Set<ir.Reference>,
  at: ir.Position,
): ir.Name[] {
  const split = callee.lastIndexOf("::");
  const [instance, id] = split < 0 ? ["", callee] : [callee.slice(0, split + 2), callee.slice(split + 2)];
  const key = unitOf(id);
  const known = session.items.get(callee);
  const isPure = known?.kind === "callable" && known.result !== undefined && !known.impure;
  if (isPure || /^(std|ieee)\./.test(key)) return [];
  const content = session.units.contentOf(packageBodyKey(key)) ?? session.units.contentOf(key);
  const body = content && "declarations" in content ? bodyIn(content.declarations, id) : undefined;
  const names: ir.Name[] = [];
  const home = key.replace(/\(body\)$/, "");
  forEachReference(body?.body ?? {}, (written, property) => {
    const reference = unitOf(written).replace(/\(body\)$/, "") === home ? instance + written : written;
    if (property === "subprogram") callees.add(reference);
    const item = property === "object" && !written.includes("(body)/") ? session.find(reference) : undefined;
    if (item?.kind !== "object" || item.class !== "signal" || item.scope?.sequential) return;
    names.push({ kind: "object", at, type: item.subtype.type.id, object: item.id });
  });
  return names;
}
