import { Pencil, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Breakpoint } from "../../debugger/breakpoint.ts";
import { useProblems } from "../debug/problems.ts";
import { useDebugger } from "../debug/store.ts";
import { revealSource } from "../editor/places.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { Menu, MenuGroup, MenuItem } from "../ui/Menu.tsx";
import { showUndoToast } from "../ui/toast.ts";
import { isSourceName, linkedPaths } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { breakpointText, fitText } from "./breakpoint-text.ts";
import { openBreakpoint, removeBreakpoint, replaceBreakpoint } from "./edit.ts";
import { draftOf, FORMS } from "./forms.ts";
import "./breakpoints.css";

const KINDS = Object.keys(FORMS) as Breakpoint["kind"][];

function add(kind: Breakpoint["kind"]): void {
  const { activeFile, files } = useWorkspace.getState();
  openBreakpoint(draftOf(kind, isSourceName(activeFile) ? activeFile : (linkedPaths(files).at(0) ?? activeFile)));
}

function removeAll(): void {
  const { breakpoints } = useWorkspace.getState();
  useWorkspace.setState({ breakpoints: [] });
  showUndoToast("Removed all breakpoints.", () => breakpoints.forEach((point) => replaceBreakpoint(undefined, point)));
}

export default function BreakpointList(): ReactNode {
  const breakpoints = useWorkspace((workspace) => workspace.breakpoints);
  return (
    <div className="breakpoint-list">
      <ul>
        {breakpoints.map((breakpoint, index) => (
          <Row key={index} breakpoint={breakpoint} />
        ))}
      </ul>
      {breakpoints.length === 0 && (
        <p className="muted">
          Click left of a line number, or press <kbd>F9</kbd>. Breakpoints stop a run in both directions.
        </p>
      )}
      <div className="breakpoint-actions">
        <Menu trigger={<Button icon={<Plus />}>Add breakpoint</Button>}>
          <MenuGroup label="Stop when">
            {KINDS.map((kind) => (
              <MenuItem key={kind} onSelect={() => add(kind)}>
                {FORMS[kind].title}
              </MenuItem>
            ))}
          </MenuGroup>
        </Menu>
        {breakpoints.length > 1 && (
          <Button variant="quiet" onClick={removeAll}>
            Remove all
          </Button>
        )}
      </div>
    </div>
  );
}

function Row({ breakpoint }: { readonly breakpoint: Breakpoint }): ReactNode {
  const origin = useDebugger(({ report }) => report?.origin);
  const fit = useProblems(({ fits }) => fits.get(breakpoint));
  const text = breakpointText(breakpoint, origin);
  const stoppedHere = useDebugger(
    ({ report }) => !!report?.stoppedBy && breakpointText(report.stoppedBy, origin) === text,
  );
  return (
    <li aria-current={stoppedHere}>
      <label>
        <input
          type="checkbox"
          checked={!breakpoint.disabled}
          onChange={({ target }) =>
            replaceBreakpoint(breakpoint, { ...breakpoint, disabled: !target.checked || undefined })
          }
        />
        {text}
      </label>
      <span className="breakpoint-fit" data-broken={!!fit?.problem}>
        {fitText(breakpoint, fit) ?? (stoppedHere && "Stopped here.")}
      </span>
      {breakpoint.kind === "line" && (
        <Button variant="link" aria-label={`Show ${text}`} onClick={() => revealSource(breakpoint)}>
          Show
        </Button>
      )}
      <IconButton label={`Edit: ${text}`} tooltip="Edit" icon={<Pencil />} onClick={() => openBreakpoint(breakpoint)} />
      <IconButton
        label={`Remove: ${text}`}
        tooltip="Remove"
        icon={<X />}
        onClick={() => removeBreakpoint(breakpoint)}
      />
    </li>
  );
}
