/** Words a syntax error, given where the parse failed and the edit that mends it best. */
import { quote, type Details, type SourceText } from "../source-text.ts";
import { reservedWordMessage } from "../vocabulary.ts";
import { lastStep, type Automaton, type Run, type Stack, type Token } from "./automaton.ts";
import { describeExpected, describeToken, joinAlternatives } from "./expectation.ts";
import { hintFor } from "./hints.ts";
import { reportStray } from "./lexical.ts";
import { likelyTokens, type Edit } from "./repair.ts";

/** A longer list of what could have come is replaced by the token that mends the text. */
const longestList = 4;

const likelyAtLineEnd = new Set([";", ")", ",", "then", "is", "loop", "generate"]);

export function reportFailure(automaton: Automaton, failed: Run, edit: Edit | undefined): void {
  const { source } = automaton;
  const failure = lastStep(failed);
  const { token } = failure;
  if (token.name === "stray") return reportStray(source, token.start);
  if (edit && (reportReservedWord(automaton, edit) || reportUnclosed(automaton, edit, token))) return;

  const found = token.name === "end_of_file" ? describeToken(token.name) : quote(spelling(source, token));
  const expected = plausibleTokens(automaton, failure.stack);
  const missing = edit?.step === failure && edit.removed === 0 ? edit.inserted[0] : undefined;
  // What is missing at the end of a line is shown there, and not at the start of the next.
  const isAfterLineEnd = /[\r\n]/.test(source.text.slice(failure.offset, token.start));
  if (missing && isAfterLineEnd && likelyAtLineEnd.has(missing)) {
    return source.report(failure.offset, "syntax-error", `expected ${describeToken(missing)} before ${found}`);
  }

  let alternatives = describeExpected(expected);
  const mending = edit?.step === failure ? edit.inserted[0] : undefined;
  if (alternatives.length > longestList && mending && likelyTokens.includes(mending)) {
    alternatives = [describeToken(mending)];
  }
  if (alternatives.length === 0) alternatives = expected.map(describeToken);
  const hint = hintFor(automaton, failed, expected, missing);
  const offset = token.name === "end_of_file" ? failure.offset : token.start;
  const details: Details = hint ? { hint } : {};
  source.report(offset, "syntax-error", `expected ${joinAlternatives(alternatives)}, found ${found}`, details);
}

/** Leaves out what the grammar takes here only in order to stay simple. */
function plausibleTokens(automaton: Automaton, stack: Stack): string[] {
  const expected = automaton.expected(stack);
  return expected.filter((name) => {
    if (name === "==") return automaton.vocabulary.options.ams;
    if (name === "postponed") return !expected.includes("process");
    if (name !== "end" || !expected.includes("alias")) return true;
    const closing = automaton.shift(stack, automaton.invent("end", 0));
    return closing !== undefined && automaton.expected(closing).some((next) => next !== "for");
  });
}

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

function reportUnclosed(automaton: Automaton, { step, inserted }: Edit, failure: Token): boolean {
  if (inserted.length !== 3) return false;
  const { source } = automaton;
  const word = inserted[1];
  const next = source.text.slice(step.token.start, failure.end).replace(/\s+/g, " ");
  const message = `expected \`end ${word};\` before ${next ? quote(next) : describeToken(failure.name)}`;
  const details: Details = {};
  // Taking the `end` reduces whatever was closed before it, and leaves only open constructs on the stack.
  let opening = automaton.shift(step.stack, automaton.invent("end", 0));
  while (opening && opening.token?.name !== word) opening = opening.below;
  if (opening?.token) {
    details.related = [{ message: `to close this ${quote(word)}`, place: source.place(opening.token.start) }];
    if (word === "if" && /^[ \t]*else[ \t]+if\b/im.test(source.text.slice(opening.token.start, step.offset))) {
      details.hint = "`else if` opens another if statement; `elsif` continues the same one";
    }
  }
  source.report(next ? step.token.start : step.offset, "syntax-error", message, details);
  return true;
}
