import { create } from "zustand";
import { openMoment, useMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { passedBookmark } from "./bookmarks.ts";

/** The index of the bookmark that was opened last. */
const useOpened = create(() => -1);

export function openBookmark(index: number): void {
  const bookmark = useWorkspace.getState().bookmarks[index];
  if (!bookmark) return;
  useOpened.setState(index, true);
  void openMoment(bookmark.moment);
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
