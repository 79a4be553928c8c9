import type { World } from "@vhdlkit/compiler";
import type { Agenda } from "../run/agenda.ts";
import type { Simulator } from "../run/simulator.ts";
import { AnalogKernel, type AnalogSettings } from "./analog-kernel.ts";

/** Joins the analog solver to the simulation cycle. */
export function coupleAnalog(
  world: World,
  simulator: Simulator,
  agenda: Agenda,
  settings: AnalogSettings,
): AnalogKernel {
  const { nets } = simulator;
  const analog = new AnalogKernel(
    world.analog.network,
    world.analog.access,
    {
      memory: nets.values,
      hasEvent: (word) => nets.eventCycles[word] === nets.clock.cycle,
      schedule: (word, value, time) => agenda.at(time).forces.push(() => nets.commit(word, -1, value)),
      hasDelta: () => simulator.hasDelta(),
    },
    settings,
  );
  return (simulator.analog = analog);
}
