import type { Failure, Link, Model, Override, Point, Row, Singularity } from "./model.ts";
import type { AffineForms, Reduction } from "./reduction.ts";
import { compress, type SparseMatrix } from "./sparse/matrix.ts";

/** How many exponentials of one row are limited. */
const EXPONENTS = 8;
/** Stands for an infinite slope, as of a square root at zero, which would stop Newton's method where it is. */
const STEEP = 1e3;

/**
 * The residuals and the Jacobian of a model, over the unknowns of a reduction. Rows are the linear ones, the links and the
 * blocks' rows, in that order. Link `k` has the row
 *
 *     stateWeight * (state - anchor[k]) + drift[k] - rateWeight * gain * rate
 *
 * which is the quiescent condition, a held state or an integration formula, as the weights are set.
 *
 * A folded system serves integration alone. Its derived rates have no row or column: they move with their states, so
 * that their links go on holding. They stay in the vector of unknowns, which keeps them exact in the shortest steps.
 */
export class System implements Point {
  readonly model: Model;
  readonly reduction: Reduction;
  /** The number of rows and columns. */
  readonly size: number;
  /** The model's links in the order used here: those with rows come first. */
  readonly linkIndexes: Int32Array;
  readonly firstLinkRow: number;
  readonly firstBlockRow: number;
  readonly residuals: Float64Array;
  /** The unknown that is each link's state. */
  readonly states: Int32Array;
  readonly anchor: Float64Array;
  readonly drift: Float64Array;
  stateWeight = 0;
  rateWeight = 1;
  overrides: readonly Override[] = [];
  /** The conductance that ties each node to zero; needs an unreduced model. */
  leak = 0;
  /** Subtracted from the residuals. */
  offset: Float64Array | undefined = undefined;

  time = 0;
  elapsed = 0;
  /** Whether exponentials may be limited, and whether one was in the last evaluation. */
  limiting = true;
  limited = false;
  /** Why the last evaluation failed. */
  fault: Failure | undefined = undefined;
  evaluations = 0;

  private readonly forms: AffineForms;
  private readonly rates: Int32Array;
  private readonly gains: Float64Array;
  private readonly blockStart: Int32Array;
  private readonly exponents: Float64Array;
  private exponent = 0;
  private x: Float64Array;
  private row = 0;

  // A slot is the derivative of one row with respect to one variable. Slots are made as rows first mention variables,
  // and each row's are chained. Slot 0 holds 1, for the linear rows; link k owns slots 2k + 1 and 2k + 2.
  private readonly firstSlot: Int32Array;
  private readonly slotNext = [-1];
  private readonly slotVariable = [-1];
  private readonly slotRow = [-1];
  private slotValues = new Float64Array(16);
  private stamps: Stamps | undefined = undefined;

  constructor(model: Model, reduction: Reduction, folded = false) {
    const { unknownOf, kept, firstRate } = reduction;
    this.model = model;
    this.reduction = reduction;
    this.forms = reduction.variables;
    this.size = folded ? firstRate : kept.length;
    // A derived rate may be the integrand of further links; only its first link is folded.
    const taken = new Set<number>();
    const [withRows, without]: Link[][] = [[], []];
    for (const link of model.links) {
      (unknownOf[link.rate] < this.size || taken.has(link.rate) ? withRows : without).push(link);
      taken.add(link.rate);
    }
    const links = [...withRows, ...without.sort((a, b) => a.rate - b.rate)];
    this.firstLinkRow = reduction.rowIndexes.length;
    this.firstBlockRow = this.firstLinkRow + withRows.length;
    this.blockStart = new Int32Array(model.blocks.length + 1).fill(this.firstBlockRow);
    model.blocks.forEach((block, index) => (this.blockStart[index + 1] = this.blockStart[index] + block.rows));
    const rows = this.blockStart[model.blocks.length];
    if (rows !== this.size) throw new RangeError(`The model has ${rows} rows for ${this.size} unknowns.`);

    this.x = new Float64Array(kept.length);
    this.residuals = new Float64Array(this.size);
    const indexes = new Map(model.links.map((link, index) => [link, index]));
    this.linkIndexes = Int32Array.from(links, (link) => indexes.get(link) as number);
    this.states = Int32Array.from(links, (link) => unknownOf[link.state]);
    this.rates = Int32Array.from(links, (link) => link.rate);
    this.gains = Float64Array.from(links, (link) => link.gain ?? 1);
    this.anchor = new Float64Array(links.length);
    this.drift = new Float64Array(links.length);
    this.exponents = new Float64Array((this.size - this.firstBlockRow + 1) * EXPONENTS);
    this.firstSlot = new Int32Array(this.size + 1).fill(-1);
    withRows.forEach((link, index) => {
      this.addSlot(this.firstLinkRow + index, link.state);
      this.addSlot(this.firstLinkRow + index, link.rate);
    });
  }

