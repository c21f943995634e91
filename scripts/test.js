// Every check, the quick ones first.
import { provideChromium } from "./chromium.js";
import { run, runTool } from "./commands.js";

const STEPS = {
  Format: () => runTool("prettier", "prettier", ["--check", "."]),
  Lint: () => runTool("eslint", "eslint", ["--max-warnings", "0", "."]),
  Types: () => runTool("typescript", "tsc", []),
  Build: () => run(process.execPath, ["scripts/build.js"]),
  Size: () => run(process.execPath, ["scripts/check-size.js"]),
  "Unit tests": () => runTool("vitest", "vitest", ["run"]),
  "Browser tests": () => {
    const env = { ...process.env, CHROMIUM_PATH: provideChromium() };
    runTool("@playwright/test", "playwright", ["test"], { env });
  },
};

for (const [title, step] of Object.entries(STEPS)) {
  console.log(`\n== ${title}`);
  step();
}
