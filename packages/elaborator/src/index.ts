export { catalogue } from "./catalogue.ts";
export { elaborate, type ElaborationOptions } from "./elaborate.ts";
export { countSources, lanesByWord, type Source } from "./sources.ts";
