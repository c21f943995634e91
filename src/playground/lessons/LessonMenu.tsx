import { Download, Ellipsis, Link } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CopyField } from "../sharing/CopyField.tsx";
import { IconButton } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { download } from "../ui/download.ts";
import { Menu, MenuItem } from "../ui/Menu.tsx";
import { addressOf } from "./classroom.ts";
import type { Entry } from "./shelf.ts";
import "../sharing/share.css";

export function LessonMenu({ entry, page }: { readonly entry: Entry; readonly page: number }): ReactNode {
  const [link, setLink] = useState<string>();
  const showLink = async (to?: number): Promise<void> =>
    setLink(new URL(await addressOf(entry, to), location.href).href);
  return (
    <>
      <Menu align="end" trigger={<IconButton label="Lesson menu" icon={<Ellipsis />} />}>
        <MenuItem icon={<Link />} onSelect={() => showLink()}>
          Link to this lesson
        </MenuItem>
        <MenuItem icon={<Link />} onSelect={() => showLink(page)}>
          Link to this page
        </MenuItem>
        <MenuItem
          icon={<Download />}
          detail="Change it, and drop it on the page"
          onSelect={() => download(`${entry.lesson.title}.md`, entry.source, "text/markdown")}
        >
          Download as Markdown
        </MenuItem>
      </Menu>
      {link && (
        <Dialog title="Link to the lesson" onClose={() => setLink(undefined)}>
          <CopyField label="Link" value={link} action="Copy link" primary />
        </Dialog>
      )}
    </>
  );
}
