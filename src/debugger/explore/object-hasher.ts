/** Hashes values and all that they reach, by reflection, as checkpoints save them. */
import { Frame, Sequence } from "../../machine/frame.ts";
import { Bytes } from "../../runtime/bytes/bytes.ts";
import { Channel } from "../../runtime/channel.ts";
import { OpenFiles } from "../../runtime/file.ts";
import { Heap, HeapObject } from "../../runtime/heap.ts";
import { Shared } from "../../runtime/value.ts";
import { Digest } from "./digest.ts";
import { liveLocals } from "./live-locals.ts";

const enum Tag {
  Undefined = 1,
  Null,
  False,
  True,
  Small,
  Number,
  BigInt,
  String,
  Sequence,
  Constant,
  Channel,
  Object,
}

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

function identityOf(constant: object): number {
  let identity = identities.get(constant);
  if (identity === undefined) identities.set(constant, (identity = nextIdentity++));
  return identity;
}

export class ObjectHasher {
  private readonly digest = new Digest();
  /** In order of discovery, which stands in for their identity. */
  private readonly numbers = new Map<object, number>();

  constructor(private readonly nameOf: (channel: Channel) => string) {}

  value(value: unknown): void {
    const { digest } = this;
    switch (typeof value) {
      case "number":
        if (Object.is(value | 0, value)) return this.tagged(Tag.Small, value);
        digest.word(Tag.Number);
        return digest.number(value);
      case "bigint":
        digest.word(Tag.BigInt);
        return digest.bigint(value);
      case "string":
        digest.word(Tag.String);
        return digest.text(value);
      case "boolean":
        return digest.word(value ? Tag.True : Tag.False);
      case "function":
        return this.tagged(Tag.Constant, identityOf(value));
      case "object":
        return value === null ? digest.word(Tag.Null) : this.reference(value);
      default:
        return digest.word(Tag.Undefined);
    }
  }

  channelContents({ capacity, items }: Channel): void {
    this.value(capacity);
    this.value([...items]);
  }

  finish(): Digest {
    // The loop goes on to what is added while it runs.
    for (const object of this.numbers.keys()) this.fields(object);
    return this.digest.finish();
  }

  private reference(object: object): void {
    if (Array.isArray(object)) {
      this.tagged(Tag.Sequence, object.length);
      for (let at = 0; at < object.length; at++) this.value(object[at]);
    } else if (object instanceof Channel) {
      this.digest.word(Tag.Channel);
      this.digest.text(this.nameOf(object));
    } else if (object instanceof Heap || object instanceof OpenFiles) this.digest.word(Tag.Undefined);
    else if (object instanceof Shared) this.tagged(Tag.Constant, identityOf(object));
    else if (ArrayBuffer.isView(object)) {
      this.digest.bytes(new Uint8Array(object.buffer, object.byteOffset, object.byteLength));
    } else if (Object.isFrozen(object)) this.tagged(Tag.Constant, identityOf(object));
    else {
      let number = this.numbers.get(object);
      if (number === undefined) this.numbers.set(object, (number = this.numbers.size));
      this.tagged(Tag.Object, number);
    }
  }

  private fields(object: object): void {
    if (object instanceof Frame) {
      this.tagged(object.routine.index, object.pc);
      for (const slot of liveLocals(object.routine, object.pc)) this.value(object.locals[slot]);
      return this.value(object.parent);
    }
    this.digest.word(identityOf(object.constructor));
    if (object instanceof Sequence) this.value(object.started);
    else if (object instanceof Map || object instanceof Set) this.value([...object]);
    else if (object instanceof Bytes) {
      this.value([object.front, object.frozen, object.annotations, object.view(object.front, object.back)]);
    } else {
      const values = Object.values(object);
      // An object's id is its first field.
      for (let at = object instanceof HeapObject ? 1 : 0; at < values.length; at++) this.value(values[at]);
    }
  }

  private tagged(tag: number, word: number): void {
    this.digest.word(tag);
    this.digest.word(word);
  }
}
