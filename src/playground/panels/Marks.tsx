/** The small parts that rows of all panels are made of. */
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { clockText, exactText } from "../../debugger/time-text.ts";
import { useDebugger } from "../debug/store.ts";
import { toggleExpanded, useExpanded } from "./looking.ts";
import "./marks.css";

/** Says in a word what the last step did. */
export function ChangeTag({ children }: { readonly children: string }): ReactNode {
  return (
    <span className="change-tag" title="By the last step">
      {children}
    </span>
  );
}

interface ExpanderProps {
  /** Its name among the expanded rows. */
  readonly name: string;
  readonly label: string;
}

export function Expander({ name, label }: ExpanderProps): ReactNode {
  const isExpanded = useExpanded((expanded) => expanded.has(name));
  return (
    <button
      type="button"
      className="plain expander"
      aria-label={`Expand ${label}`}
      aria-expanded={isExpanded}
      onClick={() => toggleExpanded(name)}
    >
      <ChevronRight />
    </button>
  );
}

interface JumpProps {
  /** Where it leads. */
  readonly title: string;
  readonly onClick: () => void;
  readonly children: ReactNode;
}

/** A name or value that leads somewhere. It looks like text until it is pointed at. */
export function Jump(props: JumpProps): ReactNode {
  return <button type="button" className="plain jump mono clip" {...props} />;
}

/** Without its date, which would fill a row. */
export function briefClockText(time: bigint, origin: bigint | undefined): string {
  return clockText(time, origin).replace(/^\d+-\d+-\d+ (.*) UTC$/, "$1");
}

/** A clock's reading, exact on hover. */
export function Reading({ time }: { readonly time: bigint }): ReactNode {
  const origin = useDebugger(({ report }) => report?.origin);
  return <span title={exactText(time)}>{briefClockText(time, origin)}</span>;
}
