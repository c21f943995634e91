// Runs each whole program in the docs that says what it expects, as a test program is run.
import { expect, test } from "vitest";
import { expectAsCommented } from "./expectations.ts";
import { runSource } from "./run-source.ts";
import { filesIn, SAMPLE_CAPTURES } from "./sample-files.ts";

function samplesIn(page) {
  return Array.from(new TextDecoder().decode(page).matchAll(/^```hilti\n(.*?)^```/gms), ([, source]) => source);
}

const isChecked = (source) => /^module /m.test(source) && /# (expect|error|stderr):/.test(source);

const pages = filesIn("docs", ".md");

test("the language tour has no sample that goes unchecked", () => {
  const samples = samplesIn(pages["language.md"]);
  expect(samples).not.toEqual([]);
  expect(samples.filter((source) => !isChecked(source))).toEqual([]);
});

for (const [name, page] of Object.entries(pages)) {
  for (const [index, source] of samplesIn(page).entries()) {
    if (!isChecked(source)) continue;
    test(`sample ${index + 1} of docs/${name}`, () => {
      expectAsCommented(source, runSource(source, { files: SAMPLE_CAPTURES }));
    });
  }
}
