import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { DropZone } from "../files/DropZone.tsx";
import { StorageWarning } from "../projects/SaveState.tsx";
import { FOOTER_ITEMS, OVERLAYS, TOOLBAR_ITEMS } from "../slots/bars.ts";
import { Toasts } from "../ui/Toasts.tsx";
import { Header } from "./Header.tsx";
import { Slot } from "./Slot.tsx";
import { Workbench } from "./Workbench.tsx";
import "./app.css";

export function App(): ReactNode {
  return (
    <Tooltip.Provider delayDuration={500}>
      <div className="app">
        <Header />
        <StorageWarning />
        <section className="bar toolbar" aria-label="Controls">
          <Slot items={TOOLBAR_ITEMS} />
        </section>
        <Workbench />
        <footer className="bar footer">
          <Slot items={FOOTER_ITEMS} />
        </footer>
      </div>
      <Slot items={OVERLAYS} />
      <DropZone />
      <Toasts />
    </Tooltip.Provider>
  );
}
