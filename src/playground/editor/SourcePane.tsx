import { lazy, useEffect, useState, type ReactNode } from "react";
import { Boundary } from "../ui/Boundary.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { isText } from "../workspace/files.ts";
import { showFile, useWorkspace } from "../workspace/workspace.ts";
import { CodeView } from "./CodeView.tsx";
import { usePlaces } from "./places.ts";
import "./source-pane.css";

const MonacoEditor = lazy(() => import("./MonacoEditor.tsx"));

/** The file tabs, and the open file. */
export function SourcePane(): ReactNode {
  const { files, activeFile } = useWorkspace();
  const current = usePlaces((places) => places.current);
  const [painted, setPainted] = useState(false);
  useEffect(() => setPainted(true), []);
  const file = files.find(({ name }) => name === activeFile) ?? files[0];
  const light = isText(file) && (
    <CodeView text={file.text} label={file.name} currentLine={current?.file === file.name ? current.line : undefined} />
  );
  return (
    <section className="source-pane" aria-label="Editor">
      <Tabs
        label="Open files"
        tabs={files.map(({ name }) => ({ id: name, label: name }))}
        active={file.name}
        onChange={showFile}
      >
        {isText(file) && (
          <Boundary name="The editor" loading={light}>
            {painted ? <MonacoEditor /> : light}
          </Boundary>
        )}
      </Tabs>
    </section>
  );
}
