/** The tables through which one module's code names globals and functions. */
import type { Expression, FunctionReference, LoweredFunction, Place, SymbolReference } from "../../program/lowered.ts";
import { unqualified } from "../../types/names.ts";
import { spellType } from "../../types/spelling.ts";
import type { FunctionType, Type } from "../../types/type.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { type FunctionSymbol, type GlobalSymbol, isNative } from "../analysis/symbols.ts";
import { libraryRecord } from "../scopes/built-in-modules.ts";
import { libraryWrapper } from "./library-wrapper.ts";
import { resultAdapter } from "./result-adapter.ts";

export class References {
  readonly globals: SymbolReference[] = [];
  readonly functions: FunctionReference[] = [];
  /** Stand-ins for the functions of module `Hilti` that are used as values, and adapters. */
  readonly wrappers: LoweredFunction[] = [];
  private readonly places = new Map<GlobalSymbol, Place>();
  private readonly callees = new Map<string, Expression>();

  constructor(readonly analysis: Analysis) {}

  global(symbol: GlobalSymbol, line: number): Place {
    let place = this.places.get(symbol);
    if (!place) {
      const own = symbol.home === this.analysis && symbol.declaration.storage !== "declared";
      place = {
        kind: "global",
        index: this.globals.push({ name: symbol.qualifiedName, type: symbol.type, own, line }) - 1,
      };
      this.places.set(symbol, place);
    }
    return place;
  }

  /** A native function has one reference for each `type` it is used at. */
  function(symbol: FunctionSymbol, type: FunctionType, line: number): Expression {
    const native = isNative(symbol);
    const own = symbol.home === this.analysis && symbol.declaration.body !== undefined && !type.isHook;
    const key = `${own} ${symbol.qualifiedName} ${native ? spellType(type) : ""}`;
    let callee = this.callees.get(key);
    if (!callee) {
      const record = libraryRecord(symbol);
      const name = record ? `${record.name}<${this.wrappers.length + 1}>` : linkName(symbol);
      if (record) this.wrappers.push(libraryWrapper(name, record, type, line));
      this.functions.push({ name, own: own || record !== undefined, line, type, native: native && !record });
      callee = { kind: "function", index: this.functions.length - 1 };
      this.callees.set(key, callee);
    }
    return callee;
  }

  adapter(callee: FunctionType, result: Type, line: number): Expression {
    const wrapper = resultAdapter(
      `${this.analysis.name}::<coercion ${this.wrappers.length + 1}>`,
      callee,
      result,
      line,
    );
    this.wrappers.push(wrapper);
    this.functions.push({ name: wrapper.name, own: true, line, type: wrapper.type, native: false });
    return { kind: "function", index: this.functions.length - 1 };
  }
}

export function linkName({ declaration, qualifiedName }: FunctionSymbol): string {
  return declaration.convention === "C" ? unqualified(qualifiedName) : qualifiedName;
}
