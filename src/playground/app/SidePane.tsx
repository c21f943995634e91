import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { View } from "../slots/view.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { IconButton } from "../ui/Button.tsx";
import { showSidePane } from "./page.ts";

export function SidePane({ view: { id, title, Component } }: { readonly view: View }): ReactNode {
  return (
    <section className="side-pane" aria-label={title}>
      <div className="side-pane-header">
        <h2>{title}</h2>
        <IconButton label={`Close ${title}`} icon={<X />} onClick={() => showSidePane(undefined)} />
      </div>
      <div key={id} className="side-pane-body">
        <Boundary name={title} loading={<p className="side-pane-loading muted">Loading…</p>}>
          <Component />
        </Boundary>
      </div>
    </section>
  );
}
