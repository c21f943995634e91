import { reportOf } from "../../debugger/report.ts";
import type { View } from "./registry.ts";

/** What the page can ask about a session, with `useView` or `askView`. */
export const VIEWS = {
  report: reportOf,
} satisfies Record<string, View>;

export type Views = typeof VIEWS;
