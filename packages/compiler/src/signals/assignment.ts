/**
 * Signal assignments. `N` holds, for each driver word, the value that it will have in the next cycle, or undefined if
 * every transaction on it matters. So an assignment that changes nothing costs one comparison.
 */
import type * as ir from "@vhdlkit/ir";
import { type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import { compileAs, compileExpression } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import type { Data, Long } from "../runtime/data.ts";
import type { Site } from "../runtime/errors.ts";
import { eachWord, type Layout, type Span } from "../runtime/layout.ts";
import { lowMask } from "../runtime/vector.ts";
import type { Scope } from "../scopes/scope.ts";
import { compileTarget, distribute, leavesOf, type Target } from "../statements/targets.ts";
import { biasOf, boundsOf, isMutable, isPacked } from "../types/shapes.ts";
import { elementCode, type Value } from "../types/values.ts";
import { staticPart } from "./attributes.ts";
import { elementAddress } from "./reading.ts";
import {
  isInOneWord,
  layoutOf,
  onDrivers,
  moved,
  partAt,
  signalElement,
  signalField,
  type SignalPlace,
  spanArguments,
  unrolledWords,
  wordsOf,
} from "./signal.ts";

function postWord(out: Emitter, driver: Operand, operand: Operand): void {
  const [address, value] = [out.atom(driver), out.atom(operand)];
  out.emit`if (N[${address}] !== ${value}) post(${address}, ${value});`;
}

/** An assignment for the next delta cycle. `place` is in driver addresses. */
function postValue(out: Emitter, place: SignalPlace, value: Value): void {
  const { shape, word, lane } = place;
  const words = wordsOf(out, shape);
  const unroll = typeof words === "number" && words <= unrolledWords;
  if (lane === undefined && value.origin && value.origin.lane === undefined) {
    const source = words === 1 ? value.origin.word : out.atom(value.origin.word);
    if (!unroll) return out.emit`postWords(${word}, ${source}, ${words});`;
    for (let index = 0; index < words; index++)
      postWord(out, out.add(word, index), out.js`V[${out.add(source, index)}]`);
  } else if (shape.kind === "scalar" && lane !== undefined) {
    const address = elementAddress(out, place);
    out.emit`postElement(${address.word}, ${address.lane}, ${elementCode(out, value.operand, biasOf(shape) as number)});`;
  } else if (shape.kind === "scalar" || (isPacked(shape) && isInOneWord(place))) {
    if (lane === undefined || boundsOf(shape).length === 32) postWord(out, word, value.operand);
    else out.emit`postSlice(${word}, ${lane}, ${boundsOf(shape).length}, ${value.operand});`;
  } else if (isPacked(shape) && unroll && lane === undefined && isKnown(value.operand)) {
    eachWord(0, 0, layoutOf(out, shape) as Layout, value.operand, (offset, _, part) =>
      postWord(out, out.add(word, offset), part),
    );
  } else if (isPacked(shape)) {
    out.emit`postVector(${word}, ${lane ?? 0}, ${boundsOf(shape).length}, ${value.operand});`;
  } else if (unroll && isMutable(shape)) {
    const whole = out.atom(value.operand);
    const count = shape.kind === "record" ? shape.fields.length : (boundsOf(shape).length as number);
    for (let index = 0; index < count; index++) {
      const part = shape.kind === "record" ? signalField(out, place, index) : signalElement(out, place, index);
      postValue(out, part, {
        shape: part.shape,
        operand: isKnown(whole) ? (whole as Data[])[index] : out.js`${whole}[${index}]`,
      });
    }
  } else {
    out.emit`postAll(${spanArguments(out, place)}, ${value.operand});`;
  }
}

/** A transaction of any delay; a null value disconnects. `place` is in driver addresses. */
function scheduleValue(out: Emitter, place: SignalPlace, value: Operand, timing: string): void {
  const { shape, word, lane } = place;
  if (lane === undefined && (shape.kind === "scalar" || (isPacked(shape) && isInOneWord(place)))) {
    const mask = shape.kind === "scalar" ? -1 : lowMask(boundsOf(shape).length as number);
    out.emit`scheduleWord(${word}, ${mask}, ${value}, ${timing});`;
  } else if (shape.kind === "scalar" && value !== null) {
    const address = elementAddress(out, place);
    out.emit`scheduleElement(${address.word}, ${address.lane}, ${elementCode(out, value, biasOf(shape) as number)}, ${timing});`;
  } else {
    out.emit`schedule(${spanArguments(out, place)}, ${value}, ${timing});`;
  }
}

function driverOf(out: Emitter, place: SignalPlace): SignalPlace {
  return moved(place, place.shape, out.add(place.word, place.root.driverOffset()), place.lane, place.narrow);
}

function timeOperand(expression: ir.Expression | undefined, scope: Scope, what: string): Operand {
  if (expression === undefined) return 0;
  const { out } = scope;
  const time = out.constant(compileExpression(expression, scope).operand);
  out.failIf(out.compare(time, "<", 0), scope.site(expression.at), "negative-delay", `this ${what} is negative`);
  return time;
}

export function compileSignalAssignment(statement: ir.SignalAssignment, scope: Scope): void {
  const { out } = scope;
  const { waveform } = statement;
  const site = scope.site(statement.at);
  const forNextDelta = waveform.length === 1 && waveform[0].value && !waveform[0].after;
  if (!out.frame.signalUses || !forNextDelta) out.frame.impure = true;
  const target = compileTarget(statement.target, scope);
  if (statement.disconnect) return disconnect(target, scope);
  let previous: Operand | undefined;
  for (const element of waveform) {
    const value = element.value && compileExpression(element.value, scope, target.shape);
    const delay = timeOperand(element.after, scope, "delay");
    // A limit of -1 appends the transaction to those of the same waveform.
    const reject = previous === undefined ? rejectionLimit(statement, delay, scope, site) : -1;
    if (previous !== undefined) {
      const disordered = out.compare(delay, "<=", previous);
      out.failIf(disordered, site, "waveform-order", "the delays of a waveform must increase from left to right");
    }
    previous = delay;
    const schedule = (place: SignalPlace, part: Value | undefined): void => {
      if (!part && !place.root.guarded)
        out.fail(
          site,
          "null-transaction",
          `${place.name} is not a guarded signal, so its driver can't be disconnected`,
        );
      const operand = part ? part.operand : null;
      if (place.root.scattered) out.emit`${onDrivers(out, "schedule", place, operand, delay, reject)};`;
      else if (part && delay === 0 && waveform.length === 1) postValue(out, driverOf(out, place), part);
      else scheduleValue(out, driverOf(out, place), operand, out.arguments([delay, reject]));
    };
    if (value)
      distribute(target, value, scope, element.value?.at ?? statement.at, (place, part) =>
        schedule(place as SignalPlace, part),
      );
    else for (const place of leavesOf(target)) schedule(place as SignalPlace, undefined);
  }
}

function rejectionLimit(statement: ir.SignalAssignment, delay: Operand, scope: Scope, site: Site): Operand {
  if (statement.reject === undefined) return statement.transport ? 0 : delay;
  const limit = timeOperand(statement.reject, scope, "rejection limit");
  scope.out.failIf(
    scope.out.compare(delay, "<", limit),
    site,
    "waveform-order",
    "the rejection limit is longer than the first delay",
  );
  return limit;
}

export function recordDisconnection(specification: ir.Disconnection, scope: Scope): void {
  const after = scope.world.now(() => timeOperand(specification.after, scope, "disconnection time")) as Long;
  for (const name of specification.signals) {
    const span = staticPart(name, scope);
    (span.signal.disconnections ??= []).push({ span, after });
  }
}

function disconnect(target: Target, scope: Scope): void {
  const { out } = scope;
  for (const place of leavesOf(target) as SignalPlace[]) {
    const offset = place.root.driverOffset();
    const specified = place.root.signal?.disconnections ?? [];
    if (specified.length === 0 || typeof place.word !== "number" || typeof place.lane === "string") {
      const after = specified[0]?.after ?? 0;
      out.emit`schedule(${spanArguments(out, driverOf(out, place))}, null, ${after}, ${after});`;
      continue;
    }
    const part = partAt(out, place);
    eachWord(part.word, part.lane, part.layout, null, (word, mask) => {
      const emit = (lanes: number, after: Long): void => {
        if (lanes !== 0) out.emit`scheduleWord(${out.add(word, offset)}, ${lanes}, null, ${after}, ${after});`;
        mask &= ~lanes;
      };
      for (const { span, after } of specified) emit(mask & lanesIn(span, word), after);
      emit(mask, 0);
    });
  }
}

function lanesIn(span: Span, word: number): number {
  let lanes = 0;
  eachWord(span.word, span.lane, span.layout, null, (visited, mask) => void (visited === word && (lanes = mask)));
  return lanes;
}

export function compileForce(statement: ir.Force | ir.Release, scope: Scope): void {
  const { out } = scope;
  const place = compilePlace(statement.target, scope) as SignalPlace;
  const value = statement.kind === "force" ? compileAs(statement.value, place.shape, scope, place.name).operand : null;
  out.frame.impure = true;
  place.root.observe();
  const declaration = place.root.signal?.declaration;
  const portMode = declaration?.kind === "interface" ? declaration.mode : undefined;
  const driving = statement.mode ? statement.mode === "out" : portMode !== undefined && portMode !== "in";
  const message = `${place.name} is a port of mode in, so it has no driving value to force`;
  out.failIf(driving && portMode === "in", scope.site(statement.at), "external-name", message);
  out.emit`force(${spanArguments(out, place)}, ${value}, ${driving}, ${scope.site(statement.at)});`;
}
