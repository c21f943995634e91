const floats = new Float64Array(1);
const floatWords = new Int32Array(floats.buffer);

/** A running 64-bit hash, in two halves that are mixed differently. */
export class Digest {
  high = 0x243f6a88;
  low = 0x13198a2e;
  /** How many words went in. */
  length = 0;

  word(word: number): void {
    const high = Math.imul(this.high ^ word, 0x85ebca6b);
    const low = Math.imul((this.low + word) | 0, 0xc2b2ae35);
    this.high = ((high ^ (high >>> 15)) + low) | 0;
    this.low = low ^ (low >>> 13) ^ (this.high << 7);
    this.length++;
  }

  number(value: number): void {
    floats[0] = value;
    this.word(floatWords[0]);
    this.word(floatWords[1]);
  }

  bigint(value: bigint): void {
    let rest = value;
    for (; rest > Number.MAX_SAFE_INTEGER || rest < Number.MIN_SAFE_INTEGER; rest >>= 32n) {
      this.word(Number(BigInt.asIntN(32, rest)));
    }
    this.number(Number(rest));
  }

  /** Without its length, so a text hashes alike however it is cut into pieces. */
  characters(text: string): void {
    for (let at = 0; at < text.length; at++) this.word(text.charCodeAt(at));
  }

  text(text: string): void {
    this.word(text.length);
    this.characters(text);
  }

  bytes(bytes: Uint8Array): void {
    this.word(bytes.length);
    for (let at = 0; at < bytes.length; at++) this.word(bytes[at]);
  }

  include({ high, low }: Pick<Digest, "high" | "low">): void {
    this.word(high);
    this.word(low);
  }

  /** Spreads the last words over all bits, which a sum of digests needs. */
  finish(): this {
    this.word(0);
    this.word(0);
    return this;
  }

  /** For use as the key of a Map. */
  get key(): string {
    const { high, low } = this;
    return String.fromCharCode(high >>> 16, high & 0xffff, low >>> 16, low & 0xffff);
  }
}
