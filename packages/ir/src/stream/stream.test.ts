import { describe, expect, test } from "vitest";
import { joinLibraries, librariesOf, readIr, writeDesign, writeLibrary } from "../index.ts";

function packageUnit(key, { value = 1, dependencies = [], line = 1 } = {}) {
  const at = [line, 1];
  const type = "std.standard/integer";
  const constant = {
    kind: "constant",
    id: `${key}/c`,
    name: "c",
    at,
    subtype: { mark: type, at },
    value: { kind: "literal", type, at, value },
  };
  const content = { kind: "package", id: key, name: key.split(".")[1], at, declarations: [constant] };
  return {
    record: "unit",
    key,
    library: key.split(".")[0],
    file: "p.vhd",
    standard: "2008",
    dependencies,
    libraries: [],
    uses: [],
    content,
  };
}

const text = (units, borrowed) => `${writeLibrary(librariesOf(units), borrowed).join("\n")}\n`;
const read = (ir, origin = "input") => readIr(Buffer.from(ir), origin);

function ruleOf(action) {
  try {
    action();
  } catch (error) {
    return error.diagnostics[0].rule;
  }
}

const [p, q] = [packageUnit("a.p"), packageUnit("b.q", { dependencies: ["a.p"] })];

describe("reading", () => {
  test("units come back as they were written, and write the same bytes again", () => {
    const [{ units, stage, edited }] = read(text([p, q]));
    expect([stage, edited(), units.keys().map(units.get)]).toEqual(["library", false, [p, q]]);
    expect(text(units.keys().map(units.get))).toBe(text([p, q]));
  });

  test("a design comes back with its units", () => {
    const structure = { nets: [], nodes: [], children: [] };
    const design = {
      root: { record: "design", top: 0, generics: [], packages: ["a.p"] },
      specialisations: [
        { record: "specialisation", id: 0, entity: "a.e", architecture: "a.e(x)", generics: [], structure },
      ],
      units: ["a.p"],
    };
    expect(read(writeDesign(librariesOf([p, q]), design).join("\n"))[0].design).toEqual(design);
  });

  test("every cut is noticed, even with more IR joined to it", () => {
    const whole = text([p, q]);
    for (let length = 1; length < whole.length - 1; length++) {
      expect(
        ruleOf(() => read(whole.slice(0, length))),
        `at ${length}`,
      ).toBe("truncated-ir");
      expect(
        ruleOf(() => read(whole.slice(0, length) + whole)),
        `at ${length}`,
      ).toMatch(/^(truncated|invalid)-ir$/);
    }
  });

  test("a dropped line, an empty input, other JSON and a later version are each named", () => {
    expect(() => read(text([p, q]).split("\n").toSpliced(1, 1).join("\n"))).toThrow(
      "counts 2 records where there are 1",
    );
    expect(ruleOf(() => read("\n"))).toBe("empty-input");
    expect(() => read('{"name":"x"}\n')).toThrow("expected a header");
    expect(ruleOf(() => read(text([p]).replace('"version":1', '"version":2')))).toBe("ir-version");
  });

  test("a unit is validated when it is asked for, and a number can't carry code", () => {
    const [{ units, edited }] = read(text([p, q]).replace('"value":1', '"value":"1;evil()"'));
    expect(units.get("b.q")).toEqual(q);
    expect(() => units.get("a.p")).toThrow("line 2 of input is not valid IR: /content/declarations/0/value/value");
    expect(edited()).toBe(true);
  });

  test("CRLF and another order of keys are read", () => {
    const lines = text([p]).trim().split("\n");
    const reordered = lines.map((line) =>
      JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(line)).reverse())),
    );
    expect(read(reordered.join("\r\n"))[0].units.get("a.p")).toEqual(p);
  });
});

describe("joining", () => {
  const user = read(text([p, q], ["a.p"]), "b.ir");

  test("cat joins libraries, and the later unit wins", () => {
    const later = packageUnit("a.p", { value: 2 });
    const { units } = joinLibraries(read(text([p, packageUnit("a.r")]) + text([later])));
    expect([units.keys(), units.get("a.p")]).toEqual([["a.r", "a.p"], later]);
  });

  test("a library's own unit beats a borrowed copy, and moving it makes nothing stale", () => {
    const moved = packageUnit("a.p", { line: 9 });
    const { units, borrowed } = joinLibraries([...read(text([moved])), ...user]);
    expect([units.get("a.p"), borrowed]).toEqual([moved, []]);
  });

  test("a unit analysed against something that has changed is named, in either order", () => {
    const changed = read(text([packageUnit("a.p", { value: 2 })]), "a.ir");
    const message = "b.ir is stale: b.q was analysed against another version of a.p than the one in a.ir";
    expect(() => joinLibraries([...changed, ...user])).toThrow(message);
    expect(() => joinLibraries([...user, ...changed])).toThrow(message);
  });
});
