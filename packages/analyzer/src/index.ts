export type { Analysis, AnalysisOptions, Source } from "./analyze.ts";
export { analyze } from "./analyze.ts";
export { catalogue } from "./catalogue.ts";
export { decodeSource } from "./syntax/index.ts";
