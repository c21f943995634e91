import { useMemo } from "react";
import { create } from "zustand";
import { openStory } from "../stories/open-story.ts";
import { openMoment, useMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { passedBookmark, programPrint } from "./bookmarks.ts";

/** The index of the bookmark that was opened last. */
const useOpened = create(() => -1);

export function openBookmark(index: number): void {
  const bookmark = useWorkspace.getState().bookmarks[index];
  if (!bookmark) return;
  useOpened.setState(index, true);
  openStory(undefined);
  const { moment, story } = bookmark;
  void openMoment(moment).then((outcome) => story && outcome === "reached" && openStory(story));
}

/** A talk that has just been prepared or opened starts at its beginning. Any other moment is what its user wants to show. */
export function beginTour(): void {
  const { bookmarks } = useWorkspace.getState();
  const { current, request } = useMoment.getState();
  const now = request?.moment ?? current;
  const last = bookmarks.length - 1;
  const isAtLast =
    last > 0 && passedBookmark(bookmarks, now, last) === last && now?.step === bookmarks[last].moment.step;
  if (!now || isAtLast) openBookmark(0);
}

export function useProgramPrint(): string {
  const files = useWorkspace((workspace) => workspace.files);
  return useMemo(() => programPrint(files), [files]);
}

interface Tour {
  /** The index of the bookmark that the talk has come to, or -1. */
  readonly index: number;
  /** Each is missing where there is no bookmark to go to. */
  readonly next?: () => void;
  readonly previous?: () => void;
}

export function useTour(): Tour {
  const bookmarks = useWorkspace((workspace) => workspace.bookmarks);
  const opened = useOpened();
  // One that is still being replayed counts, so that quick clicks add up.
  const now = useMoment(({ current, request }) => request?.moment ?? current);
  const index = passedBookmark(bookmarks, now, opened);
  const previous = index >= 0 && bookmarks[index].moment.step !== now?.step ? index : index - 1;
  return {
    index,
    next: index + 1 < bookmarks.length ? () => openBookmark(index + 1) : undefined,
    previous: previous >= 0 ? () => openBookmark(previous) : undefined,
  };
}
