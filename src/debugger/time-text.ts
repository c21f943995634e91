/** Times as people say them. The page imports this too, so it needs nothing of the machine. */

const SECOND = 1_000_000_000n;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;
const DAY = 24n * HOUR;

/** About three years. A time beyond it is taken for a date, and not for a count from the start of the run. */
const EPOCH_TIMES = 100_000_000n * SECOND;

function decimal(count: bigint, unit: bigint, digits: number): string {
  const fraction = String(unit + (count % unit)).slice(1, 1 + digits);
  return `${count / unit}.${fraction}`.replace(/\.?0*$/, "");
}

/**
 * `14 s`, `2 min 30 s`, `250 ms`. Digits are cut, never rounded, so a time before a deadline never reads as that
 * deadline.
 */
export function durationText(duration: bigint): string {
  if (duration < 0n) return `-${durationText(-duration)}`;
  if (duration === 0n) return "0 s";
  if (duration < 1000n) return `${duration} ns`;
  if (duration < 1_000_000n) return `${decimal(duration, 1000n, 3)} µs`;
  if (duration < SECOND) return `${decimal(duration, 1_000_000n, 3)} ms`;
  if (duration < 2n * MINUTE) return `${decimal(duration, SECOND, 3)} s`;
  const seconds = decimal(duration % MINUTE, SECOND, duration < HOUR ? 3 : 0);
  const parts = [`${duration / DAY} d`, `${(duration % DAY) / HOUR} h`, `${(duration % HOUR) / MINUTE} min`];
  return [...parts, `${seconds} s`].filter((part) => !part.startsWith("0 ")).join(" ");
}

export function isEpochTime(time: bigint): boolean {
  return time >= EPOCH_TIMES;
}

/** A reading of a clock. An epoch time is relative to `origin`, a capture's first packet, or else a date. */
export function clockText(time: bigint, origin?: bigint): string {
  if (!isEpochTime(time)) return durationText(time);
  if (origin !== undefined) return durationText(time - origin);
  return dateText(time)
    .replace(/(\.\d{3})\d+/, "$1")
    .replace(".000", "");
}

/** To the nanosecond, for hover. */
export function exactText(time: bigint): string {
  if (time < 0n) return `-${exactText(-time)}`;
  const seconds = `${decimal(time, SECOND, 9)} s`;
  return isEpochTime(time) ? `${dateText(time)} (${seconds})` : seconds;
}

function dateText(time: bigint): string {
  const toTheSecond = new Date(Number(time / SECOND) * 1000).toISOString().slice(0, -5).replace("T", " ");
  return `${toTheSecond}.${String(SECOND + (time % SECOND)).slice(1)} UTC`;
}

const UNITS: Readonly<Record<string, bigint>> = {
  ns: 1n,
  us: 1000n,
  µs: 1000n,
  μs: 1000n,
  ms: 1_000_000n,
  "": SECOND,
  s: SECOND,
  sec: SECOND,
  second: SECOND,
  m: MINUTE,
  min: MINUTE,
  minute: MINUTE,
  h: HOUR,
  hr: HOUR,
  hour: HOUR,
  d: DAY,
  day: DAY,
};

/** Reads `5`, `5s`, `250 ms`, `1.5 min`, `1,5 s` or `2 min 30 s`, exactly. Undefined if the text is none of those. */
export function parseDuration(text: string): bigint | undefined {
  const terms = [...text.toLowerCase().matchAll(/\s*(?=[.,]?\d)(\d{0,20})(?:[.,](\d{0,20}))?\s*([a-zµμ]*)\s*/gy)];
  if (terms.length === 0 || terms.map(([whole]) => whole).join("").length !== text.length) return undefined;
  let total = 0n;
  for (const [, whole, fraction = "", word] of terms) {
    const name = word.length > 3 ? word.replace(/s$/, "") : word;
    if (!Object.hasOwn(UNITS, name) || (name === "" && terms.length > 1)) return undefined;
    total += (BigInt(whole + fraction) * UNITS[name]) / 10n ** BigInt(fraction.length);
  }
  return total;
}
