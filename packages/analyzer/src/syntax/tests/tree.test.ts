import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { asValue, inArchitecture, inDeclarations, inProcess, rules, units } from "./harness.ts";

const value = (text) => units(asValue(text))[0].unit.declarations[0].value;
const declaration = (text, mode?) => units(inDeclarations(text), mode)[0].unit.declarations[0];
const concurrent = (text, mode?) => units(inArchitecture(text), mode)[0].unit.statements[0];
const sequential = (text, mode?) => units(inProcess(text), mode)[0].unit.statements[0].statements[0];
const named = (name) => ({ name });

function grouped(node) {
  if (node.kind === "binary") return `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;
  if (node.kind === "unary") return `(${node.operator} ${grouped(node.operand)})`;
  return node.kind === "parenthesized" ? grouped(node.operand) : node.name;
}

describe("expressions", () => {
  test.each([
    ["a - b - c", "((a - b) - c)"],
    ["-a * b + c", "((- (a * b)) + c)"],
    ["-a mod b", "(- (a mod b))"],
    ["-a ** b", "(- (a ** b))"],
    ["not a = b", "((not a) = b)"],
    ["abs a * b", "((abs a) * b)"],
    ["a & b sll -c", "((a & b) sll (- c))"],
    ["AND a OR xor b", "((and a) or (xor b))"],
    ["a ?= b and c < -d", "((a ?= b) and (c < (- d)))"],
  ])("%s groups as %s", (text, expected) => expect(grouped(value(text))).toBe(expected));

  test("any tree is read back from its text with the fewest parentheses", () => {
    const levels = { and: 1, or: 1, nand: 1, "=": 2, "<": 2, sll: 3, "+": 4, "&": 4, "*": 5, mod: 5, "**": 6 };
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom("a", "b").map((name) => ({ kind: "simple", name })),
        fc.record({
          kind: fc.constant("binary"),
          operator: fc.constantFrom(...Object.keys(levels)),
          left: tie("tree"),
          right: tie("tree"),
        }),
      ),
    }));
    const print = (node) => {
      if (node.kind === "simple") return node.name;
      const { left, operator, right } = node;
      const level = levels[operator];
      const chains = [4, 5].includes(level) || (["and", "or"].includes(operator) && left.operator === operator);
      const operand = (side, lowest) => (levels[side.operator] < lowest ? `(${print(side)})` : print(side));
      return `${operand(left, chains ? level : level + 1)} ${operator} ${operand(right, level + 1)}`;
    };
    fc.assert(
      fc.property(tree, (node) => grouped(value(print(node))) === grouped(node)),
      { seed: 1, numRuns: 300 },
    );
  });

  test("an expression is at its start, and knows where its operator is", () => {
    expect(value("  a\n + b")).toMatchObject({ at: [2, 3], operatorAt: [3, 2], right: { at: [3, 4] } });
  });

  test("one positional element is not an aggregate", () => {
    expect(["(a)", "(a, b)", "(1 => a)"].map((text) => value(text).kind)).toEqual([
      "parenthesized",
      "aggregate",
      "aggregate",
    ]);
    expect(value("t'(a)").operand.kind).toBe("simple");
  });

  test("a qualified character literal is read in every kind of list", () => {
    const { genericMap, portMap } = concurrent("u : c generic map (t'('1'), g => t'('(')) port map (t'('0'));");
    expect([...genericMap, ...portMap].map(({ actual }) => actual.operand.name)).toEqual(["'1'", "'('", "'0'"]);
  });

  test("an external name has its root and path", () => {
    expect(value("<< constant ^.^.g(1).c : t >>")).toMatchObject({
      class: "constant",
      root: "relative",
      up: 2,
      path: [{ identifier: named("g"), index: { value: 1n } }, { identifier: named("c") }],
    });
    expect(value("<< signal @l.p.s : t >>").root).toBe("package");
    expect(value("<< variable .tb.v : t >>").root).toBe("absolute");
  });
});

describe("declarations", () => {
  test("constraints are taken off the type mark, outermost first", () => {
    expect(declaration("subtype s is (f) p.t(open)(a(1 to 2), b(x'range));").subtype).toMatchObject({
      resolution: { kind: "array", element: { kind: "function", name: named("f") } },
      typeMark: { kind: "selected", suffix: named("t") },
      constraint: {
        items: [{ kind: "open" }],
        element: {
          items: [
            { typeMark: named("a"), constraint: { items: [{ kind: "range", direction: "to" }] } },
            { typeMark: named("b"), constraint: { items: [{ kind: "attribute" }] } },
          ],
        },
      },
    });
  });

  test("a range attribute with a dimension stays a name", () => {
    expect(declaration("signal s : t(a'range(2));").subtype.constraint.items[0].kind).toBe("applied");
  });

  test("a secondary unit without a number counts once", () => {
    const { secondaryUnits } = declaration("type t is range 0 to 9 units a; b = a; c = 1e3 b; end units;").definition;
    expect(secondaryUnits.map(({ multiplier }) => multiplier)).toEqual([1n, 1000n]);
  });

  test("a binding's architecture is taken off its entity", () => {
    expect(declaration("for u, v : c use entity work.e(rtl) port map (x); end for;")).toMatchObject({
      instances: [named("u"), named("v")],
      binding: { aspect: { name: { suffix: named("e") }, architecture: named("rtl") }, portMap: [{}] },
    });
  });

  test("generics may be types, subprograms and packages", () => {
    const [{ unit }] = units(`package p is generic (type t; function f return t is <>; procedure g is h;
      package q is new r generic map (default)); end;`);
    expect(unit.generics).toMatchObject([
      { kind: "interface-type" },
      { default: "box" },
      { default: named("h") },
      { genericMap: "default" },
    ]);
  });

  test("a branch quantity keeps its aspects apart", () => {
    expect(declaration('quantity v tolerance "x" across i, j := 1.0 through p to m;', "93+ams")).toMatchObject({
      across: { identifiers: [named("v")], tolerance: { value: "x" }, value: undefined },
      through: { identifiers: [named("i"), named("j")], value: { value: 1 } },
      plus: named("p"),
      minus: named("m"),
    });
  });

  test("context items belong to the next unit", () => {
    const found = units("library l; use l.p.all; entity e is end;\narchitecture a of e is begin end;");
    expect(found.map(({ at, context }) => [at, context.length])).toEqual([
      [[1, 1], 2],
      [[2, 1], 0],
    ]);
  });
});

describe("statements", () => {
  test("a conditional assignment has its options and alternatives", () => {
    expect(
      concurrent("l : postponed s <= guarded reject r inertial a after d, b when c else unaffected;"),
    ).toMatchObject({
      at: [2, 1],
      label: named("l"),
      postponed: true,
      guarded: true,
      delay: { kind: "inertial", reject: named("r") },
      assigned: {
        alternatives: [
          { value: [{ value: named("a"), after: named("d") }, { value: named("b") }], condition: named("c") },
          { value: "unaffected" },
        ],
      },
    });
  });

  test("force and release have their mode", () => {
    expect(sequential("s <= force out -1;")).toMatchObject({ kind: "force", mode: "out" });
    expect(sequential("s <= release in;")).toMatchObject({ kind: "release", mode: "in" });
  });

  test("an empty else is kept", () => {
    expect(sequential("if a then elsif b then else end if;")).toMatchObject({ branches: [{}, {}], otherwise: [] });
  });

  test("the alternatives of a generate statement have their labels and declarations", () => {
    expect(
      concurrent("g : if x : a generate signal s : t; begin end x; else y : generate p; end generate;").alternatives,
    ).toMatchObject([
      { label: named("x"), condition: named("a"), declarations: [{ kind: "signal" }] },
      { label: named("y"), condition: undefined, statements: [{ kind: "procedure-call" }] },
    ]);
  });
});

describe("PSL", () => {
  test.each([
    "assert always a",
    'assert never (a and b) report "x;" severity note',
    "assert (a -> next[2] b) abort r",
    "assert always {a; b[*1 to 3]} |=> {c = ';'} @ rising_edge(clk)",
    "assert always a -> eventually! b until_ c -- ; \n and t < 10 ns",
    "assert always next_event(a)(b) and next_a[1 to 2] (c)",
    'assume always a = x"0"',
    "restrict {a[*2]; not a[+]}[*1]",
    "strong fairness a, b",
  ])("%s is one directive", (text) => {
    const { statements } = units(inArchitecture(`l : ${text}; s <= a;`))[0].unit;
    expect(statements.map(({ kind }) => kind)).toEqual(["psl-directive", "signal-assignment"]);
  });

  test.each(["always", "never = always and never", "a /= '{' report \"->\"", "<< signal @l.p.s : t >> = f[t]'a"])(
    "assert %s is VHDL",
    (text) => expect(concurrent(`assert ${text};`).kind).toBe("assertion"),
  );

  test("a sequential assertion is never PSL", () => {
    expect(sequential("assert always(1);").condition.kind).toBe("applied");
  });

  test("declarations count as such among statements too", () => {
    const [{ unit }] = units(`architecture a of e is property p (boolean a; boolean b) is always a -> b; begin
      default clock is rising_edge(clk); x <= y; sequence s is {a; b}; end;`);
    expect(unit.declarations.map((each) => each.class)).toEqual(["property", "clock", "sequence"]);
    expect(unit.statements).toHaveLength(1);
  });

  test.each(["cover {a}", "assert always a -> b", "assume a[*2]"])("%s doesn't swallow the next statement", (text) => {
    expect(rules(inArchitecture(`${text}\nx <= y;`))).toEqual([`2:${text.length + 1} syntax-error`]);
  });

  test("a verification unit is refused by name", () => {
    expect(rules("vunit v (e(a)) { assert always a; }")).toEqual(["1:1 unsupported-syntax"]);
  });
});

describe("size", () => {
  test("an expression of 10,000 terms", () => {
    let terms = 1;
    for (let node = value(Array(10_000).fill("a").join(" + ")); node.kind === "binary"; node = node.left) terms++;
    expect(terms).toBe(10_000);
  });

  test("an aggregate of 65,536 elements", () => {
    expect(value(`(${Array(65_536).fill('x"00"').join(",\n")})`).elements).toHaveLength(65_536);
  });

  test("5,000 elsif branches and 5,000 conditional values", () => {
    expect(sequential(`if a then ${"elsif a then null; ".repeat(5000)} end if;`).branches).toHaveLength(5001);
    expect(concurrent(`s <= ${"a when b else ".repeat(5000)} a;`).assigned.alternatives).toHaveLength(5001);
  });

  test("nesting is refused before it overflows the stack", () => {
    const nested = (depth) => `${"(".repeat(depth)}a${")".repeat(depth)}`;
    expect(grouped(value(nested(900)))).toBe("a");
    expect(rules(asValue(nested(100_000)))).toEqual([expect.stringMatching(/^2:\d+ nesting-too-deep$/)]);
  });
});
