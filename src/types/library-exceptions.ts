/** The exception types of module `Hilti`, and which handler catches what. */
import { define, stringType } from "./constructors.ts";
import type { ExceptionType } from "./type.ts";

export const rootException: ExceptionType = define({ kind: "exception", name: "Hilti::Exception" });

const WITH_ARGUMENT = [
  "DivisionByZero",
  "IndexError",
  "WouldBlock",
  "NoHookResult",
  "ValueError",
  "Yield",
  "UndefinedValue",
  "AssertionError",
  "InternalError",
] as const;

// Declared without an argument, though the machine gives some of them a text when it raises them.
const WITHOUT_ARGUMENT = [
  "OverlayNotAttached",
  "IOSrcExhausted",
  "NoThreadContext",
  "ConversionError",
  "PatternError",
  "IOError",
  "TypeError",
  "NotImplemented",
  "CloningNotSupported",
  "InvalidIterator",
  "Underflow",
  "WrongArguments",
  "OSError",
  "TimerAlreadyScheduled",
  "TimerNotScheduled",
  "NoTimerManager",
  "NoThreading",
  "ThreadException",
  "Termination",
  "ProfilerMismatch",
  "ProfilerUnknown",
  "IOSrcError",
  "OutOfMemory",
  "NullReference",
] as const;

export type ExceptionName = (typeof WITH_ARGUMENT)[number] | (typeof WITHOUT_ARGUMENT)[number];

function declare(name: string, hasArgument: boolean): [string, ExceptionType] {
  const parent = name === "OutOfMemory" ? undefined : rootException;
  return [
    name,
    define({ kind: "exception", name: `Hilti::${name}`, argument: hasArgument ? stringType : undefined, parent }),
  ];
}

const DECLARED = Object.fromEntries([
  ...WITH_ARGUMENT.map((name) => declare(name, true)),
  ...WITHOUT_ARGUMENT.map((name) => declare(name, false)),
]);

/** By unqualified name, with the other spellings that the manual and the original use. */
export const LIBRARY_EXCEPTIONS: ReadonlyMap<string, ExceptionType> = new Map([
  ["Exception", rootException],
  ...Object.entries(DECLARED),
  ["DecodingError", DECLARED.ConversionError],
  ["NulLReference", DECLARED.NullReference],
]);

export function libraryException(name: ExceptionName): ExceptionType {
  return DECLARED[name];
}

/** Whether `type` is `ancestor` or descends from it. */
export function derivesFrom(type: ExceptionType, ancestor: ExceptionType): boolean {
  for (let next: ExceptionType | undefined = type; next; next = next.parent) {
    if (next.name === ancestor.name) return true;
  }
  return false;
}
