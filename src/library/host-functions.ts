import type { NativeFunction } from "../program/program.ts";
import { Fault, raise } from "../runtime/exception.ts";
import { fromHost, type HostValue, toHost } from "../runtime/host-values.ts";
import { LimitReached } from "../runtime/limits.ts";
import type { ExceptionName } from "../types/library-exceptions.ts";

/** A method's parameters are compared loosely, so a function may declare the types that its HILTI signature gives it. */
export type HostFunction = { call(...args: HostValue[]): unknown }["call"];

/** For host functions: raises one of the built-in exceptions in the HILTI code that made the call. */
export function raiseException(name: ExceptionName, message: string): never {
  raise(name, message, { argument: message });
}

export function nativesOf(functions: Readonly<Record<string, HostFunction>>): Map<string, NativeFunction> {
  return new Map(Object.entries(functions).map(([name, implementation]) => [name, asNative(name, implementation)]));
}

function asNative(name: string, implementation: HostFunction): NativeFunction {
  return (args, { parameters, result }, { heap }) => {
    try {
      const returned = implementation(...args.map((argument, index) => toHost(argument, parameters[index].type, heap)));
      return result.kind === "void" ? undefined : fromHost(returned, result, heap, "its result");
    } catch (thrown) {
      if (thrown instanceof Fault || thrown instanceof LimitReached) throw thrown;
      // Anything else would tear through the machine and leave it in the middle of a step.
      raiseException("InternalError", `${name} failed: ${thrown instanceof Error ? thrown.message : String(thrown)}`);
    }
  };
}
