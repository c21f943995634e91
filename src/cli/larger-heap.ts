import { spawn } from "node:child_process";
import { once } from "node:events";
import { ENDING_SIGNALS, EXIT } from "./exit.ts";

/**
 * Node's heap limit is fixed at its start, so a run that may take more happens in a second process with the same
 * arguments. Gives false if this is that process.
 */
export async function restartWithHeapFor(megabytes: number): Promise<boolean> {
  const heapOption = `--max-old-space-size=${2 * megabytes}`;
  if (process.execArgv.includes(heapOption)) return false;
  const args = [...process.execArgv, heapOption, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: "inherit" });
  for (const signal of ENDING_SIGNALS) process.on(signal, () => child.kill(signal));
  await once(child, "exit");
  process.exitCode = child.exitCode ?? EXIT.internal;
  return true;
}
