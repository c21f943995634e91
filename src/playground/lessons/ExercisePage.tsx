import { Lightbulb } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CodeView } from "../editor/CodeView.tsx";
import { Button } from "../ui/Button.tsx";
import { changedStretch } from "./changed-stretch.ts";
import { CheckList } from "./CheckList.tsx";
import { openSolution } from "./classroom.ts";
import { Markdown } from "./Markdown.tsx";
import type { Entry } from "./shelf.ts";

export function ExercisePage({ entry }: { readonly entry: Entry }): ReactNode {
  const { goal, hints, starter, solution, explanation } = entry.lesson.exercise;
  const [hintsShown, setHintsShown] = useState(0);
  return (
    <>
      <Markdown prose={goal} />
      <CheckList entry={entry} />
      <div className="lesson-hints" aria-live="polite">
        {hints.slice(0, hintsShown).map((hint, index) => (
          <div key={index} className="lesson-note">
            <Markdown prose={hint} />
          </div>
        ))}
      </div>
      {hints.length > 0 && (
        <Button
          variant="link"
          icon={<Lightbulb />}
          onClick={() => setHintsShown((hintsShown + 1) % (hints.length + 1))}
        >
          {hintsShown === 0 ? "Show a hint" : hintsShown < hints.length ? "Show another hint" : "Hide the hints"}
        </Button>
      )}
      <details className="lesson-solution">
        <summary>Solution</summary>
        <Markdown prose={explanation} />
        <CodeView text={changedStretch(starter.text, solution.text)} label="Solution" lineNumbers={false} />
        <Button onClick={() => openSolution(entry)}>Open the solution</Button>
      </details>
    </>
  );
}
