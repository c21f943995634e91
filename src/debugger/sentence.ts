/** Says in one plain sentence what the last step did. */
import type { Executed, LastStep } from "./last-step.ts";
import { threadText } from "./thread-text.ts";
import { clockText, durationText } from "./time-text.ts";
import type { TraceEvent } from "./trace-event.ts";

/** Words, with values to be set as code, and names and times to be set in bold. */
export type Sentence = readonly (string | { readonly code: string } | { readonly strong: string })[];

type Part = Sentence[number];

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === "string" ? part : "code" in part ? part.code : part.strong)).join("");
}

/** A template whose holes take parts, whole sentences, or nothing. */
export function say(words: TemplateStringsArray, ...holes: (Part | Sentence | number | undefined | false)[]): Sentence {
  return words
    .flatMap((word, index) => {
      const hole = holes.at(index);
      return [
        word,
        ...(hole === undefined || hole === false ? [] : [typeof hole === "number" ? String(hole) : hole].flat()),
      ];
    })
    .filter((part) => part !== "");
}

const code = (text = ""): Part => ({ code: text });
const strong = (text = ""): Part => ({ strong: text });

class Teller {
  constructor(
    private readonly step: LastStep,
    private readonly origin: bigint | undefined,
  ) {}

  tell(): Sentence {
    const { executed } = this.step;
    const deed = this.exception() ?? this.clock() ?? this.entries() ?? this.threads() ?? this.other();
    const main = deed ?? (executed ? this.instruction(executed) : say`The clock stayed where it was.`);
    return say`${main}${this.handOver()}`;
  }

  private find(...kinds: TraceEvent["kind"][]): TraceEvent | undefined {
    return this.step.events.find(({ kind }) => kinds.includes(kind));
  }

  private at(time: string | undefined): Part {
    return strong(clockText(BigInt(time ?? 0), this.origin));
  }

  private exception(): Sentence | undefined {
    const [thrown, caught] = [this.find("thrown"), this.find("caught")];
    if (!thrown) return undefined;
    const fate = caught ? `, and the handler on line ${caught.line} caught it` : "";
    return say`Line ${thrown.line} raised ${strong(thrown.text)}${fate}.`;
  }

  private clock(): Sentence | undefined {
    const [advanced, expired, fired] = [this.find("advanced"), this.find("expired"), this.find("fired")];
    if (!advanced && !expired && !fired) return undefined;
    const count = this.step.counts.expired ?? 0;
    const gone =
      expired && (count > 1 ? say`${count} entries expired` : say`${entry(expired)} expired from ${name(expired)}`);
    const call = fired && say`the timer for ${strong(fired.callee)} fired`;
    const effects = gone && call ? say`${gone}, and ${call}` : (gone ?? call);
    if (!advanced) return say`Now ${effects}.`;
    const clock = advanced.object?.name === "main clock" ? "the clock" : name(advanced);
    const moved = say`${advanced.byUser ? "You moved" : "Moved"} ${clock} to ${this.at(advanced.time)}`;
    return effects ? say`${moved}: ${effects}.` : say`${moved}. Nothing was due.`;
  }

  private entries(): Sentence | undefined {
    const event = this.find("inserted", "updated", "removed", "refreshed", "timeoutSet");
    if (!event) return undefined;
    const refreshed = this.find("refreshed");
    const renewal = refreshed && say` That is an access, so the entry now expires at ${this.at(refreshed.deadline)}.`;
    const count = this.step.counts[event.kind] ?? 0;
    const pair =
      event.key !== undefined && event.value !== undefined ? code(`${event.key} → ${event.value}`) : entry(event);
    switch (event.kind) {
      case "inserted": {
        if (count > 1) return say`Put ${count} entries into ${name(event)}.`;
        return say`Added ${pair} to ${name(event)}.${event.deadline && say` It expires at ${this.at(event.deadline)}.`}`;
      }
      case "updated": {
        const unmoved = event.deadline && say` It still expires at ${this.at(event.deadline)}.`;
        return say`Stored ${pair} in ${name(event)}.${renewal ?? unmoved}`;
      }
      case "removed":
        return say`Removed ${count > 1 ? `${count} entries` : entry(event)} from ${name(event)}.`;
      case "refreshed":
        return say`Looked up ${entry(event)} in ${name(event)}.${renewal}`;
      default: {
        if (event.timeout === "0") return say`New entries of ${name(event)} no longer expire.`;
        const since = event.text === "Access" ? "their last access" : "they are added";
        return say`New entries of ${name(event)} now expire ${strong(durationText(BigInt(event.timeout ?? 0)))} after ${since}.${event.untimed && " Those that are there already get no timer."}`;
      }
    }
  }

