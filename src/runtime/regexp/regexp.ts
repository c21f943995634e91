import { regexpType } from "../../types/constructors.ts";
import type { Type } from "../../types/type.ts";
import type { Copier } from "../copy.ts";
import { raise } from "../exception.ts";
import { type Heap, HeapObject } from "../heap.ts";
import { type Automaton, automatonFor, type RegexpAttributes } from "./automaton.ts";
import { BadPattern } from "./syntax.ts";

export class Regexp extends HeapObject {
  constructor(
    heap: Heap,
    readonly attributes: RegexpAttributes,
    private automaton: Automaton | null = null,
  ) {
    super(heap);
  }

  get type(): Type {
    return regexpType;
  }

  /** Empty until it is compiled. */
  get patterns(): readonly string[] {
    return this.automaton?.patterns ?? [];
  }

  compile(patterns: readonly string[]): void {
    if (this.automaton) raise("ValueError", "the regexp is compiled already; make a new one for other patterns");
    this.automaton = compilePatterns(patterns, this.attributes);
  }

  compiled(): Automaton {
    return this.automaton ?? raise("PatternError", "the regexp has no pattern yet; give it one with regexp.compile");
  }

  override copy(copier: Copier): Regexp {
    return new Regexp(copier.heap, this.attributes, this.automaton);
  }
}

export function compilePatterns(patterns: readonly string[], attributes: RegexpAttributes): Automaton {
  try {
    return automatonFor(patterns, attributes);
  } catch (error) {
    if (!(error instanceof BadPattern)) throw error;
    return raise("PatternError", `bad pattern: ${error.message}`, { argument: error.pattern });
  }
}
