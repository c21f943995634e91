import type { ReactNode } from "react";
import { ExamplesMenu } from "../examples/ExamplesMenu.tsx";
import { BookmarksButton } from "../present/BookmarksButton.tsx";
import { PresentButton } from "../present/PresentButton.tsx";
import { ProjectMenu } from "../projects/ProjectMenu.tsx";
import { SaveState } from "../projects/SaveState.tsx";
import { ShareButton } from "../sharing/ShareButton.tsx";
import { SIDE_PANES } from "../slots/side-panes.ts";
import { Button } from "../ui/Button.tsx";
import { showSidePane, usePage } from "./page.ts";
import { SettingsMenu } from "./SettingsMenu.tsx";

export function Header(): ReactNode {
  const sidePane = usePage((page) => page.sidePane);
  return (
    <header className="bar header">
      <h1>HILTI Playground</h1>
      <span className="divider" />
      <ProjectMenu />
      <ExamplesMenu />
      {SIDE_PANES.filter(({ unlisted }) => !unlisted).map(({ id, title }) => (
        <Button
          key={id}
          variant="quiet"
          data-opens={id}
          aria-pressed={id === sidePane}
          onClick={() => showSidePane(id === sidePane ? undefined : id)}
        >
          {title}
        </Button>
      ))}
      <span className="spacer" />
      <SaveState />
      <BookmarksButton />
      <PresentButton />
      <ShareButton />
      <SettingsMenu />
    </header>
  );
}
