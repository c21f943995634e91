import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { checkScheduleSpent, directorFor, parseSchedule } from "../../machine/schedule.ts";
import { bruteForce, everyOp, outcomesReported, outcomesUnder } from "../../testing/brute-force.ts";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { programOf } from "../../testing/program-of.ts";
import { threadedProgram } from "../../testing/threaded-programs.ts";
import { Graph } from "./graph.ts";
import { explore } from "./search.ts";

/** Each outcome of a search, checked by running its schedule as `hilti run` would. */
function provenOutcomes(program, report) {
  const found = outcomesReported(report);
  expect(found.size).toBe(report.failures.length + report.outputs.length);
  for (const [outcome, witness] of found) {
    const schedule = parseSchedule(witness.schedule);
    const { outcomes, machine } = outcomesUnder(program, directorFor(schedule, program), witness.step + 5000);
    expect(outcomes, witness.schedule).toContain(outcome);
    checkScheduleSpent(schedule, machine);
  }
  return found;
}

function agreesWithBruteForce(size, stopsOf, runs) {
  const agrees = fc.property(threadedProgram(size), (source) => {
    const program = programOf(source);
    const brute = bruteForce(program, 1500, stopsOf(program));
    fc.pre(brute.complete);
    const report = explore(program);
    expect(report.complete).toBe(true);
    const found = provenOutcomes(program, report);
    expect([...found.keys()].sort()).toEqual([...brute.outcomes.keys()].sort());
  });
  fc.assert(agrees, fuzzSettings(runs));
}

test("the search finds exactly what brute force finds by switching at every single step", () => {
  agreesWithBruteForce({ jobs: 2, statements: 2 }, everyOp, 100);
});

/** The same search, made to try every thread in every state. It reaches programs that are too long for brute force. */
function exploreUnreduced(program) {
  const { connect } = Graph.prototype;
  const spy = vi.spyOn(Graph.prototype, "connect").mockImplementation(function (move, state) {
    connect.call(this, move, state);
    this.wantAll(state);
  });
  try {
    return explore(program, { bounds: { states: 2000 } });
  } finally {
    spy.mockRestore();
  }
}

test("skipping independent orders loses no outcome", () => {
  const outcomesOf = (report) => [...outcomesReported(report).keys(), report.endless ? "endless" : "ends"].sort();
  const losesNothing = fc.property(threadedProgram({ jobs: 3, statements: 2, polls: true }), (source) => {
    const program = programOf(source);
    const unreduced = exploreUnreduced(program);
    fc.pre(unreduced.complete);
    expect(outcomesOf(explore(program))).toEqual(outcomesOf(unreduced));
  });
  fc.assert(losesNothing, fuzzSettings(40));
});

test.each([
  ["longer programs", { jobs: 3, statements: 3 }],
  ["programs that poll", { jobs: 2, statements: 3, polls: true }],
])("in %s, no random schedule has an outcome that the search lacks", (_name, size) => {
  const isCovered = fc.property(threadedProgram(size), fc.nat(), (source, seed) => {
    const program = programOf(source);
    const report = explore(program, { bounds: { states: 4000 } });
    fc.pre(report.complete);
    const found = [...provenOutcomes(program, report).keys()];
    const stops = everyOp(program);
    const dice = fc.sample(fc.noBias(fc.nat(59)), { seed, numRuns: 997 });
    let rolls = 0;
    for (let run = 0; run < 60; run++) {
      // Rare switches let one thread get far ahead, and frequent ones find narrow gaps.
      const direct = (machine) => {
        const threads = machine.scheduler.runnableThreads();
        if (dice[rolls++ % dice.length] <= run) machine.switchTo(threads[dice[rolls++ % dice.length] % threads.length]);
      };
      const { outcomes } = outcomesUnder(program, { stops, nextStep: () => Infinity, direct }, 400);
      for (const outcome of outcomes) expect(found).toContain(outcome);
    }
  });
  fc.assert(isCovered, fuzzSettings(60));
});
