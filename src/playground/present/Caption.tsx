import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "../../debugger/count-text.ts";
import { usePage } from "../app/page.ts";
import { IconButton } from "../ui/Button.tsx";
import { Message } from "../ui/Message.tsx";
import type { Bookmark } from "../workspace/content.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { isOutdated } from "./bookmarks.ts";
import { useProgramPrint, useTour } from "./tour.ts";
import "./bookmarks.css";

/** The caption of the bookmark that the run has come to, and the way to its neighbours. */
export default function Caption(): ReactNode {
  const bookmarks = useWorkspace((workspace) => workspace.bookmarks);
  const { index, next, previous } = useTour();
  const bookmark: Bookmark | undefined = bookmarks[index];
  const print = useProgramPrint();
  const isPresenting = usePage(({ mode }) => mode === "present");
  return (
    <section className="bar caption" aria-label="Caption">
      <p aria-live="polite">
        {bookmark ? (
          <Message text={bookmark.caption} />
        ) : (
          <span className="muted">{counted(bookmarks.length, "bookmark")} ahead</span>
        )}
      </p>
      {bookmark && isOutdated(bookmark, print) && <span className="bookmark-warning">Made before an edit</span>}
      <IconButton
        label="Previous bookmark"
        shortcut={isPresenting ? "Shift+ArrowLeft" : undefined}
        icon={<ChevronLeft />}
        aria-disabled={!previous}
        onClick={previous}
      />
      <span className="caption-count">
        {index < 0 ? "–" : index + 1} / {bookmarks.length}
      </span>
      <IconButton
        label="Next bookmark"
        shortcut={isPresenting ? "Shift+ArrowRight" : undefined}
        icon={<ChevronRight />}
        aria-disabled={!next}
        onClick={next}
      />
    </section>
  );
}
