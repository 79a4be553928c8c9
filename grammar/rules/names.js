// Names. Calls, indexed names, slices, conversions and constrained type marks are all an `applied_name`.
import { asIdentifier, clause, flag, list, oneOf, parenthesized, separated, word } from "./notation.js";

/** Words of VHDL-AMS that start a statement or a declaration, where plain VHDL may start a name with them. */
const leadingWords = ["break", "procedural", "limit", "nature", "subnature", "quantity", "terminal"];

export default {
  _name: ($) =>
    choice(
      $._identifier,
      ...leadingWords.map((spelling) => asIdentifier($, spelling)),
      $.string_literal,
      $.character_literal,
      $.selected_name,
      $.applied_name,
      $.attribute_name,
      $.external_name,
    ),

  _designator: ($) => choice($._identifier, $.string_literal, $.character_literal),

  _closing: ($) => seq(optional(field("closing", $._identifier)), ";"),

  selected_name: ($) => seq($._name, ".", choice($._designator, $.all)),

  all: () => word("all"),

  applied_name: ($) => seq($._name, $._association_list),

  _association_list: ($) => parenthesized(list(choice($._actual, $.association))),

  association: ($) =>
    choice(
      seq(field("formal", $._name), "=>", flag("inertial"), field("actual", $._actual)),
      seq(field("inertial", word("inertial")), field("actual", $._actual)),
    ),

  _actual: ($) => choice($._expression, $.range, $.range_subtype, $.open),

  open: () => word("open"),

  attribute_name: ($) => seq($._name, optional($.signature), "'", choice($._identifier, $.reserved_attribute)),

  reserved_attribute: () => oneOf("range subtype across through reference tolerance"),

  signature: ($) => seq("[", optional(list($._name)), clause("return", "result", $._name), "]"),

  external_name: ($) =>
    seq(
      "<<",
      field("class", oneOf("constant signal variable")),
      $._pathname,
      ":",
      field("subtype", $.subtype_indication),
      ">>",
    ),

  _pathname: ($) =>
    seq(choice(field("root", choice("@", ".")), repeat(seq(field("up", "^"), "."))), separated($.path_element, ".")),

  path_element: ($) => seq($._identifier, optional(parenthesized($._expression))),
};
