const MARGIN = 12;
const TAKING_OVER = ["wheel", "pointerdown", "keydown"];

/**
 * Panels fill one by one, so this follows the one that is pointed at until the user takes over. Only the area scrolls:
 * on a phone, scrolling the page would take the lesson away from its reader. Returns a way to stop.
 */
export function keepPointedPanelOnView(area: HTMLElement): () => void {
  const observer = new ResizeObserver(() => {
    const panel = area.querySelector("[data-pointed-at=true] > *")?.getBoundingClientRect();
    if (!panel) return;
    const { top, bottom } = area.getBoundingClientRect();
    const covered = area.querySelector(".narration")?.getBoundingClientRect().bottom ?? top;
    area.scrollTop += Math.min(Math.max(panel.bottom + MARGIN - bottom, 0), panel.top - MARGIN - covered);
  });
  for (const child of area.children) observer.observe(child);
  const stop = (): void => {
    observer.disconnect();
    for (const type of TAKING_OVER) area.removeEventListener(type, stop);
  };
  for (const type of TAKING_OVER) area.addEventListener(type, stop, { passive: true });
  return stop;
}
