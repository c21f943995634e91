// The lessons that can be opened: those that come with the page, and those that the user has brought.

import * as v from "valibot";
import { create } from "zustand";
import { BadLesson, type Lesson } from "../../debugger/lessons/lesson.ts";
import { parseLesson } from "../../debugger/lessons/parse-lesson.ts";
import { readStored, storedKeys, writeStored } from "../preferences/stored.ts";
import { LESSON_OFFER } from "./offer.ts";

export interface Entry {
  /** Links and progress name it, so it never changes. */
  readonly id: string;
  readonly source: string;
  readonly lesson: Lesson;
  readonly isOwn: boolean;
}

const SOURCES = import.meta.glob<string>("/lessons/*.md", { query: "?raw", import: "default", eager: true });

/** In the order of the numbers that their files' names start with. */
export const BUILT_IN: readonly Entry[] = Object.entries(SOURCES).map(([path, source]) => ({
  id: path.replace(/^\/lessons\/\d+-|\.md$/g, ""),
  source,
  lesson: parseLesson(source, LESSON_OFFER),
  isOwn: false,
}));

const KEY_PREFIX = "hilti.lesson.";

/** A revised file has the same title, and so takes the place and the progress of the earlier one. */
function ownEntry(source: string): Entry {
  const lesson = parseLesson(source, LESSON_OFFER);
  return { id: `own:${lesson.title}`, source, lesson, isOwn: true };
}

function storedEntries(): Entry[] {
  const keys = storedKeys().filter((key) => key.startsWith(KEY_PREFIX));
  return keys.sort().flatMap((key) => {
    try {
      return ownEntry(readStored(key, v.string()) ?? "");
    } catch (error) {
      // One in a newer format stays in storage for the release that can read it.
      if (error instanceof BadLesson) return [];
      throw error;
    }
  });
}

export const useOwnLessons = create<readonly Entry[]>(storedEntries);

/** Throws `BadLesson`. */
export function addOwnLesson(source: string): Entry {
  const entry = ownEntry(source);
  writeStored(KEY_PREFIX + entry.id, source);
  useOwnLessons.setState((entries) => [...entries.filter(({ id }) => id !== entry.id), entry], true);
  return entry;
}

export function removeOwnLesson(entry: Entry): void {
  writeStored(KEY_PREFIX + entry.id, undefined);
  useOwnLessons.setState((entries) => entries.filter(({ id }) => id !== entry.id), true);
}

export function findEntry(id: string): Entry | undefined {
  return [...BUILT_IN, ...useOwnLessons.getState()].find((entry) => entry.id === id);
}
