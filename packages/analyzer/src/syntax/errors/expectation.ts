import { quote } from "../source-text.ts";

const words = (text: string): string[] => text.split(/\s+/);

const nameStarts =
  words(`identifier extended_identifier string_literal character_literal << break procedural limit nature
  subnature quantity terminal`);
const expressionStarts = [
  ...nameStarts,
  ...words("decimal_literal based_literal bit_string_literal null ( new + - abs not ?? and or nand nor xor xnor"),
];
const operators = words("and or nand nor xor xnor = /= < <= > >= ?= ?/= ?< ?<= ?> ?>= sll srl sla sra rol ror");

/** Sets of tokens that a message names as one thing, each recognised by tokens that come together nowhere else. */
const groups: { witnesses: string[]; members: string[]; description?: string }[] = [
  {
    witnesses: ["architecture", "library"],
    members: words("entity architecture configuration package context library use end_of_file"),
    description: "a design unit",
  },
  {
    witnesses: ["alias"],
    members: words(`type subtype constant signal variable shared file alias attribute component function procedure pure
      impure package for disconnect use group nature subnature terminal quantity limit property sequence default`),
    description: "a declaration",
  },
  {
    witnesses: ["identifier", "constant", "signal"],
    members: words(`identifier extended_identifier constant signal variable file terminal quantity type package function
      procedure pure impure`),
    description: "an interface declaration",
  },
  {
    witnesses: ["wait"],
    members: [
      ...expressionStarts,
      ...words(`wait assert report with if case while for loop next exit return process block postponed assume
        assume_guarantee restrict restrict_guarantee cover fairness strong default property sequence component entity configuration`),
    ],
    description: "a statement",
  },
  {
    witnesses: ["decimal_literal", "new"],
    members: [...expressionStarts, ...words("guarded transport reject inertial unaffected force release")],
    description: "an expression",
  },
  // What merely continues a name or an expression is seldom what was meant.
  { witnesses: ["[", "'"], members: [...nameStarts, ...words("[ ' . ( range tolerance")] },
  { witnesses: ["**", "="], members: operators },
  { witnesses: ["**"], members: words("+ - & * / mod rem ** identifier extended_identifier .") },
  { witnesses: ["<<"], members: nameStarts, description: "a name" },
  { witnesses: ["identifier"], members: words("identifier extended_identifier"), description: "an identifier" },
];

const descriptions: Record<string, string> = {
  end_of_file: "the end of the file",
  identifier: "an identifier",
  string_literal: "an operator symbol",
  character_literal: "a character literal",
  decimal_literal: "a number",
  psl_text: "PSL text",
};

const unmentioned = new Set(["!", "?", "psl_property", "based_literal"]);

export function describeToken(name: string): string {
  return descriptions[name] ?? quote(name);
}

/** Words for the tokens that could have come next. */
export function describeExpected(expected: string[]): string[] {
  const remaining = new Set(expected.filter((name) => !unmentioned.has(name)));
  const described: string[] = [];
  for (const { witnesses, members, description } of groups) {
    if (!witnesses.every((witness) => remaining.has(witness) || (!description && expected.includes(witness)))) continue;
    for (const member of members) remaining.delete(member);
    if (description) described.push(description);
  }
  return [...described, ...[...remaining].map(describeToken)];
}

export function joinAlternatives(items: string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items[items.length - 1]}`;
}
