/** What is special about `std.standard`. */
import type * as ir from "@vhdlkit/ir";
import { declare } from "../library/declare.ts";
import type { Item } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";

/** The universal types can't be declared in VHDL, as every numeric literal is of one. */
export function declareUniversalTypes(scope: Scope, at: ir.Position): ir.TypeDeclaration[] {
  const integer = scope.session.newId(scope, "universal_integer");
  const real = scope.session.newId(scope, "universal_real");
  const range = (left: ir.Expression, right: ir.Expression): ir.Range => ({
    kind: "explicit",
    at,
    type: left.type,
    left,
    right,
    ascending: true,
  });
  const whole = (value: bigint): ir.Expression => ({ kind: "literal", at, type: integer, value: value.toString() });
  const floating = (value: number): ir.Expression => ({ kind: "real", at, type: real, value });
  const declarations: ir.TypeDeclaration[] = [
    {
      kind: "type",
      id: integer,
      name: "universal_integer",
      at,
      definition: { kind: "integer", range: range(whole(-(2n ** 63n)), whole(2n ** 63n - 1n)) },
    },
    {
      kind: "type",
      id: real,
      name: "universal_real",
      at,
      definition: { kind: "floating", range: range(floating(-Number.MAX_VALUE), floating(Number.MAX_VALUE)) },
    },
  ];
  for (const declaration of declarations) declare(scope, declaration);
  return declarations;
}

// prettier-ignore
const namesOf2008 = [
  "boolean_vector", "integer_vector", "time_vector", "rising_edge", "falling_edge", "to_string", "to_ostring",
  "to_hstring", "to_bstring", "to_binary_string", "to_octal_string", "to_hex_string",
];
// prettier-ignore
const namesOf93 = [
  "delay_length", "foreign", "file_open_kind", "read_mode", "write_mode", "append_mode", "file_open_status", "open_ok",
  "status_error", "name_error", "mode_error",
];
const namesOfAms = ["domain_type", "domain", "frequency", "quiescent_domain", "time_domain", "frequency_domain"];

/** One `std.standard` serves every mode, so what this session's mode lacks is taken out of sight. */
export function withholdFromStandard({ session, names }: Scope): void {
  const withheld = new Set<Item>();
  const withhold = (name: string, flag?: string): void => {
    if (flag) session.withheld.set(name, flag);
    for (const item of names.get(name) ?? []) {
      withheld.add(item);
      if (item.kind === "type" && flag) for (const companion of item.subtype.type.companions) withheld.add(companion);
    }
  };
  withhold("universal_integer");
  withhold("universal_real");
  if (!session.is2008) {
    for (const name of [...namesOf2008, "minimum", "maximum", ...(session.ams ? [] : ["real_vector"])])
      withhold(name, "--std 2008");
  }
  if (session.standard === "87") {
    // VHDL-87 code may have packages of its own with the names that VHDL-93 added.
    for (const name of namesOf93) for (const item of names.get(name) ?? []) item.weak = true;
  }
  if (!session.ams) {
    for (const name of namesOfAms) withhold(name, "--ams");
    for (const now of names.get("now") ?? [])
      if (now.kind === "callable" && now.result?.type.kind === "floating") withheld.add(now);
  }
  for (const name of new Set([...withheld].map((item) => item.name))) {
    const kept = names.get(name)?.filter((item) => !withheld.has(item)) ?? [];
    if (kept.length > 0) names.set(name, kept);
    else names.delete(name);
  }
  session.visible.clear();
}
