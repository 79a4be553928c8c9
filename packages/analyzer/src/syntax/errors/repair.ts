/** Finds how to go on after a syntax error: the small edit after which the parse gets furthest, else a place to skip to. */
import {
  lastStep,
  reach,
  statementSteps,
  type Automaton,
  type Point,
  type Run,
  type Stack,
  type Step,
} from "./automaton.ts";

export interface Edit {
  /** The token at which the text is changed. */
  step: Step;
  /** How many tokens are removed from there on. */
  removed: number;
  inserted: string[];
}

export interface Recovery {
  /** Absent if text was skipped instead. */
  edit?: Edit;
  /** The parse from there to the next error. */
  run: Run;
}

/** An edit is believed if this many tokens parse after it, and all edits are tried this far. */
const convincing = 12;
/** How many of the convincing ways to go on are followed to their end. */
const finalists = 10;
/** How far down the stack a parse may be resumed. */
const deepestResumption = 40;
/** After this many tokens that fit nowhere, the rest of the file is given up. */
const longestSkip = 500;
/** How many tokens before a `then` its `if` may be missing. */
const lookBack = 60;

/** The likeliest slips first, since the order settles ties. */
export const likelyTokens = [
  ";",
  ")",
  "then",
  "is",
  ",",
  "begin",
  "loop",
  "generate",
  ":",
  "=>",
  "(",
  ":=",
  "<=",
  "=",
  "identifier",
];
const closable = ["if", "loop", "case", "process", "generate", "block", "record", "component", "use", "for", "units"];
const afterName = new Set(["<=", ":=", ":", "(", ","]);

export function recover(automaton: Automaton, failed: Run): Recovery | undefined {
  const failure = lastStep(failed);
  const trials: (Trial & { run: Run })[] = [];
  for (const edit of edits(automaton, failed)) {
    const point = apply(automaton, edit);
    if (!point) continue;
    const run = automaton.run(point, convincing);
    if (reach(run) > failure.token.end) trials.push({ edit, point, run });
  }
  const convinced = furthest(
    automaton,
    trials.filter(({ run }) => run.outcome !== "failed"),
  );
  if (convinced) return convinced;

  // Another error may simply be near: believe an edit that gets past the end of its statement.
  const near = trials.filter(
    ({ run }) => run.count >= 3 && run.steps.slice(0, -1).some(({ token }) => token.name === ";"),
  );
  return furthest(automaton, near) ?? skip(automaton, failure);
}

interface Trial {
  edit?: Edit;
  point: Point;
}

function furthest(automaton: Automaton, trials: Trial[]): Recovery | undefined {
  let best: Recovery | undefined;
  for (const { edit, point } of trials.slice(0, finalists)) {
    const run = automaton.run(point);
    if (!best || reach(run) > reach(best.run)) best = { edit, run };
    if (run.outcome === "accepted") break;
  }
  return best;
}

function* edits(automaton: Automaton, failed: Run): Generator<Edit> {
  const [failure, previous, earlier] = failed.steps.slice(-3).reverse() as [Step, Step?, Step?];
  if (previous && automaton.vocabulary.reserved.has(previous.token.name) && afterName.has(failure.token.name)) {
    yield { step: previous, removed: 1, inserted: ["identifier"] };
  }

  const closing = [failure, previous, earlier].find((step) => step?.token.name === "end") ?? failure;
  for (const word of closable) yield { step: closing, removed: 0, inserted: ["end", word, ";"] };
  yield { step: failure, removed: 0, inserted: [";"] };
  // The semicolon or comma before a closing parenthesis.
  if (previous && failure.token.name === ")" && [";", ","].includes(previous.token.name)) {
    yield { step: previous, removed: 1, inserted: [] };
  }
  if (failure.token.name === "then") {
    for (const step of statementSteps(failed).slice(-lookBack)) {
      yield* ["if", "elsif"].map((word) => ({ step, removed: 0, inserted: [word] }));
      if (step.token.name === "identifier") yield { step, removed: 1, inserted: ["elsif"] };
    }
  }
  yield* singleEdits(automaton, failure);
  yield { step: failure, removed: 0, inserted: [")", ";"] };
  yield { step: closing, removed: 0, inserted: ["end", ";"] };
  yield { step: closing, removed: 3, inserted: [] };
  for (const step of [previous, earlier]) if (step) yield* singleEdits(automaton, step);
}

function* singleEdits(automaton: Automaton, step: Step): Generator<Edit> {
  const expected = automaton.expected(step.stack).filter((name) => name !== "end_of_file" && !name.startsWith("psl_"));
  const first = likelyTokens.filter((name) => expected.includes(name));
  const others = expected.filter((name) => !likelyTokens.includes(name));
  for (const name of first) yield { step, removed: 0, inserted: [name] };
  yield { step, removed: 1, inserted: [] };
  for (const name of first) yield { step, removed: 1, inserted: [name] };
  for (const name of others) yield { step, removed: 0, inserted: [name] };
  for (const name of others) yield { step, removed: 1, inserted: [name] };
}

function apply(automaton: Automaton, { step, removed, inserted }: Edit): Point | undefined {
  let offset = removed > 0 ? step.token.end : step.offset;
  for (let count = 1; count < removed; count++) offset = automaton.read({ stack: step.stack, offset }).end;
  let stack: Stack | undefined = step.stack;
  for (const name of inserted) stack &&= automaton.shift(stack, automaton.invent(name, step.token.start));
  return stack && { stack, offset };
}

/** Drops as little text, and as few open constructs, as it takes for the parse to go on convincingly. */
function skip(automaton: Automaton, failure: Step): Recovery | undefined {
  const stacks: Stack[] = [];
  for (let stack: Stack | undefined = failure.stack; stack && stacks.length < deepestResumption; stack = stack.below) {
    stacks.push(stack);
  }
  const trials: Trial[] = [];
  let offset = failure.token.end;
  for (let remaining = longestSkip; remaining > 0 && trials.length < finalists; remaining--) {
    const stack = stacks.find((stack) => automaton.run({ stack, offset }, convincing).outcome !== "failed");
    if (stack) trials.push({ point: { stack, offset } });
    // Having found one way on, look only a few tokens further for a better one.
    if (trials.length > 0) remaining = Math.min(remaining, 2 * convincing);
    const token = automaton.read({ stack: stacks[stacks.length - 1], offset });
    if (token.name === "end_of_file") break;
    offset = token.end;
  }
  return furthest(automaton, trials);
}
