import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/Button.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { useTour } from "./tour.ts";
import "./bookmarks.css";

/** The caption of the bookmark that the run has come to, and the way to its neighbours. */
export default function Caption(): ReactNode {
  const bookmarks = useWorkspace((workspace) => workspace.bookmarks);
  const { index, next, previous } = useTour();
  return (
    <section className="bar caption" aria-label="Caption">
      <p aria-live="polite">{bookmarks[index]?.caption}</p>
      <IconButton label="Previous bookmark" icon={<ChevronLeft />} aria-disabled={!previous} onClick={previous} />
      <span className="caption-count">
        {index < 0 ? "–" : index + 1} / {bookmarks.length}
      </span>
      <IconButton label="Next bookmark" icon={<ChevronRight />} aria-disabled={!next} onClick={next} />
    </section>
  );
}
