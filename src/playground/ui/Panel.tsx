import type { ReactNode } from "react";
import "./panel.css";

interface PanelProps {
  /** The accessible name of the region, such as "Maps". */
  readonly name: string;
  /** The heading, where it differs from the name. */
  readonly title?: ReactNode;
  /** Quiet text beside the heading. */
  readonly detail?: ReactNode;
  readonly actions?: ReactNode;
  /** Takes a whole row of the state area. */
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** A card of the state area. Its content runs edge to edge; `--panel-inset` lines it up with the heading. */
export function Panel({ name, title = name, detail, actions, wide = false, children }: PanelProps): ReactNode {
  return (
    <section className="panel" aria-label={name} data-wide={wide}>
      <div className="panel-header">
        <h2>{title}</h2>
        <span className="panel-detail">{detail}</span>
        {actions}
      </div>
      {children}
    </section>
  );
}
