import type { Model } from "@vhdlkit/analog";
import type { Behaviour } from "@vhdlkit/compiler";

function trimmed(coefficients: number[]): number[] {
  return coefficients.slice(0, coefficients.findLastIndex((coefficient) => coefficient !== 0) + 1);
}

/**
 * Realises `Q'ltf` in controllable form: den(D) w = Q and Y = num(D) w, over a chain of w and its derivatives. Time is
 * scaled by the mean pole frequency, and w so that no error in the chain is magnified in Y. Returns the chain's length.
 */
export function addTransferFunction(model: Model, filter: Extract<Behaviour, { kind: "ltf" }>): number {
  const [numerator, denominator] = [trimmed(filter.numerator), trimmed(filter.denominator)];
  const degree = denominator.length - 1;
  const lowest = denominator.findIndex((coefficient) => coefficient !== 0);
  const gain = degree > lowest ? Math.abs(denominator[lowest] / denominator[degree]) ** (1 / (degree - lowest)) : 1;
  const size = Math.max(...numerator.map((coefficient, k) => Math.abs(coefficient * gain ** k)), 0) || 1;

  const length = Math.max(numerator.length, denominator.length);
  const { absolute, relative } = model.variables[filter.output];
  const first = model.variables.length;
  for (let k = 0; k < length; k++) {
    model.variables.push({ initial: 0, absolute, relative, derived: k > 0 });
    if (k > 0) model.links.push({ state: first + k - 1, rate: first + k, gain });
  }
  for (const [variable, coefficients] of [
    [filter.input, denominator],
    [filter.output, numerator],
  ] as const) {
    model.linear.push({
      variables: [variable, ...coefficients.map((_, k) => first + k)],
      coefficients: [-1, ...coefficients.map((coefficient, k) => (coefficient * gain ** k) / size)],
      constant: 0,
    });
  }
  return length;
}
