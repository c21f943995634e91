import { useLayoutEffect, useRef, type ReactNode } from "react";
import { usePage } from "../app/page.ts";
import { createEditor, type CodeEditor } from "./create-editor.ts";

// The editor outlives this component, so that a change of layout keeps its undo history and its extensions.
const element = document.createElement("div");
element.className = "code-editor";
let editor: CodeEditor | undefined;

export default function MonacoEditor(): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const mode = usePage((page) => page.mode);

  useLayoutEffect(() => {
    holder.current?.append(element);
    editor ??= createEditor(element);
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    editor.updateOptions({ fontSize: 0.8125 * rem, lineHeight: 1.25 * rem });
    editor.layout();
  }, [mode]);

  return <div ref={holder} className="code-editor-holder" />;
}
