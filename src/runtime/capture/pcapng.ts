/** The pcapng format: sections of blocks, in which each interface has its own link type and clock. */
import type { RecordLayout, RecordList } from "./records.ts";

const Block = { section: 0x0a0d0d0a, interface: 1, obsoletePacket: 2, simplePacket: 3, packet: 6 } as const;
const Option = { end: 0, timeResolution: 9, timeOffset: 14 } as const;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
/** A block's type and its length at both ends. */
const BLOCK_FRAME = 12;
const INTERFACE_HEADER = 16;
const SECOND = 1_000_000_000n;

/** The numbers of an interface's layouts. */
interface Interface {
  readonly packet: number;
  readonly simplePacket: number;
}

export function isPcapng(file: DataView): boolean {
  return file.getUint32(0) === Block.section;
}

/** Throws `BadCapture` at the first flaw. */
export function listPcapng(file: DataView, records: RecordList): void {
  let little = true;
  let interfaces: Interface[] = [];

  for (let at = 0; at < file.byteLength;) {
    const left = file.byteLength - at;
    if (left < BLOCK_FRAME) throw records.truncated("the smallest block", BLOCK_FRAME, left);
    const type = file.getUint32(at, little);
    if (type === Block.section) {
      little = file.getUint32(at + 8, true) === BYTE_ORDER_MAGIC;
      if (file.getUint32(at + 8, little) !== BYTE_ORDER_MAGIC) throw records.damaged("a section has no byte order");
      interfaces = [];
    }
    const length = file.getUint32(at + 4, little);
    if (length < BLOCK_FRAME || length % 4 !== 0) throw records.damaged(`a block claims a length of ${length}`);
    if (length > left) throw records.truncated("the next block", length, left);
    const bodyEnd = at + length - 4;
    if (file.getUint32(bodyEnd, little) !== length) throw records.damaged("the two lengths of a block differ");

    if (type === Block.interface) {
      if (at + INTERFACE_HEADER > bodyEnd) throw records.damaged("the description of an interface is too short");
      const [packet, simplePacket] = layoutsOfInterface(file, at, bodyEnd, little).map((one) => records.addLayout(one));
      interfaces.push({ packet, simplePacket });
    } else if (type === Block.packet || type === Block.obsoletePacket || type === Block.simplePacket) {
      const source = interfaces.at(interfaceNumber(file, at, type, little));
      if (!source) throw records.damaged("a packet names an interface that is not described");
      const number = type === Block.simplePacket ? source.simplePacket : source.packet;
      const layout = records.layouts[number];
      const room = bodyEnd - at - layout.headerSize;
      if (room < 0 || layout.capturedLength(at) > room) throw records.damaged("a packet is longer than its block");
      records.add(at, number);
    }
    at += length;
  }
}

function interfaceNumber(file: DataView, block: number, type: number, little: boolean): number {
  if (type === Block.simplePacket) return 0;
  return type === Block.packet ? file.getUint32(block + 8, little) : file.getUint16(block + 8, little);
}

/** Those for its ordinary and its simple packet blocks. */
function layoutsOfInterface(file: DataView, block: number, bodyEnd: number, little: boolean): RecordLayout[] {
  const word = (at: number): number => file.getUint32(at, little);
  const linkType = file.getUint16(block + 8, little);
  const snapLength = word(block + 12) || Infinity;
  let ticksPerSecond = 1_000_000n;
  let epoch = 0n;

  for (let at = block + INTERFACE_HEADER; at + 4 <= bodyEnd;) {
    const code = file.getUint16(at, little);
    const length = file.getUint16(at + 2, little);
    if (code === Option.end || at + 4 + length > bodyEnd) break;
    if (code === Option.timeResolution && length === 1) {
      const resolution = file.getUint8(at + 4);
      ticksPerSecond = (resolution & 0x80 ? 2n : 10n) ** BigInt(resolution & 0x7f);
    }
    if (code === Option.timeOffset && length === 8) epoch = file.getBigInt64(at + 4, little) * SECOND;
    at += 4 + Math.ceil(length / 4) * 4;
  }

  const packet: RecordLayout = {
    linkType,
    headerSize: 28,
    capturedLength: (record) => word(record + 20),
    wireLength: (record) => word(record + 24),
    time(record) {
      const ticks = (BigInt(word(record + 12)) << 32n) | BigInt(word(record + 16));
      return BigInt.asIntN(64, epoch + (ticks * SECOND) / ticksPerSecond);
    },
  };
  const simplePacket: RecordLayout = {
    linkType,
    headerSize: 12,
    capturedLength: (record) => Math.min(word(record + 8), snapLength),
    wireLength: (record) => word(record + 8),
    time: () => 0n,
  };
  return [packet, simplePacket];
}
