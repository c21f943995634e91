import { once } from "node:events";
import { ENDING_SIGNALS, EXIT } from "./exit.ts";
import { affordableMegabytes } from "./memory-watch.ts";

/**
 * Node's heap limit is fixed at its start, so a run that may take more happens in a second process with the same
 * arguments. Gives false if the run is to happen in this process.
 */
export async function restartIfHeapIsSmall(megabytes: number | undefined): Promise<boolean> {
  if (megabytes === undefined || megabytes <= affordableMegabytes()) return false;
  const heapOption = `--max-old-space-size=${2 * megabytes}`;
  if (process.execArgv.includes(heapOption)) return false;
  // Imported here, so that other runs start sooner.
  const { spawn } = await import("node:child_process");
  const args = [...process.execArgv, heapOption, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: "inherit" });
  for (const signal of ENDING_SIGNALS) process.on(signal, () => child.kill(signal));
  await once(child, "exit");
  process.exitCode = child.exitCode ?? EXIT.internal;
  return true;
}
