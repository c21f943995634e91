import { type Sentence, say } from "../sentence.ts";
import { clockText, durationText } from "../time-text.ts";
import type { TraceEvent } from "../trace-event.ts";

/** An event in a few words, for a list that shows its kind, thread and time beside them. */
export function eventText(event: TraceEvent, origin: bigint | undefined): Sentence {
  const { key, value, text = "", deadline } = event;
  const time = (exact = "0"): string => clockText(BigInt(exact), origin);
  const name = { strong: event.object?.name ?? "" };
  const callee = { strong: event.callee ?? "" };
  const entry = { code: key !== undefined && value !== undefined ? `${key} → ${value}` : (key ?? value ?? "") };
  switch (event.kind) {
    case "inserted":
    case "updated":
    case "refreshed":
      return say`${entry} in ${name}${deadline && `, due at ${time(deadline)}`}`;
    case "removed":
    case "expired":
    case "received":
      return say`${entry} from ${name}`;
    case "disarmed":
      return say`${entry} in ${name} lost its timer`;
    case "sent":
      return say`${entry} to ${name}`;
    case "timeoutSet":
      return say`${name}: ${durationText(BigInt(event.timeout ?? 0))}, ${text}`;
    case "advanced":
      return say`${name} from ${time(event.from)} to ${time(event.time)}`;
    case "scheduled":
    case "cancelled":
    case "fired":
      return say`timer for ${callee}, due at ${time(deadline)}`;
    case "blocked":
      return event.object ? say`${callee} waits on ${name} (${text})` : say`${callee} waits for all jobs`;
    case "thrown":
    case "caught":
      return [{ strong: text }];
    case "output":
      return [{ code: text.trimEnd() }];
    case "fileWritten":
      return say`${value} to ${{ strong: text }}`;
    case "packet":
      return say`number ${(event.serial ?? 0) + 1} of ${name}`;
    default:
      return say`job ${callee}`;
  }
}
