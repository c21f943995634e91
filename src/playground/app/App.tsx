import { Tooltip } from "radix-ui";
import { lazy, type ReactNode } from "react";
import { DropZone } from "../files/DropZone.tsx";
import { StorageWarning } from "../projects/SaveState.tsx";
import { FOOTER_ITEMS, OVERLAYS, TOOLBAR_ITEMS } from "../slots/bars.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Toasts } from "../ui/Toasts.tsx";
import { useIsArriving } from "../workspace/arrival.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { Header } from "./Header.tsx";
import { usePage } from "./page.ts";
import { Slot } from "./Slot.tsx";
import { Workbench } from "./Workbench.tsx";
import "./app.css";

const HEADERS = {
  full: Header,
  present: lazy(() => import("../present/PresentBar.tsx")),
  embed: lazy(() => import("../embed/EmbedBar.tsx")),
};
const Caption = lazy(() => import("../present/Caption.tsx"));

export function App(): ReactNode {
  const mode = usePage((page) => page.mode);
  const hasBookmarks = useWorkspace(({ bookmarks }) => bookmarks.length > 0);
  const isArriving = useIsArriving();
  const ModeHeader = HEADERS[mode];
  return (
    <Tooltip.Provider delayDuration={500}>
      {/* A click anywhere gives an embed the focus, and with it the wheel. */}
      <div className="app" aria-busy={isArriving} tabIndex={mode === "embed" ? -1 : undefined}>
        <Boundary key={mode} name="The header">
          <ModeHeader />
        </Boundary>
        <StorageWarning />
        <section className="bar toolbar" aria-label="Controls">
          <Slot items={TOOLBAR_ITEMS} />
        </section>
        <Workbench />
        <footer>
          <Boundary name="The caption">{hasBookmarks && <Caption />}</Boundary>
          <div className="bar footer">
            <Slot items={FOOTER_ITEMS} />
          </div>
        </footer>
      </div>
      <Slot items={OVERLAYS} />
      <DropZone />
      <Toasts />
    </Tooltip.Provider>
  );
}
