import type { Location } from "../runtime/exception.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";

/** The sources have errors. The message shows them all, as the command would. */
export class CompileError extends Error {
  override readonly name = "CompileError";

  /** `diagnostics` includes the warnings. */
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(
      diagnostics
        .filter(({ severity }) => severity === "error")
        .map(renderDiagnostic)
        .join("\n"),
    );
  }
}

/** After `abort` and `limit`, the instance takes no more calls. */
export type FailureKind = "exception" | "unfinished" | "abort" | "limit";

export interface FailureDetails {
  /** The qualified type of an uncaught exception. */
  readonly exception?: string;
  readonly location?: Location;
}

/** HILTI code did not get to its end. */
export class HiltiError extends Error {
  override readonly name = "HiltiError";
  readonly exception?: string;
  readonly location?: Location;

  constructor(
    readonly kind: FailureKind,
    message: string,
    { exception, location }: FailureDetails = {},
  ) {
    super(location ? `${message} (from ${location.file}:${location.line})` : message);
    this.exception = exception;
    this.location = location;
  }
}
