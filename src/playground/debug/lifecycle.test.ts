import { expect, test } from "vitest";
import { createActor } from "xstate";
import { lifecycleMachine } from "./lifecycle.ts";

const SOME = ["run", "pause", "reset", "step", "stepOut", "stepBack", "advance", "nextTimer", "play"];

function after(facts, ...types) {
  const actor = createActor(lifecycleMachine).start();
  actor.send({ type: "learnt", facts });
  for (const type of types) actor.send({ type });
  const snapshot = actor.getSnapshot();
  return [snapshot.value, SOME.filter((type) => snapshot.can({ type })).join(" ")];
}

const paused = { isLoaded: true, hasPast: true };
const ended = { ...paused, isAtEnd: true, hasDeadline: true };

test.each([
  [{}, [], "editing", "run step advance nextTimer play"],
  [{}, ["run"], { running: "free" }, "pause reset"],
  [{}, ["run", "stopped"], "editing", "run step advance nextTimer play"],
  [paused, ["stopped"], "paused", "run reset step stepOut stepBack advance play"],
  [paused, ["stopped", "slow"], { running: "slow" }, "pause reset step stepBack advance"],
  [ended, ["stopped"], "finished", "run reset stepBack advance nextTimer play"],
  [{ ...ended, isStale: true }, ["stopped"], "finished", "run reset step stepBack advance nextTimer play"],
  [{ ...ended, isDeadlocked: true }, ["stopped"], "failed", "run reset stepBack advance nextTimer play"],
  [{ ...ended, hasCrashed: true }, ["stopped"], "failed", "run reset stepBack"],
  [ended, ["stopped", "play", "slow", "stopped"], { playing: "clock" }, "pause reset play"],
  [ended, ["stopped", "autoStep", "stopped"], "finished", "run reset stepBack advance nextTimer play"],
])("%j, then %j", (facts, events, state, live) => {
  expect(after(facts, ...events)).toEqual([state, live]);
});

test.each(["play", "autoStep"])("a breakpoint ends %s", (control) => {
  expect(after({ ...paused, isAtBreakpoint: true }, "stopped", control, "stopped")[0]).toBe("paused");
});
