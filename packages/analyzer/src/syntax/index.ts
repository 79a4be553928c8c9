export { syntaxCatalogue } from "./catalogue.ts";
export { decodeSource } from "./decode.ts";
export { parse } from "./parse.ts";
export type * from "./tree.ts";
export type { SyntaxOptions } from "./vocabulary.ts";
