import fc from "fast-check";
import { expect, test } from "vitest";
import { printedLines } from "../../debugger/lessons/claims.ts";
import { reportOf } from "../../debugger/report.ts";
import { finish } from "../../debugger/task.ts";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { runSource } from "../../testing/run-source.ts";
import { filesIn, SAMPLE_CAPTURES } from "../../testing/sample-files.ts";
import { sessionOf } from "../../testing/sessions.ts";

const FOLDER = filesIn("examples", ".hlt");
const sourceOf = (id) => new TextDecoder().decode(FOLDER[`${id}.hlt`]);
const linesOf = (source) => runSource(source, { files: SAMPLE_CAPTURES }).stdout.trimEnd().split("\n");

test("the scan detector reports the hasty scanner once, and misses the patient one narrowly", () => {
  const source = sourceOf("scan-detector");
  expect(linesOf(source)).toEqual(["26 s: 203.0.113.5 scans"]);
  expect(linesOf(source.replace("134.0", "129.0"))).toContain("129 s: 203.0.113.9 scans");
});

test("the rate limiter allows a burst of three, and then a request every 2 s", () => {
  expect(linesOf(sourceOf("rate-limiter"))).toEqual([
    ...Array(3).fill("1 s: 10.0.0.1 served"),
    "2 s: 10.0.0.1 REFUSED",
    "2 s: 10.0.0.2 served",
    "3 s: 10.0.0.1 served",
    "4 s: 10.0.0.1 REFUSED",
    "11 s: 10.0.0.1 served",
  ]);
});

test("the DNS cache keeps each answer for its own time to live", () => {
  expect(linesOf(sourceOf("dns-cache"))).toEqual([
    "1 s: www.test is 192.0.2.1 (asked)",
    "2 s: cdn.test is 192.0.2.7 (asked)",
    "3 s: wwww.test is unknown (asked)",
    "6 s: wwww.test is unknown (cached)",
    "11 s: cdn.test is 192.0.2.7 (cached)",
    "12 s: cdn.test is 192.0.2.8 (asked)",
    "14 s: www.test is 192.0.2.1 (cached)",
  ]);
});

test("the sender backs off, and gives up", () => {
  const session = sessionOf(sourceOf("retransmission"));
  finish(session.run());
  const nextTimer = () => reportOf(session).clocks[0].nextDeadline;
  while (nextTimer() !== undefined) finish(session.moveClock(nextTimer()));
  expect(printedLines(session).join(", ")).toBe(
    "0 s: send 1, 1 s: ack 1, 2 s: send 2, 4 s: resend 2, 5 s: ack 2, 7 s: duplicate ack 2, " +
      "8 s: send 3, 10 s: resend 3, 14 s: resend 3, 22 s: resend 3, 38 s: give up on 3",
  );
});

test("three shards count what the firewall sees, each pair in one place", () => {
  const pairOf = (line) =>
    line
      .match(/\d+(\.\d+){3}/g)
      .sort()
      .join();
  const expected = {};
  for (const pair of linesOf(sourceOf("firewall")).map(pairOf)) expected[pair] = (expected[pair] ?? 0) + 1;
  const lines = linesOf(sourceOf("sharded-flows"));
  const counts = lines.map((line) => [pairOf(line), Number(/(\d+)\)\)$/.exec(line)[1])]);
  expect(counts.sort()).toEqual(Object.entries(expected).sort());
  expect(new Set(lines.map((line) => line[1]))).toEqual(new Set("123"));
});

test("the HTTP parser finds the same requests wherever the stream is cut", () => {
  const source = sourceOf("http-parser");
  const parsed = [
    "(request,POST,/login)",
    "(header,host,shop.test)",
    "(header,content-length,8)",
    "(body,user=ann)",
    "(request,GET,/cart)",
    "(header,host,shop.test)",
  ];
  expect(linesOf(source)).toEqual(parsed);
  const stream = Array.from(source.matchAll(/call feed\(b(".*")\)/g), ([, piece]) => JSON.parse(piece)).join("");
  const property = fc.property(fc.array(fc.nat(stream.length), { size: "large" }), (cuts) => {
    const ends = [0, ...cuts.sort((a, b) => a - b)];
    const feeds = ends.map((from, index) => `call feed(b${JSON.stringify(stream.slice(from, ends[index + 1]))})\n`);
    expect(linesOf(source.replace(/void run\(\) \{.*/s, `void run() {\n${feeds.join("")}}\n`))).toEqual(parsed);
  });
  fc.assert(property, fuzzSettings(20));
});
