/** Finds design units, and remembers which of them the design uses. */
import type { ArchitectureUnit, EntityUnit } from "@vhdlkit/compiler";
import { DiagnosticError, encodeName, packageBodyKey } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import { standardLibraries } from "@vhdlkit/stdlib";

export type ConfigurationUnit = ir.Unit & { content: ir.Configuration };

/** A design entity, and the block configuration that applies to it. */
export interface Chosen {
  entity: EntityUnit;
  architecture: ArchitectureUnit;
  configuration?: { block: ir.BlockConfiguration; file: string };
}

export class Units {
  readonly libraries: ir.Libraries;
  private readonly used = new Set<ir.UnitKey>();
  private readonly latest = new Map<ir.UnitKey, ir.UnitKey>();

  constructor(libraries: ir.Libraries) {
    this.libraries = libraries;
    for (const key of libraries.keys()) if (key.endsWith(")")) this.latest.set(key.slice(0, key.indexOf("(")), key);
  }

  private require<Found extends ir.Unit>(key: ir.UnitKey, what: string, place: ir.Place | undefined): Found {
    const unit = this.libraries.get(key);
    if (unit === undefined) {
      const message = `${what} is not among the analysed units`;
      throw new DiagnosticError({ rule: "missing-unit", severity: "error", message, place });
    }
    this.used.add(key);
    return unit as Found;
  }

  /** Without a name, the architecture is the one analysed last. */
  choose(aspect: Exclude<ir.EntityAspect, { kind: "open" }>, place?: ir.Place): Chosen {
    if (aspect.kind === "configuration") {
      const { content, file } = this.require<ConfigurationUnit>(
        aspect.configuration,
        `the configuration ${aspect.configuration}`,
        place,
      );
      return this.pair(content.entity, content.architecture, place, { block: content.block, file });
    }
    const { entity, architecture } = aspect;
    return this.pair(
      entity,
      architecture === undefined ? this.latest.get(entity) : `${entity}(${encodeName(architecture)})`,
      place,
    );
  }

  pair(
    entity: ir.UnitKey,
    architecture: ir.UnitKey | undefined,
    place?: ir.Place,
    configuration?: Chosen["configuration"],
  ): Chosen {
    const what = architecture === undefined ? `an architecture of ${entity}` : `the architecture ${architecture}`;
    return {
      entity: this.require(entity, `the entity ${entity}`, place),
      architecture: this.require(architecture ?? "", what, place),
      configuration,
    };
  }

  /** The units used and all that they depend on, standard ones aside. Each follows its dependencies. */
  closure(): ir.Unit[] {
    const standard = standardLibraries();
    const standardKeys = new Set(standard.keys());
    const ordered: ir.Unit[] = [];
    const seen = new Set<ir.UnitKey>();
    const visit = (key: ir.UnitKey): void => {
      if (seen.has(key)) return;
      seen.add(key);
      const unit = this.libraries.get(key);
      if (unit === undefined || (standardKeys.has(key) && standard.get(key)?.file === unit.file)) return;
      unit.dependencies.forEach(visit);
      ordered.push(unit);
      if (unit.content.kind === "package") visit(packageBodyKey(key));
    };
    this.used.forEach(visit);
    return ordered;
  }
}
