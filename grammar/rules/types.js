// Types and subtypes. Array and record definitions and subtype indications serve natures too.
import { declarations, end, list, parenthesized, separated, word } from "./notation.js";

export default {
  type_declaration: ($) =>
    seq(
      word("type"),
      field("name", $._identifier),
      optional(seq(word("is"), field("definition", $._type_definition))),
      ";",
    ),

  _type_definition: ($) =>
    choice(
      $.enumeration_definition,
      $.range_definition,
      $.physical_definition,
      $.array_definition,
      $.record_definition,
      $.access_definition,
      $.file_definition,
      $.protected_definition,
      $.protected_body,
    ),

  enumeration_definition: ($) => parenthesized(list(choice($._identifier, $.character_literal))),

  range_definition: ($) => $._range_constraint,

  physical_definition: ($) =>
    seq(
      $._range_constraint,
      word("units"),
      field("primary", $._identifier),
      ";",
      repeat($.secondary_unit),
      end($, word("units")),
    ),

  secondary_unit: ($) => seq($._identifier, "=", choice($.physical_literal, $._name), ";"),

  array_definition: ($) =>
    seq(
      word("array"),
      parenthesized(list(choice($._discrete_range, $.unbounded_index))),
      word("of"),
      field("element", $.subtype_indication),
    ),

  unbounded_index: ($) => seq($._name, word("range"), "<>"),

  record_definition: ($) => seq(word("record"), repeat1($.element_declaration), end($, word("record"))),

  element_declaration: ($) => seq($._typed_identifiers, ";"),

  access_definition: ($) => seq(word("access"), $.subtype_indication),

  file_definition: ($) => seq(word("file"), word("of"), $._name),

  protected_definition: ($) => seq(word("protected"), declarations($), end($, word("protected"))),

  protected_body: ($) => seq(word("protected"), word("body"), declarations($), end($, word("protected"), word("body"))),

  subtype_declaration: ($) =>
    seq(word("subtype"), field("name", $._identifier), word("is"), field("subtype", $.subtype_indication), ";"),

  subtype_indication: ($) =>
    seq(
      choice(
        field("mark", $._name),
        seq(field("resolution", choice($._name, $.array_resolution, $.record_resolution)), field("mark", $._mark)),
      ),
      optional($._range_constraint),
      optional($.tolerance_aspect),
    ),

  // A name that can't start with a character literal, since it follows another name, which a tick might continue.
  _mark: ($) =>
    choice(
      $._identifier,
      alias($._selected_mark, $.selected_name),
      alias($._applied_mark, $.applied_name),
      alias($._attribute_mark, $.attribute_name),
    ),

  _selected_mark: ($) => seq($._mark, ".", $._identifier),

  _applied_mark: ($) => seq($._mark, $._association_list),

  _attribute_mark: ($) => seq($._mark, "'", choice($._identifier, $.reserved_attribute)),

  _resolution: ($) => choice($.resolution_function, $.array_resolution, $.record_resolution),

  resolution_function: ($) => separated($._identifier, "."),

  array_resolution: ($) => parenthesized($._resolution),

  record_resolution: ($) => parenthesized(list($.element_resolution)),

  element_resolution: ($) => seq($._identifier, $._resolution),
};
