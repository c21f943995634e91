import { ChevronLeft, ChevronRight } from "lucide-react";
import { Tabs as Radix } from "radix-ui";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { IconButton } from "./Button.tsx";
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

/** `scrollIntoView` would also scroll a page that embeds this one. */
function revealActiveTab(row: HTMLElement): void {
  const tab = row.querySelector<HTMLElement>("[aria-selected=true]");
  if (!tab) return;
  const arrowWidth = row.clientHeight;
  const leftmost = tab.offsetLeft + tab.offsetWidth + arrowWidth - row.clientWidth;
  row.scrollLeft = Math.min(tab.offsetLeft - arrowWidth, Math.max(row.scrollLeft, leftmost));
}

export function Tabs({ label, tabs, active, onChange, actions, children }: TabsProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [hasEarlier, setHasEarlier] = useState(false);
  const [hasLater, setHasLater] = useState(false);
  const ids = tabs.map(({ id }) => id).join("/");

  function noteHiddenTabs(): void {
    if (!list.current) return;
    const { scrollLeft, scrollWidth, clientWidth } = list.current;
    setHasEarlier(scrollLeft > 1);
    setHasLater(scrollLeft + clientWidth < scrollWidth - 1);
  }

  useEffect(() => {
    const row = list.current;
    if (!row) return;
    // A badge widens its tab, so the tabs are watched as well as their row.
    const observer = new ResizeObserver(() => {
      revealActiveTab(row);
      noteHiddenTabs();
    });
    for (const element of [row, ...row.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [active, ids]);

  const turn = (direction: number) => () => list.current?.scrollBy(direction * 0.7 * list.current.clientWidth, 0);
  return (
    <Radix.Root className="tabs" value={toValue(active)} onValueChange={(value) => onChange(decodeURIComponent(value))}>
      <div className="tabs-bar">
        <div className="tabs-strip">
          <Radix.List ref={list} className="tabs-list" aria-label={label} onScroll={noteHiddenTabs}>
            {tabs.map((tab) => (
              <Radix.Trigger key={tab.id} className="tabs-tab" value={toValue(tab.id)}>
                {tab.label}
              </Radix.Trigger>
            ))}
          </Radix.List>
          {/* No tab stops: the arrow keys reach every tab. */}
          {hasEarlier && (
            <IconButton
              className="tabs-earlier"
              label="Earlier tabs"
              icon={<ChevronLeft />}
              tabIndex={-1}
              onClick={turn(-1)}
            />
          )}
          {hasLater && (
            <IconButton
              className="tabs-later"
              label="More tabs"
              icon={<ChevronRight />}
              tabIndex={-1}
              onClick={turn(1)}
            />
          )}
        </div>
        {actions}
      </div>
      <Radix.Content className="tabs-content" value={toValue(active)}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
