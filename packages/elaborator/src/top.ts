/** Decides which unit is the top of the design. */
import { containsNode } from "@vhdlkit/compiler";
import { DiagnosticError, encodeName } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import type { Chosen, Units } from "./units.ts";

function refuse(message: string, candidates: ir.Unit[]): never {
  const related = candidates.slice(0, 20).map(({ key, file, content }) => ({
    message: `candidate: ${key}`,
    place: { file, line: content.at[0], column: content.at[1] },
  }));
  throw new DiagnosticError({ rule: "no-top", severity: "error", fault: "usage", message, related });
}

function aspectOf(unit: ir.Unit, architecture?: string): Exclude<ir.EntityAspect, { kind: "open" }> {
  return unit.content.kind === "entity"
    ? { kind: "entity", entity: unit.key, architecture }
    : { kind: "configuration", configuration: unit.key };
}

/** The entities that nothing instantiates; of those, the ones without ports if there are any. */
function candidatesAmong(units: ir.Unit[]): ir.Unit[] {
  const instantiated = new Set<string>();
  for (const { content } of units) {
    if (content.kind !== "architecture" && content.kind !== "configuration") continue;
    containsNode(content, (node) => {
      const aspect = node as ir.EntityAspect | ir.ComponentInstance;
      if (aspect.kind === "entity" && aspect.entity !== content.entity) instantiated.add(aspect.entity.split(".")[1]);
      if (aspect.kind === "componentInstance") instantiated.add(aspect.component.split("/").at(-1) as string);
      return false;
    });
  }
  const roots = units.filter(({ content }) => content.kind === "entity" && !instantiated.has(encodeName(content.name)));
  const closed = roots.filter(({ content }) => (content as ir.Entity).ports.length === 0);
  return closed.length > 0 ? closed : roots;
}

export function chooseTop(top: string | undefined, userKeys: ir.UnitKey[], units: Units): Chosen {
  const load = (keys: ir.UnitKey[]): ir.Unit[] => keys.flatMap((key) => units.libraries.get(key) ?? []);
  if (top === undefined) {
    const candidates = candidatesAmong(load(userKeys));
    if (candidates.length === 1) return units.choose(aspectOf(candidates[0]));
    refuse(
      candidates.length === 0
        ? "the input has no entity to elaborate"
        : "several entities could be the top: choose one with --top",
      candidates,
    );
  }
  const identifier = String.raw`(\\.*?\\|[^.()\s]+)`;
  const match = new RegExp(String.raw`^\s*(?:${identifier}\.)?${identifier}\s*(?:\(\s*${identifier}\s*\))?\s*$`).exec(
    top,
  );
  if (match === null) refuse(`--top takes NAME, NAME(ARCHITECTURE) or LIBRARY.NAME, not "${top}"`, []);
  const [library, name, architecture] = match
    .slice(1)
    .map((part: string | undefined) => (part?.startsWith("\\") ? part : part?.toLowerCase()));
  const named = (keys: ir.UnitKey[], within: string | undefined): ir.Unit[] =>
    load(keys.filter((key) => key.endsWith(`.${encodeName(name as string)}`))).filter(
      (unit) =>
        ["entity", "configuration"].includes(unit.content.kind) && (within === undefined || unit.library === within),
    );
  let found = named(userKeys, library === "work" ? undefined : library);
  if (found.length === 0) found = named(units.libraries.keys(), library);
  if (found.length > 1) refuse(`several libraries have a unit called ${name}: give --top as LIBRARY.${name}`, found);
  if (found.length === 0) refuse(`there is no entity or configuration called ${top}`, candidatesAmong(load(userKeys)));
  return units.choose(aspectOf(found[0], architecture));
}
