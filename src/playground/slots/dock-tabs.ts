import { type ComponentType, lazy } from "react";
import type { View } from "./view.ts";

/** The tabs under the editor, in order. The dock wraps each in a region named by its title. */
export const DOCK_TABS: readonly (View & { readonly Badge?: ComponentType })[] = [
  {
    id: "problems",
    title: "Problems",
    Component: lazy(() => import("../controls/Problems.tsx")),
    Badge: lazy(async () => ({ default: (await import("../controls/Problems.tsx")).ProblemCount })),
  },
  { id: "breakpoints", title: "Breakpoints", Component: lazy(() => import("../breakpoints/BreakpointList.tsx")) },
  { id: "events", title: "Events", Component: lazy(() => import("../events/EventsTab.tsx")) },
];
