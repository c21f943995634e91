/**
 * Types with a hole in them: `any`, and wildcards such as `channel<*>`. HILTI counts a hole as equal to whatever fits
 * it. The engines test no types, so here a value goes into a hole freely, and is checked on its way out.
 */
import { sameType, typesMatch } from "./equality.ts";
import { type CallableType, type FunctionType, referent, type Type } from "./type.ts";

/** `any` and `tuple<*>`. Their values do not say what they are, so each use has to. */
export function isPlaceholder(type: Type): boolean {
  return type.kind === "any" || (type.kind === "wildcard" && type.of === "tuple");
}

/** Whether it is a hole, refers to one, or is a callable with one in its signature. */
export function isOpen(type: Type): boolean {
  const subject = referent(type);
  if (subject.kind === "callable") return [subject.result, ...subject.parameters].some(isOpen);
  return subject.kind === "any" || subject.kind === "wildcard";
}

/** Whether every value of `type` can be used as one of `wider`, as it is and unchecked. */
export function admits(wider: Type, type: Type): boolean {
  if (sameType(wider, type)) return true;
  if (type.kind === "any" || !typesMatch(wider, type)) return false;
  if (wider.kind === "tuple" && type.kind === "tuple")
    return wider.elements.every((element, index) => admits(element, type.elements[index]));
  if (wider.kind === "function" && type.kind === "function")
    return !isPlaceholder(wider.result) && serves(signatureOf(type), signatureOf(wider));
  return isOpen(wider);
}

/** Whether a value of `type` may be one of `narrower`, which the object behind it can tell at run time. */
export function narrows(type: Type, narrower: Type): boolean {
  return (type.kind === "ref" || type.kind === "iterator") && isOpen(type) && typesMatch(type, narrower);
}

/** Whether a function with the signature `actual` can be called as if it had `asked`. */
export function serves(actual: CallableType, asked: CallableType): boolean {
  return (
    actual.parameters.length === asked.parameters.length &&
    actual.parameters.every((parameter, index) => admits(parameter, asked.parameters[index])) &&
    admits(asked.result, actual.result)
  );
}

/** What is left of a function once its first parameters are bound. */
export function signatureOf({ result, parameters }: FunctionType, bound = 0): CallableType {
  return { kind: "callable", result, parameters: parameters.slice(bound).map(({ type }) => type) };
}
