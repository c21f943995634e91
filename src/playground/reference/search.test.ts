import { expect, test } from "vitest";
import { referenceEntries } from "../../language/reference.ts";
import { searchReference } from "./search.ts";

const entries = referenceEntries();
const found = (search) => searchReference(entries, search).map(({ name }) => name);

test("a whole name comes before the entries that only mention it", () => {
  expect(found("MAP.GET").slice(0, 2)).toEqual(["map.get", "map.get_default"]);
  expect(found("print")[0]).toBe("Hilti::print");
});

test("every word must be found, in the name, the text or the exceptions", () => {
  expect(found("set insert")[0]).toBe("set.insert");
  expect(found("channel wouldblock")).toContain("channel.read_try");
  expect(found("channel (.*")).toEqual([]);
  expect(found("  ")).toHaveLength(entries.length);
});
