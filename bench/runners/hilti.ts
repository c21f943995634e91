// Usage: hilti.js compile|interpret FILE [INPUT]
import { readFileSync } from "node:fs";
import { compiledEngineFor } from "../../src/codegen/engine.ts";
import { Machine } from "../../src/machine/machine.ts";
import { runToEnd } from "../../src/machine/run-to-end.ts";
import { MemoryHost } from "../../src/runtime/memory-host.ts";
import { programOf } from "../../src/testing/program-of.ts";
import { timed } from "./clock.ts";

const [engineName, file, input] = process.argv.slice(2);
const program = programOf(readFileSync(file, "utf8"));
const engine = engineName === "compile" ? compiledEngineFor(program) : undefined;
// Code is generated for the first steps that need it. Like the rest of compiling, that is start-up.
new Machine(program, new MemoryHost(), { engine }).run(2);

const host = new MemoryHost(new Map(input ? [["input", new Uint8Array(readFileSync(input))]] : []));
timed(() => {
  runToEnd(new Machine(program, host, { engine }));
  process.stdout.write(host.transcript);
});
