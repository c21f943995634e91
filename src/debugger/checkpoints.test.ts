import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { fuzzSettings } from "../testing/fuzz.ts";
import { firstDifference, machineState } from "../testing/machine-state.ts";
import { sessionOf, settingOf } from "../testing/sessions.ts";
import { Inputs } from "./inputs.ts";
import { START } from "./moment.ts";
import { Replay, StateTooLarge } from "./replay.ts";
import { finish } from "./task.ts";
import { NOTHING } from "./watch.ts";

// `busy` grows, is compacted and changes its timeout. `quiet` gets an entry after every 70,000 timers of `busy`.
const TWO_PACES = `module Main
import Hilti
void run() {
    local ref<map<int<64>, int<64>>> busy
    local ref<set<int<64>>> quiet
    local time now = time(0.0)
    local int<64> i = 0
    local int<64> key
    local bool yes
    busy = new map<int<64>, int<64>>
    quiet = new set<int<64>>
    map.timeout busy Hilti::ExpireStrategy::Access interval(0.02)
    set.timeout quiet Hilti::ExpireStrategy::Create interval(60.0)
@next:
    now = time.add now interval(0.00003)
    timer_mgr.advance_global now
    key = int.mul i i
    key = int.mod key 1999
    map.insert busy key i
    key = int.mod i 70000
    yes = equal key 0
    if.else yes @rare @count
@rare:
    set.insert quiet i
    key = int.div i 70000
    switch key @count ((1, @longer), (2, @shorter))
@longer:
    map.timeout busy Hilti::ExpireStrategy::Access interval(9.0)
    jump @count
@shorter:
    map.timeout busy Hilti::ExpireStrategy::Access interval(0.01)
@count:
    i = incr i
    yes = int.slt i 220000
    if.else yes @next @done
@done:
    return.void
}`;

test("checkpoints of long runs with expiring tables come back whole, in any order", () => {
  const setting = settingOf(TWO_PACES);
  const steps = fc.uniqueArray(fc.noBias(fc.integer({ min: 1, max: 2_400_000 })), { minLength: 8, maxLength: 8 });
  const property = fc.property(steps, (goals) => {
    const straight = new Replay(setting, Inputs.of(START), 0);
    const saving = new Replay(setting, Inputs.of(START), 2 ** 28);
    const expected = new Map();
    for (const goal of goals.toSorted((a, b) => a - b)) {
      for (const replay of [straight, saving]) replay.advance(goal - replay.step, NOTHING);
      saving.save();
      expected.set(goal, machineState(straight.machine));
    }
    straight.advance(2_410_000 - straight.step, NOTHING);
    for (const goal of goals) {
      saving.restore(saving.checkpoints.atOrBefore(goal));
      expect(saving.step).toBe(goal);
      expect(firstDifference(machineState(saving.machine), expected.get(goal))).toBeUndefined();
    }
    saving.advance(2_410_000 - saving.step, NOTHING);
    expect(firstDifference(machineState(saving.machine), machineState(straight.machine))).toBeUndefined();
  });
  fc.assert(property, { ...fuzzSettings(1), endOnFailure: true });
});

test("a state that keeps growing stops the run, and its steps stay within reach", () => {
  const session = sessionOf(`module Main
import Hilti
void run() {
    local ref<list<string>> hoard
    local string text = "0123456789abcdef"
    local string other
    local int<64> length
    local bool short
    hoard = new list<string>
@double:
    text = string.concat text text
    length = string.length text
    short = int.slt length 4096
    if.else short @double @more
@more:
    other = string.concat text "!"
    list.push_back hoard other
    jump @more
}`);
  expect(() => finish(session.runFromStart())).toThrow(StateTooLarge);
  const reached = session.step;
  // 400 MiB are about 100,000 of these strings.
  expect(reached).toBeGreaterThan(3 * 95_000);
  expect(session.machine.failure).toBeNull();
  finish(session.seek(100));
  finish(session.seek(reached));
  expect(session.step).toBe(reached);
});

test("checkpoints are spaced by what saving takes, after a save too quick to measure or one that was interrupted", () => {
  const { machine, checkpoints } = new Replay(settingOf(TWO_PACES), Inputs.of(START), 2 ** 28);
  const saveTaking = (...times) => {
    for (const time of times) {
      machine.run(1);
      const clock = vi.spyOn(performance, "now").mockReturnValueOnce(0).mockReturnValue(time);
      finish(checkpoints.save(machine, 0, 1e9));
      clock.mockRestore();
    }
  };
  saveTaking(0, ...Array(12).fill(20));
  expect([checkpoints.isDue(100), checkpoints.isDue(130)]).toEqual([false, true]);
  saveTaking(500);
  expect(checkpoints.isDue(200)).toBe(true);
});
