// Specifications and bindings.
import { list, oneOf, othersOrAll, word } from "./notation.js";

export default {
  attribute_specification: ($) =>
    seq(
      word("attribute"),
      field("name", $._identifier),
      word("of"),
      choice(list($.entity_designator), othersOrAll()),
      ":",
      $.entity_class,
      word("is"),
      field("value", $._expression),
      ";",
    ),

  entity_designator: ($) => seq($._designator, optional($.signature)),

  entity_class: () =>
    oneOf(`entity architecture configuration procedure function package type subtype constant signal variable component
      label literal units group file property sequence nature subnature quantity terminal`),

  configuration_specification: ($) => seq(word("for"), $._component_specification, optional($.binding_indication), ";"),

  configuration_specification_end: () => seq(word("end"), word("for"), ";"),

  _component_specification: ($) =>
    seq(choice(field("names", $.identifier_list), othersOrAll()), ":", field("component", $._name)),

  binding_indication: ($) =>
    choice(
      seq(word("use"), $.entity_aspect, optional($.generic_map), optional($.port_map)),
      seq($.generic_map, optional($.port_map)),
      $.port_map,
    ),

  entity_aspect: ($) =>
    choice(seq(field("class", oneOf("entity configuration")), field("name", $._name)), field("class", word("open"))),

  disconnection_specification: ($) =>
    seq(word("disconnect"), $._typed_names, word("after"), field("value", $._expression), ";"),

  _typed_names: ($) => seq(choice(field("names", $.name_list), othersOrAll()), ":", field("mark", $._name)),

  name_list: ($) => list($._name),
};
