/** A lesson as plain data. docs/lessons.md describes the file that it is read from. */
import type { Token } from "marked";

export const LESSON_VERSION = 1;
export const MAX_LESSON_LENGTH = 100_000;
/** What a lesson's program is called in the workspace. */
export const PROGRAM_FILE = "main.hlt";

export type Prose = readonly Token[];

/** A fenced block. `line`, here and below, is a line of the lesson's file: for a block, that of its first line. */
export interface Listing {
  readonly line: number;
  readonly text: string;
}

export type Claim =
  | { readonly kind: "value"; readonly name: string; readonly thread: string | undefined; readonly text: string }
  | { readonly kind: "printed"; readonly text: string }
  | { readonly kind: "clock" | "deadline"; readonly time: bigint }
  | { readonly kind: "waiting"; readonly thread: string }
  | { readonly kind: "finished" | "deadlock" | "exception" };

export type Action =
  | {
      readonly kind: "before" | "after";
      /** A line of the program, by its number or by a part of its text. */
      readonly place: number | string;
      readonly pass: number;
      readonly condition: string | undefined;
    }
  | { readonly kind: "step"; readonly count: number }
  | { readonly kind: "advance"; readonly by: bigint }
  | { readonly kind: "switch"; readonly thread: string }
  | { readonly kind: "next-timer" | "end" }
  | { readonly kind: "expect"; readonly claim: Claim };

export type Cue = Action & { readonly line: number };

/** A `debugger` block: the way to a moment, and where to look there. */
export interface Scene {
  readonly cues: readonly Cue[];
  readonly panel?: string;
}

export interface Choice {
  readonly label: Prose;
  readonly isRight: boolean;
  /** For those who picked it. */
  readonly remark: Prose;
}

export interface Prediction {
  readonly question: Prose;
  readonly choices: readonly Choice[];
  readonly answer: Prose;
  /** Its cues begin with those of the page. */
  readonly scene: Scene;
}

export interface Page {
  readonly title: string;
  readonly program: Listing;
  readonly prose: Prose;
  readonly scene: Scene;
  readonly prediction: Prediction | undefined;
}

export interface Check {
  readonly line: number;
  readonly title: string;
  /** A `run` function that takes the place of the learner's. */
  readonly driver: string | undefined;
  readonly cues: readonly Cue[];
  readonly output: string | undefined;
  readonly everySchedule: boolean;
}

export interface Exercise {
  readonly title: string;
  readonly goal: Prose;
  readonly starter: Listing;
  readonly checks: readonly Check[];
  readonly hints: readonly Prose[];
  readonly solution: Listing;
  readonly explanation: Prose;
}

export interface Lesson {
  readonly title: string;
  readonly summary: Prose;
  /** Names of captures that come with the examples. */
  readonly captures: readonly string[];
  /** Files that the lesson holds itself. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
  readonly pages: readonly Page[];
  readonly exercise: Exercise;
}

/** A fault of the lesson itself. */
export class BadLesson extends Error {
  constructor(
    readonly line: number,
    readonly reason: string,
  ) {
    super(`line ${line}: ${reason}`);
  }
}
