/**
 * A clocked process with no variables and no effects computes its outputs from the signals that it reads. Until one of
 * those changes, further clock edges would assign the same values again, so the kernel may leave it idle.
 */
import type * as ir from "@vhdlkit/ir";
import { isKnown } from "../code/emitter.ts";
import { compileCondition } from "../expressions/expression.ts";
import type { Span } from "../runtime/layout.ts";
import type { Scope } from "../scopes/scope.ts";
import { partAt, placeLayout, placeOfSignal, type Signal, type SignalPlace } from "../signals/signal.ts";
import { compileBranches, compileStatements } from "../statements/statements.ts";
import type { ClockEdge } from "./edges.ts";

/** What the code of a clocked process has asked of signals. */
export interface SignalUses {
  reads: SignalPlace[];
  events: SignalPlace[];
}

/** Watching more words than this, of a memory say, would cost more than it saves. */
const mostWatchedWords = 256;

function spanOf(place: SignalPlace, scope: Scope): Span {
  const { out } = scope;
  const isStatic = [place.word, place.lane ?? 0, placeLayout(out, place)].every(isKnown);
  return partAt(out, isStatic ? place : placeOfSignal(place.root.signal as Signal));
}

/** Compiles the process's one `if`. Returns what it reads, or undefined if it has to run on every edge. */
export function compileClocked(process: ir.Process, edge: ClockEdge, index: number, scope: Scope): Span[] | undefined {
  const { out } = scope;
  const { frame } = out;
  const { branches } = process.statements[0] as ir.If;
  const stateless = process.declarations.every(({ kind }) => ["constant", "type", "subtype"].includes(kind));
  const uses: SignalUses = { reads: [], events: [] };
  frame.signalUses = uses;
  const enterClocked = (): void => {
    // The test of the edge itself is no input.
    const isClock = ({ word }: SignalPlace): boolean => word === edge.word;
    uses.events = uses.events.filter((place) => !isClock(place));
    if (edge.readsClock) uses.reads.splice(uses.reads.findIndex(isClock) >>> 0, 1);
    if (stateless) out.emit`idle[${index}] = mayIdle[${index}];`;
  };
  const compiled = branches.map(({ condition, statements }, position) => ({
    condition: () => compileCondition(condition, scope),
    body: (): boolean => {
      if (position === branches.length - 1) enterClocked();
      return compileStatements(statements, scope);
    },
  }));
  compileBranches(out, compiled, () => {});
  if (!stateless || frame.impure || uses.events.length > 0) return undefined;
  const spans = uses.reads.map((place) => spanOf(place, scope));
  return spans.every(({ layout }) => layout.words <= mostWatchedWords) ? spans : undefined;
}
