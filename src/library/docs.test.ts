import { readFileSync } from "node:fs";
import path from "node:path";
import { formatWithOptions } from "node:util";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import * as library from "../index.ts";
import { ROOT } from "../testing/sample-files.ts";

const page = readFileSync(path.join(ROOT, "docs/library.md"), "utf8");
const samples = Array.from(page.matchAll(/^```ts\n(.*?)^```$/gms), ([, code], index) => [index + 1, code]);

test.each(samples)("sample %i of docs/library.md prints what it says", (_, sample) => {
  const printed = [];
  const log = (...values) => printed.push(formatWithOptions({ colors: false }, ...values));
  const { code } = transformSync(sample, { loader: "ts", format: "cjs" });
  new Function("require", "console", code)((name) => ({ "hilti-playground": library })[name], { log });
  expect(printed).not.toEqual([]);
  expect(printed).toEqual(Array.from(sample.matchAll(/\/\/ prints: (.*)$/gm), ([, line]) => line));
});
