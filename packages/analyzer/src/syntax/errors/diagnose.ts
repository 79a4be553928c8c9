import { errorLimit, quote, type SourceText } from "../source-text.ts";
import {
  allReservedWords,
  describeEdition,
  includesEdition,
  standards,
  vocabularyOf,
  type Edition,
  type Vocabulary,
} from "../vocabulary.ts";
import { Automaton, lastStep, reach, startPoint, type Run } from "./automaton.ts";
import { refuseDirective } from "./lexical.ts";
import { renamedWord, reportFailure } from "./messages.ts";
import { recover } from "./repair.ts";

/** Skipped text may have opened or closed a construct, which shows at one of these. */
const structural = new Set(["end", "begin", "else", "elsif", "when", "end_of_file"]);

/** Reports the syntax errors of a text that the parser refused. */
export function diagnoseSyntax(source: SourceText, vocabulary: Vocabulary): void {
  if (refuseDirectives(source)) return;
  let automaton = new Automaton(source, vocabulary);
  let run: Run | undefined = automaton.run(startPoint);
  let hasSkipped = false;
  let lastLine = 0;
  const renamed = new Set<string>();
  // The attempts are bounded too, since not every failure is reported.
  for (
    let attempt = 0;
    run?.outcome === "failed" && source.errorCount <= errorLimit && attempt < 10 * errorLimit;
    attempt++
  ) {
    if (reportFinal(source, run)) return;
    const widened = tryOtherEditions(automaton, run);
    if (widened) {
      ({ automaton, run } = widened);
      continue;
    }

    const recovery = recover(automaton, run);
    const word = recovery?.edit && renamedWord(automaton, recovery.edit);
    const [line] = source.position(lastStep(run).token.start);
    const isEcho =
      line === lastLine ||
      (word !== undefined && renamed.has(word)) ||
      (hasSkipped && run.steps.slice(-3).some(({ token }) => structural.has(token.name)));
    if (!isEcho) reportFailure(automaton, run, recovery?.edit);
    if (word) renamed.add(word);
    lastLine = line;
    hasSkipped ||= !recovery?.edit;
    run = recovery?.run;
  }
  if (source.errorCount === 0) throw new Error(`The parser refused ${source.file}, but its tables accept it`);
}

/** Text that a directive encrypts or switches off needn't be VHDL, so nothing else can be said about it. */
function refuseDirectives(source: SourceText): boolean {
  for (const { 0: line, index } of source.text.matchAll(/^[ \t]*`.*/gm)) {
    if (refuseDirective(source, index + line.indexOf("`"), index + line.length)) return true;
  }
  return false;
}

/** Reports a fault after which the rest of the file can't be read, and tells whether there was one. */
function reportFinal(source: SourceText, failed: Run): boolean {
  for (const { token } of failed.steps.slice(-2)) {
    if (token.name === "/" && source.text[token.end] === "*") {
      source.report(token.start, "unclosed-text", "the comment is not closed by `*/`");
      return true;
    }
  }
  const { token } = lastStep(failed);
  const start = failed.steps.at(-2)?.token ?? token;
  const unit = [start, token].find(({ start, end }) => /^(vunit|vmode|vprop)$/i.test(source.text.slice(start, end)));
  if (!unit) return false;
  source.report(unit.start, "unsupported-syntax", "PSL verification units are not supported", { fault: "unsupported" });
  return true;
}

/** If the statement parses once more words are reserved, reports the flag that it needs and goes on in that mode. */
function tryOtherEditions(automaton: Automaton, failed: Run): { automaton: Automaton; run: Run } | undefined {
  const { source, vocabulary } = automaton;
  const { options } = vocabulary;
  const [first] = failed.steps;
  for (const edition of ["ams", ...standards] satisfies Edition[]) {
    if (includesEdition(options, edition)) continue;
    const wider = vocabularyOf(edition === "ams" ? { ...options, ams: true } : { ...options, standard: edition });
    const added = allReservedWords().flatMap(([word]) => (vocabulary.reserved.has(word) ? [] : [word]));
    const other = new Automaton(source, wider, added);
    const culprit = failed.steps.find((step) => other.read(step).symbol !== step.token.symbol);
    if (!culprit) continue;
    const run = other.run(first);
    const statementEnd = source.text.indexOf(";", lastStep(failed).token.start);
    if (reach(run) <= Math.max(statementEnd, reach(failed))) continue;

    const token = other.read(culprit);
    const construct = token.name === "psl_property" ? "a PSL assertion" : quote(token.name);
    const rule = edition === "ams" ? "syntax-needs-ams" : "syntax-needs-standard";
    source.report(token.start, rule, `${construct} needs ${describeEdition(edition)}`);
    return { automaton: other, run };
  }
  return undefined;
}
