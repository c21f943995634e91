// Installs the dependencies, unless node_modules already has what the lock file names.
import { existsSync } from "node:fs";
import path from "node:path";
import { npm, readJson, ROOT } from "./commands.js";

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`HILTI Playground needs Node 20.19 or later; this is ${process.version}.`);
  process.exit(1);
}

function isInstalled([folder, { version, optional }]) {
  if (folder === "" || optional) return true;
  return existsSync(path.join(ROOT, folder, "package.json")) && readJson(folder, "package.json").version === version;
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  console.log("Installing dependencies...");
  // No dependency needs an install script, and ours would build everything.
  npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}
