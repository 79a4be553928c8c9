// Declarations. Every declarative part takes all of them; the reader checks which ones a region admits.
import { clause, closed, flag, initialValue, list, oneOf, parenthesized, word } from "./notation.js";

export default {
  _declaration: ($) =>
    choice(
      $.type_declaration,
      $.subtype_declaration,
      $.constant_declaration,
      $.signal_declaration,
      $.variable_declaration,
      $.file_declaration,
      $.alias_declaration,
      $.attribute_declaration,
      $.attribute_specification,
      $.component_declaration,
      $.subprogram_declaration,
      $.subprogram_body,
      $.subprogram_instantiation,
      $.package_declaration,
      $.package_body,
      $.package_instantiation,
      $.configuration_specification,
      $.disconnection_specification,
      $.use_clause,
      $.group_template_declaration,
      $.group_declaration,
      $.nature_declaration,
      $.subnature_declaration,
      $.terminal_declaration,
      $.quantity_declaration,
      $.branch_quantity_declaration,
      $.step_limit_specification,
    ),

  // `end for;` is an item of its own, since one token of lookahead can't tell it from the end of the region.
  _declarative_item: ($) => choice($._declaration, $.psl_declaration, $.configuration_specification_end),

  identifier_list: ($) => list($._identifier),

  _typed_identifiers: ($) => seq(field("names", $.identifier_list), ":", field("subtype", $.subtype_indication)),

  constant_declaration: ($) => seq(word("constant"), $._typed_identifiers, initialValue($), ";"),

  signal_declaration: ($) =>
    seq(word("signal"), $._typed_identifiers, optional(field("kind", oneOf("register bus"))), initialValue($), ";"),

  variable_declaration: ($) => seq(flag("shared"), word("variable"), $._typed_identifiers, initialValue($), ";"),

  file_declaration: ($) =>
    seq(
      word("file"),
      $._typed_identifiers,
      optional(
        seq(
          clause("open", "open_kind", $._expression),
          word("is"),
          optional(field("mode", oneOf("in out"))),
          field("logical_name", $._expression),
        ),
      ),
      ";",
    ),

  alias_declaration: ($) =>
    seq(
      word("alias"),
      field("name", $._designator),
      optional(seq(":", field("subtype", $.subtype_indication))),
      word("is"),
      field("aliased", $._name),
      optional($.signature),
      ";",
    ),

  attribute_declaration: ($) => seq(word("attribute"), field("name", $._identifier), ":", field("mark", $._name), ";"),

  component_declaration: ($) =>
    seq(
      word("component"),
      field("name", $._identifier),
      flag("is"),
      optional(seq($.generic_clause, ";")),
      optional(seq($.port_clause, ";")),
      closed($, word("component")),
    ),

  group_template_declaration: ($) =>
    seq(word("group"), field("name", $._identifier), word("is"), parenthesized(list($.entity_class_entry)), ";"),

  entity_class_entry: ($) => seq($.entity_class, optional(field("box", "<>"))),

  // The template and its constituents read as one applied name.
  group_declaration: ($) => seq(word("group"), field("name", $._identifier), ":", field("template", $._name), ";"),
};
