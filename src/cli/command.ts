/** What `hilti` and a compiled program's `main.js` have in common as commands: help, bad usage and the last resort. */
import { Command, CommanderError } from "commander";
import { BadSchedule } from "../machine/schedule.ts";
import { EXIT, Refusal } from "./exit.ts";
import { flushOutput, writeText } from "./output.ts";
import { reasonOf } from "./system-error.ts";

export function newCommand(name: string): Command {
  return new Command(name)
    .helpOption("-h, --help", "print this help")
    .showHelpAfterError(`Try \`${name} --help\`.`)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeText("stdout", text),
      writeErr: (text) => writeText("stderr", text),
      outputError: (text, write) => write(`hilti: ${text}`),
    });
}

export async function runCommand(command: Command): Promise<void> {
  process.on("uncaughtException", (error) => {
    const status = statusAfter(error);
    flushOutput();
    process.exit(status);
  });
  try {
    await command.parseAsync();
  } catch (error) {
    process.exitCode = statusAfter(error);
  }
  flushOutput();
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
