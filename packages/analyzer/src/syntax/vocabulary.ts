import { loadGrammar, Standing, startState } from "@vhdlkit/grammar";
import type { Standard } from "@vhdlkit/ir";
import { quote } from "./source-text.ts";

export interface SyntaxOptions {
  standard: Standard;
  ams: boolean;
}

/** A version of the language, or the extension that can go with any of them. */
export type Edition = Standard | "ams";

const wordsByEdition: Record<Edition, string> = {
  87: `abs access after alias all and architecture array assert attribute begin block body buffer bus case component
    configuration constant disconnect downto else elsif end entity exit file for function generate generic guarded if in
    inout is label library linkage loop map mod nand new next nor not null of on open or others out package port procedure
    process range record register rem report return select severity signal subtype then to transport type units until use
    variable wait when while with xor`,
  93: "group impure inertial literal postponed pure reject rol ror shared sla sll sra srl unaffected xnor",
  2002: "protected",
  2008: `assume assume_guarantee context cover default fairness force parameter property release restrict
    restrict_guarantee sequence strong vmode vprop vunit`,
  ams: "across break limit nature noise procedural quantity reference spectrum subnature terminal through tolerance",
};

export const standards: readonly Standard[] = ["87", "93", "2002", "2008"];

export function includesEdition(options: SyntaxOptions, edition: Edition): boolean {
  return edition === "ams" ? options.ams : standards.indexOf(options.standard) >= standards.indexOf(edition);
}

/** Completes "... needs ". */
export function describeEdition(edition: Edition): string {
  return edition === "ams" ? "VHDL-AMS (--ams)" : `VHDL-${edition} (--std ${edition})`;
}

/** The reserved words of one mode, and how the lexer is to treat the grammar's keywords in it. */
export interface Vocabulary {
  options: SyntaxOptions;
  /** The edition that first reserved each word. */
  reserved: Map<string, Edition>;
  standings: Uint8Array;
}

const vocabularies = new Map<string, Vocabulary>();

export function vocabularyOf({ standard, ams }: SyntaxOptions): Vocabulary {
  const key = `${standard} ${ams}`;
  let vocabulary = vocabularies.get(key);
  if (!vocabulary) vocabularies.set(key, (vocabulary = buildVocabulary({ standard, ams })));
  return vocabulary;
}

function buildVocabulary(options: SyntaxOptions): Vocabulary {
  const { symbolNames, tokenCount } = loadGrammar();
  const reserved = new Map<string, Edition>();
  const standings = new Uint8Array(tokenCount).fill(Standing.present);
  const stand = (word: string, standing: number): void => {
    const symbol = keywordSymbol(word);
    if (symbol !== undefined) standings[symbol] = standing;
  };
  for (const [word, edition] of allReservedWords()) {
    if (includesEdition(options, edition)) reserved.set(word, edition);
    else stand(word, Standing.absent);
  }
  // `force` is a subtype of the standard mechanical natures.
  if (options.ams && reserved.delete("force")) stand("force", Standing.beforeOperand);
  if (options.standard !== "2008") standings[symbolNames.indexOf("psl_property")] = Standing.absent;
  return { options, reserved, standings };
}

/** The same vocabulary, but with one word as an identifier. */
export function withoutWord({ options, reserved, standings }: Vocabulary, word: string): Vocabulary {
  const symbol = keywordSymbol(word);
  return {
    options,
    reserved: new Map([...reserved].filter(([other]) => other !== word)),
    standings: standings.map((standing, other) => (other === symbol ? Standing.absent : standing)),
  };
}

export function allReservedWords(): [word: string, edition: Edition][] {
  return [...standards, "ams" as const].flatMap((edition) =>
    wordsByEdition[edition].split(/\s+/).map((word): [string, Edition] => [word, edition]),
  );
}

/** Nothing for a reserved word that the grammar has no use for. */
export function keywordSymbol(word: string): number | undefined {
  const grammar = loadGrammar();
  const everyKeyword = new Uint8Array(grammar.tokenCount).fill(Standing.present);
  const text = Uint16Array.from(word, (letter) => letter.charCodeAt(0));
  const [symbol] = grammar.token(text, everyKeyword, 0, startState);
  return symbol === identifierSymbol() ? undefined : symbol;
}

export function identifierSymbol(): number {
  return loadGrammar().symbolNames.indexOf("identifier");
}

export function reservedWordMessage(spelling: string, edition: Edition): [message: string, details: { hint: string }] {
  const word = quote(spelling);
  if (edition === "87") return [`${word} is a reserved word and can't be an identifier`, { hint: "rename it" }];
  const since = edition === "ams" ? "in VHDL-AMS" : `since VHDL-${edition}`;
  const earlier = edition === "2008" ? "93" : standards[standards.indexOf(edition as Standard) - 1];
  const remedy = edition === "ams" ? "without --ams" : `with --std ${earlier}`;
  return [
    `${word} is a reserved word ${since} and can't be an identifier`,
    { hint: `rename it, or analyse ${remedy}` },
  ];
}
