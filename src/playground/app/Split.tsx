import { Fragment, type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { Group, Panel, Separator, useGroupRef } from "react-resizable-panels";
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
  /** Names another use of the same panes, which has sizes of its own. */
  readonly variant?: string;
  /** Panes without content are left out. */
  readonly panes: readonly Pane[];
}

/** Panes with handles between them. The sizes are remembered for each mode and set of panes. */
export function Split({ id, orientation, variant, panes }: SplitProps): ReactNode {
  const shown = panes.filter(({ content }) => content);
  const mode = usePage((page) => page.mode);
  const key = [mode, id, ...shown.map((pane) => pane.id), ...(variant ? [variant] : [])].join(" ");
  const total = shown.reduce((sum, { weight }) => sum + weight, 0);
  const defaults = Object.fromEntries(shown.map((pane) => [pane.id, (100 * pane.weight) / total]));
  const layout = usePreferences.getState().layouts[key] ?? defaults;

  const group = useGroupRef();
  const shownVariant = useRef(variant);
  const adoptLayout = useEffectEvent(() => {
    const known = group.current?.getLayout() ?? {};
    const hasSamePanes = Object.keys(known).length === shown.length && shown.every((pane) => pane.id in known);
    if (variant !== shownVariant.current && hasSamePanes) group.current?.setLayout(layout);
    shownVariant.current = variant;
  });
  useEffect(() => {
    // The group learns of added and removed panes a render later, and until then throws at a layout that has them.
    const frame = requestAnimationFrame(adoptLayout);
    return () => cancelAnimationFrame(frame);
  }, [variant]);

  return (
    <Group
      groupRef={group}
      orientation={orientation}
      defaultLayout={layout}
      onLayoutChanged={(chosen, { isUserInteraction }) => {
        if (isUserInteraction) usePreferences.setState(({ layouts }) => ({ layouts: { ...layouts, [key]: chosen } }));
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
