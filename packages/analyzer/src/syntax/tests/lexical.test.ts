import { describe, expect, test } from "vitest";
import { decodeSource } from "../index.ts";
import { asValue, inPackage, messages, parseText, rules, units } from "./harness.ts";

const value = (text, mode?) => units(asValue(text), mode)[0].unit.declarations[0].value;

describe("numbers", () => {
  test.each([
    ["1_000", 1000n],
    ["12E3", 12000n],
    ["16#Ff#", 255n],
    ["2#1110_0000#e+2", 896n],
    ["9223372036854775807", 2n ** 63n - 1n],
    ["0e99999999999", 0n],
  ])("%s is the integer %s", (text, expected) => {
    expect(value(text)).toMatchObject({ kind: "integer", value: expected });
  });

  test.each([
    ["0.1", 0.1],
    ["6.023E+24", 6.023e24],
    ["16#F.FF#E+2", 4095],
    ["3#0.1#", 1 / 3],
    ["7#0.01#", 1 / 49],
    ["2#1.0#e-1074", Number.MIN_VALUE],
    ["1.7976931348623157e308", Number.MAX_VALUE],
    ["1.0e-99999999999", 0],
  ])("%s is the real %s", (text, expected) => {
    expect(value(text)).toMatchObject({ kind: "real", value: expected });
  });

  test("a real keeps its exact value", () => {
    expect(value("1.25e-3 ns").value.exact).toEqual({ mantissa: 125n, base: 10, exponent: -5 });
  });

  test.each(["1__0", "1_", "1._0", "1e_1", "1e-1", "1#0#", "17#1#", "8#8#", "16#G#", "16##", "2#1.#", "2#1.0.1#"])(
    "%s is malformed",
    (text) => expect(rules(asValue(text))).toEqual(["2:1 malformed-number"]),
  );

  test.each(["1.0e309", "1e99999999999", '99999999999x"0"'])("%s is too large", (text) => {
    expect(rules(asValue(text))).toEqual(["2:1 literal-too-large"]);
  });

  test("a number and a word must be apart, which AMS mode only warns of, once", () => {
    expect(rules(asValue("10ns"))).toEqual(["2:1 missing-separator"]);
    const { units, diagnostics } = parseText(asValue("10ns + 2ns"), "2008+ams");
    expect(diagnostics.map(({ severity }) => severity)).toEqual(["warning"]);
    expect(units).toHaveLength(1);
  });
});

describe("strings", () => {
  test.each([
    ['"a""b"', 'a"b'],
    ['"--x"', "--x"],
    ['B"1_0"', "10"],
    ['o"17"', "001111"],
    ['X"aF"', "10101111"],
    ['x""', ""],
    ['x"Z-"', "ZZZZ----"],
    ['12ux"F-"', "00001111----"],
    ['12sx"F-"', "11111111----"],
    ['3sx"F"', "111"],
    ['5x"1F"', "11111"],
    ['d"255"', "11111111"],
    ['12d"13"', "000000001101"],
  ])("%s stands for %s", (text, expected) => expect(value(text).value).toBe(expected));

  test.each(['4x"1F"', '3sx"7"', 'b"_1"', 'b"1__0"', 'd"1A"', 'o"8"', '4sx""'])("%s is malformed", (text) => {
    expect(rules(asValue(text))).toEqual(["2:1 malformed-bit-string"]);
  });

  test("replacement characters work until VHDL-2002", () => {
    expect(value("%a%%b%", "93").value).toBe("a%b");
    expect(value("x%F%", "87").value).toBe("1111");
    expect(value("16:FF:", "2002").value).toBe(255n);
    expect(value("(1 ! 2 => 3)", "93").elements[0].choices).toHaveLength(2);
    expect(messages(asValue("16:FF:"))).toEqual([
      "2:1 `:` in place of `#` needs VHDL-93 (--std 93) [syntax-needs-standard]",
    ]);
  });

  test("literals hold only graphic characters of Latin-1", () => {
    expect(value('"µ°ÿ"').value).toBe("µ°ÿ");
    expect(messages(asValue('"a\tb"'))).toEqual([
      "2:3 the tab U+0009 can't be in a string literal [illegal-character]",
    ]);
    expect(rules(asValue("'Ω'"))).toEqual(["2:2 illegal-character"]);
  });

  test("text that is not closed is named", () => {
    expect(rules(asValue('"abc'))).toEqual(["2:1 unclosed-text"]);
    expect(rules(asValue("\\abc"))).toEqual(["2:1 unclosed-text"]);
    expect(rules(asValue("1 /* abc"))).toEqual(["2:3 unclosed-text"]);
    expect(rules(inPackage("/* abc"))).toEqual(["2:1 unclosed-text"]);
  });

  test("curly quotes are named, once for a pair", () => {
    expect(messages(asValue("“a b”"))).toEqual([
      "2:1 the curly quotation mark `“` (U+201C) can't be used here [illegal-character]",
    ]);
  });
});

describe("identifiers", () => {
  test("basic ones are folded to lower case, and extended ones are not", () => {
    expect(value("ÄpFel_ß")).toMatchObject({ name: "äpfel_ß", spelling: "ÄpFel_ß" });
    expect(value("\\End\\\\x\\").name).toBe("\\End\\\\x\\");
    expect(value('"AND"(a, b)').prefix.name).toBe('"and"');
  });

  test.each(["_a", "a_", "a__b", "\\\\"])("%s is malformed", (text) => {
    expect(rules(asValue(text))).toEqual(["2:1 malformed-identifier"]);
  });

  test("a string is a name only if it spells an operator", () => {
    expect(rules(asValue('"max"(a)'))).toEqual(["2:1 not-an-operator-symbol"]);
  });
});

describe("files", () => {
  test.each(["\n", "\r\n", "\r"])("%j ends a line", (end) => {
    const text = ["-- a", "package p is", "\t\f\u00a0constant c : t;", "end;", "\x1a"].join(end);
    expect(units(text)[0].unit.declarations[0].at).toEqual([3, 4]);
  });

  test("a comment holds any character, and may end the file", () => {
    expect(units("/* “Ω” * / 😀 */ package p is end; -- ✓ \x85 “")).toHaveLength(1);
  });

  test("a comment may stand between any two tokens", () => {
    const { operator, right } = value("a /* x */ + -- y\n b /**/ (1)");
    expect([operator, right.kind]).toEqual(["+", "applied"]);
  });

  test("a file without a unit gets a warning", () => {
    expect(parseText("").diagnostics).toMatchObject([{ rule: "empty-file", severity: "warning" }]);
  });

  test("a tool directive is ignored with a warning, unless it changes the text", () => {
    expect(parseText(inPackage("`vendor x"))).toMatchObject({ units: [{}], diagnostics: [{ severity: "warning" }] });
    for (const text of ["`protect begin_protected\n3q2+7w==", '`if A = "1" then\nconstant c : t;\n`end if']) {
      expect(parseText(inPackage(text)).diagnostics).toMatchObject([
        { rule: "unsupported-syntax", fault: "unsupported" },
      ]);
    }
  });

  const text = "-- é\npackage";
  const wide = Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", wide],
    ["UTF-16BE", Buffer.from(wide).swap16()],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["Latin-1", Buffer.from(text, "latin1")],
  ])("%s is decoded", (_, bytes) => expect(decodeSource(bytes)).toBe(text));

  test("Windows-1252 is decoded", () => {
    expect(decodeSource(Uint8Array.of(0x80, 0x93, 0x94, 0x9f, 0xb5))).toBe("€“”Ÿµ");
  });
});
