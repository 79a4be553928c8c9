import { syntaxCatalogue } from "./syntax/index.ts";

/** A design around the declarations and statements of an architecture. */
function design(declarations: string, statements = ""): string {
  const indented = (text: string): string => (text === "" ? "" : `${text.replace(/^/gm, "  ")}\n`);
  return `entity e is end;\narchitecture a of e is\n${indented(declarations)}begin\n${indented(statements)}end;`;
}

const rules = {
  aggregate: {
    summary: "An aggregate gives each element exactly one value, and doesn't mix positional and named array elements.",
    example: design("type pair is record x, y : integer; end record;\nconstant c : pair := (x => 1);"),
  },
  alias: {
    summary:
      "An alias has a signature if it stands for a subprogram or a literal, and a subtype only if for an object.",
    example: design("alias yes is true;"),
  },
  ambiguous: {
    summary: "An overloaded name or operator has more than one meaning that fits.",
    example: design("constant c : boolean := '1' = '1';"),
  },
  association: {
    summary: "Each formal, or each element of one, is associated exactly once.",
    example: design("procedure p (x : integer) is begin end;", "p(1, 2);"),
  },
  attribute: {
    summary: "An attribute doesn't apply to its prefix, or has the wrong parameters.",
    example: design("constant c : integer := bit_vector'length;"),
  },
  binding: {
    summary: "A binding names instances of its component in its own block, and each only once.",
    example: design("component c end component;\nfor u : c use open;"),
  },
  break: { summary: "A break statement can't stand in a function or a procedural." },
  "choice-out-of-range": {
    summary: "A choice lies outside the subtype of the selector, or the bounds of the aggregate.",
    example: design("signal s : natural;\nsignal t : bit;", "with s select t <= '1' when -1, '0' when others;"),
  },
  configuration: {
    summary:
      "A block configuration names the bound architecture, or a block or generate statement directly within its block.",
    example: `${design("")}\nconfiguration c of e is for a for b end for; end for; end;`,
  },
  conformance: {
    summary: "A subprogram's body repeats its declaration, and a full constant the subtype of its deferred one.",
    example: design("procedure p (x : integer);\nprocedure p (y : integer) is begin end;"),
  },
  constraint: {
    summary: "A constraint must suit its type, and an array's bounds can be given only once.",
    example: design("signal s : integer(0 to 7);"),
  },
  conversion: {
    summary:
      "A type conversion needs closely related types; a conversion in an association must suit the formal's mode and type.",
    example: design("constant c : integer := integer(true);"),
  },
  "deferred-constant": {
    summary: "A deferred constant can't be evaluated before its full declaration.",
    example: "package p is\n  constant c : integer;\n  constant d : integer := c;\nend;",
  },
  "dependency-cycle": {
    summary: "Design units depend on each other, so that none can be analysed first.",
  },
  "division-by-zero": {
    summary: "A divisor is known at analysis to be zero.",
    example: design("constant c : integer := 1 / 0;"),
  },
  driver: {
    summary: "A subprogram that is not within a process can drive only its own signal parameters.",
    example: design("signal s : bit;\nprocedure p is begin s <= '1'; end;"),
  },
  "duplicate-choice": {
    summary: "A value is covered by more than one choice.",
    example: design("constant c : bit_vector := (0 => '0', 0 => '1');"),
  },
  "duplicate-declaration": {
    summary: "Two declarations in one region have the same name, and are not overloads with different profiles.",
    example: design("signal s : bit;\nsignal s : bit;"),
  },
  "duplicate-unit": {
    summary: "The sources declare a design unit twice. The later one is used.",
    example: "package p is end;\npackage p is end;",
  },
  equation: { summary: "A simple simultaneous statement must mention a quantity." },
  "expanded-name": {
    summary: "The declarations of a construct other than a package can be selected only from within it.",
    example: design("signal t : bit;", "b : block signal s : bit; begin end block;\nt <= b.s;"),
  },
  group: {
    summary: "A group's constituents match its template.",
    example: design("group pair is (signal, signal);\nsignal s : bit;\ngroup g : pair (s);"),
  },
  "guarded-signal": {
    summary:
      "A guarded signal is resolved, is assigned concurrently only under a guard, and alone can be assigned null.",
    example: design("signal s : bit register;"),
  },
  "incomplete-type": {
    summary:
      "An incomplete type is completed in the same declarative part, and until then only access types refer to it.",
    example: design("type t;"),
  },
  "index-count": {
    summary: "An array takes one index or range for each dimension.",
    example: design("signal s : bit_vector(0 to 1, 0 to 1);"),
  },
  "interface-list": {
    summary: "A port or parameter (before VHDL-2008, a generic too) can't be used in the list that declares it.",
    example: design("procedure p (x : string; y : string(x'range)) is begin end;"),
  },
  "length-mismatch": {
    summary: "An array has a number of elements other than its place calls for.",
    example: design(
      "signal s : bit_vector(0 to 1);\nsignal t : bit;",
      `with s select t <= '1' when "1", '0' when others;`,
    ),
  },
  "library-not-found": {
    summary: "A library clause names a library of which no unit was given.",
    example: "library vendor;\npackage p is end;",
  },
  "loop-control": {
    summary: "A next or exit statement must be inside the loop that it names.",
    example: design("", "process begin exit; end process;"),
  },
  "missing-actual": {
    summary: "A parameter, a generic or an input port that has no default needs an actual.",
    example: design("procedure p (x : integer) is begin end;", "p;"),
  },
  "missing-body": {
    summary: "A subprogram, protected type or package has no body, or a deferred constant no value.",
    example: design("procedure p;"),
  },
  "missing-choice": {
    summary: "The choices of a case statement or an aggregate leave out some values.",
    example: design("signal s, t : bit;", "with s select t <= '1' when '0';"),
  },
  "missing-value": {
    summary: "Only a package declaration can declare a constant without its value.",
    example: design("constant c : integer;"),
  },
  mode: {
    summary: "An object is read, updated or associated in a way that its mode forbids.",
    example: design("procedure p (variable x : in integer) is begin x := 1; end;"),
  },
  nature: { summary: "A nature is made of floating-point types, and only terminals of one nature can be joined." },
  "needs-mode": {
    summary: "The code needs another version of the language, or VHDL-AMS. The hint names the option.",
    example: design("constant c : boolean := domain = time_domain;"),
  },
  "no-overload": {
    summary: "No visible subprogram or operator of the name takes these operands.",
    example: design("constant c : real := 1.0 + true;"),
  },
  "no-such-field": {
    summary: "The record type has no element of this name.",
    example: design("type r is record x : bit; end record;\nconstant c : r := (y => '0');"),
  },
  "no-such-formal": {
    summary: "An association names a parameter, generic or port that doesn't exist.",
    example: design("procedure p (x : integer) is begin end;", "p(y => 1);"),
  },
  "not-static": {
    summary: "An expression or a name must be known at analysis (locally static) or at elaboration (static).",
    example: design("signal n : integer;\ntype t is range 0 to n;"),
  },
  "object-type": {
    summary: "The type doesn't suit the class of object: a signal can't hold access values, for instance.",
    example: design("type p is access integer;\nsignal s : p;"),
  },
  "operator-symbol": {
    summary: "A function named by an operator symbol takes as many operands as the operator.",
    example: design('function "abs" (x, y : bit) return bit is begin return x; end;'),
  },
  "others-without-bounds": {
    summary: "An array aggregate can have an 'others' choice only where its context gives its bounds.",
    example: design("constant c : bit_vector := (others => '0');"),
  },
  "out-of-range": {
    summary: "A value that is known at analysis lies outside the range that it must be in.",
    example: design("type t is range 0 to 2 ** 64;"),
  },
  passive: {
    summary: "The statements of an entity can't drive signals.",
    example: "entity e is\n  port (q : out bit);\nbegin\n  process begin q <= '1'; wait; end process;\nend;",
  },
  "protected-type": {
    summary: "A protected type has one body, and its variables are neither initialised nor assigned.",
    example: design("type t is protected body end protected body;"),
  },
  "psl-not-checked": {
    summary: "A PSL directive is parsed, but has no effect on simulation.",
    example: design("signal s : boolean;", "assert always s;"),
  },
  purity: {
    summary: "A pure function refers to no variable, signal or file outside itself, and calls no impure function.",
    example: design("signal s : bit;\nfunction f return bit is begin return s; end;"),
  },
  resolution: {
    summary:
      "A resolution function is pure, takes one unconstrained array of the resolved type, and returns that type.",
    example: design("function f (x : bit) return bit is begin return x; end;\nsignal s : f bit;"),
  },
  return: {
    summary: "A return statement stands in a subprogram, and has a value exactly if that is a function.",
    example: design("procedure p is begin return 1; end;"),
  },
  "shared-variable": {
    summary: "Since VHDL-2002 a shared variable should be of a protected type.",
    example: design("shared variable v : integer;"),
  },
  signature: {
    summary: "No subprogram or literal of the name has the parameter and result types that are called for.",
    example: design("alias yes is true [return bit];"),
  },
  "slice-direction": {
    summary: "A slice runs in the direction of its array.",
    example: design('constant c : bit_vector(0 to 3) := "0101";\nconstant d : bit_vector := c(1 downto 0);'),
  },
  specification: {
    summary:
      "An attribute, disconnection or step limit is specified once, in the declarative part of what it applies to.",
    example: design("signal s : bit;\nattribute keep : boolean;\nattribute keep of s : constant is true;"),
  },
  "stale-library": { summary: "A unit that came as IR refers to a declaration that the libraries given don't have." },
  "string-element": {
    summary: "Each character of a string literal must be a literal of the element type.",
    example: design('constant c : bit_vector := "012";'),
  },
  target: {
    summary: "An aggregate that is the target of an assignment names each object once, for one element.",
    example: design("signal s : bit;", `(s, s) <= bit_vector'("01");`),
  },
  "too-deep": { summary: "A design unit is nested too deeply for the stack." },
  "type-definition": {
    summary: "A type definition has bounds, indexes or elements of a kind that it can't have.",
    example: design("type t is array (real range <>) of bit;"),
  },
  "type-mismatch": {
    summary: "A value is not of the type that its place calls for.",
    example: design("constant c : integer := true;"),
  },
  "type-unknown": {
    summary: "A string literal, an aggregate, an allocator or null stands where nothing gives it a type.",
    example: design(`constant c : bit_vector := bit_vector("01");`),
  },
  unconstrained: {
    summary: "A signal, a variable or an allocated object needs its bounds.",
    example: design("signal s : bit_vector;"),
  },
  undeclared: {
    summary: "No declaration of the name is visible.",
    example: design("signal s : std_logic;"),
  },
  uninstantiated: {
    summary: "A package or subprogram that has generics can be used only through an instance.",
    example: "package g is generic (n : integer); end;\nuse work.g.all;\npackage p is end;",
  },
  "unit-not-found": {
    summary: "The library has no design unit of this name.",
    example: "use work.missing.all;\npackage p is end;",
  },
  "unit-order": {
    summary: "Within one file, a design unit comes after those that it needs.",
    example: "architecture a of e is begin end;\nentity e is end;",
  },
  unsupported: { summary: "The construct is legal, but is not supported." },
  "use-conflict": {
    summary: "Use clauses bring in several declarations of one name that are not overloads, so none is visible.",
    example: "package p is type bit is (low, high); end;\nuse work.p.all;\npackage q is signal s : bit; end;",
  },
  "used-in-own-declaration": {
    summary: "A declaration hides outer ones of its name from its start, but can be used only after its end.",
    example: design("constant c : integer := c + 1;"),
  },
  wait: {
    summary: "A function, a procedural, a protected method or a process with a sensitivity list can't wait.",
    example: design("signal s : bit;", "process (s) begin wait; end process;"),
  },
  "waveform-order": {
    summary: "The delays of a waveform's elements must increase.",
    example: design("signal s : bit;", "s <= '1' after 2 ns, '0' after 1 ns;"),
  },
  "wrong-class": {
    summary: "An object is not of the class (signal, variable, file, quantity, terminal) that its place calls for.",
    example: design("signal s : bit;", "process begin s := '1'; wait; end process;"),
  },
  "wrong-kind": {
    summary:
      "A name denotes another kind of thing than its place calls for: a type where a value is needed, for instance.",
    example: design("constant c : integer := natural;"),
  },
};

export type Rule = keyof typeof rules;

export const catalogue: Record<string, { summary: string; example?: string }> = { ...syntaxCatalogue, ...rules };
