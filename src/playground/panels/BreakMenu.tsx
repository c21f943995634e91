import { Circle, CircleDot } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Breakpoint } from "../../debugger/breakpoint.ts";
import { Button } from "../ui/Button.tsx";
import { Menu, MenuCheckbox } from "../ui/Menu.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

interface BreakMenuProps {
  readonly container: string;
  /** Absent for the whole container. */
  readonly entry?: string;
  readonly canExpire: boolean;
}

type Kind = "change" | "expiry";

export const BreakMenu = memo(function BreakMenu({ container, entry, canExpire }: BreakMenuProps): ReactNode {
  const breakpoints = useWorkspace((workspace) => workspace.breakpoints);
  const isOurs = (breakpoint: Breakpoint, kind: Kind): boolean =>
    breakpoint.kind === kind && breakpoint.container === container && breakpoint.key === entry;
  const isSet = (kind: Kind): boolean =>
    breakpoints.some((breakpoint) => isOurs(breakpoint, kind) && !breakpoint.disabled);
  const set = (kind: Kind, isWanted: boolean): void => {
    const others = breakpoints.filter((breakpoint) => !isOurs(breakpoint, kind));
    const ours = { kind, container, ...(entry !== undefined && { key: entry }) };
    useWorkspace.setState({ breakpoints: isWanted ? [...others, ours] : others });
  };
  const hasAny = isSet("change") || isSet("expiry");
  const label = `Break on ${entry === undefined ? container : `${container}[${entry}]`}`;
  return (
    <Menu
      align="end"
      trigger={
        <Button
          variant="quiet"
          className="button-icon small-button break-button"
          aria-label={label}
          title={`${label}…`}
          data-set={hasAny}
          icon={hasAny ? <Circle /> : <CircleDot />}
        />
      }
    >
      {(canExpire || isSet("expiry") ? (["change", "expiry"] as const) : (["change"] as const)).map((kind) => (
        <MenuCheckbox key={kind} checked={isSet(kind)} onChange={(isWanted) => set(kind, isWanted)}>
          Break on {kind}
        </MenuCheckbox>
      ))}
    </Menu>
  );
});
