// Shorthands shared by the chapters.

const anyCase = (word) => new RegExp(word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`));

/** The reserved words of VHDL-87. Later ones are keywords only where the grammar has a use for them. */
export const alwaysReserved =
  `abs access after alias all and architecture array assert attribute begin block body buffer
  bus case component configuration constant disconnect downto else elsif end entity exit file for function generate generic
  guarded if in inout is label library linkage loop map mod nand new next nor not null of on open or others out package port
  procedure process range record register rem report return select severity signal subtype then to transport type units
  until use variable wait when while with xor`
    .split(/\s+/)
    .map(anyCase);

/** A keyword, in any letter case. */
export const word = (spelling) => alias(anyCase(spelling), spelling);

/** One of several keywords, separated by white space. */
export const oneOf = (spellings) => choice(...spellings.trim().split(/\s+/).map(word));

/** An optional keyword that is kept in a field of its own name. */
export const flag = (spelling) => optional(field(spelling, word(spelling)));

/** A keyword that is an ordinary identifier in this place. */
export const asIdentifier = ($, spelling) => alias(anyCase(spelling), $.identifier);

export const separated = (rule, separator) => seq(rule, repeat(seq(separator, rule)));

export const list = (rule) => separated(rule, ",");

export const parenthesized = (...rules) => seq("(", ...rules, ")");

/** An optional keyword and what it introduces. */
export const clause = (spelling, name, rule) => optional(seq(word(spelling), field(name, rule)));

export const initialValue = ($) => optional(seq(":=", field("value", $._expression)));

/** `end`, the given words, and the repeated name or label. */
export const end = ($, ...words) => seq(word("end"), ...words, optional(field("closing", $._identifier)));

/** The same with the final semicolon, in a rule that all share, which keeps the tables small. */
export const closed = ($, ...words) => seq(word("end"), ...words, $._closing);

/** The words after `end` that VHDL-93 made it possible to repeat. */
export const repeated = (...spellings) => optional(field("closing_keyword", seq(...spellings.map(word))));

export const declarations = ($) => repeat($._declarative_item);

export const othersOrAll = () => field("every", oneOf("others all"));
