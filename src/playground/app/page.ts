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

export function isEmbedAddress(): boolean {
  return location.hash.startsWith("#embed=");
}

export const usePage = create<Page>(() => ({ mode: isEmbedAddress() ? "embed" : "full", editorWanted: false }));

// On the document at once, so that whatever measures text after a change of mode finds the new size.
const showMode = ({ mode }: Page): void => document.documentElement.setAttribute("data-mode", mode);
showMode(usePage.getState());
usePage.subscribe(showMode);

export function showDockTab(dockTab: string): void {
  usePage.setState({ dockTab });
}

/** Goes back to the dock's first tab, if this one is in front. */
export function leaveDockTab(dockTab: string): void {
  if (usePage.getState().dockTab === dockTab) usePage.setState({ dockTab: undefined });
}

/** Opens a side pane, or closes the open one. */
export function showSidePane(sidePane: string | undefined): void {
  usePage.setState({ sidePane });
}

/** Rings a panel or a dock tab, and brings it into view. */
export function pointAt(pointedAt: string | undefined): void {
  usePage.setState({ pointedAt });
}
