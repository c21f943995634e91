import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const CORE = ["types", "runtime", "instructions", "program"];

/** Each layer, and the layers it may import. docs/architecture.md explains the arrows. */
const LAYERS = {
  syntax: [],
  types: [],
  runtime: ["types"],
  instructions: ["types", "runtime"],
  program: ["types", "runtime", "instructions"],
  machine: CORE,
  codegen: [...CORE, "machine"],
  compiler: [...CORE, "syntax", "codegen"],
  language: [...CORE, "syntax", "compiler"],
  debugger: [...CORE, "syntax", "compiler", "machine", "codegen"],
  library: [...CORE, "syntax", "compiler", "machine", "codegen"],
  playground: ["syntax", "debugger", "language"],
  cli: [...CORE, "syntax", "compiler", "machine", "codegen", "debugger", "language", "library"],
};

const TESTS = ["**/*.test.{ts,tsx}", "src/testing/**"];

function layerRules(layer, allowed) {
  const forbidden = [...Object.keys(LAYERS), "testing"].filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
      message: `${layer}/ may import: ${allowed.join(", ") || "nothing"}.`,
    },
    ...(layer === "cli" ? [] : [{ regex: "^node:", message: "Only cli/ touches Node." }]),
  ];
  const hostGlobals = [
    ...(layer === "playground" ? [] : ["window", "document", "localStorage", "navigator"]),
    ...(layer === "cli" ? [] : ["process", "Buffer"]),
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...hostGlobals] },
  };
}

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report", "bench/workloads", "tests/formats"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "max-lines": ["error", { max: 500, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: ["src/playground/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  Object.entries(LAYERS).map(([layer, allowed]) => layerRules(layer, allowed)),
);
