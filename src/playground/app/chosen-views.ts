import { EMBED_OPTIONS } from "../embed/options.ts";
import { usePreferences } from "../preferences/preferences.ts";
import { DOCK_TABS } from "../slots/dock-tabs.ts";
import { PANELS } from "../slots/panels.ts";
import type { View } from "../slots/view.ts";
import { usePage } from "./page.ts";

export const CODE_VIEW = "code";

/** What an embed or a talk can show or leave out. */
export const CHOOSABLE_VIEWS: readonly Pick<View, "id" | "title">[] = [
  { id: CODE_VIEW, title: "Code" },
  ...PANELS,
  ...DOCK_TABS,
];

/** Tells by its id whether a view belongs on the page now. */
export function useIsChosen(): (id: string) => boolean {
  const mode = usePage((page) => page.mode);
  const hidden = usePreferences((preferences) => preferences.hiddenWhenPresenting);
  if (mode === "embed") return (id) => EMBED_OPTIONS.panels?.includes(id) ?? true;
  return (id) => mode === "full" || !hidden.includes(id);
}
