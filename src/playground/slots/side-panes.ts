import type { View } from "./view.ts";

/** What can be read beside the editor, one at a time. Each gets a button in the header. */
export const SIDE_PANES: readonly View[] = [];
