import { durationText, isEpochTime } from "../../debugger/time-text.ts";

const MILLISECOND = 1_000_000n;
const SECOND = 1000n * MILLISECOND;

/** Seconds keep three decimals, so that a playing clock does not jitter, and get all nine when they matter. */
export function readoutText(time: bigint, origin: bigint | undefined, isPlaying: boolean): string {
  // The date would crowd the toolbar, and is there on hover.
  if (isEpochTime(time) && origin === undefined)
    return new Date(Number(time / MILLISECOND)).toISOString().slice(11, -1);
  const elapsed = isEpochTime(time) ? time - (origin ?? 0n) : time;
  if (elapsed < 0n) return durationText(elapsed);
  const seconds = elapsed < 120n * SECOND ? elapsed : elapsed % (60n * SECOND);
  const fraction = String(SECOND + (seconds % SECOND)).slice(1);
  const decimals = isPlaying ? fraction.slice(0, 3) : fraction.replace(/(000){1,2}$/, "");
  return `${seconds === elapsed ? "" : `${durationText(elapsed - seconds)} `}${seconds / SECOND}.${decimals} s`;
}

const ROUGH_UNITS = [
  [86_400n * SECOND, "d"],
  [3600n * SECOND, "h"],
  [60n * SECOND, "min"],
  [SECOND, "s"],
  [MILLISECOND, "ms"],
  [1000n, "µs"],
] as const;

/** In one unit and a few digits, to fit a button. */
export function roughText(duration: bigint): string {
  const [unit, name] = ROUGH_UNITS.find(([unit]) => duration >= unit) ?? [1n, duration > 0n ? "ns" : "s"];
  const tenths = duration > 0n ? (10n * duration) / unit : 0n;
  return `${tenths < 100n ? Number(tenths) / 10 : tenths / 10n} ${name}`;
}
