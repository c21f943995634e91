import { expect, test } from "vitest";
import { LIBRARY_FUNCTIONS } from "../instructions/library.ts";
import { exampleProgram } from "../instructions/record/example.ts";
import { MNEMONICS, overloadsOf } from "../instructions/table.ts";
import { TOPICS } from "../language/topics.ts";
import { tokenize } from "../syntax/lexer.ts";
import { expectAsCommented } from "./expectations.ts";
import { ENGINES, runSource } from "./run-source.ts";
import { SAMPLE_CAPTURES } from "./sample-files.ts";

const records = [...[...MNEMONICS].flatMap((mnemonic) => overloadsOf(mnemonic)), ...LIBRARY_FUNCTIONS];

test("every mnemonic has an example that uses it", () => {
  const shown = records.filter(({ name, example = "" }) => tokenize(example).some(({ text }) => text === name));
  const names = new Set(shown.map(({ name }) => name));
  expect([...new Set(records.map(({ name }) => name))].filter((name) => !names.has(name))).toEqual([]);
});

for (const { id, example } of [...records, ...TOPICS.map(({ name, example }) => ({ id: name, example }))]) {
  if (!example) continue;
  test(`the example of ${id}`, () => {
    const source = exampleProgram(example);
    for (const engine of ENGINES) expectAsCommented(source, runSource(source, { files: SAMPLE_CAPTURES, engine }));
  });
}
