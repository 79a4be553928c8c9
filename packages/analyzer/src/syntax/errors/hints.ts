import { quote } from "../source-text.ts";
import { lastStep, statementSteps, type Automaton, type Run } from "./automaton.ts";

/** Spellings from other languages, by the text at or just before the failure. */
const foreignSpellings: [pattern: RegExp, hint: string][] = [
  [/^==/, "equality is written `=`; `==` belongs to the simultaneous statements of VHDL-AMS"],
  [/^(!=|<>(?=\s*[\w'"]))/, "inequality is written `/=`"],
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

/** Recognises common slips. `missing` is the token whose insertion mends the text, if there is one. */
export function hintFor(automaton: Automaton, failed: Run, expected: string[], missing?: string): string | undefined {
  const { text } = automaton.source;
  const { token } = lastStep(failed);
  const previous = failed.steps.at(-2)?.token;
  const words = statementSteps(failed).flatMap((step) => (step.token.name === "identifier" ? [step.token] : []));
  for (const { start } of [token, previous ?? token, ...words]) {
    const foreign = foreignSpellings.find(([pattern]) => pattern.test(text.slice(start, start + 40)));
    if (foreign) return foreign[1];
  }
  if (token.name === ")" && (previous?.name === ";" || previous?.name === ",")) {
    return `the last item of a list has no ${quote(previous.name)} after it`;
  }
  if (expected.includes("wait") && declarationStarts.has(token.name)) return "declarations go before `begin`";
  if (
    (expected.includes("wait") && token.name === "entity" && text.slice(token.end, token.end + 40).includes(".")) ||
    (expected.includes(":=") && expected.includes(":") && (token.name === "port" || token.name === "generic"))
  ) {
    return "an instantiation needs a label";
  }
  if (expected.includes("alias") && missing === "begin") return "statements go after `begin`";
  if (expected.includes("identifier") && expected.length <= 2 && automaton.vocabulary.reserved.has(token.name)) {
    return `${quote(token.name)} is a reserved word`;
  }
  return undefined;
}
