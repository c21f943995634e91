// Shared by the set-up scripts, which run before anything is installed and so use Node alone.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function readJson(...segments) {
  return JSON.parse(readFileSync(path.join(ROOT, ...segments), "utf8"));
}

/** Ends this script if the command fails. */
export function run(command, args, options = {}) {
  const { status, error, stdout } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (status === 0) return stdout;
  console.error(`Failed: ${[command, ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

export function npm(args, options = {}) {
  return run("npm", args, { shell: process.platform === "win32", ...options });
}

/** Runs the command of an installed package. */
export function runTool(packageName, command, args, options) {
  const { bin } = readJson("node_modules", packageName, "package.json");
  const script = typeof bin === "string" ? bin : bin[command];
  run(process.execPath, [path.join(ROOT, "node_modules", packageName, script), ...args], options);
}