  /** Makes the folded links hold, by moving their states. */
  satisfyFolded(x: Float64Array): void {
    const { states, gains, anchor, drift, size } = this;
    const step = 1 / this.stateWeight;
    for (let link = this.firstBlockRow - this.firstLinkRow, rate = size; link < states.length; link++, rate++) {
      x[states[link]] = anchor[link] + step * (gains[link] * x[rate] - drift[link]);
    }
  }

  /** Extends a change of the first `size` unknowns to the folded rates. */
  unfold(change: Float64Array): void {
    const { states, gains, stateWeight, size } = this;
    for (let link = this.firstBlockRow - this.firstLinkRow, rate = size; link < states.length; link++, rate++) {
      change[rate] = (stateWeight * change[states[link]]) / gains[link];
    }
  }

  value(variable: number): number {
    return this.forms.at(variable, this.x);
  }

  partial(variable: number, derivative: number): void {
    let slot = this.firstSlot[this.row];
    while (slot >= 0 && this.slotVariable[slot] !== variable) slot = this.slotNext[slot];
    if (slot < 0) slot = this.addSlot(this.row, variable);
    this.slotValues[slot] += derivative - derivative === 0 ? derivative : Math.sign(derivative) * STEEP || 0;
  }

  residual(value: number): void {
    this.residuals[this.row++] = value;
    this.exponent = 0;
  }

  /** SPICE's junction limiting, for any exponential: its value grows no more than its last tangent foretold. */
  limitExponent(argument: number): number {
    if (this.exponent === EXPONENTS) return argument;
    const index = (this.row - this.firstBlockRow) * EXPONENTS + this.exponent++;
    const last = this.exponents[index];
    if (argument > last + 2 && this.limiting) {
      argument = last + Math.log(1 + argument - last);
      this.limited = true;
    }
    this.exponents[index] = argument > 0 && argument < 700 ? argument : 0;
    return argument;
  }

  /** Goes on limiting exponentials from where another system of the same model left off. */
  adoptExponents(other: System): void {
    this.exponents.set(other.exponents);
  }

  /** Makes every link `stateWeight * (state - its value in x) = rateWeight * gain * rate`. */
  anchorLinks(x: Float64Array, stateWeight: number, rateWeight: number): void {
    this.stateWeight = stateWeight;
    this.rateWeight = rateWeight;
    for (let link = 0; link < this.states.length; link++) {
      this.anchor[link] = x[this.states[link]];
      this.drift[link] = 0;
    }
  }

  /**
   * Computes the residuals and derivatives at `x`. False if a block is undefined there; with `lenient`, such a block's
   * rows are left empty and the others are still computed.
   */
  evaluate(x: Float64Array, lenient = false): boolean {
    this.evaluations++;
    this.x = x;
    this.limited = false;
    this.fault = undefined;
    this.slotValues.fill(0)[0] = 1;
    this.evaluateFixedRows(x);
    for (let block = this.evaluateBlocks(0); block >= 0; block = this.evaluateBlocks(block + 1)) {
      if (!lenient) return false;
      for (let row = this.blockStart[block]; row < this.blockStart[block + 1]; row++) this.clearRow(row);
    }
    const { offset, residuals } = this;
    if (offset) for (let row = 0; row < this.size; row++) residuals[row] -= offset[row];
    return this.fault === undefined;
  }

  /** The Jacobian of the last evaluation. It is the same object for as long as its pattern stays the same. */
  jacobian(): SparseMatrix {
    const { matrix, firstOfRates, slots, positions, coefficients } = (this.stamps ??= this.planStamps());
    const { values } = matrix;
    const { slotValues, stateWeight } = this;
    values.fill(0);
    for (let stamp = 0; stamp < slots.length; stamp++) {
      const term = coefficients[stamp] * slotValues[slots[stamp]];
      values[positions[stamp]] += stamp < firstOfRates ? term : term * stateWeight;
    }
    return matrix;
  }

  firstRowOf(block: number): number {
    return this.blockStart[block];
  }

  describeRow(row: number): Row {
    if (row < this.firstLinkRow) return { kind: "linear", index: this.reduction.rowIndexes[row] };
    if (row < this.firstBlockRow) return { kind: "link", index: this.linkIndexes[row - this.firstLinkRow] };
    const index = this.blockStart.findIndex((start) => start > row) - 1;
    return { kind: "block", index, row: row - this.blockStart[index] };
  }

