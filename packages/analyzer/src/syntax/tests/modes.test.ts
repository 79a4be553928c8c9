import { describe, expect, test } from "vitest";
import { allReservedWords } from "../vocabulary.ts";
import {
  asValue,
  inArchitecture,
  inDeclarations,
  inPackage,
  inProcess,
  messages,
  parseText,
  rules,
  units,
} from "./harness.ts";

const usesOf = (word) => `entity ${word} is port (${word} : ${word}); end ${word};
  architecture a of e is
    signal ${word} : ${word} ${word};
    procedure ${word} (${word} : t);
  begin
    ${word} <= ${word};
    ${word} : process begin ${word}; ${word}(1); ${word} := ${word}'${word}; s <= ${word} - 1; end process ${word};
    g : if ${word} generate ${word} <= ${word}(1); end generate;
  end;`;

const lastModeWithout = { 93: "87", 2002: "93", 2008: "2002", ams: "2008" };

describe.each(allReservedWords().filter(([, edition]) => edition !== "87"))("%s", (word, edition) => {
  test("is an identifier until it is reserved", () => {
    expect(messages(usesOf(word), lastModeWithout[edition])).toEqual([]);
  });

  test("is then reported as reserved, once", () => {
    expect(rules(usesOf(word), edition === "ams" ? "2008+ams" : edition)).toEqual(["1:8 reserved-word"]);
  });
});

test("the error for a reserved word names the flag", () => {
  const hint = (word, mode) => parseText(inPackage(`signal ${word} : t;`), mode).diagnostics[0].hint;
  expect(hint("default", "2008")).toBe("rename it, or analyse with --std 93");
  expect(hint("Limit", "2008+ams")).toBe("rename it, or analyse without --ams");
  expect(messages(inProcess("next <= '1';"))).toEqual([
    "2:1 `next` is a reserved word and can't be an identifier [reserved-word]",
  ]);
});

test("`force` is an identifier in AMS mode, and still forces before an operand", () => {
  expect(messages(usesOf("force"), "2008+ams")).toEqual([]);
  const kind = (text) => units(inProcess(`s <= ${text};`), "2008+ams")[0].unit.statements[0].statements[0].kind;
  for (const text of ["force", "force(x)", "force'(1.0)", "force after t", "force * 2.0", "force when c"]) {
    expect(kind(text)).toBe("signal-assignment");
  }
  for (const text of ["force '1'", "force 1", "force x", "force in (x)", 'force "01"'])
    expect(kind(text)).toBe("force");
});

test.each([
  inDeclarations("terminal t : n;\nquantity v across i through t;"),
  inDeclarations('subtype s is real tolerance "x";'),
  inArchitecture("v == i * r;\nv == 0.0;"),
  inArchitecture("if c use v == 0.0; end use;"),
  inArchitecture("break v => 0.0;"),
  inArchitecture("break on s;"),
  "entity e is port (terminal p, m : n; quantity q : out real); end;",
])("AMS text without the flag gets one error that names it: %j", (text) => {
  expect(messages(text)).toEqual([expect.stringMatching(/needs VHDL-AMS \(--ams\) \[syntax-needs-ams\]$/)]);
  expect(messages(text, "93+ams")).toEqual([]);
});

test.each([
  ["93", "entity e is end entity;"],
  ["93", asValue("a xnor b")],
  ["93", asValue("\\a\\")],
  ["93", inPackage("shared variable v : t;")],
  ["93", inPackage("impure function f return t;")],
  ["93", inPackage('file f : t open read_mode is "x";')],
  ["93", inProcess('report "x";')],
  ["93", inProcess("l : null;")],
  ["93", inArchitecture("u : entity work.e;")],
  ["93", inArchitecture("s <= a when b;")],
  ["2002", inPackage("type t is protected end protected;")],
  ["2008", "context c is end;"],
  ["2008", "context l.c; entity e is end;"],
  ["2008", "package p is new q;"],
  ["2008", "package p is generic (n : t); end;"],
  ["2008", "entity e is generic (type t); end;"],
  ["2008", inPackage("/* c */")],
  ["2008", inPackage("subtype s is t(open)(0 to 1);")],
  ["2008", asValue("a ?= b")],
  ["2008", asValue("or a")],
  ["2008", asValue('8x"F"')],
  ["2008", asValue('x"Z"')],
  ["2008", asValue("<< signal s : t >>")],
  ["2008", inProcess("v := a when b else c;")],
  ["2008", inProcess("s <= force '1';")],
  ["2008", inProcess("case? a is when others => end case?;")],
  ["2008", inArchitecture("process (all) begin end process;")],
  ["2008", inArchitecture("g : if a generate else generate end generate;")],
  ["2008", inArchitecture("g : case a generate when others => end generate;")],
  ["2008", inArchitecture("assert always a -> b;")],
])("VHDL-%s is named for %j", (standard, text) => {
  expect(messages(text, standard)).toEqual([]);
  expect(messages(text, lastModeWithout[standard])).toEqual([
    expect.stringContaining(`needs VHDL-${standard} (--std ${standard}) [syntax-needs-standard]`),
  ]);
});

test("a file declaration with a mode belongs to VHDL-87", () => {
  const text = inPackage('file f : text is out "x";');
  expect(units(text, "87")[0].unit.declarations[0].mode).toBe("out");
  expect(messages(text, "93")).toEqual([
    "2:18 a mode in a file declaration needs VHDL-87 (--std 87) [syntax-needs-standard]",
  ]);
});
