import { useEffect, type ReactNode } from "react";
import type { DOCK_TABS } from "../slots/dock-tabs.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { showDockTab, usePage } from "./page.ts";

export function Dock({ tabs }: { readonly tabs: typeof DOCK_TABS }): ReactNode {
  const dockTab = usePage((page) => page.dockTab);
  const pointedAt = usePage((page) => tabs.find(({ id }) => id === page.pointedAt)?.id);
  useEffect(() => {
    if (pointedAt) showDockTab(pointedAt);
  }, [pointedAt]);

  if (tabs.length === 0) return null;
  const active = tabs.find(({ id }) => id === dockTab) ?? tabs[0];
  const labels = tabs.map(({ id, title, Badge }) => ({
    id,
    label: (
      <>
        {title} <Boundary name={title}>{Badge && <Badge />}</Boundary>
      </>
    ),
  }));
  return (
    <div className="dock" data-pointed-at={active.id === pointedAt}>
      <Tabs label="Dock" tabs={labels} active={active.id} onChange={showDockTab}>
        <section key={active.id} className="dock-region" aria-label={active.title}>
          <Boundary name={active.title}>
            <active.Component />
          </Boundary>
        </section>
      </Tabs>
    </div>
  );
}
