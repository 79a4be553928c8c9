// PSL, as VHDL-2008 embeds it. src/scanner.c takes each body as one token.
import { oneOf, word } from "./notation.js";

export default {
  psl_declaration: ($) =>
    choice(
      seq(field("class", oneOf("property sequence")), field("name", $._identifier), $.psl_text, ";"),
      seq(field("class", word("default")), $.psl_text, ";"),
    ),

  psl_directive: ($) =>
    seq(
      choice(
        seq(field("directive", word("assert")), $.psl_property),
        seq(field("directive", oneOf("assume assume_guarantee restrict restrict_guarantee cover")), $.psl_text),
        seq(optional(word("strong")), field("directive", word("fairness")), $.psl_text),
      ),
      ";",
    ),
};
