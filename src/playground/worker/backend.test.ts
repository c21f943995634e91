import { describe, expect, test } from "vitest";
import { START } from "../../debugger/moment.ts";
import { plainText } from "../../debugger/sentence.ts";
import { Backend } from "./backend.ts";

const ENDLESS = "module Main\nvoid run() {\nlocal int<64> n\n@top:\nn = incr n\njump @top\n}\n";
const TIMER = `module Main
import Hilti
global ref<set<string>> seen
void ring() {
  call Hilti::print("ring")
}
void run() {
  local ref<timer> alarm
  seen = new set<string>
  set.timeout seen Expire::Create interval(2.0)
  set.insert seen "a"
  alarm = new timer ring ()
  timer_mgr.schedule time(5.0) alarm
}
`;

const projectOf = (source) => ({ files: new Map([["main.hlt", source]]), linked: ["main.hlt"] });

function backendOf(source) {
  const backend = new Backend();
  expect(backend.load(projectOf(source), START).problems).toEqual([]);
  return backend;
}

const firstNews = (backend) => new Promise((resolve) => backend.listen(resolve));

describe("a long command", () => {
  test("answers views of the present while it runs, and stops on Pause", async () => {
    const backend = backendOf(ENDLESS);
    const run = backend.perform({ kind: "run" });
    await firstNews(backend);
    const { data } = await backend.view(1, "report", undefined);
    expect(data.step).toBeGreaterThan(0);
    backend.pause();
    const { report, isFinished } = await run;
    expect(isFinished).toBe(false);
    expect(report.lastStep.step).toBe(report.step);
  });

  test("shows no state that it only passes on the way to another", async () => {
    const backend = backendOf(ENDLESS);
    const seek = backend.perform({ kind: "seek", step: 30_000_000 });
    const { data } = await backend.view(1, "report", undefined);
    expect(data.step).toBe(30_000_000);
    await seek;
  });

  test("gives no outcome for a session that has been replaced", async () => {
    const backend = backendOf(ENDLESS);
    const run = backend.perform({ kind: "run" });
    await firstNews(backend);
    backend.load(projectOf(TIMER), START);
    expect(await run).toBeUndefined();
    expect((await backend.perform({ kind: "run" })).report.status).toBe("finished");
  });
});

test("a slow view lets a command pass, and can be cancelled", async () => {
  const backend = backendOf(ENDLESS);
  await backend.perform({ kind: "seek", step: 200_000_000 });
  const marks = backend.view(7, "historyMarks", undefined);
  expect((await backend.perform({ kind: "stepBy", steps: -1 })).report.step).toBe(199_999_999);
  backend.cancel(7);
  expect(await marks).toBeUndefined();
});

test("a project that does not compile leaves the session as it was", async () => {
  const backend = backendOf(TIMER);
  await backend.perform({ kind: "stepBy", steps: 2 });
  const { report, problems } = backend.load(projectOf("module Main\nvoid run() {\nx = 1\n}\n"), START);
  expect([report, problems[0].line]).toEqual([undefined, 3]);
  expect((await backend.view(1, "report", undefined)).data.step).toBe(2);
});

test("clock commands go by where the clock stands when their turn comes", async () => {
  const backend = backendOf(TIMER);
  const second = { kind: "advance", by: 1_000_000_000n };
  const outcomes = await Promise.all([{ kind: "run" }, second, second].map((command) => backend.perform(command)));
  expect(plainText(outcomes[2].report.sentence)).toBe('You moved the clock to 2 s: "a" expired from seen.');

  await backend.perform({ kind: "stepBy", steps: -2 });
  const { report } = await backend.perform({ kind: "intoTimer" });
  expect([report.clocks[0].now, report.position.routine, report.canUndo]).toEqual([5_000_000_000n, "ring", true]);
  expect((await backend.perform({ kind: "advance", by: 2n ** 63n })).refusal).toContain("292 years");
});

test("a state that keeps growing pauses the run with a message, and its past stays in reach", async () => {
  const backend = backendOf(`module Main
void run() {
  local ref<list<ref<bytes>>> hoard
  local ref<bytes> block
  local ref<bytes> copy
  local int<64> n
  hoard = new list<ref<bytes>>
  block = b"x"
@double:
  copy = bytes.copy block
  bytes.append block copy
  n = incr n
  local bool more
  more = int.slt n 17
  if.else more @double @keep
@keep:
  copy = new bytes
  bytes.append copy block
  list.push_back hoard copy
  jump @keep
}
`);
  const { refusal, report } = await backend.perform({ kind: "run" });
  expect(refusal).toContain("memory");
  expect((await backend.perform({ kind: "run" })).refusal).toContain("memory");
  expect((await backend.perform({ kind: "seek", step: report.step >> 1 })).isFinished).toBe(true);
}, 60_000);
