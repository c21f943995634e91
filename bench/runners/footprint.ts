// Usage: node --expose-gc footprint.js time|memory FILE [INPUT]
// Compiles and runs a program, and prints its output. Then it prints the milliseconds that all this took, or else the
// bytes that were alive when the program first printed.
import { readFileSync } from "node:fs";
import { compiledEngineFor } from "../../src/codegen/engine.ts";
import { Machine } from "../../src/machine/machine.ts";
import { runToEnd } from "../../src/machine/run-to-end.ts";
import type { Stream } from "../../src/runtime/host.ts";
import { MemoryHost } from "../../src/runtime/memory-host.ts";
import { programOf } from "../../src/testing/program-of.ts";
import { timed } from "./clock.ts";

const [quantity, file, input] = process.argv.slice(2);

function liveBytes(): number {
  // The second collection frees the buffers that the first has found dead.
  for (let round = 0; round < 2; round++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

class WeighingHost extends MemoryHost {
  weight: number | undefined;

  override write(stream: Stream, bytes: string): void {
    if (quantity === "memory") this.weight ??= liveBytes();
    super.write(stream, bytes);
  }
}

function run(source: string, host: MemoryHost): void {
  const program = programOf(source);
  runToEnd(new Machine(program, host, { engine: compiledEngineFor(program) }));
  process.stdout.write(host.transcript);
}

// What any run costs once is no part of how it grows.
run("module Main\nvoid run() {\nnop\nnop\n}\n", new MemoryHost());
const before = liveBytes();
const source = readFileSync(file, "utf8");
const host = new WeighingHost(new Map(input ? [["input", readFileSync(input)]] : []));
if (quantity === "time") timed(() => run(source, host));
else {
  run(source, host);
  console.log((host.weight ?? before) - before);
}
