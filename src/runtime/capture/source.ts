import { spellType } from "../../types/spelling.ts";
import { iteratorType } from "../../types/constructors.ts";
import type { IOSourceType } from "../../types/type.ts";
import { Bytes } from "../bytes/bytes.ts";
import { raise } from "../exception.ts";
import { inherit } from "../flat-class.ts";
import { type Heap, HeapObject } from "../heap.ts";
import type { Host } from "../host.ts";
import { Cursor, type Nanoseconds } from "../value.ts";
import { Capture, linkHeaderSize } from "./capture.ts";

/** The capture time, and the bytes behind the link-layer header. */
export type Packet = readonly [Nanoseconds, Bytes];

/** An `iosrc`: a position in a capture. */
export class PacketSource extends HeapObject {
  /** The index of the packet that was read last; -1 before the first. */
  current = -1;
  closed = false;

  private constructor(
    heap: Heap,
    readonly type: IOSourceType,
    /** The file's name, as the program gave it. */
    readonly name: string,
    readonly capture: Capture,
  ) {
    super(heap);
  }

  static open(heap: Heap, host: Host, type: IOSourceType, name: string): PacketSource {
    if (type.source === "PcapLive") fail(name, "live capture is not available; read a file with PcapOffline");
    try {
      return new PacketSource(heap, type, name, Capture.open(host.readFile(name)));
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      return fail(name, error.message);
    }
  }

  /** Undefined at the end of the file. The packet's bytes are a window on the file, and no copy. */
  read(heap: Heap): Packet | undefined {
    const { capture } = this;
    if (this.closed) fail(this.name, "already closed");
    if (this.current + 1 === capture.count) {
      if (capture.damage === undefined) return undefined;
      this.closed = true;
      fail(this.name, capture.damage);
    }

    const index = ++this.current;
    const record = capture.recordOf(index);
    const layout = capture.layoutOf(index);
    const linkHeader = linkHeaderSize(layout.linkType) ?? fail(this.name, "unsupported link layer type");
    const length = layout.capturedLength(record) - linkHeader;
    if (length < 0) fail(this.name, "partially captured packet");
    const time = layout.time(record);
    heap.observer?.({ kind: "packet", source: this, index, time });
    return [time, new Bytes(heap, capture.storage, record + layout.headerSize + linkHeader, length)];
  }

  /** Reads a packet for an iterator to hold. The end iterator is null. */
  advance(heap: Heap): PacketIterator | null {
    const packet = this.read(heap);
    return packet ? new PacketIterator(this, packet) : null;
  }
}

export class PacketIterator implements Cursor {
  constructor(
    readonly container: PacketSource,
    readonly packet: Packet,
  ) {}

  equals(other: Cursor | null): boolean {
    return other instanceof PacketIterator && other.packet[1] === this.packet[1];
  }

  copy(): never {
    const name = spellType(iteratorType(this.container.type));
    raise("CloningNotSupported", `an ${name} cannot be copied`, { argument: name });
  }
}
inherit(PacketIterator, Cursor);

function fail(name: string, reason: string): never {
  const message = `error with ${name}: ${reason}`;
  raise("IOError", message, { argument: message });
}
