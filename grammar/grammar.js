// VHDL-87 to VHDL-2008 and VHDL-AMS, as one LR(1) grammar without conflicts. README.md says what it leaves to its reader.
import concurrent from "./rules/concurrent.js";
import declarations from "./rules/declarations.js";
import expressions from "./rules/expressions.js";
import interfaces from "./rules/interfaces.js";
import lexical from "./rules/lexical.js";
import names from "./rules/names.js";
import { alwaysReserved } from "./rules/notation.js";
import psl from "./rules/psl.js";
import sequential from "./rules/sequential.js";
import ams from "./rules/ams.js";
import specifications from "./rules/specifications.js";
import subprograms from "./rules/subprograms.js";
import types from "./rules/types.js";
import units from "./rules/units.js";

export default grammar({
  name: "vhdl",
  word: ($) => $.identifier,
  reserved: { global: () => alwaysReserved },
  extras: ($) => [/[ \t\n\v\f\r\u00a0]+/, $.comment, $.delimited_comment, $.tool_directive],
  externals: ($) => [$.psl_text, $.psl_property],
  inline: ($) => [$._identifier],
  rules: {
    ...units,
    ...subprograms,
    ...types,
    ...declarations,
    ...interfaces,
    ...specifications,
    ...names,
    ...expressions,
    ...sequential,
    ...concurrent,
    ...ams,
    ...psl,
    ...lexical,
  },
});
