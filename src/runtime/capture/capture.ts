import { Storage } from "../bytes/storage.ts";
import { type Nanoseconds, Shared } from "../value.ts";
import { isPcap, listPcap } from "./pcap.ts";
import { isPcapng, listPcapng } from "./pcapng.ts";
import { BadCapture, type RecordLayout, RecordList } from "./records.ts";

export const MAX_CAPTURE_SIZE = 1024 ** 3;
export const CAPTURE_TOO_LARGE = `the file is larger than the limit of ${MAX_CAPTURE_SIZE / 1024 ** 3} GiB for a capture`;

const GZIP_MAGIC = 0x1f8b;

export const LinkType = { loopback: 0, ethernet: 1, fddi: 10, raw: 101, linuxCooked: 113 } as const;

/** Undefined for a link type that is not supported. */
export function linkHeaderSize(linkType: number): number | undefined {
  switch (linkType) {
    case LinkType.loopback:
      return 4;
    case LinkType.ethernet:
      return 14;
    case LinkType.fddi:
      return 21;
    case LinkType.raw:
      return 0;
    case LinkType.linuxCooked:
      return 16;
    default:
      return undefined;
  }
}

export interface CapturedPacket {
  readonly time: Nanoseconds;
  readonly linkType: number;
  /** With the link-layer header. It is no copy: never write to it. */
  readonly frame: Uint8Array;
  readonly wireLength: number;
}

const opened = new WeakMap<Uint8Array, Capture>();

/** A capture file with an index of its packets, which are numbered from 0. */
export class Capture extends Shared {
  readonly storage: Storage;
  readonly count: number;
  /** What is wrong with the file behind the last good packet. */
  readonly damage: string | undefined;
  private readonly records = new RecordList();

  private constructor(data: Uint8Array) {
    super();
    this.storage = Storage.constant(data);
    const file = new DataView(data.buffer, data.byteOffset, data.length);
    const list = readerFor(file);
    try {
      list(file, this.records);
    } catch (error) {
      // A file whose very header is bad cannot be opened; otherwise its good packets can be read.
      if (!(error instanceof BadCapture) || this.records.layouts.length === 0) throw error;
      this.damage = error.message;
    }
    this.count = this.records.count;
  }

  /** The data must never change, and is indexed only once. Throws `BadCapture`, whose message names the cause. */
  static open(data: Uint8Array): Capture {
    const capture = opened.get(data) ?? new Capture(data);
    opened.set(data, capture);
    return capture;
  }

  packetAt(index: number): CapturedPacket {
    const record = this.recordOf(index);
    const layout = this.layoutOf(index);
    const start = record + layout.headerSize;
    return {
      time: layout.time(record),
      linkType: layout.linkType,
      frame: this.storage.data.subarray(start, start + layout.capturedLength(record)),
      wireLength: layout.wireLength(record),
    };
  }

  /** Where a packet's record lies in the file. */
  recordOf(index: number): number {
    return this.records.offsets[index];
  }

  layoutOf(index: number): RecordLayout {
    return this.records.layouts[this.records.layoutNumbers[index]];
  }
}

function readerFor(file: DataView): (file: DataView, records: RecordList) => void {
  if (file.byteLength > MAX_CAPTURE_SIZE) throw new BadCapture(CAPTURE_TOO_LARGE);
  if (file.byteLength === 0) throw new BadCapture("the file is empty");
  if (file.byteLength >= 4) {
    if (isPcap(file)) return listPcap;
    if (isPcapng(file)) return listPcapng;
    if (file.getUint16(0) === GZIP_MAGIC) throw new BadCapture("the file is compressed with gzip; unpack it first");
  }
  throw new BadCapture("the file is not a capture in pcap or pcapng format");
}
