import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { usePage } from "../app/page.ts";
import { IconButton } from "../ui/Button.tsx";
import { ExecutionList } from "./ExecutionList.tsx";
import { openStory, useStory } from "./open-story.ts";
import { StoryLines } from "./StoryLines.tsx";
import "./stories.css";

/** Not modal, so that the state can be watched while the story's lines are visited. */
export default function StoryCard(): ReactNode {
  const subject = useStory((state) => state.subject);
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!subject) return;
    const opener = document.activeElement;
    const { current } = card;
    current?.focus({ preventScroll: true });
    // The card grows as its lines arrive, and must not hide the row that was asked about.
    const observer = new ResizeObserver(() => opener?.scrollIntoView({ block: "nearest" }));
    if (current && opener?.closest(".state-area") && usePage.getState().mode !== "embed") observer.observe(current);
    return () => {
      observer.disconnect();
      const hasLostFocus = document.activeElement === document.body;
      if (hasLostFocus && (opener instanceof HTMLElement || opener instanceof SVGElement))
        opener.focus({ preventScroll: true });
    };
  }, [subject]);
  if (!subject) return null;

  return (
    <section
      ref={card}
      className="story"
      aria-label="Story"
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        event.stopPropagation();
        openStory(undefined);
      }}
    >
      {subject.kind === "line" ? (
        <ExecutionList key={JSON.stringify(subject)} place={subject} />
      ) : (
        <StoryLines key={JSON.stringify(subject)} subject={subject} />
      )}
      <IconButton className="story-close" label="Close story" icon={<X />} onClick={() => openStory(undefined)} />
    </section>
  );
}
