import { lazy } from "react";
import type { View } from "./view.ts";

/** What can be read beside the editor, one at a time. Each gets a button in the header. */
export const SIDE_PANES: readonly View[] = [
  { id: "lessons", title: "Lessons", Component: lazy(() => import("../lessons/LessonsPane.tsx")) },
  { id: "reference", title: "Reference", Component: lazy(() => import("../reference/ReferencePane.tsx")) },
];
