import { lazy } from "react";
import type { View } from "./view.ts";

/** What can be read beside the editor, one at a time. Each gets a button in the header, unless it is `unlisted`. */
export const SIDE_PANES: readonly (View & { readonly unlisted?: boolean; readonly wide?: boolean })[] = [
  { id: "lessons", title: "Lessons", Component: lazy(() => import("../lessons/LessonsPane.tsx")) },
  { id: "reference", title: "Reference", Component: lazy(() => import("../reference/ReferencePane.tsx")) },
  {
    id: "compiler",
    title: "Compiler view",
    Component: lazy(async () => ({ default: (await import("../compiler-view/CompilerView.tsx")).CompilerView })),
    unlisted: true,
    wide: true,
  },
];
