import type { ReactNode } from "react";
import { durationText, exactText } from "../../debugger/time-text.ts";
import type { ClockFace } from "../../debugger/views/clock-face.ts";
import { useDebugger } from "../debug/store.ts";
import { Reading } from "./Marks.tsx";
import "./countdown.css";

const TENTH = 100_000_000n;
const TWO_MINUTES = 1200n * TENTH;
/** The share of its timeout below which an entry is about to go. */
const SOON = 0.25;

/** The time to show while this clock is being played or dragged. It changes with every frame. */
function usePlayedTime({ id, now, followsGlobal }: ClockFace): bigint | undefined {
  return useDebugger(({ playedTime, manager }) => {
    const isPlayed = manager === undefined ? followsGlobal : manager === id;
    return isPlayed && playedTime !== undefined && playedTime > now ? playedTime : undefined;
  });
}

/** Rounded up, so that it never reads 0, and with steady digits. */
function runningText(left: bigint): string {
  const tenths = left > 0n ? (left + TENTH - 1n) / TENTH : 1n;
  return left < TWO_MINUTES ? `${tenths / 10n}.${tenths % 10n} s` : durationText(((tenths + 9n) / 10n) * 10n * TENTH);
}

interface CountdownProps {
  readonly deadline: bigint;
  readonly clock: ClockFace;
}

function useCountdown({ deadline, clock }: CountdownProps): { left: bigint; text: string | undefined; exact: string } {
  const played = usePlayedTime(clock);
  const left = deadline - (played ?? clock.now);
  // What is due goes only when its turn comes, which may be after a callback that is being stepped through.
  const text = deadline <= clock.now ? undefined : played === undefined ? durationText(left) : runningText(left);
  return {
    left,
    text,
    exact: `${exactText(left > 0n ? left : 0n)} left; due at ${exactText(deadline)} on ${clock.name}`,
  };
}

/** An entry's remaining life, as a bar and in words. */
export function TimeLeft({
  timeout,
  ...countdown
}: CountdownProps & { readonly timeout: bigint | undefined }): ReactNode {
  const { left, text, exact } = useCountdown(countdown);
  const share = timeout ? Math.max(0, Math.min(1, Number(left) / Number(timeout))) : 1;
  return (
    <span className="time-left" title={exact} data-soon={share < SOON}>
      <span className="time-bar">
        <span style={{ width: `${100 * share}%` }} />
      </span>
      <span className="time-words">
        {text ?? "due now"}
        {text && <span className="time-suffix"> left</span>}
      </span>
    </span>
  );
}

export function DueIn(countdown: CountdownProps): ReactNode {
  const { text, exact } = useCountdown(countdown);
  return <span title={exact}>{text ? `in ${text}` : "due now"}</span>;
}

export function ClockReading({ clock }: { readonly clock: ClockFace }): ReactNode {
  const played = usePlayedTime(clock);
  return <Reading time={played === undefined ? clock.now : played - ((played - clock.now) % TENTH)} />;
}
