const inPackage = (declaration: string): string => `package p is\n  ${declaration}\nend;`;

/** The rules that need no name to be looked up. */
export const syntaxCatalogue = {
  "syntax-error": {
    summary: "The text does not follow the grammar of VHDL.",
    example: inPackage("constant c : integer := 1"),
  },
  "too-many-syntax-errors": { summary: "A file has more syntax errors than are worth showing." },
  "syntax-needs-standard": {
    summary: "A construct belongs to another version of VHDL than the one chosen with `--std`.",
    example: inPackage('file f : std.textio.text is in "data.txt";'),
  },
  "syntax-needs-ams": {
    summary: "A construct belongs to VHDL-AMS, which `--ams` turns on.",
    example: inPackage("nature n is real across real through n_ref reference;"),
  },
  "unsupported-syntax": {
    summary: "Encrypted text, conditional analysis and PSL verification units are not supported.",
    example: "`protect begin_protected\npackage p is\nend;",
  },
  "reserved-word": {
    summary: "A word that the chosen version of the language reserves is used as an identifier.",
    example: inPackage("constant default : integer := 1;"),
  },
  "illegal-character": {
    summary: "A character is not one that VHDL allows in its place.",
    example: inPackage("constant c : string := “text”;"),
  },
  "unclosed-text": {
    summary: "A string, an extended identifier or a delimited comment lacks its closing delimiter.",
    example: inPackage('constant c : string := "text;'),
  },
  "malformed-identifier": {
    summary: "An identifier starts with a letter, and has underscores only singly, between letters or digits.",
    example: inPackage("constant a__b : integer := 1;"),
  },
  "malformed-number": {
    summary: "A number has a wrong base, digit, underscore or exponent.",
    example: inPackage("constant c : integer := 2#102#;"),
  },
  "malformed-bit-string": {
    summary: "A bit string has a wrong digit or underscore, or does not fit its stated length.",
    example: inPackage('constant c : bit_vector := 4x"1F";'),
  },
  "literal-too-large": {
    summary: "A number is beyond the range of every type, or a bit string is too long to hold.",
    example: inPackage("constant c : real := 1.0e999;"),
  },
  "missing-separator": {
    summary: "A number and the word after it must be apart; with `--ams` this is only a warning.",
    example: inPackage("constant c : time := 10ns;"),
  },
  "not-an-operator-symbol": {
    summary: "A string used as a name must spell an operator.",
    example: inPackage('function "max" (a, b : integer) return integer;'),
  },
  "parentheses-needed": {
    summary: "Different logical operators, chained comparisons and a sign after an operator need parentheses.",
    example: inPackage("constant c : boolean := true and false or true;"),
  },
  "positional-after-named": {
    summary: "Positional associations and elements come before named ones.",
    example: inPackage("constant c : bit_vector(0 to 1) := (0 => '1', '0');"),
  },
  "misplaced-others": {
    summary: "`others` stands alone, as the last choice.",
    example: inPackage("constant c : bit_vector(0 to 1) := (others => '0', 0 => '1');"),
  },
  "closing-name-mismatch": {
    summary: "What follows `end` must repeat the name, label or kind of what it closes.",
    example: "package p is\nend package q;",
  },
  "missing-label": {
    summary: "Block and generate statements need a label.",
    example: "entity e is\nend;\narchitecture a of e is\nbegin\n  block begin end block;\nend;",
  },
  "misplaced-declaration": {
    summary: "A declaration is in a region that does not admit its kind.",
    example: inPackage("variable v : integer;"),
  },
  "misplaced-statement": {
    summary: "A statement is in a statement part that does not admit its kind.",
    example: "entity e is\nend;\narchitecture a of e is\nbegin\n  wait;\nend;",
  },
  "illegal-interface": {
    summary: "A generic, port or parameter has a class, mode or default that its kind of list does not admit.",
    example: inPackage("function f (a : out integer) return integer;"),
  },
  "nesting-too-deep": { summary: "Parentheses, names or statements are nested more deeply than is supported." },
  "tool-directive-ignored": {
    summary: "A tool directive has no meaning here and is ignored.",
    example: "`vendor option\npackage p is\nend;",
  },
  "empty-file": { summary: "A source file holds no design unit.", example: "-- nothing here" },
} satisfies Record<string, { summary: string; example?: string }>;

export type SyntaxRule = keyof typeof syntaxCatalogue;
