// Runs each tests/programs/FAMILY/*.hlt against its own comments. `-t FAMILY/` picks one family.
// The modules in FAMILY/imports/ are there to be imported; one that a `# link: NAME.hlt` comment names is linked too.
import path from "node:path";
import { test } from "vitest";
import { expectAsCommented } from "./expectations.ts";
import { ENGINES, runSource } from "./run-source.ts";
import { filesIn, SAMPLE_CAPTURES } from "./sample-files.ts";

for (const [name, bytes] of Object.entries(filesIn("tests/programs", ".hlt"))) {
  if (name.includes("/imports/")) continue;
  test.each(ENGINES)(`${name} (%s)`, (engine) => {
    const source = new TextDecoder().decode(bytes);
    const imports = filesIn(path.join("tests/programs", path.dirname(name), "imports"), ".hlt");
    const link = Array.from(source.matchAll(/^# link: (.+)$/gm), ([, linked]) => linked);
    expectAsCommented(source, runSource(source, { files: { ...SAMPLE_CAPTURES, ...imports }, link, engine }));
  });
}
