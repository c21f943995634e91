import { Minus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { TraceEvent } from "../../debugger/trace-event.ts";
import type { ContainerCard } from "../../debugger/views/containers.ts";
import type { EntryRow } from "../../debugger/views/entries.ts";
import { useDebugger } from "../debug/store.ts";
import { openStory } from "../stories/open-story.ts";
import { Button } from "../ui/Button.tsx";
import { Reading } from "./Marks.tsx";

interface GoneEntriesProps {
  readonly card: ContainerCard;
  readonly events: readonly TraceEvent[];
  readonly live: readonly EntryRow[];
}

/** The entries that went last, struck through, outside the table of those that are there. */
export function GoneEntries({ card: { id, name, kind, clock }, events, live }: GoneEntriesProps): ReactNode {
  const step = useDebugger(({ report }) => report?.step ?? 0);
  // The events take longer to find than the entries, and may for a moment be those of another step.
  const isBack = ({ key }: TraceEvent): boolean => kind !== "vector" && live.some((row) => row.key === key);
  const gone = events.filter((event) => event.step <= step && !isBack(event));
  if (gone.length === 0) return null;
  return (
    <ul className="gone-entries" aria-label={`Gone from ${name}`}>
      {gone.map(({ kind, serial = 0, key, value, deadline, time, step: wentAt }) => (
        <li key={serial} data-changed={wentAt === step}>
          {[key, value].map(
            (text, index) =>
              text !== undefined && (
                <del key={index} className="mono clip" title={text}>
                  {text}
                </del>
              ),
          )}
          <span className="gone-cause">
            {kind === "expired" ? <X /> : <Minus />}
            <span>
              {kind}
              {kind === "expired" ? ", due at " : clock && " at "}
              {clock && <Reading time={BigInt(kind === "expired" ? (deadline ?? time) : time)} />}
            </span>
          </span>
          <Button variant="link" onClick={() => openStory({ kind: "entry", object: id, serial })}>
            why?
          </Button>
        </li>
      ))}
    </ul>
  );
}
