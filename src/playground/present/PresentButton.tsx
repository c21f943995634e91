import { Presentation } from "lucide-react";
import type { ReactNode } from "react";
import { usePage } from "../app/page.ts";
import { useShortcut } from "../shortcuts/registry.ts";
import { Button } from "../ui/Button.tsx";

const SHORTCUT = { keys: "Alt+P", label: "Present", group: "Page" };

const present = (): void => usePage.setState({ mode: "present" });

export function PresentButton(): ReactNode {
  useShortcut(SHORTCUT, present);
  return (
    <Button
      id="present"
      variant="quiet"
      icon={<Presentation />}
      tooltip="Large type and a clicker's keys"
      shortcut={SHORTCUT.keys}
      onClick={present}
    >
      <span className="wide-label">Present</span>
    </Button>
  );
}
