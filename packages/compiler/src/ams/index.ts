export type { AnalogAccess } from "./access.ts";
export type { Behaviour, BreakElement, Network, Probe, Provenance } from "./network.ts";
export { scalarCount } from "./objects.ts";
export { declareSimultaneous } from "./simultaneous.ts";
