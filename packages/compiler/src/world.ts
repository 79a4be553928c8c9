import type { Libraries } from "@vhdlkit/ir";
import { Analog } from "./ams/analog.ts";
import { Emitter, isKnown, type Operand, Unreachable } from "./code/emitter.ts";
import { Frame } from "./code/frame.ts";
import { Linker } from "./code/linker.ts";
import { copyDeep } from "./runtime/composites.ts";
import { type Data, textOf } from "./runtime/data.ts";
import { FileTable } from "./runtime/files.ts";
import type { Host, ReportSite } from "./runtime/host.ts";
import { quietSignals } from "./runtime/quiet-signals.ts";
import { Packages } from "./scopes/packages.ts";
import type { Scope } from "./scopes/scope.ts";
import type { SignalSpace } from "./signals/signal.ts";
import type { RoutineCache } from "./subprograms/routine.ts";
import { baseShape, flattenBounds, isMutable, openBounds, type Shape, unflattenBounds } from "./types/shapes.ts";
import type { Value } from "./types/values.ts";

export interface KnownValue extends Value {
  operand: Data;
}

/** A call that was tried at compile time has an effect, so it must be left for run time. */
export class HasEffect extends Error {}

/** A function that is compiled when it is first called. */
export interface LazyFunction {
  run(...parameters: Data[]): Data;
}

/**
 * One design while it is elaborated, compiled and run. Declarations outside subprograms are elaborated by compiling
 * and running them at once, so the code of processes and subprograms is written with their values known.
 */
export class World {
  readonly out = new Emitter();
  readonly linker = new Linker(this.out.pool);
  readonly packages = new Packages(this);
  readonly analog = new Analog(this);
  readonly libraries: Libraries;
  readonly host: Host;
  readonly signals: SignalSpace;
  readonly files: FileTable;
  /** Through which subprograms return bounds and further `out` parameters. Generated code calls it `R`. */
  readonly registers: Data[] = [null];
  routines: RoutineCache = new Map();
  /** Where each finished subprogram is cached, in order. */
  readonly compiled: { cache: Map<string, unknown>; key: string }[] = [];
  /** How many subprograms are being compiled. */
  openRoutines = 0;
  speculating = false;
  optimise = true;
  /** Only one instance of each specialisation is entered, so external names can't be followed. */
  skipsInstances = false;
  /** The region of the top entity. */
  top: Scope | undefined;

  constructor(libraries: Libraries, host: Host, signals: SignalSpace) {
    this.libraries = libraries;
    this.host = host;
    this.signals = signals;
    this.files = new FileTable(host);
    Object.assign(this.linker.environment, quietSignals(signals.memory), {
      host,
      A: this.analog.access,
      R: this.registers,
      V: signals.memory,
      report: (site: ReportSite, severity: number, message: Data): void => {
        if (this.speculating) throw new HasEffect();
        host.report(site, severity, textOf(message));
      },
      endTrial: (): void => {
        if (this.speculating) throw new HasEffect();
      },
    });
  }

  /** Compiles with every expression evaluated on the spot. */
  now<Result>(build: () => Result): Result {
    if (this.out.frame.immediate) return build();
    const frame = new Frame();
    frame.immediate = true;
    const { routines, openRoutines, speculating } = this;
    // Half-written functions can't be run, so whatever is called from here is compiled afresh.
    if (openRoutines > 0) this.routines = new Map();
    this.openRoutines = 0;
    this.speculating = false;
    try {
      return this.out.within(frame, build);
    } finally {
      if (openRoutines > 0) this.routines = routines;
      this.openRoutines = openRoutines;
      this.speculating = speculating;
    }
  }

  /** The value of compiled code, found by running it unless compiling has already worked it out. */
  evaluate(build: () => Value): KnownValue {
    if (!this.out.frame.immediate) return this.now(() => this.evaluate(build));
    const { out } = this;
    const { lines, result } = out.capture(build);
    if (result === undefined) {
      this.linker.run(lines.join("\n"));
      throw new Unreachable();
    }
    if (lines.length === 0 && isKnown(result.operand)) return result as KnownValue;
    const open = withoutBounds(result.shape);
    const operands: Operand[] = [result.operand, ...flattenBounds(openBounds(open, result.shape))];
    const code = [...out.frame.hoisted, ...lines, `return [${out.arguments(operands)}];`].join("\n");
    const [value, ...bounds] = this.linker.run(code) as Data[];
    const shape = unflattenBounds(out, open, (position) => bounds[position]);
    return { shape, operand: result.fresh || !isMutable(shape) ? value : copyDeep(value) };
  }

  /** `build` compiles the body from operands for its `count` parameters. */
  lazyFunction(count: number, build: (parameters: Operand[]) => Operand): LazyFunction {
    const compile = (): LazyFunction["run"] => {
      const frame = new Frame();
      const names = this.out.within(frame, () => Array.from({ length: count }, () => this.out.temporaryName()));
      const { lines } = this.out.within(frame, () => this.out.capture(() => this.out.emit`return ${build(names)};`));
      return this.linker.run(
        [`return function (${names.join(", ")}) {`, ...lines, "};"].join("\n"),
      ) as LazyFunction["run"];
    };
    const lazy: LazyFunction = { run: (...parameters) => (lazy.run = compile())(...parameters) };
    return lazy;
  }
}

/** The shape with every bound that is not known taken out. */
function withoutBounds(shape: Shape): Shape {
  if (shape.kind === "scalar")
    return [shape.left, shape.right, shape.ascending].every(isKnown) ? shape : baseShape(shape);
  if (shape.kind === "record") return { ...shape, fields: shape.fields.map(withoutBounds) };
  if (shape.kind !== "array") return shape;
  const known = shape.bounds !== undefined && Object.values(shape.bounds).every(isKnown);
  return { ...shape, bounds: known ? shape.bounds : undefined, element: withoutBounds(shape.element) };
}
