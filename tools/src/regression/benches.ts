import type { Architecture, Entity, Libraries, Unit, UnitKey } from "@vhdlkit/ir";

/** One architecture of an entity that has no ports. */
export interface Bench {
  /** `library.entity`, with `(architecture)` if there are several. */
  name: string;
  entity: string;
  top: string;
  file: string;
  generics: string[];
  /** Another design instantiates it, so it is a test only if a pattern asks for it. */
  instantiated: boolean;
  /** Present for a VUnit testbench: the names that it passes to `run`. */
  cases?: string[];
}

type Node = Record<string, unknown>;

function visit(value: unknown, see: (node: Node) => void): void {
  if (typeof value !== "object" || value === null) return;
  if (!Array.isArray(value)) see(value as Node);
  for (const child of Object.values(value)) visit(child, see);
}

/** As VUnit itself does, this sees only names written as literals. */
function testCases(architecture: Architecture): string[] {
  const names = new Set<string>();
  visit(architecture, (node) => {
    if (node.kind !== "call" || !/\.run_pkg\/run\[/.test(String(node.subprogram))) return;
    const [argument] = node.arguments as Node[];
    if (argument.kind === "string") names.add(argument.value as string);
  });
  return [...names];
}

function instantiatedEntities(architectures: Unit[]): Set<unknown> {
  const entities = new Set<unknown>();
  visit(architectures, (node) => {
    if (node.kind === "entity") entities.add(node.entity);
    if (node.kind === "componentInstance") entities.add(node.visibleEntity);
  });
  return entities;
}

export function findBenches(libraries: Libraries, keys: UnitKey[]): Bench[] {
  const architectures = keys.map((key) => libraries.get(key)!).filter(({ content }) => content.kind === "architecture");
  const instantiated = instantiatedEntities(architectures);
  return architectures.flatMap(({ library, file, content }): Bench[] => {
    const architecture = content as Architecture;
    const entity = libraries.get(architecture.entity)!.content as Entity;
    if (entity.ports.length > 0) return [];
    const siblings = architectures.filter((other) => (other.content as Architecture).entity === architecture.entity);
    const top = `${library}.${entity.name}(${architecture.name})`;
    const generics = entity.generics.map(({ name }) => name);
    return [
      {
        name: siblings.length > 1 ? top : `${library}.${entity.name}`,
        entity: entity.name,
        top,
        file,
        generics,
        instantiated: instantiated.has(architecture.entity),
        cases: generics.includes("runner_cfg") ? testCases(architecture) : undefined,
      },
    ];
  });
}
