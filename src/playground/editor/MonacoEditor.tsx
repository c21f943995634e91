import { useLayoutEffect, useRef, type ReactNode } from "react";
import { useRem } from "../ui/rem.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { createEditor, type CodeEditor } from "./create-editor.ts";
import { usePlaces } from "./places.ts";

// The editor outlives this component, so that a change of layout keeps its undo history and its extensions.
const element = document.createElement("div");
// Monaco puts its context menu beside the editor, where only its own class brings the colours of the theme.
element.className = "code-editor monaco-component";
let editor: CodeEditor | undefined;

export default function MonacoEditor(): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const rem = useRem();

  useLayoutEffect(() => {
    if (element.parentNode !== holder.current) holder.current?.append(element);
    editor ??= createEditor(element);
    editor.updateOptions({ fontSize: 0.8125 * rem, lineHeight: 1.25 * rem });
    editor.layout();
    const { current } = usePlaces.getState();
    if (current?.file === useWorkspace.getState().activeFile) editor.revealLineInCenterIfOutsideViewport(current.line);
  }, [rem]);

  return <div ref={holder} className="code-editor-holder" />;
}
