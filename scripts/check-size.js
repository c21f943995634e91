// Holds the built playground to its download budgets. Sizes are gzipped, and a kilobyte is 1,000 bytes.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "./commands.js";

const folder = path.join(ROOT, "dist/playground");
const read = (name) => readFileSync(path.join(folder, name));

const files = readdirSync(folder, { recursive: true })
  .filter((name) => statSync(path.join(folder, name)).isFile())
  .map((name) => ({ name: name.replaceAll(path.sep, "/"), size: gzipSync(read(name)).length }))
  .sort((a, b) => b.size - a.size);

// The page names its entry script, every chunk that this imports statically, and their styles.
const page = read("index.html").toString();
const BUDGETS = [
  ["Before first paint", 200_000, files.filter(({ name }) => name === "index.html" || page.includes(`"./${name}"`))],
  ["In all", 1_400_000, files],
];

const kilobytes = (size) => `${(size / 1000).toFixed(1)} KB`;

for (const [title, budget, counted] of BUDGETS) {
  const total = counted.reduce((sum, { size }) => sum + size, 0);
  console.log(`${title}: ${kilobytes(total)} of ${kilobytes(budget)}${total > budget ? ", which is too much" : ""}`);
  for (const { name, size } of counted.slice(0, 8)) console.log(`${kilobytes(size).padStart(12)}  ${name}`);
  if (total > budget) process.exitCode = 1;
}
