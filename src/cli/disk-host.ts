import { closeSync, openSync, readFileSync, statSync } from "node:fs";
import { toByteString } from "../runtime/byte-string.ts";
import { CAPTURE_TOO_LARGE, MAX_CAPTURE_SIZE } from "../runtime/capture/capture.ts";
import type { Host, Stream } from "../runtime/host.ts";
import { joinBytes } from "../runtime/memory-host.ts";
import { flushOutput, writeBytes, writeFully, writeText } from "./output.ts";
import { readJustPast } from "./read-file.ts";
import { reasonOf } from "./system-error.ts";

const BUFFER_LENGTH = 64 * 1024;

interface OpenFile {
  readonly descriptor: number;
  pending: string;
}

function explained<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw new Error(reasonOf(error), { cause: error });
  }
}

/** Captures are all that programs read. A pipe has no size to ask for. */
function readCapture(path: string): Uint8Array {
  const status = statSync(path);
  if (status.size > MAX_CAPTURE_SIZE) throw new Error(CAPTURE_TOO_LARGE);
  return status.isFile() ? readFileSync(path) : readJustPast(MAX_CAPTURE_SIZE, path);
}

/** The real disk, clock and terminal. */
export class DiskHost implements Host {
  private readonly files = new Map<string, OpenFile>();

  constructor(private readonly debugStreams: readonly string[]) {}

  write(stream: Stream, bytes: string): void {
    writeBytes(stream, bytes);
  }

  debug(stream: string, message: string): void {
    if (this.debugStreams.includes(stream)) writeText("stderr", `[${stream}] ${message}\n`);
  }

  readFile(path: string): Uint8Array {
    this.flushFile(path);
    const { buffer, byteOffset, length } = explained(() => readCapture(path));
    // A Buffer's `slice` shares its memory, where a Uint8Array's copies.
    return new Uint8Array(buffer, byteOffset, length);
  }

  openFile(path: string, mode: "create" | "append"): void {
    this.files.set(path, { descriptor: explained(() => openSync(path, mode === "create" ? "w" : "a")), pending: "" });
  }

  writeFile(path: string, data: Uint8Array): void {
    const file = this.files.get(path);
    if (!file) throw new Error("it is not open");
    file.pending += toByteString(data);
    if (file.pending.length >= BUFFER_LENGTH) this.flushFile(path);
  }

  closeFile(path: string): void {
    const file = this.files.get(path);
    try {
      this.flushFile(path);
    } finally {
      this.files.delete(path);
      if (file) closeSync(file.descriptor);
    }
  }

  wallClock(): bigint {
    return BigInt(Math.round((performance.timeOrigin + performance.now()) * 1000)) * 1000n;
  }

  /** Writes out what is buffered. A file that does not take it gets a message, and the result is false. */
  flush(): boolean {
    let complete = true;
    for (const path of this.files.keys()) {
      try {
        this.flushFile(path);
      } catch (error) {
        writeText("stderr", `hilti: error: cannot write ${path}: ${reasonOf(error)}\n`);
        complete = false;
      }
    }
    flushOutput();
    return complete;
  }

  private flushFile(path: string): void {
    const file = this.files.get(path);
    if (!file?.pending) return;
    const data = Buffer.from(file.pending, "latin1");
    file.pending = "";
    explained(() => writeFully(file.descriptor, data));
  }
}

/** Reads the real disk, but what the program writes stays in memory, where only it can read it back. */
export class SandboxHost extends DiskHost {
  private readonly written = new Map<string, Uint8Array[]>();

  override readFile(path: string): Uint8Array {
    const chunks = this.written.get(path);
    return chunks ? joinBytes(chunks) : super.readFile(path);
  }

  override openFile(path: string, mode: "create" | "append"): void {
    if (mode === "create" || !this.written.has(path)) this.written.set(path, []);
  }

  override writeFile(path: string, data: Uint8Array): void {
    this.written.get(path)?.push(data.slice());
  }
}

/** For runs that are repeated: each sees a file as it was when the first one read it. */
export function diskReader(): (path: string) => Uint8Array {
  const disk = new DiskHost([]);
  const read = new Map<string, Uint8Array>();
  return (path) => {
    const content = read.get(path) ?? disk.readFile(path);
    read.set(path, content);
    return content;
  };
}
