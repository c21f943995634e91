import { Tooltip as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { describeKeys } from "../shortcuts/keys.ts";
import "./floating.css";

interface TooltipProps {
  readonly text: ReactNode;
  readonly shortcut?: string;
  readonly children: ReactElement;
}

export function Tooltip({ text, shortcut, children }: TooltipProps): ReactNode {
  return (
    <Radix.Root disableHoverableContent>
      <Radix.Trigger asChild>{children}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="tooltip" side="bottom" sideOffset={6} collisionPadding={8}>
          {text} {shortcut && <kbd>{describeKeys(shortcut)}</kbd>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
