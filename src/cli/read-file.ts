import { closeSync, openSync, readSync } from "node:fs";

const CHUNK_LENGTH = 64 * 1024;

/** Stops just past a size limit, which is enough to refuse a huge or endless file. */
export function readJustPast(limit: number, path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= limit;) {
      const chunk = Buffer.allocUnsafe(CHUNK_LENGTH);
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}
