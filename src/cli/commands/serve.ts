import { InvalidArgumentError, type Command } from "commander";
import { flushOutput, writeText } from "../output.ts";

const MAX_PORT = 65535;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_PORT)
    throw new InvalidArgumentError(`It must be from 0 to ${MAX_PORT}.`);
  return Number(text);
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the playground to this computer")
    .option("-p, --port <n>", "the port; 0 picks a free one (default: 8080, or a free one if that is taken)", parsePort)
    .action(async ({ port }: { port?: number }) => {
      // Imported here, so that the other commands start without an HTTP server.
      const { builtPlayground, servePlayground } = await import("../playground-server.ts");
      const { url } = await servePlayground(builtPlayground(), port);
      writeText("stdout", `HILTI Playground is at ${url}\nPress Ctrl-C to stop.\n`);
      flushOutput();
    });
}
