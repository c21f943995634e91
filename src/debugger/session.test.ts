import { describe, expect, test } from "vitest";
import { sentence, sessionOf, settingOf } from "../testing/sessions.ts";
import { BadMoment } from "./inputs.ts";
import { seekLastWrite } from "./last-write.ts";
import { START } from "./moment.ts";
import { KEPT_LINES } from "./recorded-host.ts";
import { reportOf } from "./report.ts";
import { Session } from "./session.ts";
import { finish } from "./task.ts";

const SECOND = 1_000_000_000n;

const CACHE = `module Main
import Hilti
global ref<map<string, int<64>>> cache
int<64> double_of(int<64> n) {
    n = int.mul n 2
    return.result n
}
void ring() {
    call Hilti::print("ring")
    call Hilti::print("done")
}
void run() {
    local int<64> n
    local int<64> twice
    local bool more
    local ref<timer> bell
    cache = new map<string, int<64>>
    map.timeout cache Expire::Access interval(10.0)
    map.insert cache "a" 1
    bell = new timer ring ()
    timer_mgr.schedule time(20.0) bell
@again:
    n = incr n
    twice = call double_of(n)
    more = int.slt n 5
    if.else more @again @done
@done:
    call Hilti::print(twice)
}
`;

const line = (session) => reportOf(session).position?.line;
const local = (session, slot) => session.machine.frame.locals[slot];
const cacheSize = (session) => session.machine.scheduler.main.globals[0].size;
const output = ({ present: { host } }) => host.output.slice(0, Infinity).map(({ text }) => text);

function pausedOn(number, options = {}) {
  const session = sessionOf(CACHE);
  session.setBreakpoints([{ kind: "line", file: "main.hlt", line: number, ...options }]);
  finish(session.runFromStart());
  return session;
}

function finished(source = CACHE) {
  const session = sessionOf(source);
  finish(session.run());
  return session;
}

describe("stepping", () => {
  test("each step is told in a sentence, going forward or back", () => {
    const session = sessionOf(CACHE);
    const told = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((step) => (finish(session.seek(step)), sentence(session)));
    expect(told).toEqual([
      "Set cache to {  }.",
      "New entries of cache now expire 10 s after their last access.",
      'Added "a" → 1 to cache. It expires at 10 s.',
      "Set bell to timer for ring, not scheduled.",
      "Set the timer for ring to fire at 20 s.",
      "Set n to 1.",
      "Called double_of.",
      "Set n to 2.",
      "Returned from double_of, which set twice to 2.",
      "Set more to True.",
      "Went on to line 23.",
    ]);
    finish(session.seek(3));
    expect(sentence(session)).toBe(told[2]);
  });

  test("over and out skip a call in both directions", () => {
    const session = pausedOn(24);
    session.setBreakpoints([]);
    finish(session.stride("over"));
    expect(line(session)).toBe(25);
    finish(session.strideBack("over"));
    expect(line(session)).toBe(24);
    finish(session.seek(session.step + 1));
    finish(session.stride("out"));
    expect(line(session)).toBe(25);
    finish(session.seek(session.step - 1));
    expect(line(session)).toBe(6);
    finish(session.strideBack("out"));
    expect(line(session)).toBe(24);
  });

  test("the end of a short run is known from its start", () => {
    expect(reportOf(sessionOf(CACHE))).toMatchObject({ step: 0, endKnown: true, furthest: finished().step });
  });

  test("an endless loop can be left at any yield, and every step of it is in reach", () => {
    const session = sessionOf("module Main\nvoid run() {\nlocal int<64> n\n@top:\nn = incr n\njump @top\n}\n");
    for (const run = session.run(); session.step < 3_000_000;) run.next();
    finish(session.settle());
    finish(session.seek(2_000_001));
    expect(local(session, 0)).toBe(1_000_001);
  });
});

