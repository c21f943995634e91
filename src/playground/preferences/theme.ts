import { create } from "zustand";
import { EMBED_OPTIONS } from "../embed/options.ts";
import { usePreferences } from "./preferences.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** Puts the theme on the document first, so that subscribers can read its colours. */
function applyTheme(): "light" | "dark" {
  const chosen = EMBED_OPTIONS.theme ?? usePreferences.getState().theme;
  const systemTheme = systemIsDark.matches ? "dark" : "light";
  const theme = chosen === "system" ? systemTheme : chosen;
  document.documentElement.dataset.theme = theme;
  return theme;
}

/** The theme in force. */
export const useTheme = create(applyTheme);

const refresh = (): void => useTheme.setState(applyTheme(), true);
usePreferences.subscribe(refresh);
systemIsDark.addEventListener("change", refresh);
