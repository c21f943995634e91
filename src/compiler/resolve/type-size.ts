/** A chain of `type` declarations can make a type far larger than its text, and all later work walks types. */
import { MAX_NESTING } from "../../syntax/limits.ts";
import type { Type } from "../../types/type.ts";

const MAX_PARTS = 100_000;

interface Size {
  readonly depth: number;
  readonly parts: number;
}

const SIZES = new WeakMap<Type, Size>();

/** Types are measured as they are made, so this never recurses far. */
export function sizeProblem(type: Type): string | undefined {
  const { depth, parts } = sizeOf(type);
  if (depth > MAX_NESTING) return `this type is nested more than ${MAX_NESTING} levels deep`;
  return parts > MAX_PARTS ? `this type has more than ${MAX_PARTS} parts when it is written out` : undefined;
}

function sizeOf(type: Type): Size {
  let size = SIZES.get(type);
  if (!size) {
    size = partsOf(type)
      .map(sizeOf)
      .reduce((sum, { depth, parts }) => ({ depth: Math.max(sum.depth, depth + 1), parts: sum.parts + parts }), {
        depth: 0,
        parts: 1,
      });
    SIZES.set(type, size);
  }
  return size;
}

/** A declared struct or union goes by its name, and so has none. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "ref":
      return [type.to];
    case "iterator":
      return [type.over];
    case "list":
    case "set":
    case "vector":
    case "channel":
      return [type.element];
    case "map":
      return [type.key, type.value];
    case "classifier":
      return [type.rule, type.value];
    case "callable":
      return [type.result, ...type.parameters];
    case "tuple":
      return type.elements;
    case "struct":
    case "union":
      return type.name === undefined ? type.fields.map((field) => field.type) : [];
    case "exception":
      return [type.argument, type.parent].filter((part) => part !== undefined);
    case "function":
      return [type.result, ...type.parameters.map((parameter) => parameter.type)];
    default:
      return [];
  }
}
