/** Derives the IR's JSON Schema from its TypeScript model, and compiles the reader's validator from that. */
import { mkdirSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { buildSync } from "esbuild";
import { createGenerator } from "ts-json-schema-generator";

interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  const?: string;
  enum?: string[];
  [keyword: string]: unknown;
}

const schema = createGenerator({
  path: "packages/ir/src/model/stream.ts",
  tsconfig: "packages/ir/tsconfig.json",
  type: "IrRecord",
  skipTypeCheck: true,
  schemaId: "urn:vhdlkit:ir:1",
}).createSchema("IrRecord") as Schema;
const definitions = schema.definitions as Record<string, Schema>;

// TypeScript can't say these, and generated code relies on them.
definitions.WholeNumber = { ...definitions.WholeNumber, type: ["integer", "string"], pattern: "^-?[0-9]+$" };
definitions.Position.items = { type: "integer", minimum: 1 };

function resolve(member: Schema): Schema {
  return member.$ref ? resolve(definitions[decodeURIComponent(member.$ref.replace("#/definitions/", ""))]) : member;
}

function flatten(members: Schema[]): Schema[] {
  return members.flatMap((member) => (resolve(member).anyOf ? flatten(resolve(member).anyOf!) : [member]));
}

function discriminates(tag: string, members: Schema[]): boolean {
  const values = members.flatMap((member) => {
    const property = resolve(member).properties?.[tag];
    return property?.enum ?? [property?.const];
  });
  return !values.includes(undefined) && new Set(values).size === values.length;
}

/** With a discriminator the validator goes straight to the right alternative, and reports that one's error. */
function discriminate(_key: string, value: Schema | null): unknown {
  if (!Array.isArray(value?.anyOf)) return value;
  const { anyOf, ...rest } = value;
  const members = flatten(anyOf);
  const tag = ["kind", "record"].find((candidate) => discriminates(candidate, members));
  return tag ? { ...rest, type: "object", discriminator: { propertyName: tag }, oneOf: members } : value;
}

const ajv = new Ajv({ code: { source: true }, discriminator: true, allowUnionTypes: true, inlineRefs: false });
const code = standalone.default(ajv, ajv.compile(JSON.parse(JSON.stringify(schema, discriminate))));

mkdirSync("dist/ir", { recursive: true });
writeFileSync("dist/ir/schema.json", `${JSON.stringify(schema, undefined, 2)}\n`);
buildSync({
  stdin: { contents: code, resolveDir: "." },
  outfile: "dist/ir/validator.cjs",
  bundle: true,
  minify: true,
  platform: "node",
});
