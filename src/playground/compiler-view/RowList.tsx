import { useVirtualizer } from "@tanstack/react-virtual";
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
} from "react";
import { useRem } from "../ui/rem.ts";

const ROW_REMS = 1.375;

interface RowListProps {
  readonly role: "tree" | "listbox";
  readonly label: string;
  readonly count: number;
  /** The row that the keys act on, which is kept in view. -1 for none. */
  readonly active: number;
  readonly onChoose: (index: number) => void;
  /** For the keys that do not just move up and down. True if the key was used. */
  readonly onKey?: (key: string) => boolean;
  readonly row: (index: number) => ComponentProps<"div">;
}

/** A long list with one tab stop, of which only the rows in view are on the page. */
export function RowList({ role, label, count, active, onChoose, onKey, row }: RowListProps): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const height = ROW_REMS * useRem();
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 8,
  });
  useLayoutEffect(() => list.measure(), [list, height]);
  useEffect(() => {
    const element = scroller.current;
    if (!element || active < 0) return;
    const offset = active * height - element.scrollTop;
    if (offset < 0 || offset + height > element.clientHeight)
      element.scrollTop = active * height - element.clientHeight / 3;
  }, [active, height]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Partial<Record<string, number>> = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      Home: 0,
      End: count - 1,
    };
    const next = moves[event.key];
    if (next !== undefined && count > 0) onChoose(Math.max(0, Math.min(count - 1, next)));
    else if (!onKey?.(event.key)) return;
    event.preventDefault();
  };
  const shown = list.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="compiler-rows mono"
      role={role}
      aria-label={label}
      aria-activedescendant={shown.some(({ index }) => index === active) ? `${id}-${active}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.getTotalSize(), paddingTop: shown.at(0)?.start }}>
        {shown.map(({ index }) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role={role === "tree" ? "treeitem" : "option"}
            aria-selected={index === active}
            data-active={index === active}
            style={{ height }}
            onClick={() => onChoose(index)}
            {...row(index)}
          />
        ))}
      </div>
    </div>
  );
}
