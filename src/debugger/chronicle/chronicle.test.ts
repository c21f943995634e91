import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sentence, sessionOf } from "../../testing/sessions.ts";
import { plainText } from "../sentence.ts";
import { finish } from "../task.ts";
import { chronicleOf } from "./chronicler.ts";
import { eventList } from "./event-list.ts";
import { executionsOf } from "./executions.ts";
import { goneEntries } from "./gone-entries.ts";
import { historyMarks } from "./history-marks.ts";
import { rewindPoint } from "./rewind-point.ts";
import { storyOf } from "./story.ts";
import { timelineOf } from "./timeline.ts";

const SECOND = 1_000_000_000n;

/** The body starts on line 8. */
function finished(body) {
  const session = sessionOf(`module Main
import Hilti
global ref<set<int<64>>> seen
void run() {
local bool more
local int<64> n
local time now
${body}
}`);
  finish(session.run());
  return session;
}

function story(session, serial = 0) {
  const object = session.machine.scheduler.main.globals[0].id;
  const { lines, verdict } = finish(storyOf(session, { kind: "entry", object, serial }));
  return {
    lines: lines.map(({ text }) => plainText(text)),
    steps: lines.map(({ step }) => step),
    verdict: plainText(verdict),
  };
}

const REFRESHED = `seen = new set<int<64>>
set.timeout seen Expire::Access interval(10.0)
timer_mgr.advance time(1.0)
set.insert seen 7
timer_mgr.advance time(3.0)
more = set.exists seen 7
timer_mgr.advance time(14.0)`;

