import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { run, runTool } from "./commands.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

function onPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/** Ubuntu has apt too, but its package only forwards to a snap. */
function canInstallDebianPackage() {
  const isRootWithApt = process.getuid?.() === 0 && onPath(["apt-get"]) && existsSync("/etc/os-release");
  return isRootWithApt && !/^ID=ubuntu$/m.test(readFileSync("/etc/os-release", "utf8"));
}

/** The browser for the tests: CHROMIUM_PATH, one on the PATH, Playwright's own, or else a newly installed one. */
export function provideChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) {
    console.error(`CHROMIUM_PATH is ${setting}, but there is no such file.`);
    process.exit(1);
  }
  const found = setting || onPath(NAMES) || [chromium.executablePath()].find(existsSync);
  if (found) return found;

  if (canInstallDebianPackage()) {
    console.log("No Chromium in CHROMIUM_PATH or on the PATH. Installing Debian's package...");
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    run("apt-get", ["update"], { env });
    run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], { env });
    return "/usr/bin/chromium";
  }
  console.log("No Chromium in CHROMIUM_PATH or on the PATH. Installing Playwright's...");
  runTool("@playwright/test", "playwright", ["install", "--no-shell", "chromium"]);
  return chromium.executablePath();
}
