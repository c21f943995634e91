import { memo, type NamedExoticComponent, type ReactNode } from "react";
import { shallow } from "zustand/shallow";

/**
 * Rows come from the worker as new objects at every step, though few of them have changed. This draws a row again only
 * if a field of one of its props differs.
 */
export function memoRow<Props extends object>(Row: (props: Props) => ReactNode): NamedExoticComponent<Props> {
  return memo(Row, (before, now) => {
    for (const name in now) if (!shallow(before[name], now[name])) return false;
    return true;
  });
}