  private threads(): Sentence | undefined {
    const event = this.find("sent", "received", "blocked", "queued", "slept", "yielded");
    if (!event) return undefined;
    const who = capitalised(threadText(event.thread));
    const woken = this.find("woken");
    const waking = woken && ` That wakes ${threadText(woken.thread)}.`;
    switch (event.kind) {
      case "sent":
        return say`${who} wrote ${code(event.value)} to ${name(event)}.${waking}`;
      case "received":
        return say`${who} read ${code(event.value)} from ${name(event)}.${waking}`;
      case "blocked":
        if (event.text === "threads") return say`${who} waits for all jobs to end.`;
        if (event.text === "input") return say`${who} waits for more input in ${name(event)}.`;
        return say`${who} waits to ${event.text}, because ${name(event)} is ${event.text === "read" ? "empty" : "full"}.`;
      case "queued": {
        const job = this.step.events.findLast(({ kind }) => kind === "queued") ?? event;
        if (job.callee === "setup") return say`Made ${threadText(job.thread)}, which first sets up its own globals.`;
        return say`Queued ${strong(job.callee)} as a job of ${threadText(job.thread)}.`;
      }
      default:
        return say`${who} ${event.kind === "slept" ? "went to sleep" : "yielded, to let other jobs run"}.`;
    }
  }

  private other(): Sentence | undefined {
    const event = this.find("scheduled", "cancelled", "packet", "output", "fileWritten");
    switch (event?.kind) {
      case "scheduled":
        return say`Set the timer for ${strong(event.callee)} to fire at ${this.at(event.deadline)}.`;
      case "cancelled":
        return say`Cancelled the timer for ${strong(event.callee)}.`;
      case "packet":
        return say`Read packet ${(event.serial ?? 0) + 1}, captured at ${this.at(event.time)}.`;
      case "output":
        return event.text?.trim() ? say`Printed ${code(event.text.trimEnd())}.` : say`Printed white space.`;
      case "fileWritten":
        return say`Wrote ${event.value} to ${strong(event.text)}.`;
      default:
        return undefined;
    }
  }

  private instruction({ kind, instruction, routine, line, next, write }: Executed): Sentence {
    const written = write && say`${strong(write.name)} to ${code(write.value)}`;
    if (kind === "return") return say`Returned from ${strong(routine)}${written && say`, which set ${written}`}.`;
    if (next?.deeper) return say`Called ${strong(next.routine)}.`;
    if (written) return say`Set ${written}.`;
    if (kind !== "evaluate" && kind !== "call") return say`Went on to line ${next?.line}.`;
    return instruction ? say`Ran ${code(instruction)} on line ${line}.` : say`Ran line ${line}.`;
  }

  private handOver(): Sentence | undefined {
    const taker = this.step.events.findLast(({ kind }) => kind === "resumed" || kind === "switched");
    const { executed } = this.step;
    return taker && executed && taker.thread !== executed.thread
      ? say` Next is ${threadText(taker.thread)}.`
      : undefined;
  }
}

function name({ object }: TraceEvent): Part {
  return strong(object?.name);
}

function entry({ key, value }: TraceEvent): Part {
  return code(key ?? value);
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export function sentenceOf(step: LastStep, origin: bigint | undefined): Sentence {
  return new Teller(step, origin).tell();
}