describe("breakpoints", () => {
  test("one on the first instruction stops the first Run only", () => {
    const session = pausedOn(17);
    expect([session.step, session.stoppedBy?.line]).toEqual([0, 17]);
    finish(session.runFromStart());
    expect(session.machine.status).toBe("finished");
  });

  test("a condition holds in both directions", () => {
    const session = pausedOn(24, { condition: "n >= 3 && !(n == 4)" });
    expect(local(session, 0)).toBe(3);
    finish(session.run());
    expect(local(session, 0)).toBe(5);
    finish(session.runBack());
    expect(local(session, 0)).toBe(3);
    finish(session.runBack());
    expect([session.step, session.stoppedBy]).toEqual([0, undefined]);
  });

  test("a hit count names one pass, in both directions", () => {
    const session = pausedOn(24, { hit: 2, condition: "n > 1" });
    expect(local(session, 0)).toBe(3);
    finish(session.run());
    expect(session.machine.status).toBe("finished");
    finish(session.runBack());
    expect(local(session, 0)).toBe(3);
  });

  test.each([
    ["m > 1", "run has no variable m"],
    ["n > soon", "soon is neither a variable nor an int<64>"],
    ["n >", "the condition ends too early"],
    ["(n > 1", "a closing parenthesis is missing"],
    ["cache.length > 1", "has no field length"],
    ["n == more", "n is an int<64>, and more a bool"],
  ])("the condition %s is refused with its reason", (condition, reason) => {
    expect(pausedOn(24, { condition }).breakpoints.bindings[0].problem).toContain(reason);
  });

  test.each([
    [{ kind: "expiry", container: "cache", key: "a" }, 'You moved the clock to 12 s: "a" expired from cache.'],
    [{ kind: "change", key: '"a"' }, 'You moved the clock to 12 s: "a" expired from cache.'],
    [{ kind: "timer", callee: "ring" }, "You moved the clock to 25 s: the timer for ring fired."],
    [{ kind: "clock", time: String(6n * SECOND) }, 'You moved the clock to 12 s: "a" expired from cache.'],
  ])("%o stops at the same step from either side", (breakpoint, told) => {
    const session = finished();
    const end = session.step;
    for (const time of [5n, 12n, 25n, 30n]) finish(session.moveClock(time * SECOND));
    session.setBreakpoints([breakpoint]);
    finish(session.runBack());
    const stop = session.step;
    expect(sentence(session)).toBe(told);
    finish(session.seek(end));
    finish(session.run());
    expect([session.step, session.stoppedBy]).toEqual([stop, breakpoint]);
  });

  test("a thread that blocks and an exception that is caught can both stop the run", () => {
    const session = sessionOf(`module Main
      void reader(ref<channel<bool>> inbox) {
        local bool item
        item = channel.read inbox
      }
      void run() {
        local ref<channel<bool>> inbox
        local bool item
        inbox = new channel<bool>
        thread.schedule reader (inbox) 7
        try {
          item = channel.read_try inbox
        }
        catch {
          item = False
        }
      }`);
    session.setBreakpoints([
      { kind: "block", thread: "7" },
      { kind: "exception", name: "Hilti::WouldBlock" },
    ]);
    finish(session.run());
    expect(sentence(session)).toBe("Line 12 raised WouldBlock, and the handler on line 15 caught it.");
    finish(session.run());
    expect(sentence(session)).toBe("Thread 7 waits to read, because inbox is empty.");
  });
});

