import { Dices, Telescope } from "lucide-react";
import { type FormEvent, type ReactNode, useId, useState } from "react";
import { countText } from "../../debugger/count-text.ts";
import { threadText } from "../../debugger/thread-text.ts";
import { MAX_SEED } from "../../debugger/threads/seeds.ts";
import { useDebugger } from "../debug/store.ts";
import { useView } from "../debug/use-view.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { isText } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { explore } from "./exploration.ts";
import { type Policy, usePolicy } from "./policy.ts";
import { SourceLine } from "./SourceLine.tsx";
import { choosePolicy, followSchedule, giveTurnTo } from "./steering.ts";
import "./schedule.css";

const POLICIES: readonly [Policy, string, string][] = [
  ["default", "Default", "First in, first out, and no job is interrupted"],
  ["random", "Random", "A seed picks the thread wherever the order can matter"],
  ["manual", "Manual", "Run stops wherever the order can matter, and you pick"],
];

const NEW_SEEDS = 10_000;

export function SchedulePanel(): ReactNode {
  const hasThreads = useWorkspace(({ files }) =>
    files.some((file) => isText(file) && /^[^#\n]*thread\.schedule/m.test(file.text)),
  );
  const { policy, seed } = usePolicy();
  const group = useId();
  if (!hasThreads && policy === "default") return null;
  return (
    <Panel
      name="Schedule"
      wide
      detail={
        <span className="schedule-tools">
          <span className="policies" role="radiogroup" aria-label="Policy">
            {POLICIES.map(([value, label, help]) => (
              <label key={value} title={help}>
                <input
                  type="radio"
                  name={group}
                  checked={policy === value}
                  readOnly
                  onClick={() => void choosePolicy(value)}
                />
                {label}
              </label>
            ))}
          </span>
          {policy === "random" && <SeedField key={seed} seed={seed} />}
          <ScheduleField />
        </span>
      }
      actions={
        <Button
          className="full-only"
          icon={<Telescope />}
          tooltip="Search all schedules for deadlocks, exceptions and other output"
          onClick={() => void explore()}
        >
          Explore schedules
        </Button>
      }
    >
      <Candidates />
    </Panel>
  );
}

function SeedField({ seed }: { readonly seed: number }): ReactNode {
  const [text, setText] = useState(String(seed));
  const isValid = /^\d+$/.test(text) && Number(text) <= MAX_SEED;
  const commit = (): void => {
    if (isValid && Number(text) !== seed) void choosePolicy("random", Number(text));
  };
  return (
    <span className="seed">
      <input
        className="field mono"
        aria-label="Seed"
        title="Seed: a whole number"
        inputMode="numeric"
        aria-invalid={!isValid}
        value={text}
        onChange={(event) => setText(event.target.value.trim())}
        onBlur={commit}
        onKeyDown={(event) => event.key === "Enter" && commit()}
      />
      <IconButton
        label="Another seed"
        icon={<Dices />}
        onClick={() => void choosePolicy("random", Math.floor(Math.random() * NEW_SEEDS))}
      />
    </span>
  );
}

/** Shows the run's schedule, ready for `hilti run --schedule`, and takes one that is pasted in. */
function ScheduleField(): ReactNode {
  const schedule = useDebugger(({ report }) => report?.moment.schedule ?? "");
  const [draft, setDraft] = useState<{ readonly over: string; readonly text: string; readonly objection?: string }>();
  const { text, objection } = draft?.over === schedule ? draft : { text: schedule, objection: undefined };
  const objectionId = useId();
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    const refused = await followSchedule(text.trim());
    setDraft(refused === undefined ? undefined : { over: schedule, text, objection: refused });
  };
  return (
    <form className="schedule-field" onSubmit={(event) => void submit(event)}>
      <input
        className="field mono"
        aria-label="Schedule string"
        title="This run's choices, for hilti run --schedule. Paste one and press Enter to follow it."
        placeholder="no switches"
        spellCheck={false}
        aria-invalid={objection !== undefined}
        aria-describedby={objection && objectionId}
        value={text}
        onChange={(event) => setDraft({ over: schedule, text: event.target.value })}
      />
      {objection && (
        <span id={objectionId} className="schedule-objection" role="alert">
          {objection.replace(/^the/, "The")}.
        </span>
      )}
    </form>
  );
}

function Candidates(): ReactNode {
  const { candidates = [], unlisted = 0 } = useView("candidates") ?? {};
  const isBusy = useDebugger(({ phase }) => phase === "running");
  const isManual = usePolicy(({ policy }) => policy === "manual");
  if (candidates.length === 0) return null;
  return (
    <div className="candidates" role="group" aria-label="Runnable threads">
      {candidates.map((candidate) => {
        const { thread, job, place, willWait, isNext } = candidate;
        return (
          <button
            key={thread}
            type="button"
            className="candidate"
            aria-current={isNext}
            title={`Let ${threadText(thread)} ${isManual ? "go on up to the next choice" : "take the next step"}`}
            disabled={isBusy}
            onClick={() => void giveTurnTo(candidate)}
          >
            <span>
              <strong>Step {threadText(thread)}</strong>
              <span className="muted">{isNext ? " · next" : ""}</span>
              {willWait && <span className="candidate-waits"> · will wait</span>}
            </span>
            {place ? (
              <SourceLine place={place} />
            ) : (
              <span className="muted">{job === "clock" ? "fires its timers" : job}</span>
            )}
          </button>
        );
      })}
      {unlisted > 0 && <span className="muted">and {countText(unlisted)} more</span>}
    </div>
  );
}
