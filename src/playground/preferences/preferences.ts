import * as v from "valibot";
import { create } from "zustand";
import { readStored, writeStored } from "./stored.ts";

const KEY = "hilti.preferences";

/** Every field has a fallback, so adding one needs no new version. */
const PreferencesSchema = v.object({
  version: v.fallback(v.literal(1), 1),
  theme: v.fallback(v.picklist(["system", "light", "dark"]), "system"),
  /** For each resizable group, its panes' shares in percent. */
  layouts: v.fallback(v.record(v.string(), v.record(v.string(), v.number())), {}),
  /** The ids of the panels left out when presenting. */
  hiddenWhenPresenting: v.fallback(v.array(v.string()), []),
});

export type Preferences = v.InferOutput<typeof PreferencesSchema>;

/** Change one with `usePreferences.setState`; it is remembered where storage allows. */
export const usePreferences = create<Preferences>(
  () => readStored(KEY, PreferencesSchema) ?? v.parse(PreferencesSchema, {}),
);

usePreferences.subscribe((preferences) => writeStored(KEY, preferences));