  /** The rows and the kept variables that take part in a pair of null vectors. */
  describeSingularity(left: Float64Array, right: Float64Array): Singularity {
    const singularity: Singularity = { rows: [], variables: [] };
    for (let index = 0; index < this.size; index++) {
      if (left[index] !== 0) singularity.rows.push(this.describeRow(index));
      if (right[index] !== 0) singularity.variables.push(this.reduction.kept[index]);
    }
    return singularity;
  }

  private evaluateFixedRows(x: Float64Array): void {
    const { residuals, slotValues, states, rates, gains, anchor, drift, forms, firstLinkRow } = this;
    const { stateWeight, rateWeight } = this;
    const { rows } = this.reduction;
    for (let row = 0; row < firstLinkRow; row++) residuals[row] = rows.at(row, x);
    for (let link = 0, count = this.firstBlockRow - firstLinkRow; link < count; link++) {
      const weight = rateWeight * gains[link];
      residuals[firstLinkRow + link] =
        stateWeight * (x[states[link]] - anchor[link]) + drift[link] - weight * forms.at(rates[link], x);
      slotValues[2 * link + 1] = stateWeight;
      slotValues[2 * link + 2] = -weight;
    }
    for (let index = 0; index < this.overrides.length; index++) {
      const { link, variable, value } = this.overrides[index];
      this.clearRow((this.row = firstLinkRow + link));
      this.partial(variable, 1);
      this.residual(this.value(variable) - value);
    }
    if (this.leak > 0) this.addLeaks();
  }

  private addLeaks(): void {
    this.model.variables.forEach(({ balance }, variable) => {
      if (balance === undefined) return;
      this.row = balance;
      this.partial(variable, this.leak);
      this.residuals[balance] += this.leak * this.value(variable);
    });
  }

  /** Returns the first block from `first` on that is undefined, or -1. */
  private evaluateBlocks(first: number): number {
    const { blocks } = this.model;
    const { residuals, blockStart } = this;
    let block = first;
    this.row = blockStart[first];
    this.exponent = 0;
    this.model.evaluating?.(this);
    try {
      for (; block < blocks.length; block++) {
        blocks[block].evaluate(this);
        for (let row = blockStart[block]; row < this.row; row++) {
          if (Math.abs(residuals[row]) < 1e200) continue;
          this.fault ??= { kind: "undefined", block };
          return block;
        }
      }
    } catch (error) {
      if (!this.model.isDomainError?.(error)) throw error;
      this.fault ??= { kind: "undefined", block, error };
      return block;
    } finally {
      this.model.evaluating?.(undefined);
    }
    return -1;
  }

  private clearRow(row: number): void {
    this.residuals[row] = 0;
    for (let slot = this.firstSlot[row]; slot >= 0; slot = this.slotNext[slot]) this.slotValues[slot] = 0;
  }

  private addSlot(row: number, variable: number): number {
    const slot = this.slotVariable.push(variable) - 1;
    this.slotRow.push(row);
    this.slotNext.push(this.firstSlot[row]);
    this.firstSlot[row] = slot;
    if (slot === this.slotValues.length) {
      const old = this.slotValues;
      (this.slotValues = new Float64Array(2 * slot)).set(old);
    }
    this.stamps = undefined;
    return slot;
  }

  private planStamps(): Stamps {
    const { size, states, gains } = this;
    const foldedLink = this.firstBlockRow - this.firstLinkRow - size;
    const rows: number[] = [];
    const columns: number[] = [];
    const coefficients: number[] = [];
    const slots: number[] = [];
    const add = (row: number, forms: AffineForms, form: number, slot: number, rates: boolean): void => {
      for (let term = forms.start[form]; term < forms.start[form + 1]; term++) {
        const unknown = forms.unknowns[term];
        if (unknown >= size !== rates) continue;
        rows.push(row);
        columns.push(rates ? states[foldedLink + unknown] : unknown);
        coefficients.push(forms.coefficients[term] / (rates ? gains[foldedLink + unknown] : 1));
        slots.push(slot);
      }
    };
    const [firstOfRates] = [false, true].map((rates) => {
      for (let slot = 1; slot < this.slotRow.length; slot++)
        add(this.slotRow[slot], this.forms, this.slotVariable[slot], slot, rates);
      for (let row = 0; row < this.firstLinkRow; row++) add(row, this.reduction.rows, row, 0, rates);
      return rows.length;
    });
    const { matrix, positions } = compress(size, rows, columns);
    return {
      matrix,
      positions,
      firstOfRates,
      slots: Int32Array.from(slots),
      coefficients: Float64Array.from(coefficients),
    };
  }
}

/** How the Jacobian is put together: each stamp adds a multiple of a slot. Those of folded rates come last. */
interface Stamps {
  matrix: SparseMatrix;
  slots: Int32Array;
  positions: Int32Array;
  coefficients: Float64Array;
  firstOfRates: number;
}
