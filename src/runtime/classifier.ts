import type { ClassifierType } from "../types/type.ts";
import { Bytes } from "./bytes/bytes.ts";
import { startsWith } from "./bytes/compare.ts";
import { raise } from "./exception.ts";
import { type Heap, HeapObject } from "./heap.ts";
import { add64 } from "./integers.ts";
import { checkLimit } from "./limits.ts";
import type { Struct } from "./struct.ts";
import { type Int, isTuple, type Value } from "./value.ts";

type Fields = readonly (Value | undefined)[];

/** What one field of a rule asks of a key. All have one shape, which keeps the loop over them fast. */
class Condition {
  /** A net's first and last address as doubles, which is exact as far as an IPv4 key can tell. */
  private readonly low: number = 0;
  private readonly high: number = 0;
  private readonly firstAddress: bigint = 0n;
  private readonly lastAddress: bigint = 0n;

  constructor(
    readonly field: number,
    private readonly wanted: Value,
  ) {
    if (!isTuple(wanted)) return;
    const [prefix, length] = wanted;
    this.firstAddress = typeof prefix === "bigint" ? prefix : BigInt(Number(prefix));
    this.lastAddress = this.firstAddress + (1n << BigInt(128 - Number(length))) - 1n;
    this.low = Number(this.firstAddress);
    this.high = Number(this.lastAddress);
  }

  admits(given: Value | undefined): boolean {
    if (given === undefined || given === null) return true;
    if (typeof given !== "object") return given === this.wanted;
    if (isTuple(given)) {
      const address = given[0];
      if (typeof address === "number") return address >= this.low && address <= this.high;
      return typeof address === "bigint" && address >= this.firstAddress && address <= this.lastAddress;
    }
    return (
      given instanceof Bytes && this.wanted instanceof Bytes && (given.length === 0 || startsWith(given, this.wanted))
    );
  }
}

export interface Rule {
  /** As they were when the rule was added; undefined where one is unset. */
  readonly fields: Fields;
  readonly priority: Int;
  readonly value: Value;
  readonly conditions: readonly Condition[];
}

export class Classifier extends HeapObject {
  /** In the order of adding, and once compiled in the order in which they are tried. */
  rules: Rule[] = [];
  compiled = false;
  private highestPriority: Int = 0;

  constructor(
    heap: Heap,
    readonly type: ClassifierType,
  ) {
    super(heap);
  }

  /** Without a priority, the rule outranks all earlier ones. */
  add(heap: Heap, rule: Struct, value: Value, priority = add64(this.highestPriority, 1)): void {
    if (this.compiled) raise("ValueError", "the classifier is compiled, so no rule can be added");
    checkLimit(heap.limits, "elements", this.rules.length + 1);
    const fields = rule.fields.map((field) =>
      field instanceof Bytes ? field.slice(heap, field.front, field.end) : field,
    );
    const conditions = fields.flatMap((field, i) =>
      field === undefined || field === null ? [] : new Condition(i, field),
    );
    this.rules.push({ fields, priority, value, conditions });
    if (priority > this.highestPriority) this.highestPriority = priority;
  }

  compile(): void {
    // The sort is stable, so of two rules with one priority the earlier stays in front.
    this.rules.sort((a, b) => Number(b.priority > a.priority) - Number(b.priority < a.priority));
    this.compiled = true;
  }

  /** The matching rule of the highest priority. */
  lookUp({ fields }: Struct): Rule | undefined {
    if (!this.compiled) raise("ValueError", "the classifier is not compiled yet; call classifier.compile first");
    const { rules } = this;
    for (let i = 0; i < rules.length; i++) if (admitsAll(rules[i].conditions, fields)) return rules[i];
    return undefined;
  }
}

function admitsAll(conditions: readonly Condition[], fields: Fields): boolean {
  for (let i = 0; i < conditions.length; i++) if (!conditions[i].admits(fields[conditions[i].field])) return false;
  return true;
}
