import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { programOf } from "../../testing/program-of.ts";
import { ROOT } from "../../testing/sample-files.ts";
import { explore } from "../explore/search.ts";
import { START } from "../moment.ts";
import { Session } from "../session.ts";
import { finish } from "../task.ts";
import { deadlockOf } from "./deadlock.ts";
import { BadSchedule, checkSpent, dropMisfit } from "./misfit.ts";
import { objectionTo } from "./project-schedules.ts";
import { routesOf } from "./routes.ts";
import { candidatesOf, choiceWatch } from "./steering.ts";
import { swimlanesOf } from "./swimlanes.ts";

const example = (name) => readFileSync(path.join(ROOT, "examples", `${name}.hlt`), "utf8");
const start = (source, schedule = "") =>
  new Session({ program: programOf(source), files: new Map() }, { ...START, schedule });

function ended(source, schedule) {
  const session = start(source, schedule);
  finish(session.run());
  return session;
}

const spans = ({ spans }) =>
  spans.toSorted((a, b) => a.from - b.from).map(({ kind, from, to }) => `${kind} ${from}-${to}`);
const arrows = ({ arrows }) =>
  arrows.map(({ kind, from, to }) => `${kind} ${from.thread}@${from.step} ${to.thread}@${to.step}`);

test("lanes show who ran, queued and was blocked at each step", () => {
  const swimlanes = finish(swimlanesOf(ended(example("two-locks"), "v1-6t2")));
  expect(swimlanes.lanes.map(spans)).toEqual([
    ["running 0-5", "blocked 5-10"],
    ["queued 3-5", "running 5-6", "queued 6-8", "running 8-9", "blocked 9-10"],
    ["queued 4-6", "running 6-8", "blocked 8-10"],
  ]);
  expect(arrows(swimlanes)).toEqual(["job main@3 1@3", "job main@4 2@4"]);
});

test("a job's arrow starts at thread.schedule even if the thread is set up first, and an item's ends at its read", () => {
  const swimlanes = finish(
    swimlanesOf(
      ended(`module Main
import Hilti
global int<64> n
init void set_up() {
    n = 1
}
void reply(ref<channel<bool>> c) {
    channel.write c True
}
void run() {
    local ref<channel<bool>> c
    local bool b
    c = new channel<bool>
    thread.schedule reply (c) 7
    b = channel.read c
}`),
    ),
  );
  expect(arrows(swimlanes)).toEqual(["job main@4 7@4", "item 7@8 main@10"]);
});

test("a timer fires in the lane of its thread", () => {
  const { lanes } = finish(swimlanesOf(ended(example("reply-timeout"), "v1-14m")));
  const firing = lanes.filter(({ marks }) => marks.some(({ title }) => title === "A timer fires: give_up"));
  expect(firing.map(({ thread }) => thread)).toEqual(["1"]);
});

test("a long run is drawn around the present", () => {
  const session = ended(`module Main
import Hilti
void nothing() {
}
void run() {
    local int<64> n
    local bool more
@again:
    thread.schedule nothing () 1
    yield
    n = incr n
    more = int.slt n 6000
    if.else more @again @done
@done:
    return.void
}`);
  for (const step of [session.step, 20_000, 1000]) {
    finish(session.seek(step));
    const { from, to, lanes } = finish(swimlanesOf(session));
    expect([from <= step, step <= to, to - from < 3000]).toEqual([true, true, true]);
    expect(lanes.map(({ spans }) => spans.length > 100)).toEqual([true, true]);
  }
});

test("the philosophers' deadlock is a circle of forks, each held by the next", () => {
  const source = example("philosophers");
  const { circle, others } = finish(deadlockOf(ended(source, explore(programOf(source)).failures[0].schedule)));
  expect(circle.map(({ threads, subject }) => `${threads} ${subject.name} ${subject.lastUse.thread}`)).toEqual([
    "1 fork2 2",
    "2 fork3 3",
    "3 fork4 4",
    "4 fork5 5",
    "5 fork1 1",
  ]);
  expect(others).toMatchObject([{ threads: ["main"], reason: "threads" }]);
});

test("two flows share a thread because the scope drops the field in which they differ", () => {
  const routes = finish(routesOf(ended(example("flows-by-host"))));
  expect(routes[0].reason).toBe("The scope keeps only host = 10.1.0.1, which they share.");
  expect(routes[0].flows.map(({ fields }) => fields.map(({ value, kept }) => `${value} ${kept}`))).toEqual([
    ["10.1.0.1 true", "80/tcp false"],
    ["10.1.0.1 true", "443/tcp false"],
  ]);
  expect(routes.slice(1)).toMatchObject([{ flowCount: 1, reason: undefined }]);
});

test("steering stops wherever there is a choice, and another pick after a rewind replaces the future", () => {
  const session = start(example("two-locks"));
  const toChoice = () => finish(session.run(choiceWatch(session)));
  const offered = () =>
    candidatesOf(session).candidates.map(({ thread, willWait }) => thread + (willWait ? " waits" : ""));
  toChoice();
  expect([session.step, offered()]).toEqual([3, ["main", "1"]]);
  finish(session.seek(6));
  finish(session.switchTo(2));
  toChoice();
  expect(offered()).toEqual(["1 waits", "2 waits"]);
  finish(session.seek(5));
  finish(session.switchTo(2));
  finish(session.run());
  expect([session.machine.status, session.moment.schedule]).toEqual(["finished", "v1-5t2"]);
});

test.each([
  ["v1-5t2-7t9", 7],
  ["v1-5t2-700t1", 18],
])("a session stays where %s goes wrong, with the part that fitted", (schedule, step) => {
  const session = start(example("two-locks"), schedule);
  expect(() => (finish(session.run()), checkSpent(session))).toThrow(BadSchedule);
  finish(dropMisfit(session));
  expect(session.moment).toMatchObject({ step, schedule: "v1-5t2" });
});

test.each([
  ["v1-6t2", undefined],
  ["six", expect.stringContaining("cannot be read")],
  ["v1-6t9", expect.stringContaining("does not exist")],
  ["v1-600t1", expect.stringContaining("the run ends after 18 steps")],
])("the objection to the schedule %s", (schedule, objection) => {
  const project = { files: new Map([["main.hlt", example("two-locks")]]), linked: ["main.hlt"] };
  expect(finish(objectionTo({ project, schedule }))).toEqual(objection);
});
