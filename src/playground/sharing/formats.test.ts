import { createHash } from "node:crypto";
import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { SAMPLE_MOMENT, SAMPLE_PROJECT } from "../../testing/sample-project.ts";
import type { WorkspaceFile } from "../workspace/files.ts";
import { FORMAT_VERSION, writeDocument } from "./document.ts";
import { decodeCodeLink, decodeLink, encodeLink } from "./link.ts";
import { decompress, MAX_UNPACKED_LINK, Unreadable } from "./packing.ts";
import { decodeProjectFile, encodeProjectFile } from "./project-file.ts";

const SAMPLE = { content: SAMPLE_PROJECT, moment: SAMPLE_MOMENT, leftOut: [] };
const FIXTURES = filesIn("tests/formats", "");

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const blob = (bytes: Uint8Array) => new Blob([new Uint8Array(bytes)]);
const linkTo = (json: string) => `1.${deflateSync(json).toString("base64url")}`;
const withFiles = (...files: WorkspaceFile[]) => ({ content: { ...SAMPLE_PROJECT, files }, moment: SAMPLE_MOMENT });
const noise = (outputLength: number) => createHash("shake256", { outputLength }).update(`${outputLength}`).digest();

describe.each(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1))("version %i", (version) => {
  test("a link opens whole", async () => {
    const payload = text(FIXTURES[`link-${version}.txt`]).trim().replace("#share=", "");
    expect(await decodeLink(payload)).toEqual(SAMPLE);
  });

  test("a project file opens whole", async () => {
    expect(await decodeProjectFile(blob(FIXTURES[`project-${version}.hiltiproject`]))).toEqual(SAMPLE);
  });
});

test("the document in the manual opens", async () => {
  const [, json] = /```json\n(.*?)```/s.exec(text(filesIn("docs", ".md")["formats.md"])) ?? [];
  expect((await decodeLink(linkTo(json))).content.files[1]).toEqual({
    name: "monday.pcap",
    bytes: Uint8Array.of(0xd4, 0xc3, 0xb2, 0xa1),
  });
});

test("any text and any bytes come back from a link and from a project file", async () => {
  const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "\ufeff", "\0\r\n\u2028"));
  const property = fc.asyncProperty(anyText, fc.uint8Array(), async (text, bytes) => {
    const shared = withFiles({ name: "a.hlt", text }, { name: "b.pcap", bytes });
    expect(await decodeLink((await encodeLink(shared)).payload)).toEqual({ ...shared, leftOut: [] });
    expect(await decodeProjectFile(blob(await encodeProjectFile(shared)))).toEqual({ ...shared, leftOut: [] });
  });
  await fc.assert(property, fuzzSettings(40));
});

test("60 lines of any example, with a breakpoint and clock moves, fit a link of 2,000 characters", async () => {
  const clockMoves = [40, 41, 57].map((step) => ({ step, to: `${step}250000000` }));
  for (const [name, bytes] of Object.entries(filesIn("examples", ".hlt"))) {
    const files = [{ name, text: text(bytes).split("\n").slice(0, 60).join("\n") }];
    const content = { ...SAMPLE_PROJECT, files, breakpoints: SAMPLE_PROJECT.breakpoints.slice(0, 1), bookmarks: [] };
    const { payload } = await encodeLink({ content, moment: { ...SAMPLE_MOMENT, step: 58, clockMoves } });
    expect(`https://example.org/course/hilti/#share=${payload}`.length, name).toBeLessThan(2000);
  }
});

test("captures that are too large for a link are left out by name, the largest first", async () => {
  const sizes = { "huge.pcap": 70_000, "large.pcap": 5000, "small.pcap": 2000 };
  const captures = Object.entries(sizes).map(([name, size]) => ({ name, bytes: noise(size) }));
  const link = await encodeLink(withFiles({ name: "main.hlt", text: "" }, ...captures));
  const { content, leftOut } = await decodeLink(link.payload);
  expect(link.leftOut).toEqual(["huge.pcap", "large.pcap"]);
  expect(leftOut).toEqual(link.leftOut);
  expect(content.files.map(({ name }) => name)).toEqual(["main.hlt", "small.pcap"]);
});

