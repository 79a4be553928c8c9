// Interface lists and the maps that associate them.
import { flag, initialValue, list, oneOf, parenthesized, separated, word } from "./notation.js";

export default {
  generic_clause: ($) => seq(word("generic"), $._interface_list),

  port_clause: ($) => seq(word("port"), $._interface_list),

  _interface_list: ($) =>
    parenthesized(
      separated(choice($.interface_object, $.interface_type, $.interface_subprogram, $.interface_package), ";"),
    ),

  interface_object: ($) =>
    seq(
      optional(field("class", oneOf("constant signal variable file terminal quantity"))),
      field("names", $.identifier_list),
      ":",
      optional(field("mode", oneOf("in out inout buffer linkage"))),
      field("subtype", $.subtype_indication),
      flag("bus"),
      initialValue($),
    ),

  interface_type: ($) => seq(word("type"), field("name", $._identifier)),

  interface_subprogram: ($) =>
    seq($.subprogram_specification, optional(seq(word("is"), field("default", choice($._name, "<>"))))),

  interface_package: ($) =>
    seq(
      word("package"),
      field("name", $._identifier),
      word("is"),
      word("new"),
      field("package", $._name),
      choice(
        $.generic_map,
        seq(word("generic"), word("map"), parenthesized(field("default", choice("<>", word("default"))))),
      ),
    ),

  generic_map: ($) =>
    seq(
      word("generic"),
      word("map"),
      parenthesized(
        list(choice($._actual, $.resolved_subtype, $.association, alias($._type_association, $.association))),
      ),
    ),

  _type_association: ($) => seq(field("formal", $._name), "=>", field("actual", $.resolved_subtype)),

  // The one actual of a generic type that doesn't already read as an expression or a discrete range.
  resolved_subtype: ($) =>
    seq(field("resolution", choice($._name, $.parenthesized)), field("mark", $._mark), optional($._range_constraint)),

  port_map: ($) => seq(word("port"), word("map"), $._association_list),
};
