import { create } from "zustand";

/** What the page shows, apart from the project. None of it is saved. */
interface Page {
  readonly mode: "full" | "present" | "embed";
  /** Whether Monaco should take over from the light code view. */
  readonly editorWanted: boolean;
  readonly dockTab?: string;
  readonly sidePane?: string;
  /** The panel or dock tab that a lesson points at. */
  readonly pointedAt?: string;
}

export const usePage = create<Page>(() => ({ mode: "full", editorWanted: false }));

export function showDockTab(dockTab: string): void {
  usePage.setState({ dockTab });
}

/** Opens a side pane, or closes the open one. */
export function showSidePane(sidePane: string | undefined): void {
  usePage.setState({ sidePane });
}

/** Rings a panel or a dock tab, and brings it into view. */
export function pointAt(pointedAt: string | undefined): void {
  usePage.setState({ pointedAt });
}
