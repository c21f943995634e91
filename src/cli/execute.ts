/** Runs a program in this process: in slices, between which signals, buffers and memory are attended to. */
import { setImmediate } from "node:timers/promises";
import { isatty } from "node:tty";
import { Machine, type MachineOptions } from "../machine/machine.ts";
import { placeOf } from "../machine/report.ts";
import { conclude, runSlice, type RunOptions } from "../machine/run-to-end.ts";
import { checkScheduleSpent, directorFor } from "../machine/schedule.ts";
import type { Program } from "../program/program.ts";
import { DiskHost, SandboxHost } from "./disk-host.ts";
import { ENDING_SIGNALS, EXIT } from "./exit.ts";
import { affordableMegabytes, MEGABYTE, MemoryWatch } from "./memory-watch.ts";
import { flushOutput, writeText } from "./output.ts";
import { LIMIT_OPTIONS, limitsOf, type RunFlags, scheduleOf } from "./run-options.ts";

const FEWEST_STEPS = 1;
const FIRST_STEPS = 1 << 10;
const MOST_STEPS = 1 << 17;
/** Slices shrink when they take longer than this, as they do when single steps allocate much. */
const SLICE_MS = 4;
/** How soon output shows and Ctrl-C is heard. */
const PAUSE_EVERY_MS = 40;

/** Gives the exit status. */
export async function execute(program: Program, flags: RunFlags, options: MachineOptions = {}): Promise<number> {
  const host = new (flags.sandbox ? SandboxHost : DiskHost)(flags.debug ?? []);
  // However the process ends, by a signal or a closed pipe too, the files get what was written to them.
  process.on("exit", () => {
    if (!host.flush()) process.exitCode = EXIT.rejected;
  });
  for (const signal of ENDING_SIGNALS) process.on(signal, () => process.exit(EXIT[signal]));

  const schedule = scheduleOf(flags);
  const director = directorFor(schedule, program);
  const machine = new Machine(program, host, { ...options, director, limits: limitsOf(flags) });
  const run: RunOptions = {
    maxSteps: flags.maxSteps,
    backtrace: flags.backtrace ?? isatty(2),
    profile: flags.profile,
    optionFor: (limit) => LIMIT_OPTIONS[limit],
  };
  const megabytes = flags.maxMemory ?? affordableMegabytes();
  if (await runWithin(megabytes, machine, run)) {
    const status = conclude(machine, run);
    checkScheduleSpent(schedule, machine);
    return status;
  }
  const excess = `more than ${megabytes} MB of memory in use`;
  writeText(
    "stderr",
    `hilti: limit: ${excess}; raise it with ${LIMIT_OPTIONS.memory} (from ${placeOf(machine.job)})\n`,
  );
  return EXIT.limit;
}

/** Says whether the run came to its end before the memory was used up. */
async function runWithin(megabytes: number, machine: Machine, run: RunOptions): Promise<boolean> {
  const memory = new MemoryWatch(megabytes * MEGABYTE);
  let sliceStart = performance.now();
  let [lastLook, lastPause] = [sliceStart, sliceStart];
  for (let steps = FIRST_STEPS; !runSlice(machine, steps, run); sliceStart = performance.now()) {
    const now = performance.now();
    const affordable = (steps * SLICE_MS) / (now - sliceStart);
    steps = Math.max(FEWEST_STEPS, Math.floor(Math.min(affordable, 2 * steps, MOST_STEPS)));
    if (now - lastLook < SLICE_MS) continue;
    if (memory.isExceeded()) return false;
    lastLook = now;
    if (now - lastPause < PAUSE_EVERY_MS) continue;
    flushOutput();
    await setImmediate();
    lastPause = now;
  }
  return true;
}
