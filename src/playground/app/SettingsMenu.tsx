import { Keyboard, Settings2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { usePreferences } from "../preferences/preferences.ts";
import { useShortcut } from "../shortcuts/registry.ts";
import { ShortcutList } from "../shortcuts/ShortcutList.tsx";
import { IconButton } from "../ui/Button.tsx";
import { Menu, MenuChoice, MenuGroup, MenuItem } from "../ui/Menu.tsx";

const THEMES = [
  { value: "system", label: "Same as the system" },
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
] as const;

export function SettingsMenu(): ReactNode {
  const theme = usePreferences((preferences) => preferences.theme);
  const [listOpen, setListOpen] = useState(false);
  useShortcut({ keys: "?", label: "Show this list", group: "Page" }, () => setListOpen(true));
  return (
    <>
      <Menu align="end" trigger={<IconButton label="Settings" icon={<Settings2 />} />}>
        <MenuGroup label="Theme">
          <MenuChoice value={theme} options={THEMES} onChange={(theme) => usePreferences.setState({ theme })} />
        </MenuGroup>
        <MenuGroup>
          <MenuItem icon={<Keyboard />} onSelect={() => setListOpen(true)}>
            Keyboard shortcuts
          </MenuItem>
        </MenuGroup>
      </Menu>
      {listOpen && <ShortcutList onClose={() => setListOpen(false)} />}
    </>
  );
}
