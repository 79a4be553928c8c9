import type { Listener } from "../clip.ts";
import { type Cursor, Trace, type TraceStore } from "../spill/trace.ts";
import { elapsed } from "../time.ts";
import { numericValue } from "../values.ts";
import type { Axis, Time, Value, Variable, Window } from "../wave.ts";
import { NotMeasurable, type Subject } from "./measurement.ts";
import { type Statistics, statisticsOf } from "./statistics.ts";

/** Keeps one signal's window as it streams by, since levels such as 50 % are known only at its end. */
export class Recording implements Listener, Subject {
  readonly variable: Variable;
  readonly window: Window;
  readonly axis: Axis;
  last: Value | undefined;
  start = 0;
  origin: Time = 0;
  private readonly trace: Trace;
  private readonly signed: boolean;
  private count = 0;
  private computed: Statistics | undefined;

  constructor(variable: Variable, window: Window, axis: Axis, signed: boolean, store: TraceStore) {
    this.variable = variable;
    this.window = window;
    this.axis = axis;
    this.signed = signed;
    this.trace = new Trace(store);
  }

  point(time: Time, value: Value): void {
    const { trace, variable } = this;
    // Times count from the first change, so that edges after a long quiet start keep every femtosecond.
    if (this.count === 0 && this.axis === "time") this.origin = time;
    else if (this.count === 1 && this.axis === "time") {
      this.start = elapsed(time, this.origin);
      this.origin = time;
      trace.add(this.start, numericValue(variable, this.last as Value, this.signed));
    }
    if (this.count++ > 0 || this.axis !== "time") {
      trace.add(elapsed(this.origin, time), numericValue(variable, value, this.signed));
    }
    this.last = value;
  }

  cursor(): Cursor {
    if (this.count === 1 && this.axis === "time") this.point(this.origin, this.last as Value);
    return this.trace.cursor(!this.variable.continuous);
  }

  statistics(): Statistics {
    this.computed ??= statisticsOf(this.cursor());
    if (!this.computed) throw new NotMeasurable(`${this.variable.path} is never a known number`);
    return this.computed;
  }
}
