import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import { isPlainKey, matchesKeys } from "./keys.ts";

export interface Shortcut {
  /** Such as "F9", "Mod+Enter" or "Alt+Shift+S". Mod is Ctrl, or Command on a Mac. */
  readonly keys: string;
  readonly label: string;
  /** The heading it is listed under. */
  readonly group: string;
}

/** The shortcuts that are bound now, for the list. */
export const useShortcuts = create<readonly Shortcut[]>(() => []);

const TEXT_FIELDS = "input:not([type=range], [type=checkbox]), textarea, select, .monaco-editor";
const ARROW_WIDGETS = "input, [role=slider], [role=tab], [role=separator], [role=tree], [role=grid]";

function belongsToTarget(keys: string, target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("[role=dialog], [role=menu]")) return true;
  // A clicker has to go on working after a click into the editor.
  if (!isPlainKey(keys) || /^Page(Up|Down)$/.test(keys)) return false;
  if (/Arrow|Home|End/.test(keys) && target.closest(ARROW_WIDGETS)) return true;
  if (/Space|Enter/.test(keys) && target.closest("button, a, summary, input")) return true;
  return target.closest(TEXT_FIELDS) !== null;
}

/** Binds keys for as long as the component is mounted. A disabled shortcut stays in the list. */
export function useShortcut(
  { keys, label, group }: Shortcut,
  run: (event: KeyboardEvent) => void,
  enabled = true,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!matchesKeys(keys, event) || belongsToTarget(keys, event.target)) return;
    event.preventDefault();
    event.stopPropagation();
    if (enabled) run(event);
  });

  useEffect(() => {
    const shortcut = { keys, label, group };
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    useShortcuts.setState((all) => [...all, shortcut], true);
    // Capturing comes before the editor's own key handling.
    window.addEventListener("keydown", listener, { capture: true });
    return () => {
      useShortcuts.setState((all) => all.filter((other) => other !== shortcut), true);
      window.removeEventListener("keydown", listener, { capture: true });
    };
  }, [keys, label, group]);
}
