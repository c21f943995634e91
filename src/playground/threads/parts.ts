/** All that the page shows of threads loads as one piece. */
export { ContextsPanel } from "./ContextsPanel.tsx";
export { DeadlockPanel } from "./DeadlockPanel.tsx";
export { SchedulePanel } from "./SchedulePanel.tsx";
export { FailureCount, SchedulesTab } from "./SchedulesTab.tsx";
export { SwimlanesPanel } from "./SwimlanesPanel.tsx";
