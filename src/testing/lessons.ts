import { parseLesson } from "../debugger/lessons/parse-lesson.ts";
import { LESSON_OFFER } from "../playground/lessons/offer.ts";
import { SAMPLE_CAPTURES } from "./sample-files.ts";

export const SAMPLE_FILES = new Map(Object.entries(SAMPLE_CAPTURES));

/** Reads a lesson as the page does. */
export function lessonOf(source: string) {
  return parseLesson(source, LESSON_OFFER);
}
