/** What names stand for. Building scopes makes the symbols; resolving fills in their types. */
import type { SourceFile, Span } from "../../syntax/source.ts";
import type * as tree from "../../syntax/tree.ts";
import type { Field, FunctionType, NumberedLabel, Type } from "../../types/type.ts";
import type { Analysis } from "./analysis.ts";
import type { Checked, CheckedStatement } from "./checked.ts";

export interface Definition {
  readonly file: SourceFile;
  /** The name, without any qualifier. */
  readonly span: Span;
}

interface Named {
  /** As the defining module writes it. */
  readonly name: string;
  /** Absent for what the compiler itself supplies. */
  readonly definition?: Definition;
}

interface ModuleMember extends Named {
  readonly qualifiedName: string;
  readonly home: Analysis;
}

export interface LocalSymbol extends Named {
  readonly kind: "local";
  readonly role: "parameter" | "local" | "caught" | "loop" | "temporary";
  readonly isConst?: boolean;
  type: Type;
  initialiser?: Checked;
}

export interface GlobalSymbol extends ModuleMember {
  readonly kind: "global";
  readonly declaration: tree.Variable;
  type: Type;
  initialiser?: Checked;
}

export interface ConstantSymbol extends ModuleMember {
  readonly kind: "constant";
  readonly declaration: tree.Constant;
  type: Type;
  value?: Checked;
}

export interface TypeSymbol extends ModuleMember {
  readonly kind: "type";
  /** Absent for the types of module `Hilti`. */
  readonly declaration?: tree.TypeDeclaration | tree.ContextDeclaration;
  /** Absent until resolved. */
  type?: Type;
}

/** A function, or a hook with all its bodies in one module. */
export interface FunctionSymbol extends ModuleMember {
  readonly kind: "function";
  /** For a hook, the first. */
  readonly declaration: tree.FunctionDeclaration;
  type: Type;
}

export interface LabelSymbol extends Named {
  readonly kind: "label";
}

/** A field of a struct, union or overlay, or a label of an enum or bitset. */
export interface MemberSymbol extends Named {
  readonly kind: "field" | "enumerator";
  readonly type: Type;
}

export interface ModuleSymbol extends Named {
  readonly kind: "module";
  readonly home: Analysis;
}

export type ModuleLevelSymbol = GlobalSymbol | ConstantSymbol | TypeSymbol | FunctionSymbol;
export type ScopedSymbol = ModuleLevelSymbol | LocalSymbol;
export type AnySymbol = ScopedSymbol | LabelSymbol | MemberSymbol | ModuleSymbol;

export interface Scope {
  readonly kind: "module" | "function" | "try" | "catch" | "for";
  readonly span: Span;
  readonly analysis: Analysis;
  readonly routine: Routine;
  readonly parent?: Scope;
  readonly children: Scope[];
  readonly symbols: Map<string, ScopedSymbol>;
  /** On a loop's scope: what `@__LOOP_END` and `@__LOOP_NEXT` mean inside it. */
  readonly loop?: { readonly end: LabelSymbol; readonly next: LabelSymbol };
}

/** Code with a frame of its own: a function, a hook body, or the instructions at module level. */
export interface Routine {
  /** Absent for module-level code. */
  readonly declaration?: tree.FunctionDeclaration;
  readonly qualifiedName: string;
  /** Parameters first, then in source order. */
  readonly variables: LocalSymbol[];
  /** Parameters and `local`s, whose names are unique however deep they are nested. */
  readonly locals: Map<string, LocalSymbol>;
  readonly labels: Map<string, LabelSymbol>;
  type: FunctionType;
  hook?: { readonly priority: bigint; readonly group: bigint };
  body: readonly CheckedStatement[];
}

// Types are plain data that outlives the compiler, so what only the compiler needs of them is kept beside them.

const MEMBERS = new WeakMap<Field | NumberedLabel, MemberSymbol>();

/** The `&default` of each struct field, and the default of each parameter, that has one. */
export const DEFAULTS = new WeakMap<Field, Checked>();

/** The one symbol of a member. The first call, made where the type is written, gives its definition. */
export function memberSymbol(member: Field | NumberedLabel, owner: Type, definition?: Definition): MemberSymbol {
  let symbol = MEMBERS.get(member);
  if (!symbol) {
    symbol =
      "type" in member
        ? { kind: "field", name: member.name, type: member.type, definition }
        : { kind: "enumerator", name: member.name, type: owner, definition };
    MEMBERS.set(member, symbol);
  }
  return symbol;
}

/** Whether the embedder or the library supplies the function. */
export function isNative({ declaration }: FunctionSymbol): boolean {
  return !declaration.body && (declaration.convention ?? "HILTI") !== "HILTI";
}

/** What a message calls the symbol, with its article. */
export function describeKind(symbol: ScopedSymbol): string {
  if (symbol.kind === "function" && symbol.declaration.role === "hook") return "a hook";
  if (symbol.kind === "local") return symbol.role === "parameter" ? "a parameter" : "a variable";
  return `a ${symbol.kind}`;
}
