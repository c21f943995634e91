import { openExample } from "../examples/open-example.ts";
import { arrive } from "../workspace/arrival.ts";

const openShared = (value: string): Promise<void> =>
  arrive(import("../sharing/open-shared.ts"), (route) => route.openShareLink(value));

/** What each `#NAME=VALUE` address opens. The value is still URL-encoded. What a route throws is shown. */
export const LINK_ROUTES: Readonly<Record<string, (value: string) => Promise<void>>> = {
  code: (value) => arrive(import("../sharing/open-shared.ts"), (route) => route.openCodeLink(value)),
  share: openShared,
  embed: openShared,
  example: openExample,
  instruction: (value) =>
    arrive(import("../reference/open-instruction.ts"), (route) => route.openInstructionLink(value)),
  lesson: (value) => arrive(import("../lessons/lesson-links.ts"), (route) => route.openLessonLink(value)),
};
