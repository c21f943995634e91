import { fromByteString, toByteString } from "../../runtime/byte-string.ts";
import type { Host, Stream } from "../../runtime/host.ts";
import type { Nanoseconds } from "../../runtime/value.ts";
import { Digest } from "./digest.ts";
import type { Watch } from "./watch.ts";

/** What lies outside the program. It is the same for every schedule. */
export interface World {
  /** Throws an `Error` that gives the reason. */
  readonly readFile: (path: string) => Uint8Array;
  readonly wallTime: Nanoseconds;
}

/** What has been written to a stream or file, each character a byte. */
export class Written {
  text = "";
  readonly digest = new Digest();

  add(bytes: string): void {
    this.text += bytes;
    this.digest.characters(bytes);
  }
}

/** Keeps what a run writes in memory, and drops standard error and debug messages, which are no part of an outcome. */
export class SearchHost implements Host {
  readonly stdout = new Written();
  readonly files = new Map<string, Written>();

  constructor(
    private readonly world: World,
    private readonly watch: Watch,
  ) {}

  write(stream: Stream, bytes: string): void {
    if (stream !== "stdout") return;
    this.watch.note("stdout", "write");
    this.stdout.add(bytes);
  }

  debug(): void {
    // Dropped.
  }

  readFile(path: string): Uint8Array {
    this.watch.noteFile(path, "read");
    const file = this.files.get(path);
    return file ? fromByteString(file.text) : this.world.readFile(path);
  }

  openFile(path: string, mode: "create" | "append"): void {
    if (path === "") throw new Error("the path is empty");
    if (mode === "append" && this.files.has(path)) return;
    const file = new Written();
    if (mode === "append") file.add(this.earlierContent(path));
    this.files.set(path, file);
  }

  writeFile(path: string, data: Uint8Array): void {
    this.watch.noteFile(path, "write");
    this.files.get(path)?.add(toByteString(data));
  }

  closeFile(): void {
    // Nothing is buffered.
  }

  wallClock(): Nanoseconds {
    return this.world.wallTime;
  }

  /** Stands for all that has been written. */
  digest(): Digest {
    const digest = new Digest();
    digest.include(this.stdout.digest);
    if (this.files.size === 0) return digest;
    for (const [path, file] of [...this.files].sort(([a], [b]) => (a < b ? -1 : 1))) {
      digest.text(path);
      digest.include(file.digest);
    }
    return digest;
  }

  private earlierContent(path: string): string {
    try {
      return toByteString(this.world.readFile(path));
    } catch {
      return "";
    }
  }
}
