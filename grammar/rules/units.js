// Design units, their context, and configurations.
import { closed, declarations, list, repeated, word } from "./notation.js";

export default {
  design_file: ($) => repeat(choice($._context_item, $._library_unit)),

  _library_unit: ($) =>
    choice(
      $.entity_declaration,
      $.architecture_body,
      $.configuration_declaration,
      $.package_declaration,
      $.package_body,
      $.package_instantiation,
      $.context_declaration,
    ),

  _context_item: ($) => choice($.library_clause, $.use_clause, $.context_reference),

  library_clause: ($) => seq(word("library"), list($._identifier), ";"),

  use_clause: ($) => seq(word("use"), list($._name), ";"),

  context_reference: ($) => seq(word("context"), list($._name), ";"),

  context_declaration: ($) =>
    seq(
      word("context"),
      field("name", $._identifier),
      word("is"),
      repeat($._context_item),
      closed($, repeated("context")),
    ),

  entity_declaration: ($) =>
    seq(
      word("entity"),
      field("name", $._identifier),
      word("is"),
      optional(seq($.generic_clause, ";")),
      optional(seq($.port_clause, ";")),
      declarations($),
      optional(seq(word("begin"), optional($._statement_part))),
      closed($, repeated("entity")),
    ),

  architecture_body: ($) =>
    seq(
      word("architecture"),
      field("name", $._identifier),
      word("of"),
      field("entity", $._name),
      word("is"),
      $._concurrent_body,
      closed($, repeated("architecture")),
    ),

  configuration_declaration: ($) =>
    seq(
      word("configuration"),
      field("name", $._identifier),
      word("of"),
      field("entity", $._name),
      word("is"),
      repeat(choice($.use_clause, $.attribute_specification, $.group_declaration)),
      field("block", $.block_configuration),
      closed($, repeated("configuration")),
    ),

  block_configuration: ($) =>
    seq(
      word("for"),
      field("block", $._name),
      repeat($.use_clause),
      repeat(choice($.block_configuration, $.component_configuration)),
      word("end"),
      word("for"),
      ";",
    ),

  component_configuration: ($) =>
    seq(
      word("for"),
      $._component_specification,
      optional(seq(optional($.binding_indication), ";")),
      optional($.block_configuration),
      word("end"),
      word("for"),
      ";",
    ),
};
