import type { Machine } from "../machine/machine.ts";
import type { HeapObject } from "../runtime/heap.ts";
import { unqualified } from "../types/names.ts";
import { firstOf, reachableObjects } from "./reachable.ts";

const WALK_SIZE = 2000;
const FREE_WALKS = 100;
const REMEMBERED = 20_000;

/** What objects are called in events, sentences and breakpoints: by the variable that holds them, where one does. */
export class Names {
  private readonly known = new Map<HeapObject, string>();
  private walks = 0;
  private lastWalk = 0;

  constructor(private readonly machine: Machine) {}

  of(object: HeapObject): string {
    const { machine } = this;
    const global = machine.thread.globals.indexOf(object);
    if (global >= 0) return unqualified(machine.program.globals[global].name);
    if (!this.known.has(object)) this.walk();
    return this.known.get(object) ?? `${object.type.kind} #${object.id}`;
  }

  /** A run that makes objects by the thousand gets a walk only now and then, or naming would take quadratic time. */
  private walk(): void {
    const { steps } = this.machine;
    if (Math.abs(steps - this.lastWalk) >= 10 * WALK_SIZE) this.walks = Math.min(this.walks, FREE_WALKS - 1);
    if (this.walks >= FREE_WALKS) return;
    this.walks++;
    this.lastWalk = steps;
    if (this.known.size > REMEMBERED) this.known.clear();
    for (const { object, name } of firstOf(reachableObjects(this.machine), WALK_SIZE)) this.known.set(object, name);
  }

  /** Makes the next name a fresh one. For views of a single step, which can afford it. */
  refresh(): void {
    this.known.clear();
    this.walks = 0;
  }
}
