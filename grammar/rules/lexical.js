// Lexical elements. The patterns take in near misses, such as a doubled underscore, so that an error can name the rule.

const letter = "A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u00ff";
const inLine = "^\\n\\v\\f\\r";
const digits = "[0-9][0-9_]*";
const exponent = "([eE][+-]?[0-9_]+)?";
const pattern = (source) => new RegExp(source);

export default {
  _identifier: ($) => choice($.identifier, $.extended_identifier),

  identifier: () => pattern(`[${letter}_][${letter}0-9_]*`),

  extended_identifier: () => pattern(`(\\\\[${inLine}\\\\]*\\\\)+`),

  decimal_literal: () => pattern(`${digits}(\\.[0-9_]+)?${exponent}`),

  based_literal: () => pattern(`${digits}(#[0-9A-Za-z_.]*#|:[0-9A-Fa-f_.]+:)${exponent}`),

  // Never valid straight after a name, which is how the lexer tells it from the tick in `t'('a')`.
  character_literal: () => pattern(`'[${inLine}]'`),

  string_literal: () => pattern(`("[${inLine}"]*")+|(%[${inLine}"%]*%)+`),

  bit_string_literal: () => pattern(`(${digits})?([uUsS]?[bBoOxX]|[dD])("[${inLine}"]*"|%[${inLine}"%]*%)`),

  comment: () => pattern(`--[${inLine}]*`),

  delimited_comment: () => /\/\*[^*]*\*+([^/*][^*]*\*+)*\//,

  tool_directive: () => pattern(`\`[${inLine}]*`),
};
