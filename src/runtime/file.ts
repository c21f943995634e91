import { fileType } from "../types/constructors.ts";
import { fromByteString, toByteString } from "./byte-string.ts";
import type { Copier } from "./copy.ts";
import { raise } from "./exception.ts";
import { type Heap, HeapObject } from "./heap.ts";
import type { Host, Stream } from "./host.ts";
import { LimitReached } from "./limits.ts";
import type { EnumValue } from "./value.ts";

const STREAMS: ReadonlyMap<string, Stream> = new Map([
  ["/dev/stdout", "stdout"],
  ["/dev/stderr", "stderr"],
]);

export interface FileSettings {
  readonly path: string;
  readonly binary: boolean;
  readonly charset: EnumValue;
}

/** The paths that are open. All handles on one path share one file, which closes with the last of them. */
export class OpenFiles {
  private readonly handles = new Map<string, number>();

  constructor(
    private readonly heap: Heap,
    private readonly host: Host,
  ) {}

  /** The mode counts only for the first handle. */
  retain(path: string, mode: "create" | "append"): void {
    const count = this.handles.get(path) ?? 0;
    if (count === 0 && !STREAMS.has(path)) attempt(`cannot open ${path}`, () => this.host.openFile(path, mode));
    this.handles.set(path, count + 1);
  }

  release(path: string): void {
    const count = (this.handles.get(path) ?? 0) - 1;
    if (count > 0) this.handles.set(path, count);
    else if (this.handles.delete(path) && !STREAMS.has(path)) {
      attempt(`cannot close ${path}`, () => this.host.closeFile(path));
    }
  }

  write(path: string, data: Uint8Array): void {
    const stream = STREAMS.get(path);
    if (stream) return this.print(stream, toByteString(data));
    attempt(`cannot write ${path}`, () => this.host.writeFile(path, data));
    this.heap.observer?.({ kind: "fileWritten", path, data });
  }

  print(stream: Stream, text: string): void {
    this.host.write(stream, text);
    this.heap.observer?.({ kind: "output", stream, text });
  }

  handlesOn(path: string): number {
    return this.handles.get(path) ?? 0;
  }

  paths(): string[] {
    return [...this.handles.keys()].filter((path) => !STREAMS.has(path));
  }
}

export class FileHandle extends HeapObject {
  readonly type = fileType;
  /** Null while closed. */
  settings: FileSettings | null = null;

  constructor(
    heap: Heap,
    private readonly files: OpenFiles,
  ) {
    super(heap);
  }

  /** Empty while closed. */
  get path(): string {
    return this.settings?.path ?? "";
  }

  open(settings: FileSettings, mode: "create" | "append"): void {
    if (this.settings) raise("IOError", `the file is open already, on ${this.path}`, { argument: "file already open" });
    this.files.retain(settings.path, mode);
    this.settings = settings;
  }

  close(): void {
    const { path } = this.openSettings();
    this.settings = null;
    this.files.release(path);
  }

  write(data: Uint8Array): void {
    const { path, binary } = this.openSettings();
    this.files.write(path, binary ? data.slice() : textLine(data));
  }

  openSettings(): FileSettings {
    return this.settings ?? raise("IOError", "the file is not open", { argument: "file not open" });
  }

  override copy(copier: Copier): FileHandle {
    const copy = new FileHandle(copier.heap, this.files);
    const { settings } = this;
    if (settings) copier.last(() => copy.open(settings, "append"));
    return copy;
  }
}

function textLine(data: Uint8Array): Uint8Array {
  const escape = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return fromByteString(`${toByteString(data).replace(/[^ -~]/g, escape)}\n`);
}

function attempt(failure: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error) || error instanceof LimitReached) throw error;
    const reason = `${failure}: ${error.message}`;
    raise("IOError", reason, { argument: reason });
  }
}
