import { MemoryHost } from "../runtime/memory-host.ts";

/** For comparing two runs of a program that reads `time.wall`. */
export class StoppedClockHost extends MemoryHost {
  override wallClock(): bigint {
    return 1_700_000_000_000_000_000n;
  }
}
