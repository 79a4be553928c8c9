// Sequential statements. Those that also have a concurrent form take that form's `postponed` and `guarded`.
import { clause, closed, declarations, flag, list, oneOf, separated, word } from "./notation.js";

const matching = () => optional(field("matching", "?"));

export default {
  sequential_statements: ($) => repeat1(choice($._statement, alias($._labelled_sequential, $.labelled_statement))),

  _labelled_sequential: ($) => seq($._identifier, ":", $._statement),

  _sequential_body: ($) => seq(declarations($), word("begin"), optional($.sequential_statements)),

  // Both kinds of statement part take both kinds of statement, so that the reader can name a misplaced one.
  _statement: ($) =>
    choice(
      $.wait_statement,
      $.assertion_statement,
      $.report_statement,
      $.assignment,
      $.selected_assignment,
      $.procedure_call,
      $.if_statement,
      $.case_statement,
      $.loop_statement,
      $.loop_control,
      $.return_statement,
      $.null_statement,
      $.break_statement,
      $.process_statement,
      $.block_statement,
      $.for_generate,
      $.if_generate,
      $.case_generate,
    ),

  wait_statement: ($) =>
    seq(
      word("wait"),
      clause("on", "on", $.name_list),
      clause("until", "until", $._expression),
      clause("for", "timeout", $._expression),
      ";",
    ),

  assertion_statement: ($) =>
    seq(
      flag("postponed"),
      word("assert"),
      field("condition", $._expression),
      clause("report", "report", $._expression),
      clause("severity", "severity", $._expression),
      ";",
    ),

  report_statement: ($) =>
    seq(word("report"), field("report", $._expression), clause("severity", "severity", $._expression), ";"),

  assignment: ($) =>
    seq(
      flag("postponed"),
      field("target", choice($._name, $.parenthesized)),
      choice(
        seq($._assignment_operator, choice($.waveform, $._conditional_values)),
        seq(field("operator", "<="), field("release", word("release")), optional(field("mode", oneOf("in out")))),
      ),
      ";",
    ),

  _conditional_values: ($) =>
    seq(separated($.conditional_value, word("else")), optional(seq(word("else"), $.waveform))),

  conditional_value: ($) => seq($.waveform, word("when"), $._expression),

  selected_assignment: ($) =>
    seq(
      $._selection,
      field("target", choice($._name, $.parenthesized)),
      $._assignment_operator,
      list($.selected_value),
      ";",
    ),

  _selection: ($) => seq(flag("postponed"), word("with"), field("selector", $._expression), word("select"), matching()),

  selected_value: ($) => seq($.waveform, word("when"), $.choices),

  _assignment_operator: ($) =>
    choice(
      field("operator", ":="),
      seq(field("operator", "<="), flag("guarded"), optional($.delay_mechanism)),
      seq(field("operator", "<="), field("force", word("force")), optional(field("mode", oneOf("in out")))),
    ),

  delay_mechanism: ($) =>
    choice(
      field("kind", word("transport")),
      seq(clause("reject", "reject", $._expression), field("kind", word("inertial"))),
    ),

  // Also the value of a variable or force assignment, which the reader holds to one expression.
  waveform: ($) => choice(list(choice($._expression, $.delayed_value)), field("unaffected", word("unaffected"))),

  delayed_value: ($) => seq($._expression, word("after"), $._expression),

  procedure_call: ($) => seq(flag("postponed"), field("name", $._name), ";"),

  if_statement: ($) =>
    seq(
      word("if"),
      $.if_branch,
      repeat(seq(word("elsif"), $.if_branch)),
      optional($.else_branch),
      closed($, word("if")),
    ),

  if_branch: ($) => seq(field("condition", $._expression), word("then"), optional($.sequential_statements)),

  else_branch: ($) => seq(word("else"), optional($.sequential_statements)),

  case_statement: ($) =>
    seq(
      word("case"),
      matching(),
      field("selector", $._expression),
      word("is"),
      repeat1($.case_alternative),
      closed($, word("case"), optional(field("closing_matching", "?"))),
    ),

  case_alternative: ($) => seq(word("when"), $.choices, "=>", optional($.sequential_statements)),

  loop_statement: ($) =>
    seq(
      optional(choice(seq(word("while"), field("condition", $._expression)), $._parameter_specification)),
      word("loop"),
      optional($.sequential_statements),
      closed($, word("loop")),
    ),

  _parameter_specification: ($) =>
    seq(word("for"), field("parameter", $._identifier), word("in"), field("range", $._discrete_range)),

  loop_control: ($) =>
    seq(
      field("kind", oneOf("next exit")),
      optional(field("loop", $._identifier)),
      clause("when", "condition", $._expression),
      ";",
    ),

  return_statement: ($) => seq(word("return"), optional(field("value", $._expression)), ";"),

  null_statement: () => seq(word("null"), ";"),
};
