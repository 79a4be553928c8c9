/** Walks the design, entering each specialisation once. */
import {
  alternativeScope,
  architectureScope,
  bindGenerics,
  bindingScope,
  bindPorts,
  blockScope,
  chooseAlternative,
  componentScope,
  declareSimultaneous,
  entityScope,
  iterationsOf,
  type Scope,
  type World,
} from "@vhdlkit/compiler";
import type * as ir from "@vhdlkit/ir";
import { analogOutline } from "./ams/regions.ts";
import { bindComponent } from "./binding.ts";
import { Identities, listGenerics } from "./identity.ts";
import type { OutlineSpace } from "./outline-space.ts";
import type { Chosen, Units } from "./units.ts";

type Configured = Chosen["configuration"];

/** Instances nested deeper than this are taken to recurse without end. */
const deepestNesting = 1000;

export class Hierarchy {
  readonly specialisations: ir.Specialisation[] = [];
  private readonly byInterface = new Map<string, number>();
  private readonly byContent = new Map<string, number>();
  private readonly identities = new Identities();
  private readonly world: World;
  private readonly space: OutlineSpace;
  private readonly units: Units;
  private readonly warn: (diagnostic: ir.Diagnostic) => void;
  private depth = 0;

  constructor(world: World, space: OutlineSpace, units: Units, warn: (diagnostic: ir.Diagnostic) => void) {
    this.world = world;
    this.space = space;
    this.units = units;
    this.warn = warn;
  }

  /** `bind` gives the entity's scope its generics and ports. Returns the specialisation's id. */
  specialise(
    { entity, architecture, configuration }: Chosen,
    bind: (scope: Scope) => void,
    label?: string,
    outer?: Scope,
  ): number {
    const header = entityScope(this.world, entity, architecture, label, outer);
    bind(header);
    const key = [
      architecture.key,
      this.identities.numberOf(configuration?.block),
      this.identities.interfaceKey(entity.content, header),
    ].join("|");
    const known = this.byInterface.get(key);
    if (known !== undefined && this.world.skipsInstances) return known;
    if (++this.depth > deepestNesting) {
      header.error(
        entity.content.at,
        "endless-recursion",
        `instances of ${entity.content.name} are nested more than ${deepestNesting} deep`,
      );
    }
    for (const statement of entity.content.statements)
      if (statement.kind === "process") this.space.process(statement, header);
    const nodes = analogOutline(entity.content.declarations, header);
    const structure = this.structureOf(
      architecture.content,
      architectureScope(header, architecture, label, outer),
      configuration,
    );
    structure.nets.push(...this.space.netsOf(header));
    structure.nodes.push(...nodes);
    this.depth--;

    const content = {
      entity: entity.key,
      architecture: architecture.key,
      generics: listGenerics(entity.content, header),
      structure,
    };
    const text = JSON.stringify(content);
    const id =
      this.byContent.get(text) ??
      this.specialisations.push({ record: "specialisation", id: this.specialisations.length, ...content }) - 1;
    this.byContent.set(text, id);
    this.byInterface.set(key, id);
    return id;
  }

  private structureOf(body: ir.Body, scope: Scope, configured: Configured): ir.Structure {
    const nodes = analogOutline(body.declarations, scope);
    const children: ir.Child[] = [];
    const nets: ir.Structure["nets"] = [];
    for (const statement of body.statements) {
      const inner = (applies: (block: ir.InnerConfiguration) => boolean): Configured => {
        const block = configured?.block.blocks.find(
          (candidate) => candidate.statement === statement.id && applies(candidate),
        );
        return configured && block && { block, file: configured.file };
      };
      switch (statement.kind) {
        case "process":
          this.space.process(statement, scope);
          break;
        case "block": {
          const block = blockScope(statement, scope);
          bindPorts(statement.ports, statement.portMap, block, scope);
          children.push({
            kind: "block",
            statement: statement.id,
            structure: this.structureOf(
              statement,
              block,
              inner(() => true),
            ),
          });
          break;
        }
        case "forGenerate": {
          const iterations: ir.LoopChild["iterations"] = [];
          let previous = "";
          for (const iteration of iterationsOf(statement, scope)) {
            const structure = this.structureOf(
              statement,
              iteration.scope,
              inner(({ index }) => !index || iteration.matches(index, scope)),
            );
            const text = JSON.stringify(structure);
            if (text === previous) iterations[iterations.length - 1].count++;
            else iterations.push({ count: 1, structure });
            previous = text;
          }
          children.push({ kind: "loop", statement: statement.id, iterations });
          break;
        }
        case "ifGenerate":
        case "caseGenerate": {
          const position = chooseAlternative(statement, scope);
          const child: ir.AlternativeChild = { kind: "alternative", statement: statement.id };
          if (position >= 0) {
            const configuration = inner(({ alternative = 0 }) => alternative === position);
            const structure = this.structureOf(
              statement.alternatives[position],
              alternativeScope(statement, position, scope),
              configuration,
            );
            child.chosen = { position, structure };
          }
          children.push(child);
          break;
        }
        case "directInstance": {
          const { aspect } = statement;
          const chosen = aspect.kind === "open" ? undefined : this.units.choose(aspect, scope.place(statement.at));
          children.push({
            kind: "instance",
            statement: statement.id,
            specialisation: chosen && this.instantiate(chosen, statement, statement, scope, scope),
          });
          break;
        }
        case "componentInstance":
          children.push(this.componentInstance(statement, body, scope, configured, nets));
          break;
        default:
          declareSimultaneous(statement, scope);
      }
    }
    return { nets: [...this.space.netsOf(scope), ...nets], nodes, children };
  }

  private instantiate(
    chosen: Chosen,
    maps: Pick<ir.DirectInstance, "genericMap" | "portMap">,
    { label }: ir.Labelled,
    actuals: Scope,
    outer: Scope,
  ): number {
    const { generics, ports } = chosen.entity.content;
    const bind = (scope: Scope): void => {
      bindGenerics(generics, maps.genericMap, scope, actuals);
      bindPorts(ports, maps.portMap, scope, actuals);
    };
    return this.specialise(chosen, bind, label, outer);
  }

  private componentInstance(
    instance: ir.ComponentInstance,
    body: ir.Body,
    outer: Scope,
    configured: Configured,
    nets: ir.Structure["nets"],
  ): ir.InstanceChild {
    const { component, scope: locals } = componentScope(instance, outer);
    bindPorts(component.ports, instance.portMap, locals, outer);
    const applies = ({ instances }: { instances: ir.Reference[] }): boolean => instances.includes(instance.id);
    const specification = body.declarations
      .filter((declaration) => declaration.kind === "configurationSpecification")
      .find(applies)?.binding;
    const item = configured?.block.components.find(applies);
    const configuration = configured && item && { item, file: configured.file };
    const bound = bindComponent(
      { instance, component, locals, outer, specification, configuration },
      this.units,
      this.warn,
    );
    if (bound === undefined) return { kind: "instance", statement: instance.id };
    const specialisation = this.instantiate(
      bound.chosen,
      bound.maps,
      instance,
      bindingScope(bound.maps.file, locals, outer),
      outer,
    );
    nets.push(...this.space.netsOf(locals).filter(({ sources }) => sources > 1));
    return { kind: "instance", statement: instance.id, specialisation, binding: bound.maps };
  }
}
