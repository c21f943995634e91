/** The operand and result rules that several families share. */
import type { Addr, EnumValue, Int, Nanoseconds, Net, Port, Value } from "../../runtime/value.ts";
import { isValueType, kindOf } from "../../types/categories.ts";
import * as types from "../../types/constructors.ts";
import { spellType } from "../../types/spelling.ts";
import { type EnumType, type Kind, referent, type Type } from "../../types/type.ts";
import { fitting, matching, nonNull, type Operand, type TypeRule } from "./operand.ts";

/** An operand, or a result, of one fixed type. */
export function exactly<V extends Value>(type: Type): Operand<V> {
  return fitting(spellType(type), type);
}

export const bool = exactly<boolean>(types.boolType);
export const int8 = exactly<number>(types.int8Type);
export const int32 = exactly<number>(types.int32Type);
export const int64 = exactly<Int>(types.int64Type);
export const double = exactly<number>(types.doubleType);
export const string = exactly<string>(types.stringType);
export const time = exactly<Nanoseconds>(types.timeType);
export const interval = exactly<Nanoseconds>(types.intervalType);
export const addr = exactly<Addr>(types.addrType);
export const net = exactly<Net>(types.netType);
export const port = exactly<Port>(types.portType);

/** An integer of any width. */
export const anyInt = matching<Int>("int", (type) => type.kind === "int");

export const anyValue = matching<Value>("T", isValueType);

export function enumOf(declared: { readonly type: EnumType }): Operand<EnumValue> {
  return exactly(declared.type);
}

/** A reference to one fixed heap type. Null raises NullReference. */
export function refTo<V extends Value>(type: Type): Operand<V> {
  return nonNull(exactly<V>(types.refType(type)));
}

/** A reference to any heap type of one kind. Null raises NullReference. */
export function refToAny<V extends Value>(kind: Kind, spelling: string): Operand<V> {
  return nonNull(matching<V>(`ref<${spelling}>`, (type) => type.kind === "ref" && type.to.kind === kind));
}

/** Like `refToAny`, for an instruction that needs none of the type's parameters, and so takes `ref<channel<*>>` too. */
export function refToKind<V extends Value>(kind: Kind, spelling: string): Operand<V> {
  return nonNull(matching<V>(`ref<${spelling}>`, (type) => type.kind === "ref" && kindOf(type.to) === kind));
}

/** An iterator over any container of one kind; null if it refers to nothing. */
export function iteratorOver<V extends Value>(kind: Kind, spelling: string): Operand<V | null> {
  return matching(`iterator<${spelling}>`, (type) => type.kind === "iterator" && type.over.kind === kind);
}

export const targetType: TypeRule = (site) => site.target;

export function typeOf(index: number): TypeRule {
  return (site) => site.operands.at(index)?.type;
}

/** Derives a type from what operand `index` refers to, iterates over, names or is. */
export function from(index: number, derive: (subject: Type) => Type | undefined): TypeRule {
  return (site) => (index < site.operands.length ? derive(referent(site.operands[index].type)) : undefined);
}

/** The result of `new`: a reference to the type that the first operand names. */
export function newObject<V extends Value>(spelling: string): Operand<V> {
  return fitting(`ref<${spelling}>`, from(0, types.refType));
}
