import { existsSync, readdirSync } from "node:fs";

export interface Entry {
  summary: string;
  example?: string;
}

const root = new URL("../", import.meta.url);

/** The rules of the commands and of each package that has a `src/catalogue.ts`, by folder. */
export async function loadCatalogues(): Promise<Map<string, Record<string, Entry>>> {
  const packages = readdirSync(new URL("packages", root)).sort();
  const catalogues = new Map<string, Record<string, Entry>>();
  for (const folder of ["tools", ...packages.map((name) => `packages/${name}`)]) {
    const file = new URL(`${folder}/src/catalogue.ts`, root);
    if (existsSync(file)) catalogues.set(folder, (await import(file.href)).catalogue);
  }
  return catalogues;
}
