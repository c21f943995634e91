import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { Menu, MenuGroup, MenuItem } from "../ui/Menu.tsx";
import { showFailure } from "../ui/toast.ts";
import { EXAMPLES } from "./catalogue.ts";
import { openExample } from "./open-example.ts";

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

export function ExamplesMenu(): ReactNode {
  const trigger = (
    <Button variant="quiet">
      Examples <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <div className="menu-columns">
        {GROUPS.map((group) => (
          <MenuGroup key={group} label={group}>
            {EXAMPLES.filter((example) => example.group === group).map(({ id, title, summary }) => (
              <MenuItem
                key={id}
                detail={summary}
                onSelect={() => openExample(id).catch((error) => showFailure("The example was not opened", error))}
              >
                {title}
              </MenuItem>
            ))}
          </MenuGroup>
        ))}
      </div>
    </Menu>
  );
}
