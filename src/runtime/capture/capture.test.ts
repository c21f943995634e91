import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exampleCaptures } from "../../../scripts/traffic/stories.ts";
import { CAPTURE_FORMATS, SECOND, writeCapture } from "../../../scripts/traffic/writer.ts";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { SAMPLE_CAPTURES } from "../../testing/sample-files.ts";
import { Fault } from "../exception.ts";
import { Heap } from "../heap.ts";
import { MemoryHost } from "../memory-host.ts";
import { Capture, MAX_CAPTURE_SIZE } from "./capture.ts";
import { packetRows } from "./rows.ts";
import { PacketSource } from "./source.ts";

const heap = new Heap();
const sample = Capture.open(SAMPLE_CAPTURES["sample.pcap"]);
const SAMPLE_FRAMES = Array.from({ length: sample.count }, (_, index) => sample.packetAt(index));
const anyFormat = fc.constantFrom(...CAPTURE_FORMATS);

/** What a program sees of a file: its packets, and the argument of the IOError that ends them, if one does. */
function readAll(file) {
  const packets = [];
  try {
    const host = new MemoryHost(new Map([["x", file]]));
    const source = PacketSource.open(heap, host, { kind: "iosrc", source: "PcapOffline" }, "x");
    packetRows(source.capture, 0, Infinity);
    for (let packet; (packet = source.read(heap));) packets.push({ time: packet[0], data: packet[1].view() });
    return { packets };
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    expect(thrown.type.name).toBe("Hilti::IOError");
    return { packets, error: thrown.details.argument };
  }
}

test("the captures in examples/ are what their script writes", () => {
  expect(SAMPLE_CAPTURES).toMatchObject(exampleCaptures());
});

test("every variant of the formats gives exact times, and the bytes behind each link header", () => {
  const frames = fc.array(
    fc.record({ time: fc.bigInt(0n, 2n ** 32n * SECOND - 1n), frame: fc.uint8Array({ minLength: 21, maxLength: 40 }) }),
  );
  const link = fc.constantFrom([0, 4], [1, 14], [10, 21], [101, 0], [113, 16]);
  const property = fc.property(frames, anyFormat, link, (frames, format, [linkType, header]) => {
    const packets = frames.map(({ time, frame }) => ({
      time: format.nanoseconds ? time : time - (time % 1000n),
      data: frame.slice(header),
    }));
    expect(readAll(writeCapture(frames, { ...format, linkType }))).toEqual({ packets });
  });
  fc.assert(property, fuzzSettings(200));
});

describe("pcapng", () => {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const block = (type, ...body) => words(type, 12 + 4 * body.length, ...body, 12 + 4 * body.length);
  const fileOf = (...blocks) => new Uint8Array(Buffer.concat([block(0x0a0d0d0a, 0x1a2b3c4d, 1, -1, -1), ...blocks]));
  const [RAW, LOOPBACK, DATA] = [101, 0, 0x04030201];

  test("each interface has its own link type and clock, and other blocks are passed over", () => {
    const quarterSecondsFrom100 = [0x0001_0009, 0x82, 0x0008_000e, 100, 0];
    const file = fileOf(
      block(1, RAW, 0),
      block(1, LOOPBACK, 0, ...quarterSecondsFrom100),
      block(5, 0, 0, 0),
      block(6, 0, 0, 7, 3, 3, DATA),
      block(6, 1, 0, 3, 5, 5, 2, DATA),
      block(3, 2, DATA),
    );
    expect(readAll(file).packets).toEqual([
      { time: 7000n, data: Uint8Array.of(1, 2, 3) },
      { time: 100_750_000_000n, data: Uint8Array.of(1) },
      { time: 0n, data: Uint8Array.of(1, 2) },
    ]);
  });

  test("sections of both byte orders follow each other", () => {
    const sections = [false, true].map((bigEndian) => writeCapture(SAMPLE_FRAMES, { container: "pcapng", bigEndian }));
    const { packets } = readAll(sections[0]);
    expect(readAll(new Uint8Array(Buffer.concat(sections)))).toEqual({ packets: [...packets, ...packets] });
  });

  test("a packet of an interface that is not described is damage", () => {
    expect(readAll(fileOf(block(1, RAW, 0), block(6, 1, 0, 0, 0, 0))).error).toContain("not described");
  });
});

test.each([
  ["is empty", new Uint8Array(0)],
  ["not a capture", new TextEncoder().encode("module Main")],
  ["gzip", Uint8Array.of(0x1f, 0x8b, 8, 0)],
  ["cut short before its first packet", writeCapture([]).slice(0, 10)],
  ["cut short after packet 9", writeCapture(SAMPLE_FRAMES).slice(0, -1)],
  ["unsupported link layer type", writeCapture(SAMPLE_FRAMES, { linkType: 105 })],
  ["partially captured packet", writeCapture([{ time: 0n, frame: new Uint8Array(13) }])],
])("the cause is named: %s", (cause, file) => {
  expect(readAll(file).error).toMatch(new RegExp(`^error with x: .*${cause}`));
});

test("a capture above the size limit is refused", () => {
  expect(readAll(new Uint8Array(MAX_CAPTURE_SIZE + 1)).error).toContain("limit of 1 GiB");
});

test("a file that is cut anywhere gives its whole packets, and says so unless the cut is between two", () => {
  const property = fc.property(anyFormat, fc.nat(), (format, cut) => {
    const whole = writeCapture(SAMPLE_FRAMES, format);
    const file = whole.slice(0, 60 + (cut % (whole.length - 60)));
    const sizes = SAMPLE_FRAMES.map((_, count) => writeCapture(SAMPLE_FRAMES.slice(0, count), format).length);
    const { packets, error } = readAll(file);
    expect(packets).toEqual(
      readAll(whole).packets.slice(
        0,
        sizes.findLastIndex((size) => size <= file.length),
      ),
    );
    expect(error).toEqual(sizes.includes(file.length) ? undefined : expect.stringContaining("cut short"));
  });
  fc.assert(property, fuzzSettings(200));
});

test("a damaged file gives packets, or an IOError in our own words", () => {
  const place = fc.oneof(fc.nat(100), fc.nat());
  const changes = fc.array(fc.tuple(place, fc.oneof(fc.constantFrom(0, 1, 3, 0xff), fc.nat(255))), { minLength: 1 });
  const property = fc.property(anyFormat, changes, (format, changes) => {
    const file = writeCapture(SAMPLE_FRAMES, format);
    for (const [at, byte] of changes) file[at % file.length] = byte;
    const { error = "error with x: the file is fine" } = readAll(file);
    expect(error).toMatch(/^error with x: (the file is|unsupported link|partially captured)/);
  });
  fc.assert(property, fuzzSettings(2000));
});

test("rows give the protocol, addresses and ports", () => {
  expect(packetRows(sample, 0, 99)).toMatchObject([
    { index: 0, protocol: "UDP", source: "10.0.1.10", sourcePort: 50001, destination: "192.0.2.53", length: 72 },
    { destinationPort: 50001 },
    ...Array(6).fill({ protocol: "TCP" }),
    { protocol: "UDP", source: "2001:db8::10", destinationPort: 7 },
    { index: 9, destination: "2001:db8::10" },
  ]);
});
