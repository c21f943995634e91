import type { Host, Stream } from "./host.ts";
import type { Nanoseconds } from "./value.ts";

export interface DebugMessage {
  readonly stream: string;
  readonly message: string;
}

/** A host that keeps everything in memory. */
export class MemoryHost implements Host {
  stdout = "";
  stderr = "";
  /** Both streams, in the order written. */
  transcript = "";
  readonly debugMessages: DebugMessage[] = [];
  private readonly written = new Map<string, Uint8Array[]>();

  constructor(
    /** The files that exist before the run. */
    private readonly inputs: ReadonlyMap<string, Uint8Array> = new Map(),
  ) {}

  /** The files that the run opened for writing. */
  writtenFiles(): Map<string, Uint8Array> {
    return new Map([...this.written].map(([path, pieces]) => [path, joinBytes(pieces)]));
  }

  write(stream: Stream, bytes: string): void {
    this[stream] += bytes;
    this.transcript += bytes;
  }

  debug(stream: string, message: string): void {
    this.debugMessages.push({ stream, message });
  }

  readFile(path: string): Uint8Array {
    const pieces = this.written.get(path);
    const content = pieces ? joinBytes(pieces) : this.inputs.get(path);
    if (!content) throw new Error("no such file");
    return content;
  }

  openFile(path: string, mode: "create" | "append"): void {
    if (path === "") throw new Error("the path is empty");
    const input = this.inputs.get(path);
    this.written.set(path, mode === "create" ? [] : (this.written.get(path) ?? (input ? [input] : [])));
  }

  writeFile(path: string, data: Uint8Array): void {
    this.written.get(path)?.push(data);
  }

  closeFile(): void {
    // Nothing is buffered.
  }

  wallClock(): Nanoseconds {
    return BigInt(Date.now()) * 1_000_000n;
  }
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}
