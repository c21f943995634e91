import { Bytes } from "../../runtime/bytes/bytes.ts";
import { BytesIterator } from "../../runtime/bytes/iterator.ts";
import { isTuple, type Value } from "../../runtime/value.ts";
import type { Session } from "../session.ts";
import { focusOf } from "./focus.ts";
import { follow, type Path, variablesOf } from "./inspect.ts";
import { type Scene, sceneOf } from "./scene.ts";

const BYTES_PER_WINDOW = 128;
const BYTES_PER_LINE = 8;

/** Something that stands in front of the byte at its position. */
export interface Pin {
  readonly kind: "iterator" | "mark" | "object";
  readonly position: number;
  readonly name: string;
}

export interface BytesWindow {
  /** Positions count from the original front, so this is how much has been trimmed. */
  readonly front: number;
  readonly back: number;
  readonly frozen: boolean;
  /** The position of the first byte of `data`. */
  readonly from: number;
  readonly data: Uint8Array;
  /** The length of a full window. */
  readonly stride: number;
  /** All iterators of the variables on view, and the marks and objects within the window. */
  readonly pins: readonly Pin[];
}

/** Without `from`, the window of an iterator lies around it. */
export function bytesView(session: Session, query: Path & { readonly from?: number }): BytesWindow | undefined {
  const scene = sceneOf(session);
  const subject = follow(query, scene)?.trail.at(-1)?.value;
  const bytes = subject instanceof BytesIterator ? subject.container : subject;
  if (!(bytes instanceof Bytes)) return undefined;
  const { front, back, frozen, annotations } = bytes;
  const here = subject instanceof BytesIterator ? subject.index : undefined;
  const wanted = Math.min(query.from ?? (here ?? 0) - 2 * BYTES_PER_LINE, back - BYTES_PER_WINDOW + BYTES_PER_LINE - 1);
  const from = front + BYTES_PER_LINE * Math.max(0, Math.floor((wanted - front) / BYTES_PER_LINE));
  const to = Math.min(back, from + BYTES_PER_WINDOW);

  const pins = iteratorPins(bytes, query, scene);
  if (here !== undefined && !pins.some(({ position }) => position === here))
    pins.push({ kind: "iterator", position: here, name: "here" });
  for (const position of annotations?.marksIn(from, to + 1) ?? []) pins.push({ kind: "mark", position, name: "mark" });
  for (const { position } of annotations?.liveObjects() ?? []) {
    if (position >= from && position <= to) pins.push({ kind: "object", position, name: "object" });
  }
  return { front, back, frozen, from, data: bytes.view(from, to).slice(), stride: BYTES_PER_WINDOW, pins };
}

function iteratorPins(bytes: Bytes, { root }: Path, scene: Scene): Pin[] {
  const focus = focusOf(root.kind === "object" ? {} : root, scene);
  const pinsOf = (name: string, value: Value | undefined): Pin[] => {
    if (isTuple(value)) return value.flatMap((element, index) => pinsOf(`${name}.${index}`, element));
    const isOurs = value instanceof BytesIterator && value.container === bytes;
    return isOurs ? [{ kind: "iterator", position: value.index, name }] : [];
  };
  return (["locals", "globals"] as const).flatMap((kind) => {
    const parts = variablesOf(kind, focus, scene);
    return parts.slice(0, parts.count).flatMap(({ name, content }) => pinsOf(name, content?.value));
  });
}
