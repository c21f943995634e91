import { type ComponentType, lazy } from "react";
import { lazyPanel } from "../panels/lazy-panel.ts";
import { lazyThreadPart } from "../threads/lazy-part.ts";
import type { View } from "./view.ts";

/** The tabs under the editor, in order. The dock wraps each in a region named by its title, and grows for a `tall` one. */
export const DOCK_TABS: readonly (View & { readonly Badge?: ComponentType; readonly tall?: boolean })[] = [
  { id: "output", title: "Output", Component: lazyPanel("OutputTab") },
  {
    id: "problems",
    title: "Problems",
    Component: lazy(() => import("../controls/Problems.tsx")),
    Badge: lazy(async () => ({ default: (await import("../controls/Problems.tsx")).ProblemCount })),
  },
  { id: "breakpoints", title: "Breakpoints", Component: lazy(() => import("../breakpoints/BreakpointList.tsx")) },
  { id: "events", title: "Events", Component: lazy(() => import("../events/EventsTab.tsx")) },
  {
    id: "schedules",
    title: "Schedules",
    Component: lazyThreadPart("SchedulesTab"),
    Badge: lazyThreadPart("FailureCount"),
  },
  { id: "files", title: "Files", Component: lazyPanel("FilesTab"), Badge: lazyPanel("FilesBadge") },
  {
    id: "compiler",
    title: "Compiler",
    Component: lazy(async () => ({ default: (await import("../compiler-view/CompilerView.tsx")).CompilerTab })),
    tall: true,
  },
];
