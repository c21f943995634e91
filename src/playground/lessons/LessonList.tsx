import { Check, FileUp, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { pickFiles } from "../files/pick-files.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { showToast } from "../ui/toast.ts";
import { lastPageOf, turnTo } from "./classroom.ts";
import { Markdown } from "./Markdown.tsx";
import { progressOf, useProgress } from "./progress.ts";
import { addOwnLesson, BUILT_IN, type Entry, removeOwnLesson, useOwnLessons } from "./shelf.ts";

export function LessonList(): ReactNode {
  const own = useOwnLessons();
  const solved = BUILT_IN.filter(({ id }) => progressOf(id).solved).length;
  return (
    <div className="lesson-list">
      <p className="muted">
        Predict what a program will do, watch it happen, then change one yourself.{" "}
        {solved > 0 && `You have finished ${solved} of ${BUILT_IN.length}.`}
      </p>
      <ol>
        {BUILT_IN.map((entry, index) => (
          <Row key={entry.id} entry={entry} number={index + 1} />
        ))}
      </ol>
      <h3>Your own</h3>
      <ol>
        {own.map((entry, index) => (
          <Row key={entry.id} entry={entry} number={index + 1} />
        ))}
      </ol>
      <p className="muted">A lesson is one Markdown file. To write one, download any of these from its menu.</p>
      <Button icon={<FileUp />} onClick={() => pickFiles(".md")}>
        Open a lesson file
      </Button>
    </div>
  );
}

function Row({ entry, number }: { readonly entry: Entry; readonly number: number }): ReactNode {
  const { title, summary, pages } = entry.lesson;
  const { solved } = useProgress(entry.id);
  const page = lastPageOf(entry);

  function remove(): void {
    removeOwnLesson(entry);
    showToast({ message: `Removed “${title}”.`, action: { label: "Undo", run: () => addOwnLesson(entry.source) } });
  }

  return (
    <li className="lesson-row" data-solved={solved}>
      <span className="lesson-number" aria-hidden>
        {solved ? <Check /> : number}
      </span>
      <div>
        <button type="button" onClick={() => turnTo(entry, solved ? 0 : page)}>
          {title}
        </button>
        <span className="lesson-state">{solved ? "Done" : page > 0 && `Page ${page + 1} of ${pages.length + 1}`}</span>
        <div className="muted">
          <Markdown prose={summary.slice(0, 1)} />
        </div>
      </div>
      {entry.isOwn && <IconButton label={`Remove ${title}`} icon={<Trash2 />} onClick={remove} />}
    </li>
  );
}
