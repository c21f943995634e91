import { type ReactNode, useState } from "react";
import type { Story } from "../../debugger/chronicle/story.ts";
import type { Subject } from "../../debugger/subject.ts";
import { countText } from "../../debugger/count-text.ts";
import { seek } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { useViewState } from "../debug/use-view.ts";
import { Words } from "../ui/Words.tsx";
import { Replaying } from "./Replaying.tsx";

export function StoryLines({ subject }: { readonly subject: Subject }): ReactNode {
  const step = useDebugger(({ report }) => report?.step);
  const { data, progress } = useViewState("story", subject);
  // A visit to one of its lines must not take the later lines away.
  const [told, setTold] = useState<Story>();
  if (data && data !== told && (!told || data.step >= told.step || data.future !== told.future)) setTold(data);
  if (!told) return <Replaying progress={progress} />;

  return (
    <>
      <h2>
        <Words sentence={told.title} />
      </h2>
      <p className="story-verdict">
        {step !== told.step && <span className="muted">At step {countText(told.step)}: </span>}
        <Words sentence={told.verdict} />
      </p>
      <ol className="story-lines">
        {told.lines.map(({ step: moment, kind, text }, index) => (
          <li key={index} data-kind={kind}>
            {moment === undefined ? (
              <span>
                <Words sentence={text} />
              </span>
            ) : (
              <button type="button" aria-current={moment === step && "step"} onClick={() => void seek(moment)}>
                <Words sentence={text} />
              </button>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}
