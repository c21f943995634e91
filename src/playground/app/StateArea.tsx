import { useEffect, useRef, type ReactNode } from "react";
import { STATE_FOOTINGS, STATE_HEADINGS } from "../slots/bars.ts";
import type { View } from "../slots/view.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { usePage } from "./page.ts";
import { keepPointedPanelOnView } from "./pointing.ts";
import { Slot } from "./Slot.tsx";

export function StateArea({ panels }: { readonly panels: readonly View[] }): ReactNode {
  const pointedAt = usePage((page) => page.pointedAt);
  const area = useRef<HTMLElement>(null);
  useEffect(() => (pointedAt && area.current ? keepPointedPanelOnView(area.current) : undefined), [pointedAt]);

  return (
    <div className="state-column">
      <section ref={area} className="state-area" aria-label="Program state" tabIndex={0}>
        <Slot items={STATE_HEADINGS} />
        <div className="state-grid">
          {panels.map(({ id, title, Component }) => (
            <div key={id} className="state-slot" data-pointed-at={id === pointedAt}>
              <Boundary name={title}>
                <Component />
              </Boundary>
            </div>
          ))}
        </div>
      </section>
      <Slot items={STATE_FOOTINGS} />
    </div>
  );
}
