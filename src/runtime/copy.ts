import { spellType } from "../types/spelling.ts";
import type { Container } from "./containers/container.ts";
import { raise } from "./exception.ts";
import { type Heap, HeapObject } from "./heap.ts";
import type { TimerManager } from "./timers/manager.ts";
import { Cursor, isTuple, type Value } from "./value.ts";

/** Containers on the sender's default manager get their timers on the receiver's. */
export interface CopyRoute {
  readonly from: TimerManager;
  readonly to: TimerManager;
}

/** One deep copy in progress. It reproduces sharing and cycles, and never recurses through heap objects. */
export class Copier {
  /** The copied containers that belong to the receiving manager. */
  readonly timed: Container[] = [];
  private readonly copies = new Map<HeapObject, HeapObject>();
  private readonly work: (() => void)[] = [];
  private readonly finishing: (() => void)[] = [];

  constructor(
    readonly heap: Heap,
    readonly route: CopyRoute,
  ) {}

  /** The copy of a value. The objects in it may stay incomplete until `finish`. */
  value(value: Value): Value {
    if (typeof value !== "object" || value === null) return value;
    if (isTuple(value)) return value.map((element) => this.value(element));
    if (value instanceof HeapObject) return this.object(value);
    return value instanceof Cursor ? value.copy() : value;
  }

  object<T extends HeapObject>(original: T): T;
  object(original: HeapObject): HeapObject {
    let copy = this.copies.get(original);
    if (!copy) {
      copy = original.copy?.(this) ?? refuse(spellType(original.type));
      this.copies.set(original, copy);
    }
    return copy;
  }

  later(task: () => void): void {
    this.work.push(task);
  }

  /** For work that needs complete contents, such as hashing keys. */
  last(task: () => void): void {
    this.finishing.push(task);
  }

  finish(): void {
    for (let task = this.work.pop(); task; task = this.work.pop()) task();
    for (const task of this.finishing) task();
  }
}

function refuse(typeName: string): never {
  raise("CloningNotSupported", `a value of type ${typeName} cannot be copied`, { argument: typeName });
}

/** Such a value is its own copy. */
export function isImmutable(value: Value): boolean {
  return typeof value !== "object" || value === null || (isTuple(value) && value.every(isImmutable));
}

export function deepCopy<T extends Value>(value: T, heap: Heap, route: CopyRoute): T;
export function deepCopy(value: Value, heap: Heap, route: CopyRoute): Value {
  if (isImmutable(value)) return value;
  const copier = new Copier(heap, route);
  const copy = copier.value(value);
  copier.finish();
  return copy;
}
