import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compiledEngineFor } from "../codegen/engine.ts";
import { MemoryHost } from "../runtime/memory-host.ts";
import { toInt } from "../runtime/value.ts";
import { fuzzSettings } from "../testing/fuzz.ts";
import { programOf } from "../testing/program-of.ts";
import { threadedProgram } from "../testing/threaded-programs.ts";
import { Machine } from "./machine.ts";
import { conclude, runSlice } from "./run-to-end.ts";
import { BadSchedule, checkScheduleSpent, directorFor, parseSchedule, spellSchedule } from "./schedule.ts";

function run(program, text, { engine = undefined, slice = Infinity } = {}) {
  const schedule = parseSchedule(text);
  const host = new MemoryHost();
  const machine = new Machine(program, host, { engine, director: directorFor(schedule, program) });
  while (!runSlice(machine, slice));
  conclude(machine);
  checkScheduleSpent(schedule, machine);
  return { text: host.transcript, steps: machine.steps };
}

const LETTERS = programOf(`module Main
import Hilti
void say(string first, string second) {
    call Hilti::print(first, False)
    call Hilti::print(second, False)
}
void run() {
    thread.schedule say ("a", "b") 1
    thread.schedule say ("c", "d") 1
    thread.schedule say ("x", "y") 2
    call Hilti::wait_for_threads()
}`);

describe("the spelling", () => {
  const thread = fc.oneof(fc.constant(-1), fc.bigInt({ min: 1n, max: 2n ** 63n - 1n }).map(toInt));
  const steps = fc.uniqueArray(fc.integer({ min: 0, max: 10 ** 15 - 1 })).map((list) => list.sort((a, b) => a - b));
  const switches = steps.chain((list) => fc.tuple(...list.map((step) => thread.map((id) => ({ step, thread: id })))));
  const schedule = fc.record({ seed: fc.maxSafeNat(), switches }, { requiredKeys: ["switches"] });

  test("gives back any schedule, and needs no quoting in a shell or a link", () => {
    const roundTrips = fc.property(schedule, (original) => {
      const text = spellSchedule(original);
      expect(text).toMatch(/^(v[a-z0-9-]+)?$/);
      expect(parseSchedule(text)).toEqual(original);
    });
    fc.assert(roundTrips, fuzzSettings(200));
  });

  test("of anything else is refused with a short reason", () => {
    const piece = fc.oneof(fc.constantFrom("v1", "-", "-", "s", "t", "m", "0", "9".repeat(19)), fc.nat(), fc.string());
    const isSafe = fc.property(fc.constantFrom("", "v1-"), fc.array(piece), (start, pieces) => {
      let parsed;
      try {
        parsed = parseSchedule(start + pieces.join(""));
      } catch (error) {
        expect(error).toBeInstanceOf(BadSchedule);
        return void expect(error.message.length).toBeLessThan(250);
      }
      expect(parseSchedule(spellSchedule(parsed))).toEqual(parsed);
    });
    fc.assert(isSafe, fuzzSettings(2000));
  });

  test.each([
    ["12t3", 'it must start with "v1-"'],
    ["v2-12t3", "it is in format v2, and this release reads v1"],
    ["v1-12t0", '"12t0" is not a switch'],
    ["v1-12t9223372036854775808", "is not a switch"],
    ["v1-5m-5t1", '"5t1" is not later than the switch in front of it'],
    ["v1-5m-s1", '"s1" is not a switch'],
    ["v1-s9007199254740992", "is not a seed"],
  ])("%s is refused", (text, reason) => expect(() => parseSchedule(text)).toThrow(reason));
});

describe("following a schedule", () => {
  test("switches apply in front of the next step, and the default order goes on from there", () => {
    expect(run(LETTERS, "").text).toBe("abcdxy");
    expect(run(LETTERS, "v1-5t2-6t1").text).toBe("axbcdy");
  });

  test("seeds reach every interleaving, and none that reorders or interrupts the jobs of one thread", () => {
    const texts = new Set(Array.from({ length: 400 }, (_, seed) => run(LETTERS, `v1-s${seed}`).text));
    expect(texts.size).toBe(15);
    for (const text of texts) expect([text.replace(/[xy]/g, ""), text.replace(/[a-d]/g, "")]).toEqual(["abcd", "xy"]);
  });

  test("a saved seed keeps its meaning", () => {
    expect([1, 2, 3, 4, 2 ** 40].map((seed) => run(LETTERS, `v1-s${seed}`).text)).toMatchInlineSnapshot(`
      [
        "abcxdy",
        "abcxdy",
        "xabcdy",
        "abxycd",
        "abcxyd",
      ]
    `);
  });

  test("a switch wins over the seed", () => {
    for (let seed = 0; seed < 20; seed++) {
      expect(run(LETTERS, `v1-s${seed}-1m-2m-3t2-4t2`).text).toBe("xyabcd");
    }
  });

  test.each([
    ["v1-1t2", "switches to thread 2 after 1 steps, but that thread does not exist then (runnable: main, thread 1)"],
    ["v1-5m", "switches to main after 5 steps, but that thread cannot run then (runnable: thread 1, thread 2)"],
    ["v1-14t1", "switches to thread 1 after 14 steps, but the run ends after 14 steps"],
  ])("%s does not fit", (text, reason) => expect(() => run(LETTERS, text)).toThrow(reason));

  test("a seed gives one run, on either engine and however it is sliced", () => {
    const isOneRun = fc.property(threadedProgram({ jobs: 3, statements: 4 }), fc.nat(), (source, seed) => {
      const program = programOf(source);
      const expected = run(program, `v1-s${seed}`);
      expect(run(program, `v1-s${seed}`, { slice: 1 })).toEqual(expected);
      expect(run(program, `v1-s${seed}`, { engine: compiledEngineFor(program) })).toEqual(expected);
    });
    fc.assert(isOneRun, fuzzSettings(60));
  });

  test("a thread's timers fire in order even if its clock job was picked and put back", () => {
    const program = programOf(`module Main
import Hilti
void say(string word) {
    call Hilti::print(word, False)
}
void arm() {
    local ref<timer> alarm
    alarm = new timer say ("early ")
    timer_mgr.schedule time(1.0) alarm
    alarm = new timer say ("late ")
    timer_mgr.schedule time(2.0) alarm
}
void run() {
    thread.schedule arm () 1
    call Hilti::wait_for_threads()
    timer_mgr.advance_global time(1.0)
    yield
    timer_mgr.advance_global time(2.0)
}`);
    expect(run(program, "v1-9m").text).toBe("early late ");
  });
});
