import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** Imports run down this list only. */
const layers = ["kernel", "analog", "elaborator", "compiler", "analyzer", "vcd", "stdlib", "ir"];

/** `depth` is how many folders below its package a file lies: one `../` more would leave the package. */
function boundary(folder, depth, allowed) {
  const patterns = [
    {
      regex: `^@vhdlkit/(?!(${[...allowed, "grammar"].join("|")})(/|$))`,
      message: `Imports run down the table of packages in docs/architecture.md, and this one is above ${folder}.`,
    },
    { regex: "^@vhdlkit/(?!grammar/)[^/]+/", message: "A package's index.ts is its whole interface." },
    {
      regex: `^(\\.\\./){${depth + 1}}(?!package\\.json$)`,
      message: "Import another package by its name, @vhdlkit/<name>.",
    },
  ];
  return {
    files: [`${folder}/${"*/".repeat(depth)}*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-syntax": lazyImports(patterns) },
  };
}

/** `no-restricted-imports` doesn't see `import()`. */
function lazyImports(patterns) {
  return [
    "error",
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002f")}/]`,
      message,
    })),
  ];
}

const depths = [0, 1, 2, 3, 4];

export default defineConfig(
  globalIgnores(["**/dist/", "**/build/", "out/", ".nx/", "grammar/src/"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // TypeScript checks names, and knows Node's globals.
      "no-undef": "off",
      eqeqeq: "error",
      // The compiler writes code with a tagged template.
      "@typescript-eslint/no-unused-expressions": ["error", { allowTaggedTemplates: true }],
      "@typescript-eslint/no-explicit-any": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  { files: ["**/*.cjs", "grammar/**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  layers.flatMap((name, index) => depths.map((depth) => boundary(`packages/${name}`, depth, layers.slice(index)))),
  depths.map((depth) => boundary("tools", depth, layers)),
);
