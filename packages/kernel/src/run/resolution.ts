/** The update steps that compute a signal's driving value from its sources. */
import {
  biasOf,
  type Data,
  eachWord,
  elementLayout,
  type Layout,
  type LazyFunction,
  load,
  merge,
  replicate,
  resolutionFunction,
  resolveWords,
  type Shape,
  type Span,
  type Vector,
  codeAt,
  singles,
} from "@vhdlkit/compiler";
import type { Drivers } from "../netlist/drivers.ts";
import { callsResolution, type Net } from "../netlist/netlist.ts";
import { flag, type Nets, type UpdateStep } from "./nets.ts";
import type { Transactions } from "./transactions.ts";

function eachResolved(shape: Shape, layout: Layout, word: number, visit: (shape: Shape, span: Span) => void): void {
  if (shape.resolution !== undefined) return visit(shape, { word, lane: 0, layout });
  if (shape.kind === "record") {
    shape.fields.forEach((field, index) => {
      eachResolved(field, layout.parts[index], word, visit);
      word += layout.parts[index].words;
    });
  } else if (shape.kind === "array" && layout.kind === "array") {
    const [element] = layout.parts;
    for (let index = 0; index < layout.length; index++)
      eachResolved(shape.element, element, word + index * element.words, visit);
  } else if (shape.kind === "array" && shape.element.resolution !== undefined) {
    const element = elementLayout(biasOf(shape.element) as number);
    for (let lane = 0; lane < layout.length; lane++) visit(shape.element, { word, lane, layout: element });
  }
}

const highImpedance = replicate(6, 32);

/** Returns the steps, each of which has to run once to give its signal an initial value. */
export function planResolution(drivers: Drivers, transactions: Transactions, nets: Nets): UpdateStep[] {
  const { words, masks, driving, disconnected, resolvers } = transactions;
  // The drivers of each word, as linked lists in the order that they were made.
  const firstDriver = new Int32Array(nets.values.length);
  const nextDriver = new Int32Array(words.length);
  for (let driver = words.length - 1; driver > 0; driver--) {
    if (masks[driver] === 0) continue;
    nextDriver[driver] = firstDriver[words[driver]];
    firstDriver[words[driver]] = driver;
  }
  const driversOf = (word: number, mask: number): number[] => {
    const found: number[] = [];
    for (let driver = firstDriver[word]; driver !== 0; driver = nextDriver[driver])
      if (masks[driver] & mask) found.push(driver);
    return found;
  };
  const steps: UpdateStep[] = [];
  const addStep = (owner: Net, run: () => void): ((word: number, mask: number) => void) => {
    // Driving values pass from the innermost ports outwards; an outward link runs just after its port's resolution.
    const step = { key: -2 * owner.depth - 2, queued: false, run };
    steps.push(step);
    return (word, mask) => void resolvers.set(word, [...(resolvers.get(word) ?? []), { mask, step }]);
  };

  const planCall = (owner: Net, { word, lane, layout }: Span, resolve: LazyFunction): void => {
    const covered: [word: number, mask: number][] = [];
    eachWord(word, lane, layout, null, (each, mask) => covered.push([each, mask]));
    if (covered.length === 0) return;
    const [[first, mask]] = covered;
    const sources = driversOf(first, mask);
    for (const [each, lanes] of covered) {
      const own = driversOf(each, lanes);
      const whole = (driver: number, index: number): boolean =>
        driver - each === sources[index] - first && (masks[driver] === -1 || (masks[driver] & lanes) === lanes);
      if (own.length !== sources.length || !own.every(whole)) {
        owner.scope.error(
          [owner.place.line, owner.place.column],
          "multiple-sources",
          `${owner.name} is resolved as a whole, so each of its sources must drive all of it`,
        );
      }
    }
    if (sources.length === 0) return;
    const register = owner.declaration?.guarded === "register";
    const attach = addStep(owner, () => {
      const connected = sources.filter((driver) => (disconnected[driver] & mask) === 0);
      if (register && connected.length === 0) return;
      const values = connected.map((driver) => load(driving, word + driver - first, lane, layout));
      eachWord(word, lane, layout, resolve.run(values), nets.commit);
    });
    for (const [each, lanes] of covered) attach(each, lanes);
  };

  /** `std_logic`'s resolution, for a word where some lane has several drivers. */
  const planStandard = (owner: Net, word: number): void => {
    const sources = driversOf(word, -1);
    let [driven, contested] = [0, 0];
    for (const driver of sources) {
      contested |= driven & masks[driver];
      driven |= masks[driver];
    }
    if (contested === 0) return;
    const resolveScalar = (): Data =>
      codeAt(sources.map((driver) => singles[driving[driver] as number]).reduce(resolveWords), 32, 0) ^ 2;
    const resolveVector = (): Data => {
      let [resolved, single]: Vector[] = [highImpedance, 0];
      for (const driver of sources) {
        resolved = resolveWords(resolved, merge(highImpedance, masks[driver], driving[driver] as Vector));
        single = merge(single, masks[driver], driving[driver] as Vector);
      }
      return merge(single, contested, resolved);
    };
    const resolve = nets.flags[word] & flag.vector ? resolveVector : resolveScalar;
    // Each group of lanes with the same drivers is active, or not, on its own.
    let groups = [driven];
    for (const driver of sources)
      groups = groups
        .flatMap((group) => [group & masks[driver], group & ~masks[driver]])
        .filter((group) => group !== 0);
    for (const group of groups) addStep(owner, () => nets.commit(word, group, resolve()))(word, group);
  };

  for (const owner of drivers.owners) {
    const functions = new Map<Shape, LazyFunction>();
    if (callsResolution(owner)) {
      eachResolved(owner.shape, owner.layout, owner.source, (shape, span) => {
        if (!functions.has(shape)) functions.set(shape, resolutionFunction(shape, owner.place));
        planCall(owner, span, functions.get(shape) as LazyFunction);
      });
    }
    for (let word = owner.source; word < owner.source + owner.layout.words; word++) {
      if (nextDriver[firstDriver[word]] !== 0 && !resolvers.has(word)) planStandard(owner, word);
    }
  }
  return steps;
}
