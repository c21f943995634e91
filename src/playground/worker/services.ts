import { exploreProject, objectionTo } from "../../debugger/threads/project-schedules.ts";
import { packetsService } from "../../debugger/views/packets.ts";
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
} satisfies Record<string, Service>;

export type Services = typeof SERVICES;
