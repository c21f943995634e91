import { AArrowDown, AArrowUp, ChevronDown, Maximize, X } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, type ReactNode } from "react";
import { CHOOSABLE_VIEWS } from "../app/chosen-views.ts";
import { usePage } from "../app/page.ts";
import { SettingsMenu } from "../app/SettingsMenu.tsx";
import { TYPE_SCALES, usePreferences } from "../preferences/preferences.ts";
import { useShortcut } from "../shortcuts/registry.ts";
import { openStory, useStory } from "../stories/open-story.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { Menu, MenuCheckbox, MenuGroup } from "../ui/Menu.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { BookmarksButton } from "./BookmarksButton.tsx";
import { Clicker } from "./Clicker.tsx";
import { beginTour } from "./tour.ts";

const LEAVE = { keys: "Escape", label: "Stop presenting", group: "Presenting" };

function stopPresenting(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  usePage.setState({ mode: "full" });
  requestAnimationFrame(() => document.getElementById("present")?.focus());
}

function toggleFullScreen(): void {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
}

/** Takes the header's place during a talk. */
export default function PresentBar(): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const bar = useRef<HTMLElement>(null);
  // The button that had the focus is gone.
  useEffect(() => bar.current?.focus(), []);
  useEffect(beginTour, []);
  useShortcut(LEAVE, () => (useStory.getState().subject ? openStory(undefined) : stopPresenting()));
  return (
    <header ref={bar} className="bar header present-bar" tabIndex={-1}>
      <h1>{name}</h1>
      <Clicker />
      <PanelsMenu />
      <BookmarksButton />
      <TypeSize />
      {document.fullscreenEnabled && <IconButton label="Full screen" icon={<Maximize />} onClick={toggleFullScreen} />}
      <SettingsMenu />
      <IconButton label={LEAVE.label} shortcut={LEAVE.keys} icon={<X />} onClick={stopPresenting} />
    </header>
  );
}

function PanelsMenu(): ReactNode {
  const hidden = usePreferences((preferences) => preferences.hiddenWhenPresenting);
  const show = (id: string, shown: boolean): void =>
    usePreferences.setState({ hiddenWhenPresenting: shown ? hidden.filter((other) => other !== id) : [...hidden, id] });
  const trigger = (
    <Button variant="quiet">
      Panels <ChevronDown />
    </Button>
  );
  return (
    <Menu align="end" trigger={trigger}>
      <MenuGroup label="Show when presenting">
        {CHOOSABLE_VIEWS.map(({ id, title }) => (
          <MenuCheckbox key={id} keepOpen checked={!hidden.includes(id)} onChange={(shown) => show(id, shown)}>
            {title}
          </MenuCheckbox>
        ))}
      </MenuGroup>
    </Menu>
  );
}

function TypeSize(): ReactNode {
  const scale = usePreferences(({ presentScale }) => presentScale);
  useLayoutEffect(() => document.documentElement.style.setProperty("--present-scale", String(scale)), [scale]);
  const index = TYPE_SCALES.indexOf(scale);
  const button = (label: string, icon: ReactNode, presentScale?: (typeof TYPE_SCALES)[number]): ReactNode => (
    <IconButton
      label={label}
      icon={icon}
      aria-disabled={!presentScale}
      onClick={() => presentScale && usePreferences.setState({ presentScale })}
    />
  );
  return (
    <>
      {button("Smaller type", <AArrowDown />, TYPE_SCALES[index - 1])}
      {button("Larger type", <AArrowUp />, TYPE_SCALES[index + 1])}
    </>
  );
}
