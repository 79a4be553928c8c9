import { expect, test } from "vitest";
import { Trace, TraceStore } from "./trace.ts";

test("traces that outgrow their memory come back whole, as often as asked", () => {
  const store = new TraceStore(2, 1024);
  const traces = [new Trace(store), new Trace(store)];
  for (let x = 0; x < 1000; x++) traces.forEach((trace, index) => trace.add(x, x * (index + 1)));
  expect(store.budget).toBeLessThan(0);
  for (const index of [1, 0, 1]) {
    const points = [];
    for (const cursor = traces[index].cursor(); cursor.next();) points.push([cursor.x, cursor.y]);
    expect(points).toEqual(Array.from({ length: 1000 }, (_, x) => [x, x * (index + 1)]));
  }
  store.file.close();
});
