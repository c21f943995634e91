import { fromByteString } from "../runtime/byte-string.ts";
import type { Stream } from "../runtime/host.ts";
import type { Limits } from "../runtime/limits.ts";
import { MemoryHost } from "../runtime/memory-host.ts";

export interface RunOptions {
  /** What the program can open, by path. It never sees the real disk. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Receives what is printed as it comes, in place of `stdout` and `stderr`. */
  readonly onOutput?: (text: string, stream: "stdout" | "stderr") => void;
  /** Receives each `debug.msg`. */
  readonly onDebug?: (message: string, stream: string) => void;
  readonly limits?: Partial<Limits>;
  /** The most instructions for one run, or for one call into an instance. */
  readonly maxSteps?: number;
}

/** Files in memory, and output as text. */
export class EmbeddedHost extends MemoryHost {
  private readonly decoders = { stdout: newDecoder(), stderr: newDecoder() };

  constructor(private readonly options: RunOptions) {
    const files = Object.entries(options.files ?? {});
    super(
      new Map(
        files.map(([path, data]) => [
          path,
          typeof data === "string" ? new TextEncoder().encode(data) : new Uint8Array(data),
        ]),
      ),
    );
  }

  override write(stream: Stream, bytes: string): void {
    const text = this.decoders[stream].decode(fromByteString(bytes), { stream: true });
    if (this.options.onOutput) this.options.onOutput(text, stream);
    else this[stream] += text;
  }

  override debug(stream: string, message: string): void {
    this.options.onDebug?.(message, stream);
  }
}

function newDecoder(): InstanceType<typeof TextDecoder> {
  return new TextDecoder("utf-8", { ignoreBOM: true });
}
