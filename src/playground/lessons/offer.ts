import type { Offer } from "../../debugger/lessons/parse-lesson.ts";
import { EXAMPLES } from "../examples/catalogue.ts";
import { DOCK_TABS } from "../slots/dock-tabs.ts";
import { PANELS } from "../slots/panels.ts";
import { isSourceName } from "../workspace/files.ts";

export const LESSON_OFFER: Offer = {
  panels: [...PANELS, ...DOCK_TABS].map(({ id }) => id),
  captures: [...new Set(EXAMPLES.flatMap(({ files }) => files).filter((name) => !isSourceName(name)))],
};
