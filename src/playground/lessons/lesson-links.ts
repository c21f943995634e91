// Opens lessons from links and files.

import { BadLesson, LESSON_VERSION, MAX_LESSON_LENGTH } from "../../debugger/lessons/lesson.ts";
import { showSidePane } from "../app/page.ts";
import { DAMAGED, Unreadable, unpackText } from "../sharing/packing.ts";
import { arrive } from "../workspace/arrival.ts";
import { lastPageOf, turnTo } from "./classroom.ts";
import { addOwnLesson, BUILT_IN, type Entry } from "./shelf.ts";

async function open(entry: Entry, page = lastPageOf(entry)): Promise<void> {
  const staged = turnTo(entry, Math.max(Math.min(page, entry.lesson.pages.length), 0));
  showSidePane("lessons");
  await staged;
}

async function textOf(file: Blob): Promise<string> {
  // A character takes up to three bytes, so this much of a longer file is still too long for the parser.
  return file.slice(0, 3 * MAX_LESSON_LENGTH + 6).text();
}

/** The page asks no other host for anything. */
async function fetchFromSite(path: string): Promise<string> {
  const url = new URL(path, location.href);
  if (url.origin !== location.origin) throw new Unreadable("a lesson's file must be on the same site as this page");
  const response = await fetch(url, { mode: "same-origin" });
  if (!response.ok) throw new Unreadable(`this site has no file ${path}`);
  return textOf(await response.blob());
}

async function entryNamed(name: string): Promise<Entry> {
  if (name.endsWith(".md")) return addOwnLesson(await fetchFromSite(name));
  const [, version, packed] = /^(\d+)\.(.*)/s.exec(name) ?? [];
  if (Number(version) > LESSON_VERSION) throw new Unreadable("it was made by a newer release");
  if (version && Number(version) !== LESSON_VERSION) throw new Unreadable(DAMAGED);
  if (version) return addOwnLesson(await unpackText(packed));
  const entry = BUILT_IN.find(({ id }) => id === name);
  if (!entry) throw new Unreadable("there is no lesson of that name");
  return entry;
}

/** `value` is an id, a packed lesson or the path of a file, and perhaps then `/PAGE`. */
export async function openLessonLink(value: string): Promise<void> {
  const [, name, page] = /^(.*?)(?:\/(\d{1,4}))?[.,;:!?)\]>]{0,3}$/s.exec(value) ?? [];
  try {
    await arrive(entryNamed(name), (entry) => open(entry, page ? Number(page) - 1 : undefined));
  } catch (error) {
    throw error instanceof BadLesson ? new Unreadable(`its lesson has a fault in ${error.message}`) : error;
  }
}

export async function openLessonFile(file: File): Promise<void> {
  await arrive(textOf(file), (text) => open(addOwnLesson(text)));
}
