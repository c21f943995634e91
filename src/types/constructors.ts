import type { IntType, IntWidth, IteratorType, RefType, TupleType, Type } from "./type.ts";

/** Every type goes through here, so that every type is frozen. */
export function define<const T extends Type>(type: T): T {
  return Object.freeze(type);
}

export const anyType = define({ kind: "any" });
export const voidType = define({ kind: "void" });
export const labelType = define({ kind: "label" });
export const nullType = define({ kind: "null" });
export const unsetType = define({ kind: "unset" });
export const invalidType = define({ kind: "invalid" });
export const boolType = define({ kind: "bool" });
export const doubleType = define({ kind: "double" });
export const stringType = define({ kind: "string" });
export const addrType = define({ kind: "addr" });
export const netType = define({ kind: "net" });
export const portType = define({ kind: "port" });
export const timeType = define({ kind: "time" });
export const intervalType = define({ kind: "interval" });
export const caddrType = define({ kind: "caddr" });
export const bytesType = define({ kind: "bytes" });
export const regexpType = define({ kind: "regexp" });
export const fileType = define({ kind: "file" });
export const timerType = define({ kind: "timer" });
export const timerManagerType = define({ kind: "timer_mgr" });
export const matchTokenStateType = define({ kind: "match_token_state" });

export const int8Type: IntType = define({ kind: "int", width: 8 });
const int16Type: IntType = define({ kind: "int", width: 16 });
export const int32Type: IntType = define({ kind: "int", width: 32 });
export const int64Type: IntType = define({ kind: "int", width: 64 });

const INT_TYPES = { 8: int8Type, 16: int16Type, 32: int32Type, 64: int64Type };

export function intType(width: IntWidth): IntType {
  return INT_TYPES[width];
}

export function refType(to: Type): RefType {
  return define({ kind: "ref", to });
}

export function iteratorType(over: Type): IteratorType {
  return define({ kind: "iterator", over });
}

export function tupleType(elements: readonly Type[], names: readonly (string | undefined)[] = []): TupleType {
  return define({ kind: "tuple", elements, names });
}

export const bytesRefType = refType(bytesType);
export const bytesIteratorType = iteratorType(bytesType);
