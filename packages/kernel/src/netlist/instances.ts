/** Elaborates every instance of a design, in order, following the structure in its IR. */
import {
  alternativeScope,
  architectureScope,
  type ArchitectureUnit,
  bindGenerics,
  bindingScope,
  bindPorts,
  bindTopGenerics,
  blockScope,
  chooseAlternative,
  componentScope,
  declareSimultaneous,
  elaborateDeclarations,
  elaborateRegistered,
  entityScope,
  type EntityUnit,
  iterationsOf,
  type Scope,
  type World,
} from "@vhdlkit/compiler";
import { DiagnosticError } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import type { Netlist } from "./netlist.ts";

function stale(place?: ir.Place): never {
  const message = "the design's structure is not what its IR says";
  const hint = "elaborate it again: a file that it reads may have changed";
  throw new DiagnosticError({ rule: "stale-design", severity: "error", fault: "usage", message, place, hint });
}

export class Instances {
  private readonly world: World;
  private readonly netlist: Netlist;
  private readonly design: ir.Design;

  constructor(world: World, netlist: Netlist, design: ir.Design) {
    this.world = world;
    this.netlist = netlist;
    this.design = design;
  }

  elaborate(): void {
    const { root } = this.design;
    for (const key of root.packages) this.world.packages.elaborate(key);
    this.enter(root.top, (entity, scope) => {
      bindTopGenerics(entity, root.generics, scope);
      bindPorts(entity.ports, [], scope, scope);
    });
  }

  private within(name: string, build: () => void): void {
    const { netlist } = this;
    const outer = netlist.path;
    netlist.path = [...outer, name];
    build();
    netlist.path = outer;
  }

  private enter(id: number, bind: (entity: ir.Entity, scope: Scope) => void, label?: string, outer?: Scope): void {
    const { world } = this;
    const specialisation = this.design.specialisations[id] ?? stale();
    const entity = (world.libraries.get(specialisation.entity) ?? stale()) as EntityUnit;
    const architecture = (world.libraries.get(specialisation.architecture) ?? stale()) as ArchitectureUnit;
    this.within(label ?? entity.content.name, () => {
      const header = entityScope(world, entity, architecture, label, outer);
      bind(entity.content, header);
      const scope = architectureScope(header, architecture, label, outer);
      elaborateDeclarations(entity.content.declarations, header);
      elaborateDeclarations(architecture.content.declarations, scope);
      this.statements(entity.content.statements, header, []);
      this.statements(architecture.content.statements, scope, specialisation.structure.children);
    });
  }

  private body(body: ir.Body, scope: Scope, structure: ir.Structure): void {
    elaborateDeclarations(body.declarations, scope);
    this.statements(body.statements, scope, structure.children);
  }

  private statements(statements: ir.ConcurrentStatement[], scope: Scope, children: ir.Child[]): void {
    let position = 0;
    for (const statement of statements) {
      const next = <Kind extends ir.Child["kind"]>(kind: Kind): Extract<ir.Child, { kind: Kind }> => {
        const child = children[position++] as ir.Child | undefined;
        return child?.kind === kind && child.statement === statement.id
          ? (child as Extract<ir.Child, { kind: Kind }>)
          : stale(scope.place(statement.at));
      };
      const label = statement.label ?? "";
      switch (statement.kind) {
        case "process":
          this.netlist.process(statement, scope);
          break;
        case "block":
          this.within(label, () => {
            const block = blockScope(statement, scope);
            if (statement.guard) elaborateRegistered(statement.guard.id, block);
            bindPorts(statement.ports, statement.portMap, block, scope);
            this.body(statement, block, next("block").structure);
          });
          break;
        case "forGenerate": {
          const iterations = iterationsOf(statement, scope);
          for (const { count, structure } of next("loop").iterations) {
            for (let done = 0; done < count; done++) {
              const step = iterations.next();
              if (step.done) stale(scope.place(statement.at));
              this.within(step.value.name, () => this.body(statement, step.value.scope, structure));
            }
          }
          if (!iterations.next().done) stale(scope.place(statement.at));
          break;
        }
        case "ifGenerate":
        case "caseGenerate": {
          const { chosen } = next("alternative");
          if (chooseAlternative(statement, scope) !== (chosen?.position ?? -1)) stale(scope.place(statement.at));
          if (chosen === undefined) break;
          this.within(label, () =>
            this.body(
              statement.alternatives[chosen.position],
              alternativeScope(statement, chosen.position, scope),
              chosen.structure,
            ),
          );
          break;
        }
        case "directInstance":
          this.instantiate(next("instance"), statement, label, scope, scope);
          break;
        case "componentInstance": {
          const child = next("instance");
          const { component, scope: locals } = componentScope(statement, scope);
          this.netlist.local = true;
          bindPorts(component.ports, statement.portMap, locals, scope);
          this.netlist.local = false;
          if (child.binding)
            this.instantiate(child, child.binding, label, bindingScope(child.binding.file, locals, scope), scope);
          break;
        }
        default:
          declareSimultaneous(statement, scope);
      }
    }
  }

  private instantiate(
    child: ir.InstanceChild,
    maps: Pick<ir.DirectInstance, "genericMap" | "portMap">,
    label: string,
    actuals: Scope,
    outer: Scope,
  ): void {
    if (child.specialisation === undefined) return;
    const bind = (entity: ir.Entity, scope: Scope): void => {
      bindGenerics(entity.generics, maps.genericMap, scope, actuals);
      bindPorts(entity.ports, maps.portMap, scope, actuals);
    };
    this.enter(child.specialisation, bind, label, outer);
  }
}

/** The signals that have several sources in some instance. */
export function contestedSignals({ specialisations }: ir.Design): Set<ir.Reference> {
  const contested = new Set<ir.Reference>();
  const visit = ({ nets, children }: ir.Structure): void => {
    for (const { signal, sources } of nets) if (sources > 1) contested.add(signal);
    for (const child of children) {
      if (child.kind === "block") visit(child.structure);
      else if (child.kind === "loop") for (const { structure } of child.iterations) visit(structure);
      else if (child.kind === "alternative" && child.chosen) visit(child.chosen.structure);
    }
  };
  for (const { structure } of specialisations) visit(structure);
  return contested;
}
