import { readFileSync } from "node:fs";

/**
 * Milliseconds. On a busy Linux machine, BENCH_CLOCK=thread counts only the time for which the main thread has run,
 * which is steadier, but leaves out the collector's and the compiler's own threads.
 */
export function now(): number {
  if (process.env.BENCH_CLOCK !== "thread") return performance.now();
  return Number(readFileSync("/proc/thread-self/schedstat", "utf8").split(" ")[0]) / 1e6;
}

/** A runner's last line of output is the time that the work took. */
export function timed(work: () => void): void {
  const start = now();
  work();
  console.log(now() - start);
}
