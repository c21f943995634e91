import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { usePreferences } from "../preferences/preferences.ts";
import { useShortcut } from "../shortcuts/registry.ts";
import { Button } from "../ui/Button.tsx";
import { Menu, MenuChoice, MenuGroup } from "../ui/Menu.tsx";
import { openMoment, useMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { afterRehearsedMove } from "./bookmarks.ts";
import { openBookmark, useTour } from "./tour.ts";

const STRIDES = [
  { value: "step", label: "One step" },
  { value: "bookmark", label: "One bookmark" },
] as const;

function useKey(keys: string, label: string, run: (() => void) | undefined): void {
  useShortcut({ keys, label, group: "Presenting" }, () => run?.());
}

/** Binds the keys that clickers send, and offers the choice of how far they go. */
export function Clicker(): ReactNode {
  const bookmarks = useWorkspace((workspace) => workspace.bookmarks);
  const hasBookmarks = bookmarks.length > 0;
  const stride = usePreferences(({ clickerMoves }) => (hasBookmarks ? clickerMoves : "step"));
  const { stepping, current } = useMoment();
  const tour = useTour();

  const rehearsed = current && afterRehearsedMove(bookmarks, current);
  const step = rehearsed ? () => void openMoment(rehearsed) : stepping.forward;
  const forward = stride === "step" ? (step ?? tour.next) : tour.next;
  const back = stride === "step" ? stepping.back : tour.previous;
  useKey("PageDown", "Forward", forward);
  useKey("ArrowRight", "Forward", forward);
  useKey("PageUp", "Back", back);
  useKey("ArrowLeft", "Back", back);
  useKey("Shift+ArrowRight", "Next bookmark", tour.next);
  useKey("Shift+ArrowLeft", "Previous bookmark", tour.previous);
  useKey("Home", "First bookmark", () => openBookmark(0));
  useKey("End", "Last bookmark", () => openBookmark(bookmarks.length - 1));

  if (!hasBookmarks) return null;
  const trigger = (
    <Button variant="quiet">
      Clicker: {stride}s <ChevronDown />
    </Button>
  );
  return (
    <Menu align="end" trigger={trigger}>
      <MenuGroup label="A click moves by">
        <MenuChoice
          value={stride}
          options={STRIDES}
          onChange={(clickerMoves) => usePreferences.setState({ clickerMoves })}
        />
      </MenuGroup>
    </Menu>
  );
}