describe("clock moves", () => {
  test("an entry is there a nanosecond before its deadline, gone at it, and back after a step back", () => {
    const session = finished();
    expect(reportOf(session).clocks[0].nextDeadline).toBe(10n * SECOND);
    finish(session.moveClock(10n * SECOND - 1n));
    expect(cacheSize(session)).toBe(1);
    finish(session.moveClock(10n * SECOND));
    expect(cacheSize(session)).toBe(0);
    finish(session.seek(session.step - 1));
    expect(cacheSize(session)).toBe(1);
  });

  test("callbacks run to their end while the paused job stays where it is", () => {
    const session = pausedOn(24);
    finish(session.moveClock(20n * SECOND));
    expect([output(session), line(session), local(session, 0)]).toEqual([["ring", "done"], 24, 1]);
  });

  test("a callback can be stepped into, or stopped in", () => {
    const session = finished();
    finish(session.moveClock(20n * SECOND, undefined, true));
    expect(line(session)).toBe(9);
    const other = pausedOn(10);
    finish(other.moveClock(20n * SECOND));
    expect([line(other), output(other).at(-1)]).toEqual([10, "ring"]);
  });

  test("a move in the past starts a new future, and one undo brings the old one back", () => {
    const session = finished();
    finish(session.moveClock(5n * SECOND));
    const old = session.moment;
    expect(session.canUndo).toBe(false);
    finish(session.seek(3));
    finish(session.moveClock(8n * SECOND));
    finish(session.moveClock(11n * SECOND));
    expect([cacheSize(session), session.canUndo]).toEqual([0, true]);
    finish(session.undo());
    expect(session.step).toBe(3);
    finish(session.run());
    expect([session.moment, cacheSize(session)]).toEqual([old, 1]);
  });

  test("a moment that the program does not have is refused", () => {
    const setting = settingOf(CACHE);
    expect(() => finish(new Session(setting).reach(1000))).toThrow(BadMoment);
    const clockMoves = [{ step: 2, to: "5", manager: 99 }];
    expect(() => finish(new Session(setting, { ...START, clockMoves }).reach(3))).toThrow(/does not exist/);
  });
});

test("a replay sees the wall clock that the first run saw", () => {
  const source = "module Main\nimport Hilti\nvoid run() {\nlocal time t\nt = time.wall\ncall Hilti::print(t)\n}\n";
  expect(finished(source).moment.wallReadings).toHaveLength(1);
  const session = new Session(settingOf(source), { ...START, wallReadings: ["1500000000"] });
  finish(session.run());
  expect(output(session)).toEqual(["1970-01-01T00:00:01.500000000Z"]);
});

test("a variable goes to its last write, also one by a call or of a parameter", () => {
  const session = finished();
  const job = session.machine.mainJob.id;
  finish(seekLastWrite(session, { scope: "local", job, depth: 1, index: 1 }));
  expect(sentence(session)).toBe("Returned from double_of, which set twice to 10.");
  finish(session.seek(session.step - 2));
  const called = session.step;
  finish(seekLastWrite(session, { scope: "local", job, depth: 2, index: 0 }));
  expect([session.step, sentence(session)]).toEqual([called, "Called double_of."]);
  finish(seekLastWrite(session, { scope: "global", thread: -1, index: 0 }));
  expect(session.step).toBe(1);
});

test("only the latest output is kept, and each line of it leads to its step", () => {
  const session = finished(`module Main
    import Hilti
    void run() {
      local int<64> n
      local bool more
    @top:
      call Hilti::print(n)
      n = incr n
      more = int.slt n 30000
      if.else more @top @done
    @done:
      return.void
    }`);
  expect(output(session).at(-1)).toBe("29999");
  expect(output(session).length).toBeGreaterThanOrEqual(KEPT_LINES);
  expect(output(session).length).toBeLessThan(1.1 * KEPT_LINES);
  finish(session.seekOutput(25_000));
  expect([session.step, sentence(session)]).toEqual([100_001, "Printed 25000."]);
});

test("an uncaught exception stops on its line with its frames", () => {
  const session = finished(
    CACHE.replace("int.mul n 2", "int.div 2 zero").replace("global", "global int<64> zero\nglobal"),
  );
  expect(reportOf(session)).toMatchObject({ status: "failed", position: { line: 6, routine: "double_of" } });
  expect(reportOf(session).trouble).toContain("DivisionByZero");
  expect(session.machine.frame.depth).toBe(2);
});
