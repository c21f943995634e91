/** The classic pcap format. */
import type { Nanoseconds } from "../value.ts";
import type { RecordList } from "./records.ts";

const MICROSECOND_MAGIC = 0xa1b2c3d4;
const NANOSECOND_MAGIC = 0xa1b23c4d;
const FILE_HEADER = 24;
const RECORD_HEADER = 16;

function isMagic(word: number): boolean {
  return word === MICROSECOND_MAGIC || word === NANOSECOND_MAGIC;
}

export function isPcap(file: DataView): boolean {
  return isMagic(file.getUint32(0, true)) || isMagic(file.getUint32(0, false));
}

/** Throws `BadCapture` at the first flaw. */
export function listPcap(file: DataView, records: RecordList): void {
  const size = file.byteLength;
  if (size < FILE_HEADER) throw records.truncated("the file header", FILE_HEADER, size);
  const little = isMagic(file.getUint32(0, true));
  const tick = file.getUint32(0, little) === MICROSECOND_MAGIC ? 1000 : 1;
  const layout = records.addLayout({
    // The upper half of the word describes frame checksums.
    linkType: file.getUint32(20, little) & 0xffff,
    headerSize: RECORD_HEADER,
    capturedLength: (record) => file.getUint32(record + 8, little),
    wireLength: (record) => file.getUint32(record + 12, little),
    time: (record) => toNanoseconds(file.getUint32(record, little), file.getUint32(record + 4, little) * tick),
  });

  for (let at = FILE_HEADER; at < size;) {
    if (size - at < RECORD_HEADER) throw records.truncated("a packet's header", RECORD_HEADER, size - at);
    const length = file.getUint32(at + 8, little);
    const left = size - at - RECORD_HEADER;
    if (length > left) throw records.truncated("the next packet", length, left);
    records.add(at, layout);
    at += RECORD_HEADER + length;
  }
}

const halves = new DataView(new ArrayBuffer(8));

/** Putting the two halves together in memory makes one bigint, where arithmetic would make four. */
function toNanoseconds(seconds: number, nanoseconds: number): Nanoseconds {
  const low = (Math.imul(seconds, 1e9) + nanoseconds) >>> 0;
  halves.setUint32(0, low, true);
  // The double is off by far less than 2^31, so rounding makes the upper half exact.
  halves.setUint32(4, Math.round((seconds * 1e9 + nanoseconds - low) / 2 ** 32), true);
  return halves.getBigInt64(0, true);
}
