import { Bytes } from "../runtime/bytes/bytes.ts";
import type { Environment } from "../runtime/environment.ts";
import { Handle } from "../runtime/host-values.ts";
import { bytesRefType } from "../types/constructors.ts";

/** A `ref<bytes>` that both sides see, for feeding input to a call that has yielded. */
export class SharedBytes extends Handle {
  readonly #bytes: Bytes;
  readonly #machine: Environment;

  constructor(machine: Environment) {
    const bytes = new Bytes(machine.heap);
    super(bytes, bytesRefType, machine.heap);
    this.#bytes = bytes;
    this.#machine = machine;
  }

  /** A string is appended as UTF-8. */
  append(data: Uint8Array | string): void {
    if (this.#bytes.frozen) throw new Error("the bytes are frozen, so nothing can be appended");
    this.#bytes.appendData(this.#machine.heap, typeof data === "string" ? new TextEncoder().encode(data) : data);
    this.#machine.wake(this.#bytes);
  }

  /** Says that no more input will come. */
  freeze(): void {
    this.#bytes.frozen = true;
    this.#machine.wake(this.#bytes);
  }

  /** A copy of what it holds now. */
  read(): Uint8Array {
    return this.#bytes.view().slice();
  }
}
