/** What the cards of containers, channels and clocks have in common. */
import type { HeapObject } from "../../runtime/heap.ts";
import { spellType } from "../../types/spelling.ts";
import type { Reached } from "../reachable.ts";
import type { Scene } from "./scene.ts";

export interface Card {
  readonly id: number;
  readonly name: string;
  readonly type: string;
  /** The thread that has it, once there are several. */
  readonly owner: string | undefined;
}

export interface Cards<Kind> {
  readonly total: number;
  readonly cards: readonly Kind[];
}

function cardOf({ object, name, thread }: Reached, scene: Scene): Card {
  return { id: object.id, name, type: spellType(object.type), owner: scene.ownerText(thread) };
}

/** The first `count` objects that are wanted. One that the last step touched takes the last place if it has none. */
export function cardsOf<Kind extends HeapObject, Shown>(
  scene: Scene,
  count: number,
  isWanted: (object: HeapObject, reached: Reached) => object is Kind,
  show: (object: Kind, card: Card) => Shown,
): Cards<Shown> {
  const wanted: { object: Kind; reached: Reached }[] = [];
  for (const reached of scene.objects.values()) {
    if (isWanted(reached.object, reached)) wanted.push({ object: reached.object, reached });
  }
  const touchedIds = new Set(scene.events.map(({ object }) => object?.id));
  const touched = wanted.findIndex(({ object }) => touchedIds.has(object.id));
  const shown = touched < count ? wanted.slice(0, count) : [...wanted.slice(0, count - 1), wanted[touched]];
  return { total: wanted.length, cards: shown.map(({ object, reached }) => show(object, cardOf(reached, scene))) };
}
