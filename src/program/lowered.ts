/**
 * A module as flat code: what the compiler produces and both engines consume.
 * It refers to functions and globals by symbol only, so each module is lowered on its own.
 */
import type { Instruction } from "../instructions/record/instruction.ts";
import type { Site } from "../instructions/record/site.ts";
import type { Value } from "../runtime/value.ts";
import type { ExceptionType, FunctionType, Type } from "../types/type.ts";

export interface SymbolReference {
  /** Qualified, as in `Main::run`. A `"C"` function goes by its bare name. */
  readonly name: string;
  /** As this module knows it. */
  readonly type: Type;
  /** A global or function of this very module. Otherwise the linker looks among all modules. */
  readonly own: boolean;
  /** Where it is first used, for link errors. */
  readonly line: number;
}

export interface FunctionReference extends SymbolReference {
  readonly type: FunctionType;
  /** Declared `"C"` or `"C-HILTI"`, and so supplied by the embedder. Its `type` has the use's types in place of `any`. */
  readonly native: boolean;
}

export type Place =
  | { readonly kind: "local"; readonly slot: number }
  /** An index into the module's `globalReferences`. */
  | { readonly kind: "global"; readonly index: number };

/** An instruction's behaviour applied to operands: one for each in its signature, undefined where omitted. */
export interface Application {
  readonly kind: "apply";
  readonly instruction: Instruction;
  readonly site: Site;
  readonly operands: readonly (Expression | undefined)[];
}

/** Evaluated left to right. An `apply` inside another expression never suspends. */
export type Expression =
  | Place
  /** Never a heap object, iterator or function. */
  | { readonly kind: "constant"; readonly value: Value }
  /** An index into the module's `functionReferences`. */
  | { readonly kind: "function"; readonly index: number }
  | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
  | Application;

/** Jump targets are indices into the function's `code`. */
export type Action =
  /** Evaluates the expression; only here, at the top, may an `apply` suspend. */
  | { readonly kind: "evaluate"; readonly target?: Place; readonly value: Expression }
  | { readonly kind: "jump"; readonly to: number }
  | { readonly kind: "branch"; readonly condition: Expression; readonly ifTrue: number; readonly ifFalse: number }
  /** Goes to the first case whose condition holds. */
  | {
      readonly kind: "switch";
      readonly cases: readonly { condition: Expression; to: number }[];
      readonly otherwise: number;
    }
  /** Calls a function or runs a hook, with every argument given. A hook that no body stops leaves the target alone. */
  | {
      readonly kind: "call";
      readonly target?: Place;
      readonly callee: Expression;
      readonly args: readonly Expression[];
    }
  /** `stopsHook` is `hook.stop`. A non-void function always returns a value. */
  | { readonly kind: "return"; readonly value?: Expression; readonly stopsHook: boolean };

/**
 * A step is one source instruction: one counted op and the silent ops behind it. The machine never pauses in front of
 * a silent op. Initialisers, the bookkeeping of `for` and `try`, and coercions of results are silent; the test of a
 * `for` and the implicit return at a closing brace are counted. So every loop holds a counted op.
 */
export type Op = Action & {
  readonly line: number;
  readonly column: number;
  readonly silent: boolean;
};

export interface Handler {
  /** Covers the ops from `from` up to, and without, `to`. */
  readonly from: number;
  readonly to: number;
  /** Absent for a bare `catch`. */
  readonly type?: ExceptionType;
  /** The local that receives the exception. */
  readonly slot?: number;
  readonly entry: number;
}

export interface LoweredVariable {
  readonly name: string;
  readonly type: Type;
  readonly line: number;
}

export interface LoweredLocal extends LoweredVariable {
  /** Temporaries are the compiler's own, and hidden from users. */
  readonly role: "parameter" | "local" | "temporary";
  /** What the slot holds on entry. Initialisers that are not constant are silent ops at the start of the code. */
  readonly initial: Value;
}

export interface LoweredFunction {
  /** Qualified. For a hook body, the hook's name. */
  readonly name: string;
  readonly type: FunctionType;
  readonly line: number;
  readonly exported: boolean;
  /** Present on hook bodies. */
  readonly hook?: { readonly priority: bigint; readonly group: bigint };
  /** By slot. Parameters come first. */
  readonly locals: readonly LoweredLocal[];
  /** Never runs off its end. */
  readonly code: readonly Op[];
  /** In the order in which they are tried: innermost first, then most derived. */
  readonly handlers: readonly Handler[];
}

export interface LoweredModule {
  readonly name: string;
  readonly file: string;
  /** The globals it defines, by qualified name. Each starts as its type's default. */
  readonly globals: readonly LoweredVariable[];
  readonly functions: readonly LoweredFunction[];
  readonly globalReferences: readonly SymbolReference[];
  readonly functionReferences: readonly FunctionReference[];
  /** The index in `functions` of the one that runs the globals' initialisers, if any have one. All its ops are silent. */
  readonly globalsInitialiser?: number;
  /** Indices in `functions`: the `init` functions, then the module-level code if there is any. */
  readonly initialisers: readonly number[];
  /** The index in `functions` of `Main::run`. */
  readonly entry?: number;
}

/**
 * A call in HILTI code brings the defaults of its omitted arguments along. For calls by an embedder, an exported
 * function or a hook has a companion of this name, which returns them as a tuple.
 */
export function defaultsName(functionName: string): string {
  return `${functionName}<defaults>`;
}
