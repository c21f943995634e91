import { isState } from "../machine/checkpoint.ts";
import type { Machine } from "../machine/machine.ts";
import { Bytes } from "../runtime/bytes/bytes.ts";
import { HashIndex } from "../runtime/containers/hash-index.ts";
import { Table } from "../runtime/containers/table.ts";
import { EntryTimers } from "../runtime/timers/entry-timers.ts";
import { FunctionValue } from "../runtime/value.ts";

/** Fields that tell how a run was sliced, or where bytes happen to lie, and not what state it is in. */
const INCIDENTAL: Readonly<Record<string, readonly string[]>> = {
  Machine: ["fuel", "horizon", "interrupted", "directedAt"],
  Heap: ["observer"],
  Bytes: ["storage", "shift"],
};

/** Blanks what removed entries have left in arrays. Nothing reads it, and a checkpoint does not bring it back. */
function withoutLeftovers(owner: object, field: unknown): unknown {
  if (!ArrayBuffer.isView(field)) return field;
  if (owner instanceof HashIndex) return owner.cells.filter((cell) => cell !== 0 && cell !== -1).sort();
  if (owner instanceof Table) return Int32Array.from(owner.slots(), (slot) => field[slot]);
  if (!(owner instanceof EntryTimers)) return field;
  return new BigInt64Array(field.buffer).map((word, slot) => (owner.has(slot) ? word : 0n));
}

/** The whole state of a machine and its host, a line for each object. Equal states give equal lines. */
export function machineState(machine: Machine): string[] {
  const numbers = new Map<object, number>([[machine, 0]]);

  function spell(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
    if (Array.isArray(value)) return `[${value.map(spell).join(", ")}]`;
    if (value instanceof FunctionValue) return value.name;
    if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("hex");
    if (!isState(value)) return value.constructor.name;
    if (value instanceof Map || value instanceof Set) return spell([...value]);
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return `#${numbers.get(value)}`;
  }

  const lines = [`step ${machine.steps}`];
  for (const [object, number] of numbers) {
    const kind = object.constructor.name;
    const fields = Object.entries(object).filter(([name]) => !INCIDENTAL[kind]?.includes(name));
    if (object instanceof Bytes) fields.push(["data", object.view(object.front, object.back)]);
    lines.push(
      `#${number} ${kind} ${fields.map(([name, value]) => `${name}=${spell(withoutLeftovers(object, value))}`).join(" ")}`,
    );
  }
  return lines;
}

/** The first line in which two states differ, in both versions. */
export function firstDifference(a: readonly string[], b: readonly string[]): string | undefined {
  const at = (a.length < b.length ? b : a).findIndex((_line, index) => a[index] !== b[index]);
  return at < 0 ? undefined : `${a[at]}\n${b[at]}`;
}