describe("limits", () => {
  test("nothing is written that could not be read back", async () => {
    const source = (text: string) => withFiles({ name: "main.hlt", text });
    await expect(encodeLink(source(noise(90_000).toString("base64")))).rejects.toThrow("too large");
    await expect(encodeLink(source(" ".repeat(MAX_UNPACKED_LINK)))).rejects.toThrow("too large");
    const capture = withFiles({ name: "a.pcap", bytes: new Uint8Array(300 * 1024 ** 2) });
    await expect(encodeProjectFile(capture)).rejects.toThrow("at most 384 MiB");
    const many = withFiles(...Array.from({ length: 1001 }, (_, index) => ({ name: `${index}.hlt`, text: "" })));
    await expect(encodeProjectFile(many)).rejects.toThrow("more than 1000 files");
    await expect(decodeLink(linkTo(JSON.stringify({ version: 1, ...many.content })))).rejects.toThrow("1000 files");
  });

  test("a short link that unpacks to too much is refused", async () => {
    await expect(decodeLink(linkTo(" ".repeat(MAX_UNPACKED_LINK + 1)))).rejects.toThrow("limit of 16 MiB");
  });

  test("unpacking stops just past the limit", async () => {
    const packed = blob(gzipSync("x".repeat(2048)));
    expect(await decompress(packed, "gzip", 2048)).toHaveLength(2048);
    await expect(decompress(packed, "gzip", 2047)).rejects.toThrow("more than the limit");
  });
});

describe("damage", () => {
  test("a link cut off anywhere says so", async () => {
    const { payload } = await encodeLink(SAMPLE);
    for (let length = 0; length < payload.length; length++) {
      await expect(decodeLink(payload.slice(0, length))).rejects.toThrow("damaged or cut off");
    }
  });

  test("the punctuation of a sentence around a link does no harm", async () => {
    expect(await decodeLink(`${(await encodeLink(SAMPLE)).payload}).`)).toEqual(SAMPLE);
  });

  test("a newer format, a wrong field and a foreign file are each named", async () => {
    await expect(decodeLink("2.abcd")).rejects.toThrow("newer playground (format 2)");
    await expect(decodeProjectFile(blob(gzipSync('{"version":7}')))).rejects.toThrow("newer playground (format 7)");
    await expect(decodeLink(linkTo(writeDocument(SAMPLE).replace('"line":12', '"line":0')))).rejects.toThrow(
      "breakpoints.0.line",
    );
    await expect(decodeProjectFile(new Blob(["module Main"]))).rejects.toThrow("not a project file");
  });

  const refusal = (error: unknown) => {
    expect(error).toBeInstanceOf(Unreadable);
    return undefined;
  };

  test("with bytes changed, a link or a project file is refused or reads as before", async () => {
    const json = writeDocument(SAMPLE);
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 })), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.asyncProperty(edits, async (edits) => {
      const damage = (bytes: Buffer) =>
        Buffer.from(edits.reduce((all, [at, cut, put]) => all.toSpliced(at % all.length, cut, ...put), [...bytes]));
      const link = await decodeLink(`1.${damage(deflateSync(json)).toString("base64url")}`).catch(refusal);
      const file = await decodeProjectFile(blob(damage(gzipSync(json)))).catch(refusal);
      expect([link ?? SAMPLE, file ?? SAMPLE]).toEqual([SAMPLE, SAMPLE]);
    });
    await fc.assert(property, fuzzSettings(200));
  });

  test("with any value in any field, a document is refused or can be shared again", async () => {
    const json = writeDocument(SAMPLE);
    let fields = 0;
    JSON.parse(json, (_key, value) => (fields++, value));
    const property = fc.asyncProperty(
      fc.nat(fields - 1),
      fc.option(fc.jsonValue(), { nil: undefined }),
      async (field, value) => {
        let index = 0;
        const changed = JSON.stringify(JSON.parse(json, (_key, old) => (index++ === field ? value : old))) ?? "";
        const shared = await decodeLink(linkTo(changed)).catch(refusal);
        expect(await decodeProjectFile(blob(gzipSync(changed))).catch(refusal)).toEqual(shared);
        if (shared) expect((await decodeLink((await encodeLink(shared)).payload)).content).toEqual(shared.content);
      },
    );
    await fc.assert(property, fuzzSettings(200));
  });
});

describe("#code=", () => {
  const source = 'module Main\nx = int.add +1 2 # "50%" & é\n';

  test.each([
    ["encodeURIComponent", encodeURIComponent(source)],
    ["encodeURI", encodeURI(source)],
    ["a form encoder", new URLSearchParams({ code: source }).toString().slice("code=".length)],
    ["a Windows file", encodeURIComponent(`\ufeff${source.replaceAll("\n", "\r\n")}`)],
  ])("reads what comes from %s", (_name, encoded) => {
    expect(decodeCodeLink(encoded)).toBe(source);
  });

  test("says when it is cut off inside an escape", () => {
    expect(() => decodeCodeLink("module%20Main%C3")).toThrow("damaged or cut off");
  });
});
