import { Container } from "../../runtime/containers/container.ts";
import type { HeapObject } from "../../runtime/heap.ts";
import type { Nanoseconds } from "../../runtime/value.ts";
import type { Session } from "../session.ts";
import { type Card, type Cards, cardsOf } from "./cards.ts";
import { type ClockFace, clockFace } from "./clock-face.ts";
import { sceneOf } from "./scene.ts";

export type ContainerKind = Container["type"]["kind"];

export interface ContainerCard extends Card {
  readonly kind: ContainerKind;
  readonly size: number;
  /** Undefined while expiry is off. Entries from before may still have deadlines. */
  readonly expiry: { readonly strategy: "Create" | "Access"; readonly timeout: Nanoseconds } | undefined;
  readonly clock: ClockFace | undefined;
  /** Whether the last step did anything to it. */
  readonly changed: boolean;
}

export function containersView(
  session: Session,
  { kind, count }: { readonly kind: ContainerKind; readonly count: number },
): Cards<ContainerCard> {
  const scene = sceneOf(session);
  const isWanted = (object: HeapObject): object is Container =>
    object instanceof Container && object.type.kind === kind;
  return cardsOf(scene, count, isWanted, (container, card) => {
    const { size, strategy, timeout, manager } = container;
    return {
      ...card,
      kind,
      size,
      expiry: timeout === 0n ? undefined : { strategy, timeout },
      clock: manager ? clockFace(manager, scene) : undefined,
      changed: scene.eventsOn(container).length > 0,
    };
  });
}
