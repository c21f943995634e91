import { expect, test } from "vitest";
import { SAMPLE_CAPTURES } from "../../testing/sample-files.ts";
import { linkedPaths, nameProblem, unusedName } from "../workspace/files.ts";
import { fileFromDisk, mergeFiles } from "./disk-files.ts";

const SOURCE = "module Main\n# café €\n";
const CAPTURE = SAMPLE_CAPTURES["sample.pcap"];

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${SOURCE}`)],
  ["UTF-16 with CRLF", Buffer.from(`\ufeff${SOURCE.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(SOURCE, "utf16le").swap16()],
  ["Windows-1252 with CR", Buffer.from("module Main\r# caf\xe9 \x80\r", "latin1")],
])("%s reads like a clean file", (_name, bytes) => {
  expect(fileFromDisk("mon café.hlt", bytes)).toEqual({ name: "mon café.hlt", text: SOURCE });
});

test.each([
  ["flows.hlt.txt", "flows.hlt"],
  ["flows.txt", "flows.hlt"],
  ["FLOWS.HLT", "FLOWS.HLT"],
  ["cafe\u0301.hlt", "café.hlt"],
])("%s gets the tab %s", (name, tab) => {
  expect(fileFromDisk(name, Buffer.from(SOURCE))).toMatchObject({ name: tab });
});

test("a capture is known by its name or by its content", () => {
  expect(fileFromDisk("monday", CAPTURE)).toEqual({ name: "monday", bytes: CAPTURE });
  expect(fileFromDisk("cut.pcap", Uint8Array.of(1))).toEqual({ name: "cut.pcap", bytes: Uint8Array.of(1) });
});

test("other binary files are refused with their cause", () => {
  expect(fileFromDisk("main.hlt", CAPTURE)).toEqual({ error: expect.stringContaining("packet capture") });
  expect(fileFromDisk("notes.pdf", Buffer.from("%PDF-1.7"))).toEqual({ error: expect.stringContaining("PDF") });
});

test("a second Main module takes the first one's place in the program, and nothing is dropped", () => {
  const present = [
    { name: "main.hlt", text: SOURCE },
    { name: "lib.hlt", text: "module Lib" },
  ];
  const { files, replaced, unlinked } = mergeFiles(present, [
    { name: "lib.hlt", text: "module Lib # new" },
    { name: "mine.hlt", text: "# mine\n\u00a0module\u00a0Main" },
  ]);
  expect({ replaced, unlinked }).toEqual({ replaced: ["lib.hlt"], unlinked: ["main.hlt"] });
  expect(files.map(({ name }) => name)).toEqual(["main.hlt", "lib.hlt", "mine.hlt"]);
  expect(linkedPaths(files)).toEqual(["lib.hlt", "mine.hlt"]);
});

test("of several Main modules that arrive together, the first is linked", () => {
  const { files, unlinked } = mergeFiles(
    [],
    ["a.hlt", "b.hlt"].map((name) => ({ name, text: SOURCE })),
  );
  expect({ linked: linkedPaths(files), unlinked }).toEqual({ linked: ["a.hlt"], unlinked: ["b.hlt"] });
});

test("names differ in more than case, and hold no path", () => {
  expect(
    unusedName(
      "main.hlt",
      ["Main.hlt", "main2.hlt"].map((name) => ({ name, text: "" })),
    ),
  ).toBe("main3.hlt");
  expect(nameProblem("../main.hlt")).toContain("slashes");
});
