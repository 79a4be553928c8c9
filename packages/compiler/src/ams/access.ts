/** How running code reaches the analog solution. Generated code calls the one instance `A`. */
import type { Data } from "../runtime/data.ts";
import { fail, type Site } from "../runtime/errors.ts";
import type { Elementary } from "./elementary.ts";
import { type BreakElement, flatten, mapNumbers, type Network, type Numbers, type TrialPoint } from "./network.ts";

/**
 * A real value with its gradient. In code compiled for equations any real may be one. It converts to its value, so
 * comparisons, range checks and conversions need no code of their own.
 */
export class Dual {
  readonly value: number;
  readonly quantities: readonly number[];
  readonly slopes: readonly number[];

  constructor(value: number, quantities: readonly number[], slopes: readonly number[]) {
    this.value = value;
    this.quantities = quantities;
    this.slopes = slopes;
  }

  valueOf(): number {
    return this.value;
  }
}

type Real = number | Dual;

const unitSlope = [1];

function accumulate(quantities: number[], slopes: number[], operand: Dual, factor: number): void {
  for (let index = 0; index < operand.quantities.length; index++) {
    const at = quantities.indexOf(operand.quantities[index]);
    if (at >= 0) {
      slopes[at] += factor * operand.slopes[index];
    } else {
      quantities.push(operand.quantities[index]);
      slopes.push(factor * operand.slopes[index]);
    }
  }
}

export class AnalogAccess {
  /** The point at which the solver is evaluating equations, while it is. */
  point: TrialPoint | undefined = undefined;
  /** What everything else reads. */
  solution: { value(quantity: number): number };
  /** Defined while source aspects are evaluated. */
  frequency: number | undefined = undefined;
  breakFlag = false;
  readonly breakSet: BreakElement[] = [];

  private readonly network: Network;
  /** What the procedural being evaluated has assigned so far. */
  private assigned: Map<number, Real> | undefined = undefined;

  constructor(network: Network) {
    this.network = network;
    this.solution = { value: (quantity) => network.quantities[quantity].initial };
  }

  /** Called by the solver around each evaluation of the equations. */
  enter(point: TrialPoint | undefined): void {
    this.point = point;
    this.assigned = undefined;
  }

  value(quantity: number): number {
    return this.point ? this.point.value(quantity) : this.solution.value(quantity);
  }

  values(numbers: Numbers): Data {
    return mapNumbers(numbers, (quantity) => this.value(quantity));
  }

  dual(quantity: number): Real {
    return this.assigned?.get(quantity) ?? new Dual(this.value(quantity), [quantity], unitSlope);
  }

  duals(numbers: Numbers): Data {
    return mapNumbers(numbers, (quantity) => this.dual(quantity));
  }

  /** Drops the gradients. */
  plain(value: Data): Data {
    return Array.isArray(value) ? value.map((part) => this.plain(part)) : value instanceof Dual ? value.value : value;
  }

  apply(rule: Elementary, site: Site, left: Real, right: Real = 0): Real {
    const x = typeof left === "number" ? left : left.value;
    const y = typeof right === "number" ? right : right.value;
    const result = rule.value(x, y);
    if (!Number.isFinite(result)) {
      const name = rule.name.slice(0, -2);
      fail(site, "math-domain", `"${name}" has no finite value for ${rule.name.endsWith("2") ? `${x} and ${y}` : x}`);
    }
    if (typeof left === "number" && typeof right === "number") return result;
    const quantities: number[] = [];
    const slopes: number[] = [];
    if (typeof left !== "number") accumulate(quantities, slopes, left, rule.first(x, y, result));
    if (typeof right !== "number") accumulate(quantities, slopes, right, rule.second(x, y, result));
    return new Dual(result, quantities, slopes);
  }

  exponential(argument: Real): Real {
    if (typeof argument === "number" || this.point === undefined) return Math.exp(+argument);
    const limited = this.point.limitExponent(argument.value);
    const slope = Math.exp(limited);
    const slopes = argument.slopes.map((inner) => slope * inner);
    return new Dual(slope * (1 + (argument.value - limited)), argument.quantities, slopes);
  }

  /** Adds a multiple of a value's gradient to the present row. */
  chain(point: TrialPoint, value: Real, factor: number): void {
    if (typeof value === "number") return;
    for (let index = 0; index < value.quantities.length; index++) {
      point.partial(value.quantities[index], factor * value.slopes[index]);
    }
  }

  /** One row for each pair of scalars. */
  equate(point: TrialPoint, left: Data, right: Data): void {
    if (Array.isArray(left)) return left.forEach((part, index) => this.equate(point, part, (right as Data[])[index]));
    this.chain(point, left as Real, 1);
    this.chain(point, right as Real, -1);
    point.residual(+(left as Real) - +(right as Real));
  }

  beginProcedural(): void {
    this.assigned = new Map();
  }

  assign(numbers: Numbers, value: Data): void {
    if (typeof numbers === "number") this.assigned?.set(numbers, value as Real);
    else numbers.forEach((part, index) => this.assign(part, (value as Data[])[index]));
  }

  endProcedural(point: TrialPoint, targets: number[], site: Site): void {
    const { assigned } = this;
    this.assigned = undefined;
    for (const target of targets) {
      const value = assigned?.get(target);
      if (value === undefined) {
        fail(site, "unassigned-quantity", `this procedural ended without assigning ${this.network.pathOf(target)}`);
      }
      this.equate(point, this.dual(target), value);
    }
  }

  announceBreak(): void {
    this.breakFlag = true;
  }

  addBreak(selector: Numbers, quantity: Numbers, value: Data, place: Site): void {
    const [quantities, values] = [flatten(quantity), flatten(value)];
    flatten(selector).forEach((tag, index) =>
      this.breakSet.push({ selector: tag, quantity: quantities[index], value: values[index], place }),
    );
  }

  frequencyAt(site: Site): number {
    return (
      this.frequency ?? fail(site, "frequency-outside-source", "frequency may be called only for a source quantity")
    );
  }
}
