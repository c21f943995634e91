import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { countText } from "../../../debugger/count-text.ts";
import type { Page } from "../../../debugger/views/listing.ts";
import { IconButton } from "../../ui/Button.tsx";

interface PagerProps {
  /** What is paged through, in the plural. */
  readonly noun: string;
  /** Positions run from `start` up to `end`, and those from `from` up to `to` are on view. */
  readonly start?: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
  readonly stride: number;
  readonly onMove: (from: number) => void;
}

/** For lists that lie inside others, where a scroller of their own would be a nuisance. */
export function Pager({ noun, start = 0, end, from, to, stride, onMove }: PagerProps): ReactNode {
  if (from <= start && to >= end) return null;
  const button = (name: string, icon: ReactNode, goal: number): ReactNode => {
    const isUseless = goal > from ? to >= end : from <= start;
    return (
      <IconButton
        className="small-button"
        label={`${name} ${noun}`}
        icon={icon}
        aria-disabled={isUseless}
        onClick={() => isUseless || onMove(goal)}
      />
    );
  };
  return (
    <div className="pager">
      {button("First", <ChevronFirst />, start)}
      {button("Earlier", <ChevronLeft />, Math.max(start, from - stride))}
      <span>
        {countText(from - start + 1)}–{countText(to - start)} of {countText(end - start)}
      </span>
      {button("Later", <ChevronRight />, from + stride)}
      {button("Last", <ChevronLast />, Infinity)}
    </div>
  );
}

export function RowPager({
  page,
  ...rest
}: Pick<PagerProps, "noun" | "stride" | "onMove"> & { readonly page: Page<unknown> }): ReactNode {
  return <Pager from={page.from} to={page.from + page.rows.length} end={page.total} {...rest} />;
}
