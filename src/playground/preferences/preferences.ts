import * as v from "valibot";
import { create } from "zustand";
import { readStored, writeStored } from "./stored.ts";

const KEY = "hilti.preferences";

/** How much larger than usual the type of a talk can be. */
export const TYPE_SCALES = [1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.5] as const;

export const PLAY_SPEEDS = [0.1, 0.25, 0.5, 1, 2, 5, 10, 100, 1000] as const;
export const AUTO_STEP_RATES = [0.5, 1, 2, 5, 20] as const;

function fittingScale(): (typeof TYPE_SCALES)[number] {
  if (innerWidth < 720) return 1;
  return innerWidth < 1600 ? 1.25 : 1.5;
}

/** Every field has a fallback, so adding one needs no new version. */
const PreferencesSchema = v.object({
  version: v.fallback(v.literal(1), 1),
  theme: v.fallback(v.picklist(["system", "light", "dark"]), "system"),
  /** For each resizable group, its panes' shares in percent. */
  layouts: v.fallback(v.record(v.string(), v.record(v.string(), v.number())), {}),
  /** The ids of the panels left out when presenting. */
  hiddenWhenPresenting: v.fallback(v.array(v.string()), ["breakpoints", "events", "files", "compiler", "call-stack"]),
  presentScale: v.fallback(v.picklist(TYPE_SCALES), fittingScale()),
  /** Clock seconds that Play passes in a real one. */
  playSpeed: v.fallback(v.picklist(PLAY_SPEEDS), 1),
  autoStepsPerSecond: v.fallback(v.picklist(AUTO_STEP_RATES), 2),
  inlineValues: v.fallback(v.boolean(), true),
  /** How far one press of a clicker goes. */
  clickerMoves: v.fallback(v.picklist(["step", "bookmark"]), "step"),
});

export type Preferences = v.InferOutput<typeof PreferencesSchema>;

/** Change one with `usePreferences.setState`; it is remembered where storage allows. */
export const usePreferences = create<Preferences>(
  () => readStored(KEY, PreferencesSchema) ?? v.parse(PreferencesSchema, {}),
);

let following = false;

usePreferences.subscribe((preferences) => following || writeStored(KEY, preferences));

// Or else this tab's next change would undo another tab's.
window.addEventListener("storage", ({ key }) => {
  if (key !== KEY) return;
  following = true;
  usePreferences.setState(readStored(KEY, PreferencesSchema) ?? {});
  following = false;
});
