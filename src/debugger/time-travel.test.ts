import fc from "fast-check";
import { test } from "vitest";
import { fuzzSettings } from "../testing/fuzz.ts";
import { filesIn } from "../testing/sample-files.ts";
import { checkWander, settingOf, wanders } from "../testing/sessions.ts";

const STATEFUL = [
  "thread",
  "timer",
  "channel",
  "map",
  "set",
  "list",
  "vector",
  "file",
  "iosrc",
  "bytes",
  "regexp",
  "hook",
];

const programs = [
  ...Object.entries(filesIn("examples", ".hlt")).map(([name, bytes]) => [name, bytes, 4] as const),
  ...Object.entries(filesIn("tests/programs", ".hlt"))
    .filter(([name]) => STATEFUL.includes(name.split("/")[0]) && !name.includes("/imports/"))
    .filter(([, bytes]) => !/# (error|link):/.test(new TextDecoder().decode(bytes)))
    .map(([name, bytes]) => [name, bytes, 1] as const),
];

test.each(programs)("any way to a step of %s gives the state of a straight run", (name, source, runs) => {
  const setting = settingOf(source);
  const { numRuns, seed } = fuzzSettings(runs);
  // Each program gets wanders of its own.
  const ownSeed = [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, seed);
  fc.assert(
    fc.property(wanders, (wander) => checkWander(setting, wander)),
    { numRuns, seed: ownSeed },
  );
});
