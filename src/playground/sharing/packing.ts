// The browser's own compression streams check their checksum and can be stopped part-way, which a size limit needs.

import { describeSize } from "../workspace/files.ts";

/** A refusal whose message is meant for the user. */
export class Unreadable extends Error {}

export const DAMAGED = "it is damaged or cut off";
const CHUNK = 0x8000;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (/[^\w-]/.test(text) || text.length % 4 === 1) throw new Unreadable(DAMAGED);
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export async function compress(text: string, format: CompressionFormat): Promise<Uint8Array> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(format));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function decompress(packed: Blob, format: CompressionFormat, maxSize: number): Promise<string> {
  let offset = 0;
  // Each piece is inflated whole, and may grow a thousandfold before its size can be looked at.
  const pieces = new ReadableStream<BufferSource>({
    async pull(controller): Promise<void> {
      if (offset >= packed.size) return controller.close();
      controller.enqueue(new Uint8Array(await packed.slice(offset, (offset += CHUNK)).arrayBuffer()));
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream(format)).getReader();
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  for (;;) {
    const { done, value } = await reader.read().catch(() => Promise.reject(new Unreadable(DAMAGED)));
    if (done) return text + decoder.decode();
    size += value.length;
    if (size > maxSize) {
      void reader.cancel().catch(() => undefined);
      throw new Unreadable(`it unpacks to more than the limit of ${describeSize(maxSize)}`);
    }
    text += decoder.decode(value, { stream: true });
  }
}

export const MAX_UNPACKED_LINK = 16 * 1024 ** 2;

/** Text as it can stand in a link. */
export async function packText(text: string): Promise<string> {
  return toBase64(await compress(text, "deflate"));
}

/** Throws `Unreadable` for text that is damaged, cut off or too large. */
export async function unpackText(packed: string): Promise<string> {
  return decompress(new Blob([fromBase64(packed)]), "deflate", MAX_UNPACKED_LINK);
}
