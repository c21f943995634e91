import { type RefObject, useLayoutEffect, useState } from "react";
import { useRem } from "../ui/rem.ts";

/** How many pixels a drawing unit takes. */
export function unitSize(): number {
  return useRem.getState() / 16;
}

/** An element's inner width in drawing units; 0 until it is measured. */
export function useWidth(element: RefObject<HTMLElement | null>): number {
  const rem = useRem();
  const [pixels, setPixels] = useState(0);
  useLayoutEffect(() => {
    const { current } = element;
    if (!current) return;
    // A frame later, since the new width changes the height that was just measured with it.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => setPixels(current.clientWidth)));
    observer.observe(current);
    setPixels(current.clientWidth);
    return () => observer.disconnect();
  }, [element]);
  return Math.floor((16 * pixels) / rem);
}
