import { Bookmark } from "lucide-react";
import { lazy, useState, type ReactNode } from "react";
import { useShortcut } from "../shortcuts/registry.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { IconButton } from "../ui/Button.tsx";

const BookmarksDialog = lazy(() => import("./BookmarksDialog.tsx"));

const SHORTCUT = { keys: "Alt+M", label: "Bookmarks", group: "Page" };

export function BookmarksButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcut(SHORTCUT, () => setOpen(true));
  return (
    <>
      <IconButton label="Bookmarks" icon={<Bookmark />} shortcut={SHORTCUT.keys} onClick={() => setOpen(true)} />
      <Boundary name="Bookmarks">{open && <BookmarksDialog onClose={() => setOpen(false)} />}</Boundary>
    </>
  );
}
