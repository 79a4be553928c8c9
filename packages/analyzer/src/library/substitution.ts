import type * as ir from "@vhdlkit/ir";
import type { Callable, ObjectItem } from "../model/items.ts";
import type { Subtype } from "../model/types.ts";
import type { Session } from "../session.ts";
import { subtypeFrom } from "../static/subtypes.ts";

/** The actuals of formal types and packages, applied to the interfaces that mention them. */
export class Substitution {
  private readonly session: Session;
  private readonly types = new Map<ir.Reference, Subtype>();
  private readonly packages = new Map<ir.Reference, ir.Reference>();

  constructor(session: Session, genericMap: ir.Association[] = []) {
    this.session = session;
    for (const association of genericMap) this.bind(association);
  }

  bind({ formal, subtype, package: actual }: ir.Association): void {
    if (subtype) this.types.set(formal, subtypeFrom(this.session, subtype));
    if (actual) this.packages.set(formal, actual);
  }

  subtype(subtype: Subtype): Subtype {
    const { id } = subtype.type;
    for (const [formal, actual] of this.packages) {
      if (!id.startsWith(`${formal}::`)) continue;
      const { subtype: replacement } = this.session.get(actual + id.slice(formal.length), "type");
      return subtype.ranges ? { ...replacement, ranges: subtype.ranges } : replacement;
    }
    return this.types.get(id) ?? subtype;
  }

  object(object: ObjectItem): ObjectItem {
    const subtype = this.subtype(object.subtype);
    return subtype === object.subtype ? object : { ...object, subtype };
  }

  callable(callable: Callable): Callable {
    return {
      ...callable,
      parameters: callable.parameters.map((parameter) => this.object(parameter)),
      result: callable.result && this.subtype(callable.result),
      profile: undefined,
    };
  }
}
