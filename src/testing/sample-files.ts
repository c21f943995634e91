import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The files of a folder of the project and of those below it, by their paths from that folder. */
export function filesIn(folder: string, extension: string): Record<string, Uint8Array> {
  const root = path.resolve(ROOT, folder);
  const names = existsSync(root) ? readdirSync(root, { recursive: true, encoding: "utf8" }) : [];
  const wanted = names.filter((name) => name.endsWith(extension) && statSync(path.join(root, name)).isFile()).sort();
  return Object.fromEntries(
    wanted.map((name) => [name.replaceAll(path.sep, "/"), new Uint8Array(readFileSync(path.join(root, name)))]),
  );
}

/** Every test program can open these by name. */
export const SAMPLE_CAPTURES = filesIn("examples", ".pcap");
