import { mark } from "../../debugger/lessons/marking.ts";
import { rehearse } from "../../debugger/lessons/rehearsal.ts";
import { findMoment } from "../../debugger/lessons/staging.ts";
import { exploreProject, objectionTo } from "../../debugger/threads/project-schedules.ts";
import { packetsService } from "../../debugger/views/packets.ts";
import { importGraph } from "../../language/compiler-view/import-graph.ts";
import { afterPhase, generatedCode } from "../../language/compiler-view/phases.ts";
import { LANGUAGE_SERVICE } from "../../language/service.ts";
import { findProblems } from "./problems.ts";
import type { Service } from "./registry.ts";

/** What the page can ask without a session, with `callService`. They run in a worker of their own. */
export const SERVICES = {
  problems: findProblems,
  explore: exploreProject,
  scheduleObjection: objectionTo,
  packets: packetsService,
  ...LANGUAGE_SERVICE,
  lessonMoment: findMoment,
  markExercise: mark,
  rehearseLesson: rehearse,
  afterPhase,
  generatedCode,
  importGraph,
} satisfies Record<string, Service>;

export type Services = typeof SERVICES;
