import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { directorFor, parseSchedule } from "../../machine/schedule.ts";
import { outcomesReported, outcomesUnder } from "../../testing/brute-force.ts";
import { programOf } from "../../testing/program-of.ts";
import { ROOT } from "../../testing/sample-files.ts";
import { excerptOf } from "./excerpt.ts";
import { verdict } from "./report.ts";
import { explore, Search } from "./search.ts";

const example = (name) => programOf(readFileSync(path.join(ROOT, "examples", `${name}.hlt`), "utf8"));
const texts = ({ outputs }) => outputs.map(({ text }) => text).sort();
const under = (program, schedule) => outcomesUnder(program, directorFor(parseSchedule(schedule), program));

const CHANNEL = "ref<channel<int<64>>>";
const LOCALS = "local int<64> x\nlocal int<64> n\nlocal bool ok";
const job = (name, body) => `void ${name}(${CHANNEL} c, int<64> v) {\n${LOCALS}\n${body}\n}\n`;
const times = (count, body) =>
  `@again:\n${body}\nn = incr n\nok = int.slt n ${count}\nif.else ok @again @done\n@done:\nn = 0\n`;
const program = (jobs, body) =>
  programOf(
    `module Main\nimport Hilti\n${jobs}void run() {\nlocal ${CHANNEL} c\n${LOCALS}\nc = new channel<int<64>>\n${body}\n}\n`,
  );
const WRITER = job("writer", "channel.write c v");
const TWO_WRITERS = "thread.schedule writer (c, 1) 1\nthread.schedule writer (c, 2) 2\n";

describe("the examples", () => {
  test.each([
    ["two-locks", "deadlock", 1],
    ["philosophers", "deadlock", 1],
    ["lost-update", "AssertionError with argument 'a deposit was lost'", 1],
    ["check-then-act", "WouldBlock", 1],
    ["reply-timeout", "IndexError", 0],
  ])("%s runs well by default, and has one failure that its schedule replays", (name, title, preemptions) => {
    const racy = example(name);
    const report = explore(racy);
    const { complete, failures } = report;
    expect(under(racy, "").outcomes).toEqual([expect.stringMatching(/^output/)]);
    expect(complete).toBe(true);
    expect(failures).toMatchObject([{ title: expect.stringContaining(title), preemptions }]);
    for (const [outcome, { schedule }] of outcomesReported(report))
      expect(under(racy, schedule).outcomes).toContain(outcome);
  });

  test.each([
    ["two-locks-fixed", ["Alice pays Bob\nBob pays Alice\n", "Bob pays Alice\nAlice pays Bob\n"]],
    ["lost-update-fixed", ["20\n"]],
  ])("%s is complete and clean", (name, outputs) => {
    const report = explore(example(name));
    expect(report).toMatchObject({ complete: true, failures: [] });
    expect(texts(report)).toEqual(outputs);
  });
});

describe("one schedule is enough for", () => {
  test.each([
    [
      "threads with a channel each",
      job("own", times(4, "channel.write c n\nx = channel.read c")),
      times(30, "c = new channel<int<64>>\nx = incr n\nthread.schedule own (c, 0) x") +
        "call Hilti::wait_for_threads()",
    ],
    [
      "threads that only look at one channel",
      job("look", "x = channel.size c\nx = channel.size c"),
      times(10, "x = incr n\nthread.schedule look (c, 0) x"),
    ],
    [
      "threads with a file each",
      job(
        "log",
        'local ref<file> f\nlocal string s\ns = call Hilti::fmt("%d", (v))\nf = new file\nfile.open f s\nfile.write f s',
      ),
      times(10, "x = incr n\nthread.schedule log (c, x) x"),
    ],
    [
      "a writer and a reader",
      job("produce", times(200, "channel.write c n")),
      "c = new channel<int<64>> 3\nthread.schedule produce (c, 0) 1\n" +
        times(200, "x = channel.read c\ncall Hilti::print(x)"),
    ],
    [
      "threads that sleep for different times",
      job("nap", "local double d\nd = int.as_sdouble v\ncall Hilti::sleep(d)\ncall Hilti::print(v)"),
      times(10, "x = incr n\nthread.schedule nap (c, x) x"),
    ],
  ])("%s", (_name, jobs, body) => {
    expect(explore(program(jobs, body))).toMatchObject({ complete: true, schedules: 1, outputs: [{ schedule: "" }] });
  });
});

describe("orders that matter", () => {
  test("outputs come fewest preemptions first", () => {
    const talk = job("talk", times(3, "call Hilti::print(v, False)"));
    const { outputs } = explore(program(talk, "thread.schedule talk (c, 1) 1\nthread.schedule talk (c, 2) 2"));
    const preemptions = outputs.map((output) => output.preemptions);
    expect(outputs).toHaveLength(20);
    expect(preemptions).toEqual(preemptions.toSorted());
    expect(outputs.slice(0, 2).map(({ text }) => text)).toEqual(["111222", "222111"]);
  });

  test("another thread may print between a job's output and its exception", () => {
    const jobs = job("fail", "call Hilti::print(v)\nx = int.div v x") + job("talk", "call Hilti::print(v)");
    const report = explore(program(jobs, "thread.schedule fail (c, 1) 1\nthread.schedule talk (c, 2) 2"));
    expect(texts(report)).toEqual(["1\n", "1\n2\n", "2\n1\n"]);
    expect(report.failures).toMatchObject([{ kind: "exception" }]);
  });

  test("a thread that is stuck from its start could have taken the item", () => {
    const jobs = job("take", "x = channel.read c") + job("relay", "thread.schedule take (c, 0) 2");
    const report = explore(program(jobs, "channel.write c 1\nthread.schedule relay (c, 0) 1\nx = channel.read c"));
    expect(report.failures).toMatchObject([{ kind: "deadlock" }]);
  });

  test("the lines of a shared file tell outcomes apart", () => {
    const log = "void log(ref<file> f, string line) {\nfile.write f line\n}\n";
    const body = 'local ref<file> f\nf = new file\nfile.open f "log"\nthread.schedule log (f, "a") 1\nfile.write f "m"';
    const { outputs } = explore(program(log, body));
    expect(outputs.map(({ files }) => files)).toEqual([
      [{ path: "log", text: "m\na\n" }],
      [{ path: "log", text: "a\nm\n" }],
    ]);
  });

  test("a variable that only a catch block reads still tells states apart", () => {
    const body = `${TWO_WRITERS}x = channel.read c\nn = channel.read c\ntry {\nn = channel.read_try c\n}\ncatch {\ncall Hilti::print(x)\n}`;
    expect(texts(explore(program(WRITER, body)))).toEqual(["1\n", "2\n"]);
  });
});

