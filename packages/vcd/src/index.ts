export { pathMatcher, splitPatterns } from "./glob.ts";
export { CsvTableWriter, CsvWriter } from "./write/csv-writer.ts";
export { type VcdOptions, VcdWriter } from "./write/vcd-writer.ts";
export type { ByteSink, Declaration, Femtoseconds, VariableType, WaveWriter } from "./write/writer.ts";
