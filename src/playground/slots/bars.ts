import { type ComponentType, lazy } from "react";

/** The row under the header, from left to right. Embeds and talks show it too. */
export const TOOLBAR_ITEMS: readonly ComponentType[] = [lazy(() => import("../controls/Toolbar.tsx"))];

/** The row at the bottom of the page. Embeds and talks show it too. */
export const FOOTER_ITEMS: readonly ComponentType[] = [lazy(() => import("../controls/History.tsx"))];

/** Above the panels, whichever of those are chosen. */
export const STATE_HEADINGS: readonly ComponentType[] = [lazy(() => import("../controls/Narration.tsx"))];

/** Below the panels, which scroll in the room that is left. */
export const STATE_FOOTINGS: readonly ComponentType[] = [lazy(() => import("../stories/StoryCard.tsx"))];

/** Mounted once in every mode: dialogs, and components that only run effects. */
export const OVERLAYS: readonly ComponentType[] = [lazy(() => import("../breakpoints/BreakpointDialog.tsx"))];
