import type { ReactNode } from "react";
import { Dialog } from "../ui/Dialog.tsx";
import { describeKeys } from "./keys.ts";
import { useShortcuts, type Shortcut } from "./registry.ts";
import "./shortcut-list.css";

/** Keys that the editor binds itself. */
const EDITOR_SHORTCUTS: readonly Shortcut[] = [
  ["Escape", "Then Tab, to leave the editor"],
  ["Mod+Space", "Complete"],
  ["Mod+.", "Quick fix"],
  ["F2", "Rename"],
  ["Mod+F12", "Go to definition"],
  ["Shift+F12", "Find references"],
  ["Mod+Shift+O", "Outline"],
  ["Mod+/", "Comment lines"],
  ["Mod+F", "Find"],
  ["F1", "All editor commands"],
].map(([keys, label]) => ({ keys, label, group: "In the editor" }));

export function ShortcutList({ onClose }: { readonly onClose: () => void }): ReactNode {
  const shortcuts = [...useShortcuts(), ...EDITOR_SHORTCUTS];
  const groups = [...new Set(shortcuts.map(({ group }) => group))];
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose} wide>
      <div className="shortcut-list">
        {groups.map((group) => (
          <ShortcutGroup key={group} title={group} shortcuts={shortcuts.filter((one) => one.group === group)} />
        ))}
      </div>
    </Dialog>
  );
}

function ShortcutGroup({ title, shortcuts }: { title: string; shortcuts: readonly Shortcut[] }): ReactNode {
  const labels = [...new Set(shortcuts.map(({ label }) => label))];
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {labels.map((label) => (
          <div key={label}>
            <dt>{label}</dt>
            {shortcuts
              .filter((shortcut) => shortcut.label === label)
              .map(({ keys }) => (
                <dd key={keys}>
                  <kbd>{describeKeys(keys)}</kbd>
                </dd>
              ))}
          </div>
        ))}
      </dl>
    </section>
  );
}
