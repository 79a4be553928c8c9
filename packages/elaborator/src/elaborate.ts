import {
  bindPorts,
  bindTopGenerics,
  explainFailure,
  type Host,
  NeedsEveryInstance,
  RuntimeError,
  type Scope,
  World,
} from "@vhdlkit/compiler";
import { DiagnosticError } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import { Hierarchy } from "./hierarchy.ts";
import { OutlineSpace } from "./outline-space.ts";
import { chooseTop } from "./top.ts";
import { Units } from "./units.ts";

export interface ElaborationOptions {
  /** `NAME`, `NAME(ARCHITECTURE)` or `LIBRARY.NAME(ARCHITECTURE)`. It may be left out if there is one candidate. */
  top?: string;
  generics: ir.DesignRoot["generics"];
  /** The units among which the top is looked for first. */
  userUnits: ir.UnitKey[];
  warn(diagnostic: ir.Diagnostic): void;
  /** What relative file names in the design are relative to: the working directory by default. */
  directory?: string;
}

const failure = 3;

/** The simulator evaluates everything again, so nothing is shown or written here. */
function rehearsalHost(directory: string): Host {
  return {
    directory,
    rehearsal: true,
    report({ file, line, column }, severity, message) {
      if (severity === failure)
        throw new RuntimeError("static-assertion", `assertion failed: ${message}`, { file, line, column });
    },
    output() {},
    finish() {
      throw new RuntimeError("static-assertion", "the design ends the simulation while its structure is worked out");
    },
    now: () => 0,
    realNow: () => 0,
  };
}

export function elaborate(libraries: ir.Libraries, options: ElaborationOptions): ir.Design {
  const warned = new Set<string>();
  const warn = (diagnostic: ir.Diagnostic): void => {
    const key = JSON.stringify(diagnostic);
    if (!warned.has(key)) options.warn(diagnostic);
    warned.add(key);
  };
  try {
    return walk(libraries, { ...options, warn }, true);
  } catch (error) {
    if (!(error instanceof NeedsEveryInstance)) throw error;
    return walk(libraries, { ...options, warn }, false);
  }
}

function walk(libraries: ir.Libraries, options: ElaborationOptions, skipsInstances: boolean): ir.Design {
  const units = new Units(libraries);
  const chosen = chooseTop(options.top, options.userUnits, units);
  const space = new OutlineSpace();
  const world = new World(libraries, rehearsalHost(options.directory ?? process.cwd()), space);
  world.skipsInstances = skipsInstances;
  const hierarchy = new Hierarchy(world, space, units, options.warn);
  const bind = (scope: Scope): void => {
    bindTopGenerics(chosen.entity.content, options.generics, scope);
    bindPorts(chosen.entity.content.ports, [], scope, scope);
  };
  try {
    const top = hierarchy.specialise(chosen, bind);
    world.analog.compile();
    space.finish();
    const needed = units.closure();
    const packages = needed.filter(({ content }) => content.kind.startsWith("package")).map(({ key }) => key);
    const root: ir.DesignRoot = { record: "design", top, generics: options.generics, packages };
    return { root, specialisations: hierarchy.specialisations, units: needed.map(({ key }) => key) };
  } catch (error) {
    throw new DiagnosticError(...explainFailure(error, world));
  } finally {
    world.files.closeAll();
  }
}
