// Builds the parts named on the command line (cli, library, playground), or all of them, into dist/.
import { chmodSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { ROOT, runTool } from "./commands.js";

const BUNDLE = { absWorkingDir: ROOT, bundle: true, format: "esm", target: "es2023", logLevel: "warning" };

const NODE_BUNDLE = {
  ...BUNDLE,
  platform: "node",
  // Reading the bundle is a good part of a short run. Names stay, for stack traces.
  minifyWhitespace: true,
  // commander is CommonJS, and requires Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
};

function remove(folder) {
  rmSync(path.join(ROOT, "dist", folder), { recursive: true, force: true });
}

const PARTS = {
  // One bundle starts faster than many modules. What a subcommand imports lazily goes into a chunk of its own.
  async cli() {
    remove("cli");
    await build({
      ...NODE_BUNDLE,
      entryPoints: { hilti: "src/cli/main.ts" },
      outdir: "dist",
      splitting: true,
      chunkNames: "cli/[name]-[hash]",
    });
    chmodSync(path.join(ROOT, "dist/hilti.js"), 0o755);
    // `hilti compile` copies this beside the modules that it writes.
    await build({ ...NODE_BUNDLE, entryPoints: ["src/cli/standalone.ts"], outfile: "dist/hilti-runtime.js" });
  },

  async library() {
    remove("types");
    await build({
      ...BUNDLE,
      entryPoints: ["src/index.ts"],
      outdir: "dist",
      platform: "neutral",
      packages: "external",
    });
    runTool("typescript", "tsc", ["--project", "tsconfig.library.json"]);
  },

  playground() {
    runTool("vite", "vite", ["build", "--logLevel", "warn"]);
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const part of wanted) {
  if (!Object.hasOwn(PARTS, part)) {
    console.error(`There is no part called ${part}. The parts are: ${Object.keys(PARTS).join(", ")}.`);
    process.exit(2);
  }
  // On standard error, because `npm pack` builds too, and prints its result on standard output.
  console.error(`Building the ${part}...`);
  try {
    await PARTS[part]();
  } catch (error) {
    // esbuild has printed these already.
    if (!error.errors) throw error;
    process.exit(1);
  }
}
