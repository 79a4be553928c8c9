import { createRequire } from "node:module";

interface Validator {
  (record: unknown): boolean;
  errors?: { instancePath: string; message?: string; params: { additionalProperty?: string } }[];
}

let validator: Validator | undefined;

/** Says how a record departs from the schema, if it does. The build compiles the validator from the model's types. */
export function schemaViolation(record: unknown): string | undefined {
  validator ??= createRequire(import.meta.url)("../../../../dist/ir/validator.cjs") as Validator;
  if (validator(record)) return undefined;
  const { instancePath, message, params } = validator.errors![0];
  const path = instancePath.length > 100 ? `...${instancePath.slice(-100)}` : instancePath;
  return `${path || "the record"} ${message}${params.additionalProperty ? ` ('${params.additionalProperty}')` : ""}`;
}
