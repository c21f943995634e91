// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses each as a stranger
// would: `hilti run`, `hilti serve`, and the library from TypeScript.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { npm, ROOT, run, runTool } from "./commands.js";

const PROGRAM = 'module Main\nimport Hilti\nvoid run() {\n    call Hilti::print("installed")\n}\n';
const CAPTURED = { stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" };

async function checkServe(hilti, cwd) {
  const server = spawn(hilti, ["serve", "--port", "0"], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [greeting] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const url = /http:\S+/.exec(String(greeting))?.[0];
    assert(url, "hilti serve prints its address");
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1];
    assert(script, "the page has a script");
    assert.equal((await fetch(new URL(script, url))).status, 200);
  } finally {
    server.kill();
  }
}

function checkLibrary(cwd) {
  copyFileSync(path.join(ROOT, "scripts/package-user.mts"), path.join(cwd, "user.mts"));
  runTool("typescript", "tsc", ["--strict", "--module", "nodenext", "--target", "es2023", "user.mts"], { cwd });
  assert.equal(run(process.execPath, ["user.mjs"], { cwd, ...CAPTURED }), "42\n");
}

async function checkInstall(title, source) {
  const cwd = path.join(scratch, title);
  mkdirSync(cwd);
  writeFileSync(path.join(cwd, "package.json"), '{ "private": true }\n');
  writeFileSync(path.join(cwd, "main.hlt"), PROGRAM);
  npm(["install", "--prefer-offline", "--no-audit", "--no-fund", source], { cwd });
  const hilti = path.join(cwd, "node_modules/.bin/hilti");
  assert.equal(run(hilti, ["run", "main.hlt"], { cwd, ...CAPTURED }), "installed\n");
  await checkServe(hilti, cwd);
  checkLibrary(cwd);
  console.log(`package: installed from ${title}; run, serve and the library work`);
}

/** A repository of the files as they are now, committed or not, without what is installed or built. */
function makeRepository() {
  const cwd = path.join(scratch, "repository");
  const leftOut = [".git", "node_modules", "dist"].map((name) => path.join(ROOT, name));
  cpSync(ROOT, cwd, { recursive: true, filter: (file) => !leftOut.includes(file) });
  const settings = ["user.name=check", "user.email=check@example.invalid", "commit.gpgSign=false"];
  for (const args of [
    ["init", "--quiet"],
    ["add", "--all"],
    ["commit", "--quiet", "--message", "Check"],
  ]) {
    run("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], { cwd });
  }
  return cwd;
}

const scratch = mkdtempSync(path.join(os.tmpdir(), "hilti-package-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
npm(["pack", "--loglevel", "warn", "--pack-destination", scratch]);
await checkInstall("a tarball", path.join(scratch, readdirSync(scratch)[0]));
await checkInstall("a git URL", `git+${pathToFileURL(makeRepository())}`);
