import { regexpType } from "../../types/constructors.ts";
import { HeapObject } from "../heap.ts";

export class Regexp extends HeapObject {
  readonly type = regexpType;
  /** Empty until it is compiled. */
  patterns: readonly string[] = [];
}
