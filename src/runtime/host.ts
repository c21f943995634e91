import type { Nanoseconds } from "./value.ts";

export type Stream = "stdout" | "stderr";

/** Everything outside the machine. The file methods throw an `Error` whose message gives the reason. */
export interface Host {
  /** Each character is one byte. */
  write(stream: Stream, bytes: string): void;
  /** One line of `debug.msg`, already indented. */
  debug(stream: string, message: string): void;
  /** The returned bytes must never change. */
  readFile(path: string): Uint8Array;
  /** A path is opened once, however many handles share it. */
  openFile(path: string, mode: "create" | "append"): void;
  writeFile(path: string, data: Uint8Array): void;
  closeFile(path: string): void;
  wallClock(): Nanoseconds;
}
