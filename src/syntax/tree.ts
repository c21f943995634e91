/** The syntax tree. Nodes are plain, immutable data; what the compiler learns about them lives in side tables. */
import type { Span } from "./source.ts";

interface Located {
  readonly span: Span;
}

/** A name as written, qualified (`A::b`) or not. A label's text includes its `@`; an attribute's omits the `&`. */
export interface Name extends Located {
  readonly text: string;
}

export interface Attribute extends Located {
  readonly name: Name;
  readonly value?: Expression;
}

export interface Module extends Located {
  readonly kind: "module";
  readonly name: Name;
  readonly items: readonly Item[];
}

export type Item =
  Import | Export | Variable | Constant | TypeDeclaration | ContextDeclaration | FunctionDeclaration | Step;

export interface Import extends Located {
  readonly kind: "import";
  readonly name: Name;
}

export interface Export extends Located {
  readonly kind: "export";
  /** A path, which parses as a `namedType` whatever it names, or a type. */
  readonly subject: TypeExpression;
}

export interface Variable extends Located {
  readonly kind: "variable";
  /** `declared` is `declare global`. */
  readonly storage: "global" | "local" | "declared";
  readonly type: TypeExpression;
  readonly name: Name;
  readonly initialiser?: Expression;
  readonly attributes: readonly Attribute[];
}

export interface Constant extends Located {
  readonly kind: "constant";
  readonly type: TypeExpression;
  readonly name: Name;
  readonly value: Expression;
}

export interface TypeDeclaration extends Located {
  readonly kind: "typeDeclaration";
  readonly name: Name;
  readonly type: TypeExpression;
  readonly attributes: readonly Attribute[];
}

export interface ContextDeclaration extends Located {
  readonly kind: "context";
  readonly fields: readonly Field[];
}

export type Convention = "HILTI" | "C-HILTI" | "C";

export interface FunctionDeclaration extends Located {
  readonly kind: "function";
  readonly role: "function" | "init" | "hook";
  readonly convention?: Convention;
  readonly constResult: boolean;
  readonly result: TypeExpression;
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly attributes: readonly Attribute[];
  /** Absent for `declare`. */
  readonly body?: Body;
}

export interface Parameter extends Located {
  readonly isConst: boolean;
  readonly type: TypeExpression;
  readonly name: Name;
  readonly defaultValue?: Expression;
}

/** The span runs from the opening brace through the closing one. */
export interface Body extends Located {
  readonly statements: readonly Statement[];
}

export type Statement = Label | Variable | Step;
export type Step = Instruction | Assignment | Try | For;

export interface Label extends Located {
  readonly kind: "label";
  readonly name: Name;
}

/** Also `t = n` with a plain name: only the compiler knows whether `n` is a mnemonic or a variable. */
export interface Instruction extends Located {
  readonly kind: "instruction";
  readonly target?: Name;
  readonly mnemonic: Name;
  readonly operands: readonly Expression[];
}

export interface Assignment extends Located {
  readonly kind: "assignment";
  readonly target: Name;
  readonly value: Expression;
}

export interface Try extends Located {
  readonly kind: "try";
  readonly body: Body;
  readonly handlers: readonly Handler[];
}

export interface Handler extends Located {
  /** Absent for a bare `catch`. */
  readonly caught?: { readonly type: TypeExpression; readonly name: Name };
  readonly body: Body;
}

export interface For extends Located {
  readonly kind: "for";
  readonly variable: Name;
  readonly sequence: Expression;
  readonly body: Body;
}

export type SimpleTypeName =
  | "any"
  | "void"
  | "type"
  | "bool"
  | "double"
  | "string"
  | "addr"
  | "net"
  | "port"
  | "time"
  | "interval"
  | "caddr"
  | "bytes"
  | "regexp"
  | "file"
  | "timer"
  | "timer_mgr"
  | "match_token_state"
  // Only as `ref<context>`, the manual's spelling of `ref<Context>`.
  | "context";

export type GenericTypeName =
  | "ref"
  | "iterator"
  | "list"
  | "set"
  | "vector"
  | "channel"
  | "map"
  | "classifier"
  | "callable"
  | "iosrc"
  | "tuple"
  | "union";

