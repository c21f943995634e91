/** The package's public interface. docs/library.md describes it. */
export {
  check,
  compile,
  type CompileOptions,
  type HiltiProgram,
  type RunResult,
  type Sources,
} from "./library/compile.ts";
export type { RunOptions } from "./library/embedded-host.ts";
export { CompileError, type FailureKind, HiltiError } from "./library/errors.ts";
export { type HostFunction, raiseException } from "./library/host-functions.ts";
export type { Call, Instance } from "./library/instance.ts";
export type { SharedBytes } from "./library/shared-bytes.ts";
export type { Handle, HostValue } from "./runtime/host-values.ts";
export type { Limits } from "./runtime/limits.ts";

export type { JsCode } from "./codegen/modules/es-module.ts";
export type { LinkerMetaData } from "./codegen/modules/metadata.ts";
export { type CacheIndex, Context, type Options } from "./compiler/context.ts";
export type { MetaDataReading } from "./compiler/generated.ts";
export { hiltiPlugin, type Plugin } from "./compiler/plugin.ts";
export type { Result } from "./compiler/result.ts";
export { ASTState, Unit } from "./compiler/unit.ts";

export type { Diagnostic, QuickFix, TextEdit } from "./syntax/diagnostic.ts";
export { renderDiagnostic } from "./syntax/render-diagnostic.ts";
export { type Position, SourceFile, type Span } from "./syntax/source.ts";
export type { Module } from "./syntax/tree.ts";
