import type { ReactNode } from "react";
import { SourcePane } from "../editor/SourcePane.tsx";
import { DOCK_TABS } from "../slots/dock-tabs.ts";
import { PANELS } from "../slots/panels.ts";
import { SIDE_PANES } from "../slots/side-panes.ts";
import { useMediaQuery } from "../ui/media-query.ts";
import { Dock } from "./Dock.tsx";
import { usePage } from "./page.ts";
import { SidePane } from "./SidePane.tsx";
import { Split } from "./Split.tsx";
import { StateArea } from "./StateArea.tsx";

/** Everything between the toolbar and the footer: side by side where there is room, one column on a phone. */
export function Workbench(): ReactNode {
  const narrow = useMediaQuery("(width < 720px)");
  const sideView = usePage((page) => SIDE_PANES.find(({ id }) => id === page.sidePane));

  const side = sideView && <SidePane view={sideView} />;
  const source = <SourcePane />;
  const dock = DOCK_TABS.length > 0 && <Dock tabs={DOCK_TABS} />;
  const state = <StateArea panels={PANELS} />;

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

  const code = (
    <Split
      id="code"
      orientation="vertical"
      panes={[
        { id: "source", label: "the editor", weight: 74, content: source },
        { id: "dock", label: "the dock", weight: 26, content: dock },
      ]}
    />
  );
  return (
    <main className="workbench">
      <Split
        id="columns"
        orientation="horizontal"
        panes={[
          { id: "side", label: "the side pane", weight: 36, content: side },
          { id: "code", label: "the editor", weight: 44, content: code },
          { id: "state", label: "the program state", weight: 56, content: state },
        ]}
      />
    </main>
  );
}
