export { catalogue } from "./catalogue.ts";
export type * from "./options.ts";
export { simulate } from "./simulate.ts";
