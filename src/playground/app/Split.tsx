import { Fragment, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { usePreferences } from "../preferences/preferences.ts";
import { usePage } from "./page.ts";

interface Pane {
  readonly id: string;
  /** What the handle before this pane resizes. */
  readonly label: string;
  /** Its share of the room until the user chooses one. */
  readonly weight: number;
  readonly content: ReactNode;
}

interface SplitProps {
  readonly id: string;
  readonly orientation: "horizontal" | "vertical";
  /** Panes without content are left out. */
  readonly panes: readonly Pane[];
}

/** Panes with handles between them. The sizes are remembered for each mode and set of panes. */
export function Split({ id, orientation, panes }: SplitProps): ReactNode {
  const shown = panes.filter(({ content }) => content);
  const mode = usePage((page) => page.mode);
  const key = [mode, id, ...shown.map((pane) => pane.id)].join(" ");
  const total = shown.reduce((sum, { weight }) => sum + weight, 0);
  const defaults = Object.fromEntries(shown.map((pane) => [pane.id, (100 * pane.weight) / total]));
  return (
    <Group
      orientation={orientation}
      defaultLayout={usePreferences.getState().layouts[key] ?? defaults}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) usePreferences.setState(({ layouts }) => ({ layouts: { ...layouts, [key]: layout } }));
      }}
    >
      {shown.map((pane, index) => (
        <Fragment key={pane.id}>
          {index > 0 && <Separator className="split-handle" aria-label={`Resize ${pane.label}`} />}
          <Panel id={pane.id} defaultSize={`${defaults[pane.id]}%`} minSize={orientation === "vertical" ? 36 : 220}>
            {pane.content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
