/** Everything that generated code may call by name, the kernel's primitives aside. */
export * from "./composites.ts";
export * from "./data.ts";
export * from "./errors.ts";
export { createFile } from "./files.ts";
export * from "./images.ts";
export * from "./layout.ts";
export * from "./numbers.ts";
export * from "./real-format.ts";
export * from "./scattering.ts";
export * from "./vector-arithmetic.ts";
export * from "./vector-drafts.ts";
export * from "./vector-logic.ts";
export * from "./vector.ts";
