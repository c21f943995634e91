#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" };
import { newCommand, runCommand } from "./command.ts";
import { addCheck } from "./commands/check.ts";
import { addCompile } from "./commands/compile.ts";
import { addDeps } from "./commands/deps.ts";
import { addDoc } from "./commands/doc.ts";
import { addExplore } from "./commands/explore.ts";
import { addFmt } from "./commands/fmt.ts";
import { addLink } from "./commands/link.ts";
import { addPrint } from "./commands/print.ts";
import { addRun } from "./commands/run.ts";
import { addServe } from "./commands/serve.ts";
import { addTrace } from "./commands/trace.ts";

/** Each adds one subcommand, whose action sets `process.exitCode` or throws a `Refusal`. */
const SUBCOMMANDS = [
  addRun,
  addTrace,
  addExplore,
  addCheck,
  addCompile,
  addLink,
  addFmt,
  addPrint,
  addDeps,
  addDoc,
  addServe,
];

const program = newCommand("hilti")
  .description("Runs, compiles, checks and formats classic HILTI programs, and serves the playground.")
  .version(`hilti ${manifest.version}`, "-V, --version", "print the version")
  .helpCommand("help [command]", "print the help of a command");
for (const add of SUBCOMMANDS) add(program);
await runCommand(program);
