import { writeFileSync } from "node:fs";
import { ethernetFrame } from "../scripts/traffic/frames.ts";
import { SECOND, type TimedFrame, writeCapture } from "../scripts/traffic/writer.ts";
import { Dice } from "../src/testing/dice.ts";
import { scratchFile } from "./suite.ts";

const PACKET_GAP = SECOND / 10_000n;
const OPEN_CONVERSATIONS = 2000;
const OUTSIDE_NETS = [[203, 0, 113], [192, 0, 2], [198, 51, 100], ...[1, 2, 3, 4, 5].map((third) => [100, 64, third])];

/** 4,096 hosts inside talk to 2,048 outside, in both directions. A conversation lasts ten packets on average. */
function* packets(count: number): Generator<TimedFrame> {
  const dice = new Dice(1);
  const conversation = () => [
    { address: Uint8Array.of(10, 0, dice.below(16), dice.below(256)), port: 40_000 },
    { address: Uint8Array.of(...dice.pick(OUTSIDE_NETS), dice.below(256)), port: 443 },
  ];
  const open = Array.from({ length: OPEN_CONVERSATIONS }, conversation);
  const payload = new Uint8Array(0);
  for (let index = 0; index < count; index++) {
    const chosen = dice.below(open.length);
    if (dice.oneIn(10)) open[chosen] = conversation();
    const side = dice.below(2);
    const frame = ethernetFrame({ from: open[chosen][side], to: open[chosen][1 - side], payload });
    yield { time: 1_700_000_000n * SECOND + BigInt(index) * PACKET_GAP, frame };
  }
}

const written = new Set<number>();

/** Gives the path of a generated capture. */
export function captureOf(count: number): string {
  const file = scratchFile(`traffic-${count}.pcap`);
  if (!written.has(count)) writeFileSync(file, writeCapture(packets(count)));
  written.add(count);
  return file;
}
