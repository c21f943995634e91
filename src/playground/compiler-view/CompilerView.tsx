import { PanelLeft } from "lucide-react";
import type { ReactNode } from "react";
import { showDockTab, showSidePane, usePage } from "../app/page.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { isSourceName } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { GeneratedCodeView } from "./GeneratedCodeView.tsx";
import { ImportGraph } from "./ImportGraph.tsx";
import { PhasePicker } from "./PhasePicker.tsx";
import { PhaseTree } from "./PhaseTree.tsx";
import { useCompilerView } from "./state.ts";
import "./compiler-view.css";

const VIEWS = [
  ["tree", "Tree"],
  ["scopes", "Scopes"],
  ["imports", "Imports"],
  ["javascript", "JavaScript"],
] as const;

function Content(): ReactNode {
  const view = useCompilerView((state) => state.view);
  const file = useWorkspace((workspace) => workspace.activeFile);
  const generation = useWorkspace((workspace) => workspace.generation);
  if (!isSourceName(file))
    return <p className="compiler-remark">Open a source file to see what the compiler makes of it.</p>;
  if (view === "imports") return <ImportGraph />;
  const key = `${generation} ${view} ${file}`;
  return view === "javascript" ? <GeneratedCodeView key={key} /> : <PhaseTree key={key} view={view} />;
}

export function CompilerView({ action }: { readonly action?: ReactNode }): ReactNode {
  const view = useCompilerView((state) => state.view);
  return (
    <div className="compiler-view">
      <div className="compiler-bar">
        <div role="group" aria-label="Show">
          {VIEWS.map(([id, title]) => (
            <Button
              key={id}
              variant="quiet"
              aria-pressed={id === view}
              onClick={() => useCompilerView.setState({ view: id })}
            >
              {title}
            </Button>
          ))}
        </div>
        {view === "tree" || view === "scopes" ? <PhasePicker /> : <span className="spacer" />}
        {action}
      </div>
      <Content />
    </div>
  );
}

function moveAside(): void {
  showSidePane("compiler");
  showDockTab("output");
}

/** The view can move to the side pane, which is as tall as the editor. */
export function CompilerTab(): ReactNode {
  const isAside = usePage(({ sidePane }) => sidePane === "compiler");
  if (isAside) {
    return (
      <p className="compiler-remark">
        The view is beside the editor.{" "}
        <Button variant="link" onClick={() => showSidePane(undefined)}>
          Bring it back
        </Button>
      </p>
    );
  }
  const action = (
    <IconButton label="Show beside the editor" className="full-only" icon={<PanelLeft />} onClick={moveAside} />
  );
  return <CompilerView action={action} />;
}
