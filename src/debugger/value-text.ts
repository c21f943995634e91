/** A value in one line, as the debugger shows it. Unlike `Hilti::print` it quotes texts and words times. */
import { Bytes } from "../runtime/bytes/bytes.ts";
import { BytesIterator } from "../runtime/bytes/iterator.ts";
import { Callable } from "../runtime/callable.ts";
import { PacketIterator, PacketSource } from "../runtime/capture/source.ts";
import { Channel } from "../runtime/channel.ts";
import { Classifier } from "../runtime/classifier.ts";
import { type Container, EntryCursor } from "../runtime/containers/container.ts";
import { HiltiException } from "../runtime/exception.ts";
import { FileHandle } from "../runtime/file.ts";
import { Regexp } from "../runtime/regexp/regexp.ts";
import { TokenMatch } from "../runtime/regexp/token.ts";
import { exceptionText } from "../machine/report.ts";
import { piecesOf } from "../runtime/text-pieces.ts";
import { TimerManager } from "../runtime/timers/manager.ts";
import { Timer } from "../runtime/timers/timer.ts";
import { FunctionValue, type Nanoseconds, type Value } from "../runtime/value.ts";
import { unqualified } from "../types/names.ts";
import type { Type } from "../types/type.ts";
import { counted } from "./count-text.ts";
import { clockText, durationText } from "./time-text.ts";

export interface TextOptions {
  /** A longer text is cut here and ends in an ellipsis. */
  readonly maxLength?: number;
  /** What epoch times are relative to. */
  readonly origin?: Nanoseconds;
}

/** Its cost follows `maxLength`, not the size of the value. Looking is never an access. */
export function valueText(root: Value, rootType: Type, { maxLength = 80, origin }: TextOptions = {}): string {
  let text = "";
  // Each level adds a character before it goes deeper, so the length bounds the recursion, even around a cycle.
  const add = (value: Value, type: Type, depth: number): void => {
    const pieces = depth > maxLength ? "…" : (ownText(value, type, maxLength, origin) ?? piecesOf(value, type));
    if (typeof pieces === "string") return void (text += pieces);
    if (value instanceof Bytes) text += 'b"';
    for (const piece of pieces) {
      if (text.length > maxLength) return;
      if (typeof piece !== "string") add(piece.value, piece.type, depth + 1);
      else text += piece === "," && type.kind === "tuple" ? ", " : piece;
    }
    if (value instanceof Bytes) text += '"';
  };
  add(root, rootType, 0);
  return text.length <= maxLength ? text : `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, "")}…`;
}

function ownText(value: Value, type: Type, maxLength: number, origin: Nanoseconds | undefined): string | undefined {
  if (typeof value === "string") return JSON.stringify(value.slice(0, maxLength));
  if (typeof value === "bigint" && type.kind === "time") return clockText(value, origin);
  if (typeof value === "bigint" && type.kind === "interval") return durationText(value);
  if (typeof value === "number" && type.kind === "double")
    return Number.isInteger(value) ? value.toFixed(1) : `${value}`;
  if (type.kind === "overlay")
    return value instanceof BytesIterator ? `attached at byte ${value.index}` : "not attached";
  if (value === null && type.kind !== "union") return type.kind === "iterator" ? "end" : "Null";
  if (value instanceof Channel)
    return `channel, ${value.items.size}${value.capacity ? ` of ${value.capacity}` : " queued"}`;
  if (value instanceof TimerManager) return `clock at ${clockText(value.now, origin)}`;
  if (value instanceof Timer) {
    const due = value.manager ? `due at ${clockText(value.deadline, origin)}` : "not scheduled";
    return `timer for ${unqualified(value.callee.name)}, ${due}`;
  }
  if (value instanceof Callable) return `callable of ${unqualified(value.callee.name)}`;
  if (value instanceof FunctionValue) return unqualified(value.name);
  if (value instanceof HiltiException) return exceptionText(value);
  if (value instanceof BytesIterator) return `at byte ${value.index}${value.atEnd ? " (end)" : ""}`;
  if (value instanceof PacketIterator) return `at the packet of ${clockText(value.packet[0], origin)}`;
  if (value instanceof EntryCursor) return cursorText(value, maxLength);
  if (value instanceof PacketSource)
    return `${value.name}, ${value.closed ? "closed" : `${value.current + 1} of ${value.capture.count} packets read`}`;
  if (value instanceof Classifier)
    return `classifier, ${counted(value.rules.length, "rule")}${value.compiled ? "" : ", not compiled"}`;
  if (value instanceof TokenMatch)
    return `${value.decided ? "decided" : "undecided"} after ${counted(value.fed, "byte")}`;
  if (value instanceof Regexp && value.patterns.length === 1) return `/${value.patterns[0]}/`;
  if (value instanceof FileHandle) return value.settings ? `file ${JSON.stringify(value.path)}` : "closed file";
  return undefined;
}

function cursorText({ container, serial }: EntryCursor<Container>, maxLength: number): string {
  const { type } = container;
  const slot = container.slotOf(serial);
  if (slot === undefined) return type.kind === "list" && serial === 0 ? "end" : "at an entry that is gone";
  const { key, value = null } = container.entryAt(slot);
  if (type.kind === "vector") return `at index ${serial}`;
  // Shorter at each level, since a container may hold iterators over itself.
  const options = { maxLength: maxLength >> 1 };
  return maxLength === 0
    ? "…"
    : `at ${valueText(key ?? value, type.kind === "map" ? type.key : type.element, options)}`;
}
