import { interpolate } from "./time.ts";
import type { Time, Value, Variable, Wave, Window } from "./wave.ts";

export interface Listener {
  variable: Variable;
  window: Window;
  point(time: Time, value: Value): void;
}

/** Cuts one signal to a window, with a point at each end of it. */
export class Clip {
  done = false;
  private readonly listener: Listener;
  private started: boolean;
  private lastTime: Time = 0;
  private lastValue: Value | undefined;

  constructor(listener: Listener) {
    this.listener = listener;
    this.started = listener.window.from === undefined;
  }

  add(time: Time, value: Value): void {
    if (this.done) return;
    const { listener } = this;
    const { from, to } = listener.window;
    if (!this.started && from !== undefined && time > from) {
      this.started = true;
      this.boundary(from, time, value);
    }
    if (to !== undefined && time > to) {
      if (to > this.lastTime && to !== from) this.boundary(to, time, value);
      this.done = true;
      return;
    }
    if (this.started) listener.point(time, value);
    this.lastTime = time;
    this.lastValue = value;
  }

  /** The last value lasts to the `end` of the wave. */
  finish(end: Time): void {
    const { from, to } = this.listener.window;
    if (this.done || this.lastValue === undefined || (from !== undefined && from > end)) return;
    if (!this.started && from !== undefined) this.listener.point(from, this.lastValue);
    const last = to !== undefined && to < end ? to : end;
    if (last > this.lastTime && last !== from) this.listener.point(last, this.lastValue);
  }

  private boundary(time: Time, nextTime: Time, next: Value): void {
    const { listener, lastTime, lastValue } = this;
    if (lastValue === undefined) return;
    const { continuous } = listener.variable;
    listener.point(
      time,
      continuous ? interpolate(lastTime, lastValue as number, nextTime, next as number, time) : lastValue,
    );
  }
}

/** Gives each listener the points of its variable in its window, and reads no further than they need. */
export async function follow(wave: Wave, listeners: readonly Listener[]): Promise<void> {
  const clips = listeners.map((listener) => new Clip(listener));
  const bySignal = Array.from({ length: wave.signalCount }, (): Clip[] => []);
  listeners.forEach(({ variable }, index) => bySignal[variable.signal].push(clips[index]));
  const satisfied = ({ variable, window: { to } }: Listener, index: number): boolean =>
    to !== undefined && wave.span().end > to && (!variable.continuous || clips[index].done);
  for await (const { times, signals, values } of wave.changes(listeners.map(({ variable }) => variable))) {
    for (let index = 0; index < times.length; index++) {
      const its = bySignal[signals[index]];
      for (let place = 0; place < its.length; place++) its[place].add(times[index], values[index]);
    }
    if (listeners.every(satisfied)) break;
  }
  for (const clip of clips) clip.finish(wave.span().end);
}
