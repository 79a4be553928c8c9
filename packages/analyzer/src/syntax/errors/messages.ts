/** Words a syntax error, given where the parse failed and the edit that mends it best. */
import { quote, type Details, type SourceText } from "../source-text.ts";
import { reservedWordMessage } from "../vocabulary.ts";
import { lastStep, type Automaton, type Run, type Stack, type Step, type Token } from "./automaton.ts";
import { describeExpected, describeToken, joinAlternatives } from "./expectation.ts";
import { reportStray } from "./lexical.ts";
import type { Edit } from "./repair.ts";

/** A longer list of what could have come is replaced by the token that mends the text. */
const longestList = 4;

/** Spellings from other languages, by the text at or just before the failure. */
const foreignSpellings: [pattern: RegExp, hint: string][] = [
  [/^==/, "equality is written `=`; `==` belongs to the simultaneous statements of VHDL-AMS"],
  [/^(!=|<>)/, "inequality is written `/=`"],
  [/^&&/, "conjunction is written `and`"],
  [/^\|\|/, "disjunction is written `or`"],
  [/^\/\//, "a comment starts with `--`"],
  [/^(elseif|elif)\b/i, "the keyword is `elsif`"],
  [/^endif\b/i, "write `end if`"],
  [/^(\.\d|\d\.(?!\d))/, "a real literal has digits on both sides of its point"],
  [/^'[^'\n]{2,}'/, "a character literal holds one character; a string is written between double quotes"],
];

const declarationStarts = new Set(
  "signal variable constant type subtype alias attribute function procedure file".split(" "),
);

export function reportFailure(automaton: Automaton, failed: Run, edit: Edit | undefined): void {
  const { source } = automaton;
  const failure = lastStep(failed);
  const { token } = failure;
  if (token.name === "stray") return reportStray(source, token.start);
  if (edit && (reportReservedWord(automaton, edit) || reportUnclosed(source, edit, token))) return;

  const found = token.name === "end_of_file" ? describeToken(token.name) : quote(spelling(source, token));
  const expected = automaton
    .expected(failure.stack)
    .filter((name) => name !== "==" || automaton.vocabulary.options.ams);
  const missing = edit?.step === failure && edit.removed === 0 ? edit.inserted[0] : undefined;
  // What is missing at the end of a line is shown there, and not at the start of the next.
  const isAfterLineEnd = /[\r\n]/.test(source.text.slice(failure.offset, token.start));
  if (missing && isAfterLineEnd && likelyAtLineEnd.has(missing)) {
    return source.report(failure.offset, "syntax-error", `expected ${describeToken(missing)} before ${found}`);
  }

  let alternatives = describeExpected(expected);
  const mending = edit?.step === failure ? edit.inserted[0] : undefined;
  if (mending && (alternatives.length > longestList || alternatives.length === 0))
    alternatives = [describeToken(mending)];
  if (alternatives.length === 0) alternatives = expected.map(describeToken);
  const hint = hintFor(source, failed.steps, expected);
  const offset = token.name === "end_of_file" ? failure.offset : token.start;
  const details: Details = hint ? { hint } : {};
  source.report(offset, "syntax-error", `expected ${joinAlternatives(alternatives)}, found ${found}`, details);
}

const likelyAtLineEnd = new Set([";", ")", ",", "then", "is", "loop", "generate"]);

function spelling(source: SourceText, token: Token): string {
  return source.text.slice(token.start, token.end).split(/[\r\n]/)[0];
}

/** Whether the edit takes a reserved word for an identifier. */
export function renamedWord(automaton: Automaton, { step, removed, inserted }: Edit): string | undefined {
  const isRenaming =
    removed === 1 && inserted[0] === "identifier" && automaton.vocabulary.reserved.has(step.token.name);
  return isRenaming ? step.token.name : undefined;
}

function reportReservedWord(automaton: Automaton, edit: Edit): boolean {
  const edition = automaton.vocabulary.reserved.get(renamedWord(automaton, edit) ?? "");
  if (!edition) return false;
  const { source } = automaton;
  const { token } = edit.step;
  source.report(token.start, "reserved-word", ...reservedWordMessage(spelling(source, token), edition));
  return true;
}

function reportUnclosed(source: SourceText, { step, inserted }: Edit, failure: Token): boolean {
  if (inserted.length !== 3) return false;
  const word = inserted[1];
  const opening = findOpening(step.stack, word);
  const next = source.text.slice(step.token.start, failure.end).replace(/\s+/g, " ");
  const message = `expected \`end ${word};\` before ${next ? quote(next) : describeToken(failure.name)}`;
  const details: Details = {};
  if (opening?.token) {
    details.related = [{ message: `to close this ${quote(word)}`, place: source.place(opening.token.start) }];
    if (word === "if" && opening.below?.token?.name === "else") {
      details.hint = "`else if` opens another if statement; `elsif` continues the same one";
    }
  }
  source.report(next ? step.token.start : step.offset, "syntax-error", message, details);
  return true;
}

function findOpening(top: Stack, word: string): Stack | undefined {
  let stack: Stack | undefined = top;
  // A construct that was just closed is still on the stack, as far as its own `end`.
  if (top.token?.name === ";") stack = top.below;
  while (stack && stack.token?.name !== word) stack = stack.below;
  return stack;
}

function hintFor(source: SourceText, steps: Step[], expected: string[]): string | undefined {
  const [{ token }, previous] = steps.slice(-2).reverse() as [Step, Step?];
  const recent = steps.slice(
    steps.findLastIndex((step, index) => step.token.name === ";" && index < steps.length - 1) + 1,
  );
  for (const step of [{ token }, previous, ...recent.filter(({ token }) => token.name === "identifier")]) {
    const text = step && source.text.slice(step.token.start, step.token.start + 40);
    const foreign = text && foreignSpellings.find(([pattern]) => pattern.test(text));
    if (foreign) return foreign[1];
  }
  if (token.name === ")" && previous && [";", ","].includes(previous.token.name)) {
    return `the last item of a list has no ${quote(previous.token.name)} after it`;
  }
  if (expected.includes("wait")) {
    if (declarationStarts.has(token.name)) return "declarations go before `begin`";
    if (token.name === "entity") return "an instantiation needs a label";
  }
  if (["port", "generic"].includes(token.name) && expected.includes("<=")) return "an instantiation needs a label";
  if (expected.includes("alias") && expected.includes("begin")) return "statements go after `begin`";
  return undefined;
}
