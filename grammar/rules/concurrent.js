// Concurrent statements that have no sequential form.
import { closed, declarations, flag, oneOf, parenthesized, word } from "./notation.js";

const label = ($) => optional(seq(field("label", $._identifier), ":"));

// PSL declarations are often written among the statements, so they don't tell whether a `begin` is to come.
const body = ($) =>
  seq(
    optional($._psl_declarations),
    choice(
      optional($.concurrent_statements),
      seq(optional(seq($._declaration, declarations($))), field("begin", word("begin")), optional($._statement_part)),
    ),
  );

const statement = ($) => choice($._statement, $._concurrent_only, alias($._labelled_concurrent, $.labelled_statement));

export default {
  _statement_part: ($) => choice(seq($._psl_declarations, optional($.concurrent_statements)), $.concurrent_statements),

  _psl_declarations: ($) => repeat1($.psl_declaration),

  concurrent_statements: ($) => seq(statement($), repeat(choice(statement($), $.psl_declaration))),

  _concurrent_only: ($) =>
    choice($.psl_directive, $.simple_simultaneous, $.simultaneous_if, $.simultaneous_case, $.procedural_statement),

  _labelled_concurrent: ($) => seq($._identifier, ":", choice($._statement, $._concurrent_only, $.instantiation)),

  _concurrent_body: ($) => seq(declarations($), word("begin"), optional($._statement_part)),

  process_statement: ($) =>
    seq(
      $._process_head,
      $._sequential_body,
      closed($, optional(field("closing_postponed", word("postponed"))), word("process")),
    ),

  _process_head: ($) =>
    seq(
      flag("postponed"),
      word("process"),
      optional(parenthesized(field("sensitivity", choice($.name_list, $.all)))),
      flag("is"),
    ),

  block_statement: ($) => seq($._block_head, $._concurrent_body, closed($, word("block"))),

  _block_head: ($) =>
    seq(
      word("block"),
      optional(parenthesized(field("guard", $._expression))),
      flag("is"),
      optional($._block_generics),
      optional($._block_ports),
    ),

  _block_generics: ($) => seq($.generic_clause, ";", optional(seq($.generic_map, ";"))),

  _block_ports: ($) => seq($.port_clause, ";", optional(seq($.port_map, ";"))),

  // Without a class and without maps it reads as a procedure call.
  instantiation: ($) =>
    seq(
      choice(
        seq(
          field("class", oneOf("component entity configuration")),
          field("name", $._name),
          optional($.generic_map),
          optional($.port_map),
        ),
        seq(field("name", $._name), choice(seq($.generic_map, optional($.port_map)), $.port_map)),
      ),
      ";",
    ),

  for_generate: ($) =>
    seq(
      $._parameter_specification,
      alias($._for_body, $.generate_body),
      optional($.generate_body_end),
      closed($, word("generate")),
    ),

  _for_body: ($) => seq(word("generate"), body($)),

  // The optional `end;` of a body stands beside it, since one token of lookahead can't tell it from `end generate`.
  generate_body_end: ($) => closed($),

  if_generate: ($) =>
    seq(
      word("if"),
      alias($._if_body, $.generate_body),
      repeat(choice($.generate_body_end, seq(word("elsif"), alias($._if_body, $.generate_body)))),
      optional(seq(word("else"), alias($._else_body, $.generate_body), optional($.generate_body_end))),
      closed($, word("generate")),
    ),

  _if_body: ($) => seq(label($), field("condition", $._expression), word("generate"), body($)),

  _else_body: ($) => seq(label($), word("generate"), body($)),

  case_generate: ($) =>
    seq(
      word("case"),
      field("selector", $._expression),
      word("generate"),
      alias($._case_body, $.generate_body),
      repeat(choice($.generate_body_end, alias($._case_body, $.generate_body))),
      closed($, word("generate")),
    ),

  _case_body: ($) => seq(word("when"), label($), $.choices, "=>", body($)),
};
