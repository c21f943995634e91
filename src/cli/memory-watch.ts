import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

export const MEGABYTE = 1024 * 1024;

/** Half of what Node allows, which leaves room for the last slice's growth and for the collector. */
export function affordableMegabytes(): number {
  return Math.floor(getHeapStatistics().heap_size_limit / 2 / MEGABYTE);
}

function usedBytes(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
}

/** Ends a run that keeps growing, before Node would crash on it. */
export class MemoryWatch {
  private nextCollection: number;

  constructor(private readonly limit: number) {
    this.nextCollection = limit;
  }

  isExceeded(): boolean {
    if (usedBytes() <= this.nextCollection) return false;
    // Garbage does not count. The margin keeps a program that lives just under the limit from collecting all the time.
    collectGarbage();
    const used = usedBytes();
    this.nextCollection = Math.max(this.limit, used + this.limit / 4);
    return used > this.limit;
  }
}
