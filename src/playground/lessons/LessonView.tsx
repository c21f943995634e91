import { ArrowLeft, ArrowRight, ChevronLeft } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { Button, IconButton } from "../ui/Button.tsx";
import { closeLesson, lastPageOf, turnTo, useClassroom } from "./classroom.ts";
import { ExercisePage } from "./ExercisePage.tsx";
import { LessonMenu } from "./LessonMenu.tsx";
import { Markdown } from "./Markdown.tsx";
import { useProgress } from "./progress.ts";
import { ReadingPage } from "./ReadingPage.tsx";
import { Rehearsal } from "./Rehearsal.tsx";
import { BUILT_IN, type Entry } from "./shelf.ts";

export function LessonView({ entry }: { readonly entry: Entry }): ReactNode {
  const page = useClassroom((classroom) => classroom.page);
  const { solved } = useProgress(entry.id);
  const { title, summary, pages, exercise } = entry.lesson;
  const titles = [...pages.map((each) => each.title), `Exercise: ${exercise.title}`];
  const following = entry.isOwn ? undefined : BUILT_IN.at(BUILT_IN.indexOf(entry) + 1);
  const isExercise = page >= pages.length;

  const heading = useRef<HTMLHeadingElement>(null);
  // The button that turned the page may be gone, and a screen reader should start at the top.
  useEffect(() => heading.current?.focus({ preventScroll: true }), [page]);

  return (
    <div className="lesson">
      <div className="lesson-bar">
        <IconButton label="All lessons" icon={<ChevronLeft />} onClick={closeLesson} />
        <strong>{title}</strong>
        <LessonMenu entry={entry} page={page} />
      </div>
      <article key={page} className="lesson-page" tabIndex={-1}>
        {entry.isOwn && <Rehearsal entry={entry} />}
        <h3 ref={heading} tabIndex={-1}>
          {titles[page]}
        </h3>
        {page === 0 && <Markdown prose={summary.slice(1)} />}
        {isExercise ? <ExercisePage entry={entry} /> : <ReadingPage entry={entry} page={page} />}
      </article>
      <nav className="lesson-bar lesson-pager" aria-label="Pages">
        <IconButton
          label="Previous page"
          icon={<ArrowLeft />}
          disabled={page === 0}
          onClick={() => turnTo(entry, page - 1)}
        />
        <div>
          {titles.map((each, index) => (
            <button
              key={index}
              type="button"
              title={each}
              aria-label={`Page ${index + 1}: ${each}`}
              aria-current={index === page ? "page" : undefined}
              onClick={() => turnTo(entry, index)}
            >
              {index + 1}
            </button>
          ))}
        </div>
        {!isExercise && (
          <Button icon={<ArrowRight />} onClick={() => turnTo(entry, page + 1)}>
            Next page
          </Button>
        )}
        {isExercise && (
          <Button
            variant={solved ? "primary" : "outline"}
            onClick={() => (following ? turnTo(following, lastPageOf(following)) : closeLesson())}
          >
            {following ? "Next lesson" : "Finish"}
          </Button>
        )}
      </nav>
    </div>
  );
}
