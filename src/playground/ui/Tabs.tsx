import { Tabs as Radix } from "radix-ui";
import { useEffect, useRef, type ReactNode } from "react";
import "./tabs.css";

interface TabsProps {
  /** The accessible name of the row of tabs. */
  readonly label: string;
  readonly tabs: readonly { readonly id: string; readonly label: ReactNode }[];
  readonly active: string;
  readonly onChange: (id: string) => void;
  /** Controls that follow the last tab. */
  readonly actions?: ReactNode;
  /** The content of the active tab. */
  readonly children: ReactNode;
}

/** Tab ids may be file names, and end up in element ids, which cannot hold blanks. */
const toValue = (id: string): string => id.replace(/[\s%]/g, encodeURIComponent);

export function Tabs({ label, tabs, active, onChange, actions, children }: TabsProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>("[aria-selected=true]");
    if (!list.current || !tab) return;
    // `scrollIntoView` would also scroll a page that embeds this one.
    const leftmost = tab.offsetLeft + tab.offsetWidth - list.current.clientWidth;
    list.current.scrollLeft = Math.min(tab.offsetLeft, Math.max(list.current.scrollLeft, leftmost));
  }, [active]);

  return (
    <Radix.Root className="tabs" value={toValue(active)} onValueChange={(value) => onChange(decodeURIComponent(value))}>
      <div className="tabs-bar">
        <Radix.List ref={list} className="tabs-list" aria-label={label}>
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.id} className="tabs-tab" value={toValue(tab.id)}>
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      <Radix.Content className="tabs-content" value={toValue(active)}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
