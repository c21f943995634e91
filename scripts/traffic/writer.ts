/** Writes capture files in each variant that the machine reads. */

export interface TimedFrame {
  /** Nanoseconds since 1970. */
  readonly time: bigint;
  readonly frame: Uint8Array;
}

export interface CaptureFormat {
  readonly container?: "pcap" | "pcapng";
  readonly bigEndian?: boolean;
  readonly nanoseconds?: boolean;
  /** Ethernet by default. */
  readonly linkType?: number;
}

export const CAPTURE_FORMATS: readonly CaptureFormat[] = (["pcap", "pcapng"] as const).flatMap((container) =>
  [false, true].flatMap((bigEndian) => [false, true].map((nanoseconds) => ({ container, bigEndian, nanoseconds }))),
);

export const SECOND = 1_000_000_000n;
const SNAP_LENGTH = 262_144;

class Output {
  private data = new Uint8Array(4096);
  private view = new DataView(this.data.buffer);
  private length = 0;

  constructor(private readonly little: boolean) {}

  shorts(...values: number[]): void {
    for (const value of values) {
      const at = this.claim(2);
      this.view.setUint16(at, value, this.little);
    }
  }

  words(...values: number[]): void {
    for (const value of values) {
      const at = this.claim(4);
      this.view.setUint32(at, value, this.little);
    }
  }

  bytes(bytes: Uint8Array, size = bytes.length): void {
    const at = this.claim(size);
    this.data.set(bytes, at);
  }

  finish(): Uint8Array {
    return this.data.slice(0, this.length);
  }

  private claim(size: number): number {
    if (this.length + size > this.data.length) {
      const grown = new Uint8Array(2 * (this.length + size));
      grown.set(this.data);
      this.data = grown;
      this.view = new DataView(grown.buffer);
    }
    this.length += size;
    return this.length - size;
  }
}

export function writeCapture(frames: Iterable<TimedFrame>, format: CaptureFormat = {}): Uint8Array {
  const { container = "pcap", bigEndian = false, nanoseconds = false, linkType = 1 } = format;
  const output = new Output(!bigEndian);
  (container === "pcap" ? writePcap : writePcapng)(output, frames, nanoseconds ? 1n : 1000n, linkType);
  return output.finish();
}

function writePcap(output: Output, frames: Iterable<TimedFrame>, tick: bigint, linkType: number): void {
  output.words(tick === 1n ? 0xa1b23c4d : 0xa1b2c3d4);
  output.shorts(2, 4);
  output.words(0, 0, SNAP_LENGTH, linkType);
  for (const { time, frame } of frames) {
    output.words(Number(time / SECOND), Number((time % SECOND) / tick), frame.length, frame.length);
    output.bytes(frame);
  }
}

function writePcapng(output: Output, frames: Iterable<TimedFrame>, tick: bigint, linkType: number): void {
  // A section of version 1.0 and unknown length.
  output.words(0x0a0d0d0a, 28, 0x1a2b3c4d);
  output.shorts(1, 0);
  output.words(0xffffffff, 0xffffffff, 28);

  // One interface, whose only option is the resolution of its clock.
  output.words(1, 32);
  output.shorts(linkType, 0);
  output.words(SNAP_LENGTH);
  output.shorts(9, 1);
  output.bytes(Uint8Array.of(tick === 1n ? 9 : 6), 4);
  output.words(0, 32);

  for (const { time, frame } of frames) {
    const padded = Math.ceil(frame.length / 4) * 4;
    const ticks = time / tick;
    output.words(6, 32 + padded, 0, Number(ticks >> 32n), Number(ticks & 0xffffffffn), frame.length, frame.length);
    output.bytes(frame, padded);
    output.words(32 + padded);
  }
}
