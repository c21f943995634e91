#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { BadSchedule } from "../machine/schedule.ts";
import { addCheck } from "./commands/check.ts";
import { addDeps } from "./commands/deps.ts";
import { addDoc } from "./commands/doc.ts";
import { addExplore } from "./commands/explore.ts";
import { addFmt } from "./commands/fmt.ts";
import { addPrint } from "./commands/print.ts";
import { addRun } from "./commands/run.ts";
import { addServe } from "./commands/serve.ts";
import { addTrace } from "./commands/trace.ts";
import { EXIT, Refusal } from "./exit.ts";
import { flushOutput, writeText } from "./output.ts";
import { reasonOf } from "./system-error.ts";

/** Each adds one subcommand, whose action sets `process.exitCode` or throws a `Refusal`. */
const SUBCOMMANDS = [addRun, addTrace, addExplore, addCheck, addFmt, addPrint, addDeps, addDoc, addServe];

function createProgram(): Command {
  const program = new Command("hilti")
    .description("Runs, checks and formats classic HILTI programs, and serves the playground.")
    .version(`hilti ${manifest.version}`, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help of a command")
    .showHelpAfterError("Try `hilti --help`.")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeText("stdout", text),
      writeErr: (text) => writeText("stderr", text),
      outputError: (text, write) => write(`hilti: ${text}`),
    });
  for (const add of SUBCOMMANDS) add(program);
  return program;
}

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.rejected;
  if (error instanceof Refusal || error instanceof BadSchedule) {
    writeText("stderr", `hilti: error: ${error.message}\n`);
    return EXIT.rejected;
  }
  const details = process.env.HILTI_STACK && error instanceof Error ? error.stack : reasonOf(error);
  writeText("stderr", `hilti: internal error: ${details}\nThis is a fault in hilti. HILTI_STACK=1 shows where.\n`);
  return EXIT.internal;
}

process.on("uncaughtException", (error) => {
  const status = statusAfter(error);
  flushOutput();
  process.exit(status);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = statusAfter(error);
}
flushOutput();
