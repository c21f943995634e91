import { offerBreakpoints } from "../breakpoints/gutter.ts";
import { shareSelection } from "../compiler-view/share-selection.ts";
import { showProblems } from "../decorations/markers.ts";
import { showPosition } from "../decorations/position.ts";
import { showValues } from "../decorations/values.ts";
import type { CodeEditor } from "../editor/create-editor.ts";
import { provideLanguage } from "../language/providers.ts";
import { offerExecutions } from "../stories/executions-action.ts";

/** Each is called once, with the page's one editor. They load with Monaco, so they may import it. */
export const EDITOR_EXTENSIONS: readonly ((editor: CodeEditor) => void)[] = [
  provideLanguage,
  showProblems,
  showPosition,
  showValues,
  offerBreakpoints,
  offerExecutions,
  shareSelection,
];
