import type { ReactNode } from "react";
import { SourcePane } from "../editor/SourcePane.tsx";
import { DOCK_TABS } from "../slots/dock-tabs.ts";
import { PANELS } from "../slots/panels.ts";
import { SIDE_PANES } from "../slots/side-panes.ts";
import { useMediaQuery } from "../ui/media-query.ts";
import { CODE_VIEW, useIsChosen } from "./chosen-views.ts";
import { Dock } from "./Dock.tsx";
import { usePage } from "./page.ts";
import { SidePane } from "./SidePane.tsx";
import { Split } from "./Split.tsx";
import { StateArea } from "./StateArea.tsx";

/** Everything between the toolbar and the footer: side by side where there is room, one column on a phone. */
export function Workbench(): ReactNode {
  const mode = usePage((page) => page.mode);
  // The column of a blog is narrower than a phone held sideways, but an embed has no height to stack in.
  const narrow = useMediaQuery(mode === "embed" ? "(width < 560px)" : "(width < 720px)");
  const sideView = usePage((page) => SIDE_PANES.find(({ id }) => id === page.sidePane));
  const isChosen = useIsChosen();
  const tabs = DOCK_TABS.filter(({ id }) => isChosen(id));
  const tallTab = usePage((page) => tabs.find(({ id, tall }) => tall && id === page.dockTab)?.id);
  const wideSide = sideView?.wide ? sideView.id : undefined;

  const side = sideView && <SidePane view={sideView} />;
  const source = isChosen(CODE_VIEW) && <SourcePane />;
  const dock = tabs.length > 0 && <Dock tabs={tabs} />;
  const state = <StateArea panels={PANELS.filter(({ id }) => isChosen(id))} />;

  if (narrow) {
    return (
      <main className="workbench workbench-stacked">
        {side}
        {source}
        {state}
        {dock}
      </main>
    );
  }

  const overDock = (id: string, label: string, content: ReactNode): ReactNode => (
    <Split
      id="rows"
      orientation="vertical"
      variant={tallTab}
      panes={[
        { id, label, weight: mode === "full" ? 76 : 80, content },
        { id: "dock", label: "the dock", weight: tallTab ? 70 : 24, content: dock },
      ]}
    />
  );
  return (
    <main className="workbench">
      <Split
        id="columns"
        orientation="horizontal"
        variant={wideSide}
        panes={[
          { id: "side", label: "the side pane", weight: wideSide ? 50 : 36, content: side },
          {
            id: "code",
            label: "the editor",
            weight: mode === "full" ? 44 : 52,
            content: source && overDock("source", "the editor", source),
          },
          {
            id: "state",
            label: "the program state",
            weight: wideSide ? 26 : 56,
            content: source ? state : overDock("panels", "the panels", state),
          },
        ]}
      />
    </main>
  );
}
