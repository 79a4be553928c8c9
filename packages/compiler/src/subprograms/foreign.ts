/** The subprograms of the standard libraries that VHDL can't express. Their `foreign` attribute is `vhdlkit:<name>`. */
import { isKnown, type Operand } from "../code/emitter.ts";
import { stringValue } from "../expressions/aggregates.ts";
import { elementsOf } from "../expressions/array-operations.ts";
import { edgeOn } from "../fast-paths/logic.ts";
import type { Site } from "../runtime/errors.ts";
import type { SubprogramBinding } from "../scopes/bindings.ts";
import type { SignalPlace } from "../signals/signal.ts";
import type { ScalarShape } from "../types/shapes.ts";
import { truthValue, type Value } from "../types/values.ts";
import { type Input, invokeBody, type Outcome } from "./invocation.ts";
import { bodyOf, signatureOf } from "./signature.ts";

// prettier-ignore
const mathematics = {
  sqrt: "sqrt", cbrt: "cbrt", exp: "exp", log: "log", log2: "log2", log10: "log10", pow: "pow",
  sin: "sin", cos: "cos", tan: "tan", arcsin: "asin", arccos: "acos", arctan: "atan", arctan2: "atan2",
  sinh: "sinh", cosh: "cosh", tanh: "tanh", arcsinh: "asinh", arccosh: "acosh", arctanh: "atanh",
  floor: "floor", ceil: "ceil", trunc: "trunc",
} as const;

export function callForeign(binding: SubprogramBinding, inputs: Input[], site: Site): Outcome {
  const { scope, declaration } = binding;
  const { out } = scope;
  const name = declaration.foreign?.match(/^vhdlkit:(\w+)$/)?.[1] ?? "";
  const shape = signatureOf(binding).result as ScalarShape;
  const operands = (inputs as Value[]).map(({ operand }) => operand);
  const [first, second] = operands;
  const returning = (operand: Operand): Outcome => ({ result: { shape, operand }, outputs: [] });
  const text = (characters: Operand): Outcome => ({ result: stringValue(characters, scope), outputs: [] });
  if (Object.hasOwn(mathematics, name)) {
    const own = mathematics[name as keyof typeof mathematics];
    if (operands.every(isKnown)) return returning(Math[own](first as number, second as number));
    return returning(`Math.${own}(${out.arguments(operands)})`);
  }
  switch (name) {
    case "round":
      return returning(out.call("roundReal", first));
    case "parse_real":
      return returning(out.call("valueOf", shape.type, first, site));
    case "resolution_limit":
      return returning(1);
    case "to_string_time":
      return text(out.call("timeInUnit", (inputs[0].shape as ScalarShape).type, first, second, site));
    case "to_string_digits":
      return text(out.call("realWithDigits", first, second));
    case "to_string_format":
      return text(out.call("realWithFormat", first, second, site));
    case "to_ostring":
    case "to_hstring":
      return text(out.call("digitsOf", elementsOf(out, inputs[0] as Value), name === "to_ostring" ? 3 : 4));
    case "rising_edge":
    case "falling_edge":
      return { result: truthValue(shape, edgeOn(out, inputs[0] as SignalPlace, name === "rising_edge")), outputs: [] };
  }
  out.frame.impure = true;
  switch (name) {
    case "now":
      return returning(out.temporary("host.now()"));
    case "now_real":
      return returning(out.temporary("host.realNow()"));
    case "frequency":
      return returning(out.temporary(out.js`A.frequencyAt(${site})`));
    case "stop":
    case "finish":
      out.emit`host.finish(${first});`;
      return { outputs: [] };
    case "readline":
      return { outputs: [out.temporary(out.js`allocateLine(${first}.readLine(${site}))`)] };
    case "writeline":
      out.emit`${first}.writeBytes(${second} === null ? [10] : ${second}.value.concat(10), ${site});`;
      return { outputs: [out.temporary("allocateLine([])")] };
  }
  // Models commonly give a foreign subprogram a VHDL body for simulators that can't call it.
  if (!declaration.foreign?.startsWith("VHPI") && bodyOf(binding) !== undefined)
    return invokeBody(binding, inputs, site);
  return out.fail(site, "unsupported", `the foreign subprogram ${declaration.name} is not supported`);
}
