import { type ComponentType, lazy } from "react";
import type { View } from "./view.ts";

/** The tabs under the editor, in order. The dock wraps each in a region named by its title. */
export const DOCK_TABS: readonly (View & { readonly Badge?: ComponentType })[] = [
  { id: "events", title: "Events", Component: lazy(() => import("../events/EventsTab.tsx")) },
];
