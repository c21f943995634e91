import { Network, Pencil, Unlink } from "lucide-react";
import { lazy, useEffect, type ReactNode } from "react";
import { usePage } from "../app/page.ts";
import { BinaryView } from "../files/BinaryView.tsx";
import { FileActions } from "../files/FileActions.tsx";
import { Boundary } from "../ui/Boundary.tsx";
import { Button } from "../ui/Button.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { isText, type TextFile, type WorkspaceFile } from "../workspace/files.ts";
import { showFile, useWorkspace } from "../workspace/workspace.ts";
import { CodeView } from "./CodeView.tsx";
import { revealSource, usePlaces } from "./places.ts";
import "./source-pane.css";

const MonacoEditor = lazy(() => import("./MonacoEditor.tsx"));

/** The file tabs, and the open file. */
export function SourcePane(): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const activeFile = useWorkspace((workspace) => workspace.activeFile);
  const { mode, editorWanted } = usePage();
  const file = files.find(({ name }) => name === activeFile) ?? files[0];

  // Monaco waits for the first paint, and in an embed for someone to edit.
  useEffect(() => {
    if (mode === "embed") return;
    const frame = requestAnimationFrame(() => setTimeout(wantEditor));
    return () => cancelAnimationFrame(frame);
  }, [mode]);

  const editButton = (
    <>
      <span className="spacer" />
      <Button variant="quiet" icon={<Pencil />} onClick={() => editFromLine(file.name)}>
        Edit
      </Button>
    </>
  );
  return (
    <section className="source-pane" aria-label="Editor">
      <Tabs
        label="Open files"
        tabs={files.map((one) => ({ id: one.name, label: <TabLabel file={one} /> }))}
        active={file.name}
        onChange={showFile}
        actions={mode === "full" ? <FileActions file={file} /> : !editorWanted && isText(file) && editButton}
      >
        {isText(file) ? (
          <Boundary name="The editor" loading={<LightView file={file} />}>
            {editorWanted ? <MonacoEditor /> : <LightView file={file} />}
          </Boundary>
        ) : (
          <BinaryView file={file} />
        )}
      </Tabs>
    </section>
  );
}

function wantEditor(): void {
  usePage.setState({ editorWanted: true });
}

function editFromLine(file: string): void {
  const { current } = usePlaces.getState();
  revealSource({ file, line: current?.file === file ? current.line : 1 });
  wantEditor();
}

function LightView({ file }: { readonly file: TextFile }): ReactNode {
  const line = usePlaces(({ current }) => (current?.file === file.name ? current.line : undefined));
  return <CodeView text={file.text} label={file.name} currentLine={line} />;
}

function TabLabel({ file }: { readonly file: WorkspaceFile }): ReactNode {
  return (
    <>
      {!isText(file) && <Network />}
      {file.name}
      {isText(file) && file.unlinked && <Unlink role="img" aria-label="not linked" />}
    </>
  );
}