test("a long output is shown where it parts from the first", () => {
  const [first, other] = ["abcdefghij", "abcdegfhij"].map((letters) => [...letters, ""].join("\n"));
  expect(excerptOf(first, first, 4)).toEqual({ lines: [..."abcd"], after: "... 6 more lines" });
  expect(excerptOf(other, first, 4)).toEqual({
    before: "... 3 lines as in output 1",
    lines: [..."degf"],
    after: "... 3 more lines",
  });
});

describe("polling", () => {
  const poll = (pause) =>
    `@poll:\ntry {\nx = channel.read_try c\njump @got\n}\ncatch {\n${pause}\n}\njump @poll\n@got:\n`;

  test.each(["yield", "call Hilti::sleep(0.5)", ""])("with %j ends complete", (pause) => {
    const report = explore(program(WRITER, `${TWO_WRITERS}${poll(pause)}call Hilti::print(x)`));
    expect(report).toMatchObject({ complete: true, failures: [], endless: undefined });
    expect(texts(report)).toEqual(["1\n", "2\n"]);
  });

  test("with yield for a writer that sleeps first ends complete, in few states", () => {
    const sleeper = job("writer", "call Hilti::sleep(0.1)\nchannel.write c v");
    const report = explore(program(sleeper, `thread.schedule writer (c, 1) 1\n${poll("yield")}call Hilti::print(x)`), {
      bounds: { states: 500 },
    });
    expect(report).toMatchObject({ complete: true, outputs: [{ text: "1\n" }] });
  });

  test("that counts its tries never repeats a state, yet the other threads get their turns early", () => {
    const body = `${TWO_WRITERS}${poll("n = incr n")}call Hilti::print(x)\nok = int.sgeq n 0\ndebug.assert ok`;
    const report = explore(program(WRITER, body), { bounds: { states: 2000 } });
    expect(report).toMatchObject({ complete: false, shortfalls: [{ bound: "states" }] });
    expect(texts(report)).toEqual(["1\n", "2\n"]);
  });

  test("for what never comes is reported as endless, along with the exception that caused it", () => {
    const report = explore(
      program(job("fail", "x = int.div v x"), `thread.schedule fail (c, 1) 1\n${poll("yield")}x = 0`),
    );
    expect(report).toMatchObject({ complete: true, failures: [{ kind: "exception" }], outputs: [], endless: {} });
  });

  test("a loop that shares nothing does not hide the other threads", () => {
    const report = explore(
      program(job("fail", "x = int.div v x"), "thread.schedule fail (c, 1) 1\n@spin:\njump @spin"),
    );
    expect(report).toMatchObject({ complete: true, failures: [{ kind: "exception" }], endless: {} });
  });
});

describe("bounds", () => {
  const crowd = program(job("talk", "call Hilti::print(v)"), times(6, "x = incr n\nthread.schedule talk (c, x) x"));

  test.each([
    ["schedules", 10, "its bound of 10 schedules"],
    ["states", 100, "its bound of 100 states"],
    ["findings", 5, "its bound of 5 findings"],
    ["seconds", 0, "its bound of 0 seconds"],
    ["steps", 10, "cut off after 10 steps"],
  ])("the report names the bound on %s", (bound, value, words) => {
    const report = explore(crowd, { bounds: { [bound]: value } });
    expect(report).toMatchObject({ complete: false, shortfalls: [{ bound }] });
    expect(verdict(report)).toContain(words);
  });

  test("a search that is within them finds all 720 orders", () => {
    expect(explore(crowd)).toMatchObject({ complete: true, outputs: { length: 720 } });
  });

  test("a run that is too long to search still gives the default output", () => {
    const long = program("", `${times(500, "channel.write c n")}call Hilti::print("end")`);
    expect(explore(long, { bounds: { states: 50 } })).toMatchObject({
      complete: false,
      outputs: [{ text: "end\n", schedule: "" }],
    });
  });

  test("a limit of the machine's leaves the search incomplete", () => {
    const report = explore(crowd, { limits: { threads: 3 } });
    expect(report).toMatchObject({ complete: false, failures: [], shortfalls: [{ bound: "limit" }] });
  });

  test("a search that is left half way keeps what it has found", () => {
    const search = new Search(crowd);
    for (const run = search.run(); search.report().outputs.length === 0;) run.next();
    expect(search.report()).toMatchObject({ complete: false, shortfalls: [{ bound: "cancelled" }] });
  });
});
