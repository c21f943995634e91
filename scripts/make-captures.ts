/** Writes the captures in examples/. With `--office COUNT FILE`, it writes that many packets of random traffic. */
import { writeFileSync } from "node:fs";
import { officeTraffic } from "./traffic/office.ts";
import { exampleCaptures } from "./traffic/stories.ts";
import { writeCapture } from "./traffic/writer.ts";

const [option, count, path] = process.argv.slice(2);

if (option === undefined) {
  for (const [name, data] of Object.entries(exampleCaptures())) {
    writeFileSync(new URL(`../examples/${name}`, import.meta.url), data);
  }
} else if (option === "--office" && /^\d+$/.test(count) && path) {
  writeFileSync(path, writeCapture(officeTraffic(Number(count))));
} else {
  console.error("usage: make-captures.ts [--office COUNT FILE]");
  process.exitCode = 2;
}
