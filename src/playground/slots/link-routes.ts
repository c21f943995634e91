import { openExample } from "../examples/open-example.ts";

/** What each `#NAME=VALUE` address opens. The value is still URL-encoded. What a route throws is shown. */
export const LINK_ROUTES: Readonly<Record<string, (value: string) => Promise<void>>> = {
  code: async (value) => (await import("../sharing/open-shared.ts")).openCodeLink(value),
  share: async (value) => (await import("../sharing/open-shared.ts")).openShareLink(value),
  embed: async (value) => (await import("../sharing/open-shared.ts")).openShareLink(value),
  example: openExample,
  instruction: async (value) => (await import("../reference/open-instruction.ts")).openInstructionLink(value),
  lesson: async (value) => (await import("../lessons/lesson-links.ts")).openLessonLink(value),
};
