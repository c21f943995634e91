import { useId, useState, type FormEvent, type ReactNode } from "react";
import type { Breakpoint } from "../../debugger/breakpoint.ts";
import { isEpochTime } from "../../debugger/time-text.ts";
import { useProblems } from "../debug/problems.ts";
import { currentSources } from "../debug/project.ts";
import { useDebugger } from "../debug/store.ts";
import { callService } from "../debug/use-view.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { fitText } from "./breakpoint-text.ts";
import { openBreakpoint, removeBreakpoint, replaceBreakpoint, useEdited } from "./edit.ts";
import { answered, answersOf, FORMS } from "./forms.ts";
import "./breakpoints.css";

export default function BreakpointDialog(): ReactNode {
  const { breakpoint } = useEdited();
  return breakpoint && <Form breakpoint={breakpoint} />;
}

const close = (): void => openBreakpoint(undefined);

/** A program that does not compile cannot say, and then the list says it later. */
async function misfit(breakpoint: Breakpoint): Promise<string | undefined> {
  const findings = await callService("problems", { project: currentSources(), breakpoints: [breakpoint] }).catch(
    () => undefined,
  );
  const fit = findings?.fits.at(0);
  return fit?.problem && fitText(breakpoint, fit);
}

function Form({ breakpoint }: { readonly breakpoint: Breakpoint }): ReactNode {
  const origin = useDebugger(({ report }) =>
    report?.origin !== undefined && isEpochTime(report.origin) ? report.origin : undefined,
  );
  const names = useProblems((state) => state.names);
  const exists = useWorkspace(({ breakpoints }) => breakpoints.includes(breakpoint));
  const [answers, setAnswers] = useState(() => answersOf(breakpoint, origin));
  const [problem, setProblem] = useState<string>();
  const id = useId();
  const { title, fields } = FORMS[breakpoint.kind];

  const save = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    const result = answered(breakpoint, answers, origin);
    const trouble = typeof result === "string" ? result : await misfit(result);
    setProblem(trouble);
    if (trouble || typeof result === "string" || useEdited.getState().breakpoint !== breakpoint) return;
    close();
    replaceBreakpoint(breakpoint, result);
  };
  const remove = (): void => {
    close();
    removeBreakpoint(breakpoint);
  };

  return (
    <Dialog
      title={`Stop when ${title.toLowerCase()}${breakpoint.kind === "line" ? ` in ${breakpoint.file}` : ""}`}
      onClose={close}
    >
      <form className="dialog-form breakpoint-form" onSubmit={(event) => void save(event)}>
        {fields.map(({ name, label, placeholder, suggests }) => (
          <label key={name}>
            {label}
            <input
              className="field mono"
              value={answers[name] ?? ""}
              placeholder={placeholder}
              list={suggests && `${id}-${name}`}
              autoFocus={name === "condition"}
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              aria-describedby={id}
              onChange={({ target }) => setAnswers({ ...answers, [name]: target.value })}
            />
            {suggests && (
              <datalist id={`${id}-${name}`}>
                {names?.[suggests].map((option) => (
                  <option key={option} value={option} />
                ))}
              </datalist>
            )}
          </label>
        ))}
        <p id={id} className="dialog-problem" aria-live="polite">
          {problem}
        </p>
        <div className="dialog-actions">
          {exists && <Button onClick={remove}>Remove</Button>}
          <span className="spacer" />
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary">
            {exists ? "Save" : "Add"}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
