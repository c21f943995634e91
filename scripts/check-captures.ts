/**
 * Runs examples/count-packets.hlt on the real captures in a folder, as they are and rewritten in each other variant.
 * The folder's README.md has the right figures, in rows of: file, packets, bytes, first time, last time.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Capture } from "../src/runtime/capture/capture.ts";
import { runSource } from "../src/testing/run-source.ts";
import { CAPTURE_FORMATS, writeCapture } from "./traffic/writer.ts";

const ROW = /^\| `(.+?)` \| (\d+) \| (\d+) \| ([\d.]+) \| ([\d.]+) \|$/gm;

function timeText(epochSeconds: string): string {
  const [whole, fraction = ""] = epochSeconds.split(".");
  return `${new Date(Number(whole) * 1000).toISOString().slice(0, 19)}.${fraction.padEnd(9, "0")}Z`;
}

function variantsOf(original: Uint8Array): [string, Uint8Array][] {
  const capture = Capture.open(original);
  const frames = Array.from({ length: capture.count }, (_, index) => capture.packetAt(index));
  const rewrites = CAPTURE_FORMATS.map((format): [string, Uint8Array] => [
    JSON.stringify(format),
    writeCapture(frames, { ...format, linkType: frames[0].linkType }),
  ]);
  return [["as it is", original], ...rewrites];
}

const [folder] = process.argv.slice(2);
const program = readFileSync(new URL("../examples/count-packets.hlt", import.meta.url), "utf8");
const rows = [...readFileSync(join(folder, "README.md"), "utf8").matchAll(ROW)];
let checked = 0;
let failed = 0;

for (const [, name, packets, bytes, first, last] of rows) {
  const expected = `${packets} packets, ${bytes} bytes\nfrom ${timeText(first)} to ${timeText(last)}\n`;
  for (const [variant, data] of variantsOf(readFileSync(join(folder, name)))) {
    const { stdout, stderr } = runSource(program, { files: { "sample.pcap": data } });
    checked++;
    if (stdout === expected) continue;
    failed++;
    console.error(`${name}, ${variant}: expected\n${expected}but got\n${stdout}${stderr}`);
  }
}

console.log(`${checked - failed} of ${checked} captures give the right figures`);
process.exitCode = checked > 0 && failed === 0 ? 0 : 1;
