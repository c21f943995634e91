import { Link2 } from "lucide-react";
import { lazy, useState, type ReactNode } from "react";
import { useShortcut } from "../shortcuts/registry.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Button } from "../ui/Button.tsx";

const ShareDialog = lazy(() => import("./ShareDialog.tsx"));

const SHORTCUT = { keys: "Alt+L", label: "Share a link", group: "Page" };

export function ShareButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcut(SHORTCUT, () => setOpen(true));
  return (
    <>
      <Button
        icon={<Link2 />}
        tooltip="A link to this moment, or an embed"
        shortcut={SHORTCUT.keys}
        onClick={() => setOpen(true)}
      >
        <span className="wide-label">Share</span>
      </Button>
      <Boundary name="Sharing">{open && <ShareDialog onClose={() => setOpen(false)} />}</Boundary>
    </>
  );
}