describe("a short run", () => {
  test("a gone entry tells its life, with the step of each line", () => {
    expect(story(finished(REFRESHED))).toEqual({
      lines: [
        "inserted at 1 s on line 11",
        "refreshed at 3 s by set.exists on line 13",
        "due at 13 s",
        "removed when line 14 advanced the clock to 14 s",
      ],
      steps: [4, 6, undefined, 7],
      verdict: "It is gone because nothing accessed it between 3 s and its deadline, 13 s.",
    });
  });

  test("a story knows nothing of the steps still to come", () => {
    const session = finished(REFRESHED);
    finish(session.seek(6));
    expect(story(session).verdict).toMatch(
      /shows 3 s, which is 10 s before the deadline.*once by set.exists on line 13/,
    );
    expect(finish(goneEntries(session)).size).toBe(0);
  });

  test.each([
    ["seen = new set<int<64>>\nset.insert seen 7", "seen has no timeout"],
    [
      "seen = new set<int<64>>\nset.insert seen 7\nset.timeout seen Expire::Create interval(1.0)",
      "inserted before line 10 set the timeout",
    ],
    [
      "local ref<timer_mgr> own\nown = new timer_mgr\nseen = new set<int<64>> own\nset.timeout seen Expire::Create interval(1.0)\nset.insert seen 7\ntimer_mgr.advance_global time(5.0)",
      "its clock, own, has never been advanced",
    ],
  ])("a live entry says why it is still there (%#)", (body, reason) => {
    expect(story(finished(body)).verdict).toContain(reason);
  });

  test("the timeline has the entry's bar, its access and its end", () => {
    const [axis] = finish(timelineOf(finished(REFRESHED), { filter: "" })).axes;
    expect(axis).toMatchObject({ name: "main clock", isGlobal: true, now: 14n * SECOND, extent: [0n, 14n * SECOND] });
    expect(axis.lives).toMatchObject([
      { label: "7", start: SECOND, accesses: [3n * SECOND], deadline: 13n * SECOND, end: { how: "expired" } },
    ]);
  });

  test("timers for one function are told apart by their arguments", () => {
    const set = (name) => `bell = new timer Hilti::sleep (${name})\ntimer_mgr.schedule time(5.0) bell`;
    const [axis] = finish(
      timelineOf(finished(`local ref<timer> bell\n${set("1.5")}\n${set("2.0")}`), { filter: "" }),
    ).axes;
    expect(axis.lives.map(({ label }) => label.replace(/^[^(]*/, ""))).toEqual(["(1.5)", "(2.0)"]);
  });

  test("a time leads to the last step at which the clock had not passed it", () => {
    const session = finished(REFRESHED);
    const manager = session.machine.scheduler.main.timers.id;
    const stepAt = (time) => finish(rewindPoint(session, { manager, time, limit: session.step })).step;
    expect([0n, 2n, 3n, 13n, 14n].map((seconds) => stepAt(seconds * SECOND))).toEqual([2, 4, 6, 6, 8]);
  });

  test("a new future replaces the events of the old one", () => {
    const session = finished(REFRESHED);
    expect(finish(historyMarks(session))).toEqual([
      { kind: "inserted", step: 4 },
      { kind: "expired", step: 7 },
    ]);
    finish(session.seek(4));
    finish(session.moveClock(11n * SECOND));
    expect(story(session).lines.at(-1)).toBe("removed when you advanced the clock to 11 s");
    expect(finish(historyMarks(session)).map(({ kind, step }) => `${kind} ${step}`)).toEqual([
      "inserted 4",
      "moved 5",
      "expired 5",
    ]);
  });
});

describe("a run with more events than are kept", () => {
  const session = finished(`seen = new set<int<64>>
set.timeout seen Expire::Create interval(1000.0)
@top:
set.insert seen n
now = time.add now interval(1.0)
timer_mgr.advance now
n = incr n
more = int.slt n 25000
if.else more @top @done
@done:
return.void`);

  test("an early entry still has its story", () => {
    expect(finish(chronicleOf(session)).isComplete).toBe(false);
    expect(story(session, 3).lines).toEqual([
      "inserted at 3 s on line 11",
      "due at 16 min 43 s",
      "removed when line 13 advanced the clock to 16 min 43 s",
    ]);
  });

  test("the timeline is a census, until a filter leaves few enough entries", () => {
    const [axis] = finish(timelineOf(session, { filter: "" })).axes;
    expect(axis.lives).toBeUndefined();
    expect(axis.census.at(-1)).toMatchObject({ live: 999, expired: 24_001 });
    const [filtered] = finish(timelineOf(session, { filter: "2345" })).axes;
    expect(filtered.lives.map(({ label }) => label).slice(0, 3)).toEqual(["2345", "12345", "22345"]);
  });

  test("a line lists its executions around the present, with their values", () => {
    const { total, executions } = finish(executionsOf(session, { file: "main.hlt", line: 14 }));
    expect(total).toBe(25_000);
    expect(executions.at(-1)).toMatchObject({ pass: 25_000, inputs: ["n = 24999"], result: "n = 25000" });
  });

  test("events are made again for the step that is asked about", () => {
    finish(session.seek(2 + 6 * 5000));
    const { rows } = finish(eventList(session, { filter: { kind: "expired" }, count: 1 }));
    expect(rows.map(({ text }) => plainText(text))).toEqual(["4000 from seen"]);
    expect(finish(eventList(session, { filter: {}, count: 1 })).rows[0].kind).toBe("expired");
  });
});

test("packets keep their ticks under a key filter", () => {
  const session = sessionOf(readFileSync("examples/firewall.hlt"));
  finish(session.runFromStart());
  const [whole] = finish(timelineOf(session, { filter: "" })).axes;
  const [narrow] = finish(timelineOf(session, { filter: whole.lives[0].label })).axes;
  expect(whole.packets.length).toBeGreaterThan(0);
  expect(narrow.packets).toEqual(whole.packets);
});

test("a timeout that comes after an entry says that the entry gets no timer", () => {
  const late = (first) => {
    const session = finished(`seen = new set<int<64>>\n${first}\nset.timeout seen Expire::Create interval(5.0)\nn = 2`);
    finish(session.seek(3));
    return sentence(session);
  };
  expect(late("set.insert seen 7")).toMatch(/Those that are there already get no timer\.$/);
  expect(late("n = 1")).toBe("New entries of seen now expire 5 s after they are added.");
});
