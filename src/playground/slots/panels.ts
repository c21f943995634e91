import { lazy } from "react";
import { lazyPanel } from "../panels/lazy-panel.ts";
import { lazyThreadPart } from "../threads/lazy-part.ts";
import type { View } from "./view.ts";

/** The state area, in order. Each draws a `Panel`, several, or nothing while it has nothing to show. */
export const PANELS: readonly View[] = [
  { id: "schedule", title: "Schedule", Component: lazyThreadPart("SchedulePanel") },
  { id: "deadlock", title: "Deadlock", Component: lazyThreadPart("DeadlockPanel") },
  { id: "swimlanes", title: "Swimlanes", Component: lazyThreadPart("SwimlanesPanel") },
  { id: "contexts", title: "Scheduling by context", Component: lazyThreadPart("ContextsPanel") },
  { id: "timeline", title: "Timeline", Component: lazy(() => import("../timeline/TimelinePanel.tsx")) },
  { id: "packets", title: "Packets", Component: lazyPanel("PacketsPanel") },
  { id: "maps", title: "Maps", Component: lazyPanel("MapsPanel") },
  { id: "sets", title: "Sets", Component: lazyPanel("SetsPanel") },
  { id: "lists", title: "Lists", Component: lazyPanel("ListsPanel") },
  { id: "vectors", title: "Vectors", Component: lazyPanel("VectorsPanel") },
  { id: "timers", title: "Timers", Component: lazyPanel("TimersPanel") },
  { id: "channels", title: "Channels", Component: lazyPanel("ChannelsPanel") },
  { id: "threads", title: "Threads", Component: lazyPanel("ThreadsPanel") },
  { id: "variables", title: "Variables", Component: lazyPanel("VariablesPanel") },
  { id: "call-stack", title: "Call stack", Component: lazyPanel("CallStackPanel") },
  { id: "debug", title: "Debug", Component: lazyPanel("DebugPanel") },
  { id: "profiler", title: "Profiler", Component: lazyPanel("ProfilerPanel") },
];
