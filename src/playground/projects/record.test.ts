import { expect, test } from "vitest";
import * as v from "valibot";
import { filesIn } from "../../testing/sample-files.ts";
import { SAMPLE_PROJECT } from "../../testing/sample-project.ts";
import { compareStamps, fromRecord, RecordSchema, toRecord } from "./record.ts";

test("a project saved in version 1 opens whole, and is saved the same way", async () => {
  const fixture = filesIn("tests/formats", ".json")["saved-project-1.json"];
  const { record, binaries } = JSON.parse(new TextDecoder().decode(fixture));
  const project = await fromRecord(v.parse(RecordSchema, record), async (id) => Uint8Array.from(binaries[id]));
  expect(project.content).toEqual(SAMPLE_PROJECT);
  expect(toRecord(project)).toEqual(record);
});

test("a tab writes over its own older state or the one it read, and over nothing else", () => {
  const mine = { stamp: { writer: "me", count: 5 }, base: { writer: "other", count: 2 } };
  const against = (writer: string, count: number) => compareStamps(mine, { writer, count });
  expect([against("me", 4), against("other", 2)]).toEqual(["follows", "follows"]);
  expect([against("me", 5), against("me", 6)]).toEqual(["outdated", "outdated"]);
  expect([against("other", 3), against("third", 2)]).toEqual(["conflicts", "conflicts"]);
});
