import { fromByteString, toByteString } from "../runtime/byte-string.ts";
import { Capture } from "../runtime/capture/capture.ts";
import type { ThreadState } from "../runtime/environment.ts";
import type { Host, Stream } from "../runtime/host.ts";
import { LimitReached } from "../runtime/limits.ts";
import { type Int, type Nanoseconds, Shared } from "../runtime/value.ts";
import type { Inputs } from "./inputs.ts";
import type { Recorder } from "./replay.ts";
import { Tail } from "./tail.ts";

export const KEPT_LINES = 10_000;
export const KEPT_LINE_LENGTH = 2_000;
export const MAX_WRITTEN_BYTES = 32 * 1024 * 1024;

export interface Line {
  /** `stdout`, `stderr`, or the name of a debug stream. */
  readonly stream: string;
  /** For output, each character is one byte. A line that is too long ends in `...`. */
  readonly text: string;
  /** Who began the line, and what that thread's clock showed. */
  readonly thread: Int;
  readonly time: Nanoseconds;
}

export interface InputFiles {
  get(path: string): Uint8Array | undefined;
}

/** What a host needs and checkpoints must leave alone. */
export class Surroundings extends Shared {
  constructor(
    readonly files: InputFiles,
    public inputs: Inputs,
    readonly currentThread: () => ThreadState,
  ) {
    super();
  }
}

/** The debugger's host. What a program has written is part of the state, and so goes back with it. */
export class RecordedHost implements Host {
  readonly output = new Tail<Line>(KEPT_LINES);
  /** The last line of output, until it gets its line break. */
  openLine: Line | null = null;
  readonly debugMessages = new Tail<Line>(KEPT_LINES);
  /** By path. Each character is one byte. */
  readonly written = new Map<string, string>();
  wallReadingsTaken = 0;
  /** The time of the first packet of the first capture that was opened. Views show later times relative to it. */
  origin: Nanoseconds | undefined = undefined;
  private writtenBytes = 0;

  constructor(
    readonly surroundings: Surroundings,
    readonly recorder: Recorder | undefined,
  ) {}

  /** The lines that have been begun. */
  get lineCount(): number {
    return this.output.total + (this.openLine ? 1 : 0);
  }

  write(stream: Stream, bytes: string): void {
    if (this.openLine && this.openLine.stream !== stream) this.endLine(this.openLine);
    for (let from = 0; from < bytes.length;) {
      const lineBreak = bytes.indexOf("\n", from);
      const text = bytes.slice(from, lineBreak < 0 ? undefined : lineBreak);
      const { openLine } = this;
      const line = openLine ? { ...openLine, text: clipped(openLine.text + text) } : this.newLine(stream, text);
      if (lineBreak < 0) this.openLine = line;
      else this.endLine(line);
      from += text.length + 1;
    }
  }

  debug(stream: string, message: string): void {
    this.debugMessages.push(this.newLine(stream, message));
  }

  readFile(path: string): Uint8Array {
    const written = this.written.get(path);
    const content = written === undefined ? this.inputFile(path) : fromByteString(written);
    if (!content) throw new Error("no such file; drop it on the page to add it");
    this.origin ??= firstPacketTime(content);
    return content;
  }

  openFile(path: string, mode: "create" | "append"): void {
    if (path === "") throw new Error("the path is empty");
    const earlier = this.written.get(path);
    if (mode === "append" && earlier !== undefined) return;
    const input = mode === "append" ? this.inputFile(path) : undefined;
    this.writtenBytes -= earlier?.length ?? 0;
    this.written.set(path, "");
    if (input) this.writeFile(path, input);
  }

  writeFile(path: string, data: Uint8Array): void {
    if (this.writtenBytes + data.length > MAX_WRITTEN_BYTES)
      throw new LimitReached("length", MAX_WRITTEN_BYTES, "bytes in written files");
    this.writtenBytes += data.length;
    this.written.set(path, (this.written.get(path) ?? "") + toByteString(data));
  }

  closeFile(): void {
    // Nothing is buffered.
  }

  wallClock(): Nanoseconds {
    return this.surroundings.inputs.wallReading(this.wallReadingsTaken++);
  }

  /** The page has no folders, so a path finds the file that has its last part for a name. */
  private inputFile(path: string): Uint8Array | undefined {
    const { files } = this.surroundings;
    return files.get(path) ?? files.get(path.slice(path.lastIndexOf("/") + 1));
  }

  private newLine(stream: string, text: string): Line {
    const { id, timers } = this.surroundings.currentThread();
    return { stream, text: clipped(text), thread: id, time: timers.now };
  }

  private endLine(line: Line): void {
    this.output.push(line);
    this.openLine = null;
  }
}

function clipped(text: string): string {
  return text.length > KEPT_LINE_LENGTH ? `${text.slice(0, KEPT_LINE_LENGTH)}...` : text;
}

function firstPacketTime(file: Uint8Array): Nanoseconds | undefined {
  const capture = Capture.open(file);
  return capture.count > 0 ? capture.packetAt(0).time : undefined;
}
