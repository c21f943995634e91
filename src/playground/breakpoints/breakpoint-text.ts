import type { Breakpoint } from "../../debugger/breakpoint.ts";
import { threadText } from "../../debugger/thread-text.ts";
import { clockText } from "../../debugger/time-text.ts";
import type { Fit } from "../worker/problems.ts";

/** What a breakpoint stops on, in words that can follow "Breakpoint:". */
export function breakpointText(breakpoint: Breakpoint, origin?: bigint): string {
  switch (breakpoint.kind) {
    case "line": {
      const { file, line, condition, hit } = breakpoint;
      return `line ${line} of ${file}${condition ? `, if ${condition}` : ""}${hit ? `, on hit ${hit}` : ""}`;
    }
    case "change":
    case "expiry": {
      const { kind, container, key } = breakpoint;
      if (kind === "change" && !key) return `${container || "a container"} changes`;
      return `${key || "an entry"}${container ? ` in ${container}` : ""} ${kind === "change" ? "changes" : "expires"}`;
    }
    case "timer":
      return breakpoint.callee ? `the timer for ${breakpoint.callee} fires` : "a timer fires";
    case "block": {
      const { thread } = breakpoint;
      return `${thread ? threadText(thread) : "a thread"} blocks`;
    }
    case "exception":
      return `${breakpoint.name || "an exception"} is thrown`;
    case "clock":
      return `a clock reaches ${clockText(BigInt(breakpoint.time), origin)}`;
  }
}

/** What is worth saying about how it fits the program, as a sentence. */
export function fitText(breakpoint: Breakpoint, fit: Fit | undefined): string | undefined {
  if (fit?.problem) return `It never stops: ${fit.problem}.`;
  const hasMoved = breakpoint.kind === "line" && fit?.line !== undefined && fit.line !== breakpoint.line;
  return hasMoved ? `It stops on line ${fit.line}, the next with an instruction.` : undefined;
}
