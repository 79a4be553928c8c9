import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ActionKind, loadGrammar } from "../bindings/node/index.ts";

const grammar = loadGrammar();
const generated = readFileSync(new URL("../src/parser.c", import.meta.url), "utf8");
const states = Array.from(
  { length: Number(/#define STATE_COUNT (\d+)/.exec(generated)[1]) },
  (_, state) => state,
).slice(1);
const symbol = (name) => grammar.symbolNames.indexOf(name);
const takes = (state, name) => grammar.action(state, symbol(name))[0] !== ActionKind.error;

test("no state after a name takes both a tick and a character literal", () => {
  const afterName = ["identifier", "extended_identifier", ")", "]", ">>", "all"].flatMap((name) =>
    states.map((state) => grammar.action(state, symbol(name))).filter(([kind]) => kind === ActionKind.shift),
  );
  const withTick = afterName.map(([, state]) => state).filter((state) => takes(state, "'"));
  expect(withTick.length).toBeGreaterThan(0);
  expect(withTick.filter((state) => takes(state, "character_literal"))).toEqual([]);
});

test("no table entry has a choice of actions", () => {
  const entries = generated.match(/\.count = [2-9].*/g);
  expect(entries.filter((entry) => !/\.count = 2.*REDUCE\([^)]*\), SHIFT_REPEAT\(\d+\),$/.test(entry))).toEqual([]);
});

test("the addon refuses arguments that are out of range", () => {
  expect(() => grammar.action(states.length + 1, 0)).toThrow(TypeError);
  expect(() => grammar.parse(new Uint16Array(1), new Uint8Array(1))).toThrow(TypeError);
  expect(() => grammar.token(new Uint16Array(1), new Uint8Array(grammar.tokenCount), 2, 1)).toThrow(TypeError);
});
