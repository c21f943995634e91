import type { SourceFile, Span } from "./source.ts";

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly file: SourceFile;
  readonly span: Span;
  readonly fixes?: readonly QuickFix[];
}
