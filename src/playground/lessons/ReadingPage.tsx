import { Check, Eye, RotateCcw, X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import type { Prediction } from "../../debugger/lessons/lesson.ts";
import { usePage } from "../app/page.ts";
import { DOCK_TABS } from "../slots/dock-tabs.ts";
import { PANELS } from "../slots/panels.ts";
import { Button } from "../ui/Button.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { holdsProgram, predict, turnTo, useClassroom } from "./classroom.ts";
import { Message } from "../ui/Message.tsx";
import { Markdown } from "./Markdown.tsx";
import { answerTo, useProgress } from "./progress.ts";
import type { Entry } from "./shelf.ts";

export function ReadingPage({ entry, page }: { readonly entry: Entry; readonly page: number }): ReactNode {
  const { title, program, prose, prediction } = entry.lesson.pages[page];
  const picked = answerTo(title, useProgress(entry.id));
  const { flaw, isStaging } = useClassroom();
  const isOpen = useWorkspace(({ files }) => holdsProgram(files, program.text));
  const panel = usePage(({ pointedAt }) => [...PANELS, ...DOCK_TABS].find(({ id }) => id === pointedAt));
  const showPanel = (): void =>
    document.querySelector("[data-pointed-at=true] > *")?.scrollIntoView({ block: "center", behavior: "smooth" });

  return (
    <>
      <div className="lesson-actions">
        <Button
          variant="link"
          icon={<RotateCcw />}
          tooltip="Put the debugger at this page's moment"
          onClick={() => turnTo(entry, page)}
        >
          Show again
        </Button>
        {panel && (
          <Button variant="link" icon={<Eye />} onClick={showPanel}>
            Look at {panel.title}
          </Button>
        )}
      </div>
      {!isOpen && !isStaging && (
        <p className="lesson-note">
          The editor no longer holds this page’s program. “Show again” brings it back, and your edits stay in the
          project menu.
        </p>
      )}
      {flaw && (
        <p className="lesson-note" role="alert">
          This page’s moment was not reached. Line {flaw.line || program.line} of the lesson:{" "}
          <Message text={flaw.message} />
        </p>
      )}
      <Markdown prose={prose} />
      {prediction && (
        <Question prediction={prediction} picked={picked} pick={(choice) => predict(entry, page, choice)} />
      )}
    </>
  );
}

interface QuestionProps {
  readonly prediction: Prediction;
  readonly picked: number | undefined;
  readonly pick: (choice: number | undefined) => void;
}

function Question({ prediction: { question, choices, answer }, picked, pick }: QuestionProps): ReactNode {
  const label = useId();
  const reply = useRef<HTMLDivElement>(null);
  const isAnswered = picked !== undefined;
  const choice = isAnswered ? choices.at(picked) : undefined;
  const wasAnswered = useRef(isAnswered);
  useEffect(() => {
    if (isAnswered && !wasAnswered.current) reply.current?.scrollIntoView({ block: "nearest" });
    wasAnswered.current = isAnswered;
  }, [isAnswered]);

  return (
    <>
      <div className="lesson-question" role="group" aria-labelledby={label}>
        <div id={label}>
          <h4>Predict</h4>
          <Markdown prose={question} />
        </div>
        {choices.map(({ label, isRight }, index) => (
          <button
            key={index}
            type="button"
            className="lesson-choice"
            aria-disabled={isAnswered}
            data-verdict={isAnswered && (isRight ? "right" : index === picked && "wrong")}
            onClick={() => !isAnswered && pick(index)}
          >
            <span>
              <Markdown prose={label} />
            </span>
            {isAnswered && isRight && <Check role="img" aria-label="the right answer" />}
            {index === picked && !isRight && <X role="img" aria-label="your answer" />}
          </button>
        ))}
      </div>
      <div ref={reply} className="lesson-reply" aria-live="polite">
        {isAnswered && (
          <>
            <div>
              <strong data-right={choice?.isRight}>{choice?.isRight ? "Right." : "Not quite."}</strong>{" "}
              <Markdown prose={choice?.remark ?? []} />
            </div>
            <Markdown prose={answer} />
            <Button variant="link" onClick={() => pick(undefined)}>
              Ask me again
            </Button>
          </>
        )}
      </div>
    </>
  );
}
