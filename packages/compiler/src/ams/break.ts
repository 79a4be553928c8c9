import type * as ir from "@vhdlkit/ir";
import { compileAs, compileCondition } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import type { ValuePlace } from "../expressions/places.ts";
import type { Scope } from "../scopes/scope.ts";
import { checkLengths } from "../types/values.ts";

export function compileBreak(statement: ir.Break, scope: Scope): void {
  const { out } = scope;
  const announce = (): void => {
    out.frame.impure = true;
    out.emit`A.announceBreak();`;
    for (const element of statement.elements) {
      const quantity = compilePlace(element.quantity, scope) as ValuePlace;
      const selector = element.selector ? (compilePlace(element.selector, scope) as ValuePlace) : quantity;
      const site = scope.site((element.selector ?? element.quantity).at);
      checkLengths(out, quantity.shape, selector.shape, scope.site(element.quantity.at, "the selector"));
      const value = compileAs(element.value, quantity.shape, scope, quantity.name);
      out.emit`A.addBreak(${selector.numbers ?? null}, ${quantity.numbers ?? null}, ${value.operand}, ${site});`;
    }
  };
  const condition = statement.condition ? compileCondition(statement.condition, scope) : true;
  if (condition === true) announce();
  else if (condition !== false) out.block(`if (${condition})`, announce);
}
