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

test.each([
  ["global", "variables"],
  ["variable", "variables"],
  ["function", "functions"],
  ["loop", "loops"],
  ["while", "loops"],
  ["compare", "comparisons"],
  [">=", "comparisons"],
  ["label", "branches"],
  ["falls through", "branches"],
  ["import", "modules"],
  ["catch", "exceptions"],
])("%s leads to the topic %s", (search, topic) => {
  expect(found(search)[0]).toBe(topic);
});

test("no general mnemonic with several forms is summed up by its first", () => {
  const overloaded = entries.filter(({ family, forms }) => family === "general" && forms.length > 1);
  expect(overloaded.map(({ name }) => name)).toContain("new");
  expect(overloaded.filter(({ summary, forms }) => summary === forms[0].doc)).toEqual([]);
});
