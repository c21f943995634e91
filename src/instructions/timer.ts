import type { CallbackSource, Environment, Invocation, Pending } from "../runtime/environment.ts";
import { raise } from "../runtime/exception.ts";
import { Flush, TimerManager } from "../runtime/timers/manager.ts";
import { Timer } from "../runtime/timers/timer.ts";
import { timerManagerType, timerType } from "../types/constructors.ts";
import { checkReturnsNothing } from "./calls.ts";
import { lines, printExample, resultExample, SAY } from "./example.ts";
import { type Instruction, instruction } from "./record/instruction.ts";
import { argumentsOf, callee, nullable, optional, typeName } from "./record/operand.ts";
import { bool, newObject, refTo, time } from "./record/signature.ts";

export const optionalManager = optional(nullable(refTo<TimerManager>(timerManagerType)));
const timerRef = refTo<Timer>(timerType);

const ALARM_AT_TEN = lines(
  SAY,
  "local ref<timer> alarm",
  'alarm = new timer say ("ring")',
  "timer_mgr.schedule time(10.0) alarm",
);

function fireIfAny(machine: Environment, first: Invocation | undefined, rest?: CallbackSource): Pending | undefined {
  return first && machine.fire(first, rest);
}

export const timerInstructions: Instruction[] = [
  instruction({
    name: "new",
    overload: "timer",
    doc: "Makes a timer that calls a `void` function when it fires. The arguments are evaluated now, and not copied.",
    operands: [typeName("timer", (type) => type.kind === "timer"), callee("either"), argumentsOf(1)],
    result: newObject<Timer>("timer"),
    check: (site) => checkReturnsNothing(site, 1, "a timer's function"),
    run: (_type, target, args, { heap }) => new Timer(heap, target, args),
  }),
  instruction({
    name: "timer.cancel",
    doc: "Takes a timer off its manager, if it is on one. It can then be scheduled again.",
    example: lines(
      ALARM_AT_TEN,
      "timer.cancel alarm",
      "timer_mgr.advance time(20.0)",
      printExample('"silence"', "silence"),
    ),
    operands: [timerRef],
    run: (timer) => timer.cancel(),
  }),
  instruction({
    name: "timer.update",
    doc: "Gives a scheduled timer a new deadline. If its manager has reached that time, it fires now.",
    example: lines(ALARM_AT_TEN, "timer.update alarm time(5.0)", "timer_mgr.advance time(5.0)    # expect: ring"),
    raises: ["TimerNotScheduled"],
    suspends: true,
    operands: [timerRef, time],
    run: (timer, deadline, machine) => {
      const manager = timer.manager ?? raise("TimerNotScheduled", "the timer is new, was cancelled or has fired");
      return fireIfAny(machine, manager.schedule(timer, deadline));
    },
  }),
  instruction({
    name: "new",
    overload: "timer_mgr",
    doc: "Makes a timer manager: a clock of its own, at time 0, with no timers.",
    operands: [typeName("timer_mgr", (type) => type.kind === "timer_mgr")],
    result: newObject<TimerManager>("timer_mgr"),
    run: (_type, { heap, thread }) => new TimerManager(heap, thread.id),
  }),
  instruction({
    name: "timer_mgr.schedule",
    doc: "Sets a timer for a time, on the given manager or the thread's own. If the manager has reached that time, it fires now.",
    example: lines(ALARM_AT_TEN, printExample("alarm", "<timer scheduled at 1970-01-01T00:00:10.000000000Z>")),
    raises: ["TimerAlreadyScheduled"],
    suspends: true,
    operands: [time, timerRef, optionalManager],
    run: (deadline, timer, manager, machine) => {
      if (timer.manager) raise("TimerAlreadyScheduled", "the timer is scheduled already; move it with `timer.update`");
      return fireIfAny(machine, (manager ?? machine.thread.timers).schedule(timer, deadline));
    },
  }),
  instruction({
    name: "timer_mgr.advance",
    doc: "Moves a manager's clock forward, then fires the timers and expires the entries that are due, earliest first. An earlier time is ignored.",
    example: lines(ALARM_AT_TEN, "timer_mgr.advance time(9.0)", "timer_mgr.advance time(10.0)    # expect: ring"),
    suspends: true,
    operands: [time, optionalManager],
    run: (now, given, machine) => {
      const manager = given ?? machine.thread.timers;
      return fireIfAny(machine, manager.advance(now), manager);
    },
  }),
  instruction({
    name: "timer_mgr.advance_global",
    doc: "Advances the main thread's own manager now, and that of every virtual thread between its jobs. Only the main thread may do this.",
    example: lines(ALARM_AT_TEN, "timer_mgr.advance_global time(10.0)    # expect: ring"),
    raises: ["ValueError"],
    suspends: true,
    shares: "globalTime",
    operands: [time],
    run: (now, machine) => {
      const { id, timers } = machine.thread;
      if (id > 0) raise("ValueError", "only the main thread may advance the global time");
      const first = timers.advance(now);
      machine.raiseGlobalTime(now);
      return fireIfAny(machine, first, timers);
    },
  }),
  instruction({
    name: "timer_mgr.current",
    doc: "The time of the given manager, or of the thread's own. While a timer fires, this is the time advanced to and not its deadline.",
    example: lines(
      "timer_mgr.advance time(90.0)",
      resultExample("time", "timer_mgr.current", "1970-01-01T00:01:30.000000000Z"),
    ),
    operands: [optionalManager],
    result: time,
    run: (manager, { thread }) => (manager ?? thread.timers).now,
  }),
  instruction({
    name: "timer_mgr.expire",
    doc: "Empties a manager without moving its clock. True fires every timer and expires every timed entry; False discards their timers.",
    example: lines(ALARM_AT_TEN, "timer_mgr.expire True    # expect: ring"),
    suspends: true,
    operands: [bool, optionalManager],
    run: (fire, manager, machine) => {
      const flush = new Flush(manager ?? machine.thread.timers, fire);
      return fireIfAny(machine, flush.next(), flush);
    },
  }),
];
