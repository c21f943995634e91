import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import type { Page } from "../../../debugger/views/listing.ts";
import { useRem } from "../../ui/rem.ts";

/** Browsers cut taller elements off. A longer list scrolls faster instead. */
const MAX_HEIGHT = 8_000_000;
/** Windows start at multiples of this, so that scrolling asks for a new one only now and then. */
const STRIDE = 4;

interface VirtualRowsProps {
  readonly page: Page<unknown>;
  /** In rem. Rows may differ from it while all of them are on the page. */
  readonly rowHeight: number;
  readonly onWindow: (from: number) => void;
  /** Stays at the end as rows are added, until the user scrolls away. */
  readonly followsEnd?: boolean;
  /** A row to scroll to whenever this changes. */
  readonly reveal?: number;
  readonly role: "rowgroup" | "group";
  readonly children: ReactNode;
}

/**
 * Scrolls through a list of which only a window is there. Virtual list libraries measure every row whenever the count
 * changes, which would tie the cost of a step to the size of a table.
 */
export function VirtualRows(props: VirtualRowsProps): ReactNode {
  const { page, rowHeight, onWindow, followsEnd = false, reveal, role, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(followsEnd);
  const [skipped, setSkipped] = useState(0);
  const pixels = rowHeight * useRem();
  const isWhole = page.rows.length === page.total;
  const height = Math.min(page.total * pixels, MAX_HEIGHT);
  const excess = page.total * pixels - height;

  const onScroll = ({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void => {
    const skipped = excess > 0 ? (excess * scrollTop) / (height - clientHeight) : 0;
    const first = Math.floor((scrollTop + skipped) / pixels / STRIDE) * STRIDE;
    isAtEnd.current = followsEnd && scrollTop + clientHeight > scrollHeight - pixels / 2;
    setSkipped(skipped);
    onWindow(isAtEnd.current ? Infinity : Math.max(0, first - STRIDE));
  };

  useLayoutEffect(() => {
    if (isAtEnd.current && scroller.current) scroller.current.scrollTop = scroller.current.scrollHeight;
  }, [page, pixels]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !followsEnd) return;
    const observer = new ResizeObserver(() => {
      if (isAtEnd.current) element.scrollTop = element.scrollHeight;
    });
    for (const part of [element, ...element.children]) observer.observe(part);
    return () => observer.disconnect();
  }, [followsEnd]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || reveal === undefined) return;
    const { scrollTop, scrollHeight, clientHeight } = element;
    const speed = excess > 0 ? 1 + excess / (scrollHeight - clientHeight) : 1;
    const offset = reveal * pixels - scrollTop * speed;
    if (offset < 0 || offset + pixels > clientHeight) element.scrollTop = (reveal * pixels - clientHeight / 2) / speed;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a list that merely grows must not take the user's place away
  }, [reveal]);

  return (
    <div
      ref={scroller}
      className="rows"
      role={role}
      tabIndex={page.total > STRIDE ? 0 : undefined}
      data-whole={isWhole}
      style={{ "--row-height": `${rowHeight}rem` }}
      onScroll={(event) => onScroll(event.currentTarget)}
    >
      <div className="rows-extent" style={isWhole ? undefined : { height }}>
        <div className="rows-window" style={isWhole ? undefined : { top: page.from * pixels - skipped }}>
          {children}
        </div>
      </div>
    </div>
  );
}

declare module "react" {
  interface CSSProperties {
    [custom: `--${string}`]: string | number | undefined;
  }
}
