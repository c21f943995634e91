import type { Type } from "../types/type.ts";
import type { Copier } from "./copy.ts";
import type { Observer } from "./events.ts";
import { DEFAULT_LIMITS, type Limits } from "./limits.ts";

/** Numbers the objects of one run, and is their way to whoever is listening. */
export class Heap {
  nextId = 1;
  /** Null unless events are wanted, so that they otherwise cost one test. */
  observer: Observer | null = null;

  constructor(readonly limits: Limits = DEFAULT_LIMITS) {}
}

/**
 * What a `ref<>` refers to.
 *
 * Checkpoints save state by reflection, so keep it in ordinary fields (no `#private`, no closures), each of them set
 * from the start, that hold values, objects, arrays, typed arrays or Maps. An array directly inside another array is
 * taken for a tuple and must never change. Anything constant and large should extend `Shared`.
 */
export abstract class HeapObject {
  /** The same in every replay of a run. */
  readonly id: number;
  abstract readonly type: Type;

  constructor(heap: Heap) {
    this.id = heap.nextId++;
  }

  /**
   * Starts a deep copy. Contents that may hold references must be copied inside `copier.later`, which keeps long
   * chains off the JavaScript stack. Types that cannot be copied leave this out.
   */
  copy?(copier: Copier): HeapObject;
}
