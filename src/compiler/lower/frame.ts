import type { LoweredLocal, Place } from "../../program/lowered.ts";
import { defaultValue } from "../../runtime/value.ts";
import type { Span } from "../../syntax/source.ts";
import type { Type } from "../../types/type.ts";
import { type CheckedOf, constantValue } from "../analysis/checked.ts";
import type { LocalSymbol } from "../analysis/symbols.ts";
import type { References } from "./references.ts";

type LocalPlace = Extract<Place, { kind: "local" }>;

/** Where the variables of one function are. */
export class Frame {
  readonly locals: LoweredLocal[] = [];
  private readonly places = new Map<LocalSymbol, LocalPlace>();
  private readonly scratch = new Map<Type, LocalPlace>();

  constructor(
    readonly references: References,
    variables: readonly LocalSymbol[],
    private readonly line: number,
  ) {
    for (const symbol of variables) this.local(symbol);
  }

  lineOf(span: Span): number {
    return this.references.analysis.lineOf(span);
  }

  place({ symbol, span }: CheckedOf<"variable">): Place {
    return symbol.kind === "global" ? this.references.global(symbol, this.lineOf(span)) : this.local(symbol);
  }

  local(symbol: LocalSymbol): LocalPlace {
    let place = this.places.get(symbol);
    if (!place) {
      const { name, type, definition, initialiser } = symbol;
      const role = symbol.role === "caught" || symbol.role === "loop" ? "local" : symbol.role;
      const known = initialiser && constantValue(initialiser);
      const line = definition ? this.lineOf(definition.span) : this.line;
      place = { kind: "local", slot: this.locals.length };
      this.locals.push({ name, type, role, line, initial: known === undefined ? defaultValue(type) : known });
      this.places.set(symbol, place);
    }
    return place;
  }

  /** Holds a result until it is coerced, which is within the same step, so one for each type will do. */
  temporary(type: Type): LocalPlace {
    const place = this.scratch.get(type) ?? this.local({ kind: "local", role: "temporary", name: "<result>", type });
    this.scratch.set(type, place);
    return place;
  }
}
