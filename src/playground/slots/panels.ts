import { lazy } from "react";
import type { View } from "./view.ts";

/** The state area, in order. Each draws a `Panel`, several, or nothing while it has nothing to show. */
export const PANELS: readonly View[] = [
  { id: "timeline", title: "Timeline", Component: lazy(() => import("../timeline/TimelinePanel.tsx")) },
];