export interface Field extends Located {
  readonly type: TypeExpression;
  readonly name: Name;
  readonly attributes: readonly Attribute[];
}

export interface TypeArgument {
  /** Only tuple elements have names. */
  readonly name?: Name;
  readonly type: TypeExpression;
}

export interface NumberedLabel extends Located {
  readonly name: Name;
  readonly value?: bigint;
}

export interface OverlayField extends Located {
  readonly name: Name;
  readonly type: TypeExpression;
  readonly start: { readonly at: bigint } | { readonly after: Name };
  readonly format: Expression;
  readonly argument?: Expression;
}

export type TypeForm =
  | { readonly kind: "namedType"; readonly name: Name }
  | { readonly kind: "simpleType"; readonly name: SimpleTypeName }
  | { readonly kind: "intType"; readonly width: number }
  /** The argument of `iosrc` is a `namedType`, though it names an enum label. */
  | { readonly kind: "genericType"; readonly name: GenericTypeName; readonly arguments: readonly TypeArgument[] }
  | { readonly kind: "wildcardType"; readonly name: GenericTypeName }
  | { readonly kind: "enumType" | "bitsetType"; readonly labels: readonly NumberedLabel[] }
  | { readonly kind: "structType" | "unionType"; readonly fields: readonly Field[] }
  | { readonly kind: "exceptionType"; readonly argument?: TypeExpression; readonly parent?: TypeExpression }
  | { readonly kind: "scopeType"; readonly fields: readonly Name[] }
  | { readonly kind: "overlayType"; readonly fields: readonly OverlayField[] }
  | {
      readonly kind: "functionType";
      readonly convention?: Convention;
      readonly parameters: readonly Parameter[];
      readonly constResult: boolean;
      readonly result: TypeExpression;
    }
  /** Where the parser reported an error and went on. */
  | { readonly kind: "invalidType" };

export type TypeExpression = TypeForm & Located & { readonly attributes: readonly Attribute[] };

/** A literal keeps its spelling, so printing changes nothing. */
export type Literal = { readonly spelling: string } & (
  | { readonly kind: "integer"; /** Wrapped into the signed 64-bit range. */ readonly value: bigint }
  | { readonly kind: "real"; readonly value: number }
  /** A `\xHH` byte that is no part of valid UTF-8 is kept as the lone surrogate U+DCHH. */
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "bytes"; readonly value: Uint8Array }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "null" }
  | { readonly kind: "port"; readonly number: number; readonly protocol: "tcp" | "udp" | "icmp" }
  | { readonly kind: "address"; /** 128 bits. */ readonly value: bigint }
  | {
      readonly kind: "network";
      /** Host bits cleared. */ readonly prefix: bigint;
      /** Out of 128. */ readonly length: number;
    }
  | { readonly kind: "time" | "interval"; readonly nanoseconds: bigint }
);

export interface MapEntry {
  readonly key: Expression;
  readonly value: Expression;
}

export type ExpressionForm =
  | Literal
  | { readonly kind: "name" | "labelReference"; readonly name: Name }
  /** `*`, inside a tuple. */
  | { readonly kind: "unset" }
  | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
  /** The patterns are the text between the slashes. */
  | { readonly kind: "regexp"; readonly patterns: readonly Name[]; readonly attributes: readonly Attribute[] }
  /** `list<T>(...)`, `set<T>(...)` or `vector<T>(...)`. */
  | { readonly kind: "sequence"; readonly type: TypeExpression; readonly elements: readonly Expression[] }
  | {
      readonly kind: "map";
      readonly type: TypeExpression;
      readonly entries: readonly MapEntry[];
      readonly attributes: readonly Attribute[];
    }
  | {
      readonly kind: "callable";
      readonly type: TypeExpression;
      readonly callee: Expression;
      readonly bound: readonly Expression[];
    }
  | {
      readonly kind: "union";
      readonly type?: TypeExpression;
      readonly field?: Name;
      readonly value?: Expression;
      readonly attributes: readonly Attribute[];
    }
  /** A type form as an operand, and the same followed by `()`. */
  | { readonly kind: "typeOperand" | "defaultValue"; readonly type: TypeExpression }
  /** Where the parser reported an error and went on. */
  | { readonly kind: "invalid" };

export type Expression = ExpressionForm & Located;
