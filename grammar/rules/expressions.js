// Expressions. Every operator associates to the left here; which chains need parentheses is for the reader to check.
import { list, oneOf, parenthesized, separated, word } from "./notation.js";

const precedence = { logical: 1, relational: 2, shift: 3, adding: 4, sign: 5, multiplying: 6, prefix: 7, power: 8 };

const logical = () => oneOf("and or nand nor xor xnor");

const binary = (level, operand, operator) => prec.left(level, seq(operand, field("operator", operator), operand));

export default {
  _expression: ($) => choice($._simple_expression, $.binary_expression),

  binary_expression: ($) =>
    choice(
      binary(precedence.logical, $._expression, logical()),
      binary(
        precedence.relational,
        $._expression,
        choice("=", "/=", "<", "<=", ">", ">=", "?=", "?/=", "?<", "?<=", "?>", "?>="),
      ),
      binary(precedence.shift, $._expression, oneOf("sll srl sla sra rol ror")),
    ),

  _simple_expression: ($) =>
    choice(
      $._name,
      $.decimal_literal,
      $.based_literal,
      $.physical_literal,
      $.bit_string_literal,
      $.null,
      $.parenthesized,
      $.qualified_expression,
      $.allocator,
      $.unary_expression,
      alias($._arithmetic, $.binary_expression),
    ),

  _arithmetic: ($) =>
    choice(
      binary(precedence.adding, $._simple_expression, choice("+", "-", "&")),
      binary(precedence.multiplying, $._simple_expression, choice("*", "/", oneOf("mod rem"))),
      binary(precedence.power, $._simple_expression, "**"),
    ),

  unary_expression: ($) =>
    choice(
      prec(precedence.sign, seq(field("operator", choice("+", "-")), $._simple_expression)),
      prec(precedence.prefix, seq(field("operator", choice(oneOf("abs not"), logical(), "??")), $._simple_expression)),
    ),

  physical_literal: ($) => seq(choice($.decimal_literal, $.based_literal), separated($._identifier, ".")),

  null: () => word("null"),

  // An aggregate, unless it holds one element without choices.
  parenthesized: ($) => parenthesized(list(choice($._expression, $.element_association))),

  element_association: ($) => seq($.choices, "=>", $._expression),

  choices: ($) =>
    separated(choice($._simple_expression, $.range, $.range_subtype, $.others), choice("|", field("replacement", "!"))),

  others: () => word("others"),

  qualified_expression: ($) => seq($._name, "'", $.parenthesized),

  allocator: ($) => seq(word("new"), choice($._name, $.qualified_expression)),

  range: ($) => seq($._simple_expression, field("direction", oneOf("to downto")), $._simple_expression),

  _discrete_range: ($) => choice($._name, $.range, $.range_subtype),

  range_subtype: ($) => seq($._name, $._range_constraint),

  _range_constraint: ($) => seq(word("range"), field("range", choice($._name, $.range))),
};
