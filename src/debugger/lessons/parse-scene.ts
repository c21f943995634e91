/** Reads a `debugger` block, which has one command on each line. */
import { parseDuration } from "../time-text.ts";
import { type Action, BadLesson, type Claim, type Cue, type Listing, type Scene } from "./lesson.ts";

/** Each gives undefined for a match that it cannot use after all. */
type Forms<Result> = readonly (readonly [RegExp, (...parts: string[]) => Result | undefined])[];

function withTime<Result>(text: string, make: (time: bigint) => Result): Result | undefined {
  const time = parseDuration(text);
  return time === undefined || time >= 2n ** 62n ? undefined : make(time);
}

const label = (thread: string): string => thread.replace("thread ", "");

const CLAIMS: Forms<Claim> = [
  [/^finished$/, () => ({ kind: "finished" })],
  [/^deadlock$/, () => ({ kind: "deadlock" })],
  [/^exception$/, () => ({ kind: "exception" })],
  [/^printed (.+)$/, (text) => ({ kind: "printed", text })],
  [/^clock at (.+)$/, (text) => withTime(text, (time) => ({ kind: "clock", time }))],
  [/^next deadline at (.+)$/, (text) => withTime(text, (time) => ({ kind: "deadline", time }))],
  [/^(main|thread \d+) waits$/, (thread) => ({ kind: "waiting", thread: label(thread) })],
  [
    /^(\w+)(?: in (main|thread \d+))? is (.+)$/,
    (name, thread, text) => ({ kind: "value", name, thread: thread && label(thread), text }),
  ],
];

const ACTIONS: Forms<Action> = [
  [
    /^(before|after) (?:line ([1-9]\d{0,5})|`([^`]+)`)(?: pass ([1-9]\d{0,3}))?(?: if (.+))?$/,
    (word, line, text, pass = "1", condition) => ({
      kind: word === "before" ? "before" : "after",
      place: text ?? Number(line),
      pass: Number(pass),
      condition,
    }),
  ],
  [/^step(?: ([1-9]\d{0,5}))?$/, (count = "1") => ({ kind: "step", count: Number(count) })],
  [/^end$/, () => ({ kind: "end" })],
  [/^advance (.+)$/, (text) => withTime(text, (by) => ({ kind: "advance", by }))],
  [/^next timer$/, () => ({ kind: "next-timer" })],
  [/^switch to (main|thread \d+)$/, (thread) => ({ kind: "switch", thread: label(thread) })],
  [
    /^expect (.+)$/,
    (text) => {
      const claim = firstMatch(CLAIMS, text);
      return claim && { kind: "expect", claim };
    },
  ],
];

const USAGE = new Map([
  ["before", "before `map.insert` pass 2"],
  ["after", "after line 12 if n == 3"],
  ["step", "step 3"],
  ["end", "end"],
  ["advance", "advance 5 s"],
  ["next", "next timer"],
  ["switch", "switch to thread 2"],
  ["point", "point at maps"],
  ["expect", "expect n is 3"],
]);

function firstMatch<Result>(forms: Forms<Result>, text: string): Result | undefined {
  for (const [pattern, make] of forms) {
    const match = pattern.exec(text);
    if (match) return make(...match.slice(1));
  }
  return undefined;
}

function refuse(command: string, line: number): never {
  const [word] = command.split(" ");
  const usage = USAGE.get(word);
  if (usage) throw new BadLesson(line, `this command cannot be read; write it like “${usage}”`);
  throw new BadLesson(line, `a command starts with one of ${[...USAGE.keys()].join(", ")}`);
}

export function parseScene(block: Listing | undefined, panels: readonly string[]): Scene {
  const cues: Cue[] = [];
  let panel: string | undefined;
  for (const [index, text] of (block?.text ?? "").split("\n").entries()) {
    const [command, line] = [text.trim(), (block?.line ?? 0) + index];
    if (command === "" || command.startsWith("#")) continue;
    const pointed = /^point at (.+)$/.exec(command)?.[1];
    if (pointed === undefined) cues.push({ ...(firstMatch(ACTIONS, command) ?? refuse(command, line)), line });
    else if (panels.includes(pointed)) panel = pointed;
    else throw new BadLesson(line, `there is no such panel; there are ${panels.join(", ")}`);
  }
  return { cues, panel };
}
