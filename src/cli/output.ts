import { writeSync } from "node:fs";
import type { Stream } from "../runtime/host.ts";
import { EXIT } from "./exit.ts";
import { codeOf, reasonOf } from "./system-error.ts";

const DESCRIPTORS = { stdout: 1, stderr: 2 };
const BUFFER_LENGTH = 64 * 1024;
const RETRY_MS = 1;

/** Writes everything, waiting if another process left the descriptor non-blocking and it is full. */
export function writeFully(descriptor: number, data: Uint8Array): void {
  for (let done = 0; done < data.length;) {
    try {
      done += writeSync(descriptor, data, done);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

// One buffer serves both streams and is emptied at each switch, so they keep their order when they share a file.
let pending = "";
let pendingStream: Stream = "stdout";

/** Each character is one byte. */
export function writeBytes(stream: Stream, bytes: string): void {
  if (stream !== pendingStream) flushOutput();
  pendingStream = stream;
  pending += bytes;
  if (pending.length >= BUFFER_LENGTH) flushOutput();
}

export function writeText(stream: Stream, text: string): void {
  writeBytes(stream, Buffer.from(text).toString("latin1"));
}

/** Ends the process if the output has nowhere to go, and quietly if its reader has left. */
export function flushOutput(): void {
  const data = Buffer.from(pending, "latin1");
  pending = "";
  try {
    writeFully(DESCRIPTORS[pendingStream], data);
  } catch (error) {
    if (codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET") process.exit(EXIT.SIGPIPE);
    if (pendingStream === "stdout") console.error(`hilti: cannot write the output: ${reasonOf(error)}`);
    process.exit(EXIT.rejected);
  }
}
