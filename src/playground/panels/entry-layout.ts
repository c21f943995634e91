/** Fits a container's columns to the entries on view. The bars take the room that is left. */
import type { CSSProperties } from "react";
import { durationText } from "../../debugger/time-text.ts";
import type { ContainerCard } from "../../debugger/views/containers.ts";
import type { EntryRow } from "../../debugger/views/entries.ts";

// All in rem.
export const CODE_LETTER = 0.5;
const TEXT_LETTER = 0.46;
const EXPANDER = 1.25;
const CHANGE_TAG = 4.25;
const GAP = 1;
const HEADING = 3.25;
const SHORTEST_BAR = 2.5;
/** Entries that need more get a whole row of the state area. */
const NARROW_CARD = 24;
/** Beside longer entries, the time left goes without its word. */
const CROWDED = 11;

export function entryLayout(
  { kind, clock }: ContainerCard,
  rows: readonly EntryRow[],
): { style: CSSProperties; isWide: boolean; isTerse: boolean } {
  const longest = (textOf: (row: EntryRow) => string): number => Math.max(0, ...rows.map((row) => textOf(row).length));
  const key = CODE_LETTER * longest(({ key }) => key) + (rows.some(({ expandable }) => expandable) ? EXPANDER : 0);
  const value = CODE_LETTER * longest(({ value = "" }) => value);
  const left = longest(({ deadline }) => (clock && deadline !== undefined ? durationText(deadline - clock.now) : ""));
  const isTerse = key + value > CROWDED;
  const words = TEXT_LETTER * (Math.max(left, "10.0 s".length) + (isTerse ? 1 : " left".length));

  const texts = kind === "set" ? [key + CHANGE_TAG] : [Math.max(key + GAP, HEADING), value + CHANGE_TAG];
  // In a narrow card a key may borrow from the room that its value keeps for a tag.
  const borrowed = kind === "set" ? 0 : Math.max(0, Math.min(key - HEADING, HEADING - value - CODE_LETTER));
  const least = [HEADING + borrowed, HEADING - borrowed];
  const columns = texts.map((width, index) => `minmax(${Math.min(width, least[index])}rem, ${width}rem)`);
  if (clock) columns.push(`minmax(${SHORTEST_BAR + words}rem, 1fr)`);
  else columns.splice(-1, 1, "minmax(0, 1fr)");
  return {
    style: { "--columns": `${columns.join(" ")} auto`, "--time-words": `${words}rem` },
    isWide: key + value + (clock ? SHORTEST_BAR + words : 0) > NARROW_CARD,
    isTerse,
  };
}
