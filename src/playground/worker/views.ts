import { eventList } from "../../debugger/chronicle/event-list.ts";
import { executionsOf } from "../../debugger/chronicle/executions.ts";
import { historyMarks } from "../../debugger/chronicle/history-marks.ts";
import { rewindPoint } from "../../debugger/chronicle/rewind-point.ts";
import { storyOf } from "../../debugger/chronicle/story.ts";
import { timePassed } from "../../debugger/chronicle/time-passed.ts";
import { timelineOf } from "../../debugger/chronicle/timeline.ts";
import { reportOf } from "../../debugger/report.ts";
import { deadlockOf } from "../../debugger/threads/deadlock.ts";
import { routesOf } from "../../debugger/threads/routes.ts";
import { candidatesOf } from "../../debugger/threads/steering.ts";
import { swimlanesOf } from "../../debugger/threads/swimlanes.ts";
import { hoveredValue, inlineValues } from "../../debugger/views/inline-values.ts";
import { waitingLines } from "../../debugger/views/waiting-lines.ts";
import { PANEL_VIEWS } from "../../debugger/views/panel-views.ts";
import type { View } from "./registry.ts";

/** What the page can ask about a session, with `useView` or `askView`. */
export const VIEWS = {
  report: reportOf,
  inlineValues,
  hoveredValue,
  waitingLines,
  timeline: timelineOf,
  rewindPoint,
  timePassed,
  historyMarks,
  events: eventList,
  story: storyOf,
  executions: executionsOf,
  swimlanes: swimlanesOf,
  candidates: candidatesOf,
  deadlock: deadlockOf,
  routes: routesOf,
  ...PANEL_VIEWS,
} satisfies Record<string, View>;

export type Views = typeof VIEWS;
