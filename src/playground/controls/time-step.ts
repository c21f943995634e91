import { create } from "zustand";
import { parseDuration } from "../../debugger/time-text.ts";

/** The text of the "Time step" field. */
export const useTimeStep = create(() => "1 s");

/** The amount in nanoseconds, or what is wrong with the text. */
export function readTimeStep(text: string): bigint | string {
  if (/^\s*[-−]/.test(text)) return "Time only moves forward. Use Step back or History to go back.";
  const amount = parseDuration(text);
  if (amount === undefined) return "Write an amount of time, such as 5, 5s, 250 ms or 1.5 min.";
  return amount > 0n ? amount : "The time step must be at least 1 ns.";
}
