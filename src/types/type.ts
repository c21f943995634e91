/**
 * HILTI's types. They are plain data, and a declared type is identified by its qualified name, so modules compiled
 * apart agree on them. Every type is frozen, which also tells checkpoints that it is no part of the state.
 */

export type SimpleKind =
  | "any"
  | "void"
  | "type"
  | "label"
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
  // The types of `Null`, of `*`, and of anything already reported as wrong.
  | "null"
  | "unset"
  | "invalid";

export type SimpleType = { [K in SimpleKind]: { readonly kind: K } }[SimpleKind];

export type IntWidth = 8 | 16 | 32 | 64;

export interface IntType {
  readonly kind: "int";
  readonly width: IntWidth;
}

export interface RefType {
  readonly kind: "ref";
  readonly to: Type;
}

export interface IteratorType {
  readonly kind: "iterator";
  readonly over: Type;
}

export type CollectionKind = "list" | "set" | "vector" | "channel";
export type CollectionType = { [K in CollectionKind]: { readonly kind: K; readonly element: Type } }[CollectionKind];

export interface MapType {
  readonly kind: "map";
  readonly key: Type;
  readonly value: Type;
}

export interface ClassifierType {
  readonly kind: "classifier";
  readonly rule: Type;
  readonly value: Type;
}

export interface CallableType {
  readonly kind: "callable";
  readonly result: Type;
  readonly parameters: readonly Type[];
}

export interface IOSourceType {
  readonly kind: "iosrc";
  readonly source: "PcapLive" | "PcapOffline";
}

export interface TupleType {
  readonly kind: "tuple";
  readonly elements: readonly Type[];
  readonly names: readonly (string | undefined)[];
}

export interface NumberedLabel {
  readonly name: string;
  /** An enum label's number, or a bitset label's bit position. */
  readonly value: number;
}

/** A type with a `name` was declared with `type`; the name is qualified, as in `Main::Color`. */
interface Nameable {
  readonly name?: string;
}

export interface EnumType extends Nameable {
  readonly kind: "enum";
  /** Without `Undef`. */
  readonly labels: readonly NumberedLabel[];
}

export interface BitsetType extends Nameable {
  readonly kind: "bitset";
  readonly labels: readonly NumberedLabel[];
}

export interface Field {
  /** Empty for the fields of `union<A, B>`. */
  readonly name: string;
  readonly type: Type;
}

/** The compiler fills `fields` after making the type, since a field may refer back to it. */
export interface StructType extends Nameable {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

export interface UnionType extends Nameable {
  readonly kind: "union";
  readonly fields: readonly Field[];
}

export interface ExceptionType extends Nameable {
  readonly kind: "exception";
  readonly argument?: Type;
  /** Absent only for the root and for types outside the hierarchy. */
  readonly parent?: ExceptionType;
}

export interface ScopeType extends Nameable {
  readonly kind: "scope";
  readonly fields: readonly string[];
  /** The context of the module that declares the scope. */
  readonly context: StructType;
}

export interface OverlayField extends Field {
  /** A byte offset, or the name of the field that this one follows. */
  readonly start: number | string;
  /** The number of a `Hilti::Packed` label. */
  readonly format: number;
  /** A count, bit or format; a bit range; or a delimiter. */
  readonly argument?: number | readonly [number, number] | Uint8Array;
}

export interface OverlayType extends Nameable {
  readonly kind: "overlay";
  readonly fields: readonly OverlayField[];
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly isConst: boolean;
  readonly hasDefault: boolean;
}

export interface FunctionType {
  readonly kind: "function";
  readonly result: Type;
  readonly parameters: readonly Parameter[];
  readonly isHook: boolean;
  /** Not part of the type's identity. */
  readonly scope?: ScopeType;
}

/** `list<*>` and its like: equal to every type of that kind. */
export interface WildcardType {
  readonly kind: "wildcard";
  readonly of: "ref" | "iterator" | CollectionKind | "map" | "classifier" | "callable" | "iosrc" | "tuple" | "union";
}

export type Type =
  | SimpleType
  | IntType
  | RefType
  | IteratorType
  | CollectionType
  | MapType
  | ClassifierType
  | CallableType
  | IOSourceType
  | TupleType
  | EnumType
  | BitsetType
  | StructType
  | UnionType
  | ExceptionType
  | ScopeType
  | OverlayType
  | FunctionType
  | WildcardType;

export type Kind = Type["kind"];
export type TypeOfKind<K extends Kind> = Extract<Type, { kind: K }>;

export function isKind<K extends Kind>(type: Type | undefined, kind: K): type is TypeOfKind<K> {
  return type?.kind === kind;
}

/** Narrows a type whose kind the checker has already established. */
export function expectKind<K extends Kind>(type: Type | undefined, kind: K): TypeOfKind<K> {
  if (!isKind(type, kind)) throw new Error(`expected a type of kind ${kind}, got ${type?.kind}`);
  return type;
}

/** What a reference refers to or an iterator runs over; any other type is returned as it is. */
export function referent(type: Type): Type {
  if (type.kind === "ref") return type.to;
  return type.kind === "iterator" ? type.over : type;
}
