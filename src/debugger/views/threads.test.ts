import { expect, test } from "vitest";
import { WINDOW } from "../../testing/looking.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { sessionOf } from "../../testing/sessions.ts";
import { finish } from "../task.ts";
import { PANEL_VIEWS as views } from "./panel-views.ts";

const EXAMPLES = filesIn("examples", ".hlt");

function stepUntil(session, holds) {
  while (!holds() && !session.present.isAtEnd) finish(session.seek(session.step + 1));
}

const threads = (session, query = {}) => finish(views.threads(session, { ...WINDOW, ...query }));
const variables = (session, root) =>
  views.values(session, { root, keys: [], ...WINDOW }).rows.map(({ name, text }) => `${name} = ${text}`);

test("a channel shows its slots and who waits, and a waiter's variables can be looked at", () => {
  const session = sessionOf(EXAMPLES["channels.hlt"]);
  const channel = () => views.channels(session, { count: 1 }).cards.at(0);
  expect(threads(session)).toBeUndefined();

  stepUntil(session, () => channel()?.writers.total);
  expect(channel()).toMatchObject({ name: "queue", capacity: 2, items: [{ text: "1" }, { text: "2" }], emptySlots: 0 });
  expect(threads(session).rows).toMatchObject([
    { name: "main", stateText: "waits to write to queue", changed: true },
    { name: "thread 1", state: "running", place: { routine: "consume" } },
  ]);
  expect(views.frames(session, WINDOW).rows[0].call).toBe("consume(queue)");
  const [{ thread, job }] = channel().writers.first;
  expect(variables(session, { kind: "locals", thread, job })).toContain("n = 3");
  expect(variables(session, { kind: "locals" })).toContain("n = 0");

  finish(session.seek(session.step + 1));
  expect(channel()).toMatchObject({ justRead: { serial: 0, text: "1" }, emptySlots: 1, writers: { total: 0 } });
  expect(threads(session).rows[0]).toMatchObject({ state: "ready", queued: 0, queuedCalls: [] });
  stepUntil(session, () => channel().readers.total);
  expect(channel()).toMatchObject({ size: 0, readers: { first: [{ name: "thread 1" }] } });
});

test("threads show their queued jobs, their context and their own globals", () => {
  const session = sessionOf(EXAMPLES["threads.hlt"]);
  finish(session.seek(2));
  expect(threads(session).rows[1]).toMatchObject({
    name: "thread 200",
    state: "ready",
    queuedCalls: ['count("by id")', 'count("by id again")'],
  });
  stepUntil(session, () => views.scope(session, {}).routine === "inspect");
  expect(threads(session, { search: "running" }).rows).toMatchObject([{ context: ["host = 10.1.0.1"] }]);
  finish(session.run());
  expect(threads(session).rows.slice(0, 2)).toMatchObject([
    { state: "finished", globals: ["jobs = 0"] },
    { state: "idle", globals: ["jobs = 2"] },
  ]);
  expect(variables(session, { kind: "globals", thread: 200 })).toEqual(["jobs = 2"]);
});

test("a deep stack comes in windows, and each frame has its own variables", () => {
  const session = sessionOf(`module Main
import Hilti
void dive(int<64> n) {
    local int<64> deeper
    deeper = incr n
    call dive(deeper)
}
void run() {
    call dive(0)
}`);
  finish(session.seek(20_001));
  const top = views.frames(session, { from: 0, count: 2 });
  expect(top).toMatchObject({
    total: 10_002,
    rows: [
      { call: "dive(10000)", isNew: true },
      { call: "dive(9999)", line: 6 },
    ],
  });
  expect(views.frames(session, { from: Infinity, count: 2 }).rows.map(({ call }) => call)).toEqual([
    "dive(0)",
    "run()",
  ]);
  expect(variables(session, { kind: "locals", depth: 7 })).toEqual(["n = 5", "deeper = 6"]);
});
