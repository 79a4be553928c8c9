import type { LinearRow, Model } from "./model.ts";

/** Affine functions of the unknowns, stored row after row. */
export class AffineForms {
  readonly start: Int32Array;
  readonly unknowns: Int32Array;
  readonly coefficients: Float64Array;
  readonly constants: Float64Array;

  constructor(forms: LinearRow[], unknownOf: Int32Array) {
    const terms = forms.reduce((sum, form) => sum + form.variables.length, 0);
    this.start = new Int32Array(forms.length + 1);
    this.unknowns = new Int32Array(terms);
    this.coefficients = new Float64Array(terms);
    this.constants = new Float64Array(forms.length);
    let term = 0;
    forms.forEach((form, index) => {
      for (let k = 0; k < form.variables.length; k++, term++) {
        this.unknowns[term] = unknownOf[form.variables[k]];
        this.coefficients[term] = form.coefficients[k];
      }
      this.constants[index] = form.constant;
      this.start[index + 1] = term;
    });
  }

  at(index: number, x: Float64Array): number {
    let sum = this.constants[index];
    for (let term = this.start[index], end = this.start[index + 1]; term < end; term++) {
      sum += this.coefficients[term] * x[this.unknowns[term]];
    }
    return sum;
  }
}

/** A model in terms of fewer unknowns. Every state and every derived rate is one of them. */
export interface Reduction {
  /** The variable that each unknown is. */
  kept: Int32Array;
  /** The unknowns from this one on are derived rates that are not states themselves. */
  firstRate: number;
  /** By variable; -1 if it was eliminated. */
  unknownOf: Int32Array;
  /** Each variable as a function of the unknowns. */
  variables: AffineForms;
  /** The linear rows that are left, and their indexes in the model. */
  rows: AffineForms;
  rowIndexes: number[];
}

/** Bounds on the terms that one elimination may add, and on the length of a substituted row. */
const MOST_FILL = 24;
const LONGEST_ROW = 6;

/** Keeps every variable and row. */
export function unreduced(model: Model): Reduction {
  return reductionOf(model.linear, [], new Uint8Array(model.variables.length));
}

/**
 * Solves linear rows for one of their variables each and substitutes it everywhere, as far as the system stays sparse.
 * That removes aliases, resistive branches and most flow balances once, instead of in every Newton iteration.
 */
export function reduce(model: Model): Reduction {
  const count = model.variables.length;
  const isState = new Uint8Array(count);
  for (const link of model.links) isState[link.state] = 1;

  // A row that was solved stays in `rows`, as the definition of its variable. `users` may list rows that lost it again.
  const users: number[][] = model.variables.map(() => []);
  const rows = model.linear.map((source, index) => {
    const row: LinearRow = { variables: [], coefficients: [], constant: 0 };
    addMultiple(row, source, 1, (variable) => users[variable].push(index));
    return row;
  });
  const solvedFor: number[] = [];

  // The largest term in units of tolerance goes, so that the error of what stays bounds the error of what went.
  const choose = ({ variables, coefficients }: LinearRow): number => {
    let largest = 0;
    const weights = variables.map((variable, k) => {
      const { derived, absolute } = model.variables[variable];
      const weight = isState[variable] || derived ? 0 : Math.abs(coefficients[k]) * absolute;
      largest = Math.max(largest, weight);
      return weight;
    });
    let best = -1;
    for (let k = 0; k < variables.length; k++) {
      if (weights[k] === 0 || weights[k] < 0.5 * largest) continue;
      if (best < 0 || users[variables[k]].length < users[variables[best]].length) best = k;
    }
    return best;
  };

  for (const longest of [2, 3, LONGEST_ROW]) {
    rows.forEach((row, index) => {
      if (solvedFor[index] !== undefined || row.variables.length > longest) return;
      const position = choose(row);
      if (position < 0) return;
      const variable = row.variables[position];
      const others = users[variable];
      if (row.variables.length > 1 && (row.variables.length - 1) * (others.length - 1) > MOST_FILL) return;
      const pivot = removeTerm(row, position);
      for (let k = 0; k < row.coefficients.length; k++) row.coefficients[k] /= -pivot;
      row.constant = 0 - row.constant / pivot;
      solvedFor[index] = variable;
      for (const other of others) {
        const at = rows[other].variables.indexOf(variable);
        if (at >= 0) addMultiple(rows[other], row, removeTerm(rows[other], at), (added) => users[added].push(other));
      }
    });
  }
  return reductionOf(
    rows,
    solvedFor,
    isState.map((state, variable) => (!state && model.variables[variable].derived ? 1 : 0)),
  );
}

function reductionOf(rows: LinearRow[], solvedFor: (number | undefined)[], isRate: Uint8Array): Reduction {
  const count = isRate.length;
  const definitions = new Array<LinearRow | undefined>(count).fill(undefined);
  const rowIndexes: number[] = [];
  rows.forEach((row, index) => {
    const variable = solvedFor[index];
    if (variable === undefined) rowIndexes.push(index);
    else definitions[variable] = row;
  });
  const kept: number[] = [];
  const unknownOf = new Int32Array(count).fill(-1);
  const keep = (rates: 0 | 1): number => {
    for (let variable = 0; variable < count; variable++) {
      if (!definitions[variable] && isRate[variable] === rates) unknownOf[variable] = kept.push(variable) - 1;
    }
    return kept.length;
  };
  const firstRate = keep(0);
  keep(1);
  const forms = definitions.map((form, variable) => form ?? { variables: [variable], coefficients: [1], constant: 0 });
  const left = rowIndexes.map((index) => rows[index]);
  return {
    kept: Int32Array.from(kept),
    firstRate,
    unknownOf,
    variables: new AffineForms(forms, unknownOf),
    rows: new AffineForms(left, unknownOf),
    rowIndexes,
  };
}

function removeTerm(row: LinearRow, position: number): number {
  const coefficient = row.coefficients[position];
  const last = row.variables.length - 1;
  row.variables[position] = row.variables[last];
  row.coefficients[position] = row.coefficients[last];
  row.variables.pop();
  row.coefficients.pop();
  return coefficient;
}

function addMultiple(row: LinearRow, source: LinearRow, factor: number, added: (variable: number) => void): void {
  row.constant += factor * source.constant;
  for (let k = 0; k < source.variables.length; k++) {
    const term = factor * source.coefficients[k];
    if (term === 0) continue;
    const at = row.variables.indexOf(source.variables[k]);
    if (at < 0) {
      row.variables.push(source.variables[k]);
      row.coefficients.push(term);
      added(source.variables[k]);
    } else if (Math.abs((row.coefficients[at] += term)) <= 4 * Number.EPSILON * Math.abs(term)) {
      removeTerm(row, at);
    }
  }
}
