/**
 * A breakpoint's condition: comparisons of variables and literals, joined by `&&`, `||`, `!` and parentheses.
 * A variable may be followed by `.field`, and a container, channel, string or bytes object by `.size`.
 */
import type { Frame } from "../machine/frame.ts";
import type { VirtualThread } from "../machine/virtual-thread.ts";
import type { Program, Routine } from "../program/program.ts";
import { Bytes } from "../runtime/bytes/bytes.ts";
import { Channel } from "../runtime/channel.ts";
import { Container } from "../runtime/containers/container.ts";
import { render } from "../runtime/render.ts";
import { Struct } from "../runtime/struct.ts";
import { textLength } from "../runtime/text.ts";
import { toAddr, type Value } from "../runtime/value.ts";
import { addressValue } from "../syntax/literals.ts";
import { int64Type } from "../types/constructors.ts";
import { unqualified } from "../types/names.ts";
import { spellType, withArticle } from "../types/spelling.ts";
import { referent, type Type } from "../types/type.ts";
import { parseDuration } from "./time-text.ts";
import { valueOf, variableNamed } from "./variables.ts";

export type Condition = (frame: Frame, thread: VirtualThread) => boolean;

export class BadCondition extends Error {}

interface Term {
  readonly type: Type;
  /** Undefined for an unset field, or one behind a null. Every comparison with that is false. */
  readonly read: (frame: Frame, thread: VirtualThread) => Value | undefined;
}

type Comparable = number | bigint | string | boolean;

const TOKEN = /b?"(?:[^"\\]|\\.)*"|&&|\|\||[=!<>]=|[=!<>()]|[^\s=!<>()&|"]+(?: +(?:[nuµm]?s|min|h)\b)?|\S/g;
const MAX_LENGTH = 500;
const SIZED = new Set<Type["kind"]>(["map", "set", "list", "vector", "channel", "bytes", "string"]);

const COMPARISONS = new Map<string, (a: Comparable, b: Comparable) => boolean>([
  // Loose, so that a number equals a bigint.
  ["==", (a, b) => a == b],
  ["=", (a, b) => a == b],
  ["!=", (a, b) => a != b],
  ["<", (a, b) => a < b],
  ["<=", (a, b) => a <= b],
  [">", (a, b) => a > b],
  [">=", (a, b) => a >= b],
]);

/** Throws `BadCondition`. Testing a condition is never an access. */
export function compileCondition(source: string, routine: Routine, program: Program): Condition {
  if (source.length > MAX_LENGTH) reject(`a condition has at most ${MAX_LENGTH} characters`);
  const tokens = source.match(TOKEN) ?? [];
  let at = 0;
  const accept = (...spellings: string[]): boolean => spellings.includes(tokens[at]) && ++at > 0;
  const word = (): string => tokens[at++] ?? reject("the condition ends too early");

  function either(): Condition {
    const left = both();
    if (!accept("||", "or")) return left;
    const right = either();
    return (frame, thread) => left(frame, thread) || right(frame, thread);
  }

  function both(): Condition {
    const left = single();
    if (!accept("&&", "and")) return left;
    const right = both();
    return (frame, thread) => left(frame, thread) && right(frame, thread);
  }

  function single(): Condition {
    if (accept("!", "not")) {
      const inner = single();
      return (frame, thread) => !inner(frame, thread);
    }
    if (accept("(")) {
      const inner = either();
      return accept(")") ? inner : reject("a closing parenthesis is missing");
    }
    const leftWord = word();
    const left = termOf(leftWord, routine, program);
    const compare = COMPARISONS.get(tokens[at]);
    if (!compare) return left ? (frame, thread) => Boolean(left.read(frame, thread)) : unknown(leftWord, routine);
    at++;
    const rightWord = word();
    const right = termOf(rightWord, routine, program);
    const type = (left ?? right ?? unknown(leftWord, routine)).type;
    if (left && right && left.type.kind !== right.type.kind) {
      reject(
        `${leftWord} is ${withArticle(spellType(left.type))}, and ${rightWord} ${withArticle(spellType(right.type))}`,
      );
    }
    const [a, b] = [sideOf(left, leftWord, type), sideOf(right, rightWord, type)];
    return (frame, thread) => {
      const [first, second] = [a(frame, thread), b(frame, thread)];
      return first !== undefined && second !== undefined && compare(first, second);
    };
  }

  const condition = either();
  return at < tokens.length ? reject(`expected && or || in place of ${tokens[at]}`) : condition;
}

function termOf(path: string, routine: Routine, program: Program): Term | undefined {
  const [name, ...fields] = path.split(".");
  const variable = variableNamed(name, routine, program);
  const whole: Term | undefined = variable && {
    type: variable.type,
    read: (frame, thread) => valueOf(variable, frame, thread),
  };
  return whole && fields.reduce(memberOf, whole);
}

function memberOf({ type, read }: Term, name: string): Term {
  const subject = referent(type);
  const index = subject.kind === "struct" ? subject.fields.findIndex((field) => field.name === name) : -1;
  if (subject.kind === "struct" && index >= 0) {
    const field = (owner: Value | undefined): Value | undefined =>
      owner instanceof Struct ? owner.fields[index] : undefined;
    return { type: subject.fields[index].type, read: (frame, thread) => field(read(frame, thread)) };
  }
  if (name !== "size" || !SIZED.has(subject.kind)) reject(`${withArticle(spellType(subject))} has no field ${name}`);
  return { type: int64Type, read: (frame, thread) => sizeOf(read(frame, thread)) };
}

function sizeOf(value: Value | undefined): number | undefined {
  if (typeof value === "string") return textLength(value);
  if (value instanceof Bytes) return value.length;
  return value instanceof Channel ? value.items.size : value instanceof Container ? value.size : undefined;
}

function sideOf(
  term: Term | undefined,
  word: string,
  type: Type,
): (...at: Parameters<Condition>) => Comparable | undefined {
  if (!term) {
    const value = literalOf(word, type) ?? reject(`${word} is neither a variable nor ${withArticle(spellType(type))}`);
    return () => value;
  }
  return (frame, thread) => {
    const value = term.read(frame, thread);
    if (value === undefined || (typeof value !== "object" && !["port", "enum"].includes(type.kind))) return value;
    return value === null ? "Null" : render(value, type, { maxLength: MAX_LENGTH });
  };
}

function literalOf(word: string, type: Type): Comparable | undefined {
  switch (type.kind) {
    case "int":
    case "double":
      if (/^(-?\d+|0x[\da-f]+)$/i.test(word)) return BigInt(word);
      return Number.isNaN(Number(word)) ? undefined : Number(word);
    case "bool":
      return /^(true|false)$/i.test(word) ? /^t/i.test(word) : undefined;
    case "time":
    case "interval":
      return parseDuration(word);
    case "addr": {
      const bits = /^[\da-f]*[.:][\da-f.:]+$/i.test(word) ? addressValue(word) : undefined;
      return typeof bits === "bigint" ? toAddr(bits) : undefined;
    }
    case "enum":
      return [...type.labels.map(({ name }) => name), "Undef"].find((name) => name === unqualified(word));
    case "port":
    case "net":
      return word.includes("/") ? word : undefined;
    default:
      if (word === "Null" && type.kind === "ref") return word;
      return /^b?".*"$/.test(word) ? word.slice(word.indexOf('"') + 1, -1).replace(/\\(["\\])/g, "$1") : undefined;
  }
}

function unknown(name: string, routine: Routine): never {
  reject(`${unqualified(routine.name)} has no variable ${name}`);
}

function reject(message: string): never {
  throw new BadCondition(message);
}
