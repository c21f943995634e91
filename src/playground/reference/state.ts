import { create } from "zustand";
import { showSidePane } from "../app/page.ts";

/** Kept outside the pane, so that it opens again where it was closed. */
export const useReference = create<{ readonly search: string; readonly opened?: string }>(() => ({ search: "" }));

export function showInReference(name: string): void {
  useReference.setState({ search: name, opened: name });
  showSidePane("reference");
}
