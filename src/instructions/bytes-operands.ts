import type { Bytes } from "../runtime/bytes/bytes.ts";
import type { BytesIterator } from "../runtime/bytes/iterator.ts";
import { bytesIteratorType, bytesType } from "../types/constructors.ts";
import { exactly, refTo } from "./record/signature.ts";

export const bytesRef = refTo<Bytes>(bytesType);

/** Null is an iterator that is bound to nothing, which counts as being at an end. */
export const bytesIterator = exactly<BytesIterator | null>(bytesIteratorType);
