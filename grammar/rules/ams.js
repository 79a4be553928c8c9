// What VHDL-AMS adds.
import { clause, closed, flag, initialValue, list, word } from "./notation.js";

const branchAspect = ($, kind) => seq(field(kind, $.branch_aspect), word(kind));

export default {
  nature_declaration: ($) =>
    seq(
      word("nature"),
      field("name", $._identifier),
      word("is"),
      field("definition", choice($.scalar_nature_definition, $.array_definition, $.record_definition)),
      ";",
    ),

  scalar_nature_definition: ($) =>
    seq($._name, word("across"), $._name, word("through"), $._identifier, word("reference")),

  subnature_declaration: ($) =>
    seq(word("subnature"), field("name", $._identifier), word("is"), field("subtype", $.subtype_indication), ";"),

  tolerance_aspect: ($) =>
    seq(word("tolerance"), $._expression, optional(seq(word("across"), $._expression, word("through")))),

  terminal_declaration: ($) => seq(word("terminal"), $._typed_identifiers, ";"),

  quantity_declaration: ($) =>
    seq(
      word("quantity"),
      $._typed_identifiers,
      choice(
        initialValue($),
        seq(word("spectrum"), field("magnitude", $._simple_expression), ",", field("phase", $._simple_expression)),
        seq(word("noise"), field("power", $._simple_expression)),
      ),
      ";",
    ),

  branch_quantity_declaration: ($) =>
    seq(
      word("quantity"),
      choice(seq(branchAspect($, "across"), optional(branchAspect($, "through"))), branchAspect($, "through")),
      field("plus", $._name),
      clause("to", "minus", $._name),
      ";",
    ),

  branch_aspect: ($) =>
    seq(field("names", $.identifier_list), clause("tolerance", "tolerance", $._expression), initialValue($)),

  step_limit_specification: ($) => seq(word("limit"), $._typed_names, word("with"), field("value", $._expression), ";"),

  simple_simultaneous: ($) =>
    seq(
      field("left", $._simple_expression),
      "==",
      field("right", $._simple_expression),
      clause("tolerance", "tolerance", $._expression),
      ";",
    ),

  simultaneous_if: ($) =>
    seq(
      word("if"),
      $.simultaneous_branch,
      repeat(seq(word("elsif"), $.simultaneous_branch)),
      optional($.simultaneous_else),
      closed($, word("use")),
    ),

  simultaneous_branch: ($) => seq(field("condition", $._expression), word("use"), optional($.concurrent_statements)),

  simultaneous_else: ($) => seq(word("else"), optional($.concurrent_statements)),

  simultaneous_case: ($) =>
    seq(
      word("case"),
      field("selector", $._expression),
      word("use"),
      repeat1($.simultaneous_alternative),
      closed($, word("case")),
    ),

  simultaneous_alternative: ($) => seq(word("when"), $.choices, "=>", optional($.concurrent_statements)),

  procedural_statement: ($) => seq(word("procedural"), flag("is"), $._sequential_body, closed($, word("procedural"))),

  // The precedence makes `break;` this statement rather than a call.
  break_statement: ($) =>
    prec(
      1,
      seq(
        word("break"),
        optional(list($.break_element)),
        clause("on", "on", $.name_list),
        clause("when", "condition", $._expression),
        ";",
      ),
    ),

  break_element: ($) =>
    seq(
      optional(seq(word("for"), field("selector", $._name), word("use"))),
      field("quantity", $._name),
      "=>",
      field("value", $._expression),
    ),
};
