// Subprograms and packages.
import { clause, closed, declarations, flag, oneOf, repeated, word } from "./notation.js";

export default {
  subprogram_specification: ($) =>
    seq(
      optional(field("purity", oneOf("pure impure"))),
      field("class", oneOf("function procedure")),
      field("name", $._designator),
      optional(seq($.generic_clause, optional($.generic_map))),
      optional($.parameter_list),
      clause("return", "result", $._name),
    ),

  parameter_list: ($) => seq(flag("parameter"), $._interface_list),

  subprogram_declaration: ($) => seq($.subprogram_specification, ";"),

  subprogram_body: ($) =>
    seq(
      $.subprogram_specification,
      word("is"),
      $._sequential_body,
      field("end", word("end")),
      optional(field("closing_keyword", oneOf("function procedure"))),
      optional(field("closing", $._designator)),
      ";",
    ),

  subprogram_instantiation: ($) =>
    seq(
      $.subprogram_specification,
      word("is"),
      word("new"),
      field("subprogram", $._name),
      optional($.signature),
      optional($.generic_map),
      ";",
    ),

  package_declaration: ($) =>
    seq(
      word("package"),
      field("name", $._identifier),
      word("is"),
      optional(seq($.generic_clause, ";", optional(seq($.generic_map, ";")))),
      declarations($),
      closed($, repeated("package")),
    ),

  package_body: ($) =>
    seq(
      word("package"),
      word("body"),
      field("name", $._identifier),
      word("is"),
      declarations($),
      closed($, repeated("package", "body")),
    ),

  package_instantiation: ($) =>
    seq(
      word("package"),
      field("name", $._identifier),
      word("is"),
      word("new"),
      field("package", $._name),
      optional($.generic_map),
      ";",
    ),
};
