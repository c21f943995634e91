import { ArrowDown, ArrowUp, LocateFixed, Trash2, TriangleAlert } from "lucide-react";
import { useState, type ReactNode } from "react";
import { countText } from "../../debugger/count-text.ts";
import { START } from "../../debugger/moment.ts";
import { useDebugger } from "../debug/store.ts";
import { useStory } from "../stories/open-story.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import type { Bookmark } from "../workspace/content.ts";
import { useMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { isOutdated } from "./bookmarks.ts";
import { openBookmark, useProgramPrint } from "./tour.ts";
import "./bookmarks.css";

const setBookmarks = (bookmarks: readonly Bookmark[]): void => useWorkspace.setState({ bookmarks });
const stepOf = ({ moment }: Pick<Bookmark, "moment">): string => `step ${countText(moment.step)}`;

export default function BookmarksDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const bookmarks = useWorkspace((workspace) => workspace.bookmarks);
  const moment = useMoment(({ current }) => current ?? START);
  const story = useStory(({ subject }) => (subject?.kind === "line" ? undefined : subject));
  const program = useProgramPrint();
  // A stale run's steps are those of the program before the edit.
  const here = { moment, story, program: useDebugger(({ stale }) => stale) ? "" : program };
  const [caption, setCaption] = useState("");
  const [deleted, setDeleted] = useState<{ bookmark: Bookmark; index: number }>();

  const move = (index: number, by: number): void =>
    setBookmarks(bookmarks.toSpliced(index, 1).toSpliced(index + by, 0, bookmarks[index]));

  return (
    <Dialog title="Bookmarks" onClose={onClose} wide>
      <p className="muted">
        Moments of this run, with captions and the story that is open. Links and project files carry them.
      </p>
      <form
        className="bookmark-row"
        onSubmit={(event) => {
          event.preventDefault();
          setBookmarks([...bookmarks, { caption: caption.trim(), ...here }]);
          onClose();
        }}
      >
        <input
          className="field"
          aria-label="Caption"
          placeholder={`What is there to see at ${stepOf({ moment })}?`}
          value={caption}
          onChange={(event) => setCaption(event.target.value)}
        />
        <Button type="submit" variant="primary">
          Bookmark this moment
        </Button>
      </form>
      {bookmarks.some((bookmark) => isOutdated(bookmark, program)) && (
        <p className="bookmark-warning">
          The program has changed since the marked bookmarks were made, so their steps may show something else. Go to
          the right moment and move them there.{" "}
          <Button variant="link" onClick={() => setBookmarks(bookmarks.map((bookmark) => ({ ...bookmark, program })))}>
            They still fit
          </Button>
        </p>
      )}
      {bookmarks.length > 0 && (
        <ol className="bookmark-list">
          {bookmarks.map((bookmark, index) => (
            <li key={index} className="bookmark-row">
              <input
                className="field"
                aria-label={`Caption ${index + 1}`}
                value={bookmark.caption}
                onChange={(event) => setBookmarks(bookmarks.with(index, { ...bookmark, caption: event.target.value }))}
              />
              {isOutdated(bookmark, program) && <TriangleAlert role="img" aria-label="Made before an edit" />}
              <Button
                variant="link"
                onClick={() => {
                  openBookmark(index);
                  onClose();
                }}
              >
                Go to {stepOf(bookmark)}
              </Button>
              <IconButton
                label="Move to this moment"
                icon={<LocateFixed />}
                onClick={() => setBookmarks(bookmarks.with(index, { ...bookmark, ...here }))}
              />
              <IconButton label="Move up" icon={<ArrowUp />} disabled={index === 0} onClick={() => move(index, -1)} />
              <IconButton
                label="Move down"
                icon={<ArrowDown />}
                disabled={index === bookmarks.length - 1}
                onClick={() => move(index, 1)}
              />
              <IconButton
                label="Delete bookmark"
                icon={<Trash2 />}
                onClick={() => {
                  setDeleted({ bookmark, index });
                  setBookmarks(bookmarks.toSpliced(index, 1));
                }}
              />
            </li>
          ))}
        </ol>
      )}
      {deleted && (
        <p role="status">
          Deleted the bookmark at {stepOf(deleted.bookmark)}.{" "}
          <Button
            variant="link"
            onClick={() => {
              setBookmarks(bookmarks.toSpliced(deleted.index, 0, deleted.bookmark));
              setDeleted(undefined);
            }}
          >
            Undo
          </Button>
        </p>
      )}
    </Dialog>
  );
}
