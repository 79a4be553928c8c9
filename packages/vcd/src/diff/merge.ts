import { Clip } from "../clip.ts";
import type { Batch, Time, Variable, Wave, Window } from "../wave.ts";
import type { StepComparison } from "./steps.ts";

/** A signal nearly always feeds one comparison, and a chain reaches that with fewer loads than an array. */
interface Link {
  step: StepComparison | undefined;
  clip: Clip | undefined;
  next: Link | undefined;
}

/** One of the two waves, with the comparisons that each of its signals feeds. */
export class Side {
  readonly wave: Wave;
  readonly variables: Variable[] = [];
  readonly clips: Clip[] = [];
  batch: Batch = { times: [], signals: [], values: [] };
  at = 0;
  ended = false;
  private readonly links: (Link | undefined)[];
  private batches: AsyncGenerator<Batch, void> | undefined;

  constructor(wave: Wave) {
    this.wave = wave;
    this.links = Array.from({ length: wave.signalCount }, () => undefined);
  }

  feed(variable: Variable, target: StepComparison | Clip): void {
    const [step, clip] = target instanceof Clip ? [undefined, target] : [target, undefined];
    this.links[variable.signal] = { step, clip, next: this.links[variable.signal] };
    this.variables.push(variable);
    if (clip) this.clips.push(clip);
  }

  async refill(): Promise<void> {
    this.batches ??= this.wave.changes(this.variables);
    while (this.at === this.batch.times.length && !this.ended) {
      const { done, value } = await this.batches.next();
      if (done) this.ended = true;
      else [this.batch, this.at] = [value, 0];
    }
  }

  /** Takes the changes of `time`, and lists the comparisons that they touch. */
  take(time: Time, isFirst: boolean, touched: StepComparison[], afterWindow: boolean): void {
    const { times, signals, values } = this.batch;
    let { at } = this;
    for (; at < times.length && times[at] === time; at++) {
      const value = values[at];
      for (let link = this.links[signals[at]]; link !== undefined; link = link.next) {
        const { step } = link;
        link.clip?.add(time, value);
        if (step === undefined || afterWindow) continue;
        if (isFirst) step.first = value;
        else step.second = value;
        if (!step.listed) touched.push(step);
        step.listed = true;
      }
    }
    this.at = at;
  }
}

/** Reads both waves side by side in order of time, to their ends. */
export async function merge([first, second]: readonly [Side, Side], { from, to }: Window): Promise<void> {
  const touched: StepComparison[] = [];
  const check = (time: Time): void => {
    for (let step; (step = touched.pop());) step.check(time);
  };
  let started = from === undefined;
  for (;;) {
    if (!first.ended && first.at === first.batch.times.length) await first.refill();
    if (!second.ended && second.at === second.batch.times.length) await second.refill();
    const one = first.ended ? Infinity : first.batch.times[first.at];
    const other = second.ended ? Infinity : second.batch.times[second.at];
    const time = one < other ? one : other;
    if (!started && from !== undefined && time > from) {
      started = true;
      check(from);
    }
    if (time === Infinity) return;
    const afterWindow = to !== undefined && time > to;
    first.take(time, true, touched, afterWindow);
    second.take(time, false, touched, afterWindow);
    if (started) check(time);
  }
}
