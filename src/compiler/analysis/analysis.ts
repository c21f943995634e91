import type { LoweredModule } from "../../program/lowered.ts";
import type { Diagnostic, QuickFix } from "../../syntax/diagnostic.ts";
import type { SourceFile, Span } from "../../syntax/source.ts";
import type * as tree from "../../syntax/tree.ts";
import { define, voidType } from "../../types/constructors.ts";
import { unqualified } from "../../types/names.ts";
import type { FunctionType, StructType, Type } from "../../types/type.ts";
import type { Checked, InstructionUse } from "./checked.ts";
import type { AnySymbol, Definition, Routine, Scope } from "./symbols.ts";

/** How far the work on a module has come. `declarations` is all that other modules need of it. */
const STAGES = ["parsed", "scopes", "imports", "declarations", "bodies", "validated"] as const;
type Stage = (typeof STAGES)[number];

/** How a line starts that surely declares nothing. */
const INSTRUCTION_LINE = /^\s*(?:\w+\s*=\s*[a-z]|\w+\.\w|call\s|\w+::\w+\s*\()/i;

/** One place where a name stands for a symbol. */
export interface Reference {
  /** Without any qualifier, and for a field's name without its quotes. */
  readonly span: Span;
  readonly symbol: AnySymbol;
  readonly isDefinition: boolean;
}

const PROCEDURE_TYPE: FunctionType = define({
  kind: "function",
  result: voidType,
  parameters: [],
  isHook: false,
});

export function newRoutine(qualifiedName: string, declaration?: tree.FunctionDeclaration): Routine {
  return {
    declaration,
    qualifiedName,
    variables: [],
    locals: new Map(),
    labels: new Map(),
    type: PROCEDURE_TYPE,
    body: [],
  };
}

/** The side tables of one module: all that the phases learn about its tree. They fill up whatever errors it has. */
export class Analysis {
  readonly name: string;
  /** The module's scope, the root of all others. Its routine is the module-level code. */
  readonly scope: Scope;
  /** The scope of each function, hook body and nested body. */
  readonly scopes = new Map<tree.FunctionDeclaration | tree.Body, Scope>();
  /** The symbol that each declaration, label, handler and loop introduces, even if its name was taken. */
  readonly declared = new Map<tree.Item | tree.Statement | tree.Parameter | tree.Handler, AnySymbol>();
  readonly references: Reference[] = [];
  /** Before coercion. */
  readonly expressionTypes = new Map<tree.Expression, Type>();
  readonly writtenTypes = new Map<tree.TypeExpression, Type>();
  /** The overload chosen for each instruction that has one. A call of a `Hilti::` function has that function's record. */
  readonly overloads = new Map<tree.Instruction | tree.Assignment, InstructionUse>();
  /** Those, and the ones that constructors stand for. */
  readonly uses: InstructionUse[] = [];
  /** The imported modules, by the name in their `module` line. Several may have one name. */
  readonly imports = new Map<string, Analysis[]>();
  readonly exports = new Set<string>();
  /** The names in `import` lines whose module could not be loaded. */
  readonly failedImports = new Set<string>();
  /** Work that needs every declaration's type, and waits until they are known. */
  readonly postponed: (() => void)[] = [];
  /** The defaults of its fields and parameters. */
  readonly defaults: Checked[] = [];
  threadContext?: StructType;
  lowered?: LoweredModule;

  private stage: Stage = "parsed";
  private readonly reported = new Map<string, Diagnostic>();
  private readonly reworded = new Map<number, Diagnostic>();
  private errors: number;
  private readonly brokenLines = new Set<number>();
  private readonly brokenWords = new Set<string>();

  constructor(
    readonly file: SourceFile,
    readonly module: tree.Module,
    private readonly syntaxDiagnostics: readonly Diagnostic[],
  ) {
    this.name = module.name.text;
    this.scope = {
      kind: "module",
      span: { start: 0, end: Math.max(file.text.length, module.span.end) },
      analysis: this,
      routine: newRoutine(`${this.name}::<module>`),
      children: [],
      symbols: new Map(),
    };
    for (const { severity, span } of syntaxDiagnostics) {
      if (severity === "error") this.brokenLines.add(this.lineOf(span));
    }
    for (const line of this.brokenLines) {
      const text = file.lineText(line);
      if (!INSTRUCTION_LINE.test(text)) for (const [word] of text.matchAll(/@?\w+/g)) this.brokenWords.add(word);
      // A label that lacks its `@`.
      this.brokenWords.add(`@${text.split(":")[0].trim()}`);
    }
    this.errors = this.brokenLines.size;
  }

  reached(stage: Stage): boolean {
    return STAGES.indexOf(this.stage) >= STAGES.indexOf(stage);
  }

  advanceTo(stage: Stage): void {
    this.stage = stage;
  }

  /** This module and all that it imports, directly or not. The search does not go into or past those that `skip` picks. */
  withImports(skip?: (imported: Analysis) => boolean): Analysis[] {
    const found = new Set<Analysis>([this]);
    for (const { imports } of found) {
      for (const imported of [...imports.values()].flat()) if (!skip?.(imported)) found.add(imported);
    }
    return [...found];
  }

  whenDeclared(work: () => void): void {
    if (this.reached("declarations")) work();
    else this.postponed.push(work);
  }

  lineOf(span: Span): number {
    return this.file.positionAt(span.start).line;
  }

  scopeOf(node: tree.FunctionDeclaration | tree.Body): Scope {
    return this.scopes.get(node) ?? this.scope;
  }

  /** The innermost scope around an offset. */
  scopeAt(offset: number): Scope {
    let scope = this.scope;
    for (;;) {
      const inner = scope.children.find(({ span }) => span.start <= offset && offset <= span.end);
      if (!inner) return scope;
      scope = inner;
    }
  }

  /** The name that an offset is in, or just behind. */
  referenceAt(offset: number): Reference | undefined {
    return this.references.find(({ span }) => span.start <= offset && offset <= span.end);
  }

  definitionOf(name: tree.Name): Definition {
    return { file: this.file, span: unqualifiedSpan(name) };
  }

  refer(name: tree.Name, symbol: AnySymbol, isDefinition = false): void {
    this.references.push({ span: unqualifiedSpan(name), symbol, isDefinition });
  }

  error(span: Span, message: string, fixes?: readonly QuickFix[]): void {
    this.report({ severity: "error", message, file: this.file, span, fixes });
  }

  warn(span: Span, message: string): void {
    this.report({ severity: "warning", message, file: this.file, span });
  }

  /** Drops repeats, and whatever is said about a line that already has a syntax error. */
  report(diagnostic: Diagnostic): void {
    const { file, span, message, severity } = diagnostic;
    const key = `${file.path}:${span.start}:${message}`;
    if (this.reported.has(key) || (file === this.file && this.brokenLines.has(this.lineOf(span)))) return;
    this.reported.set(key, diagnostic);
    if (severity === "error") this.errors++;
  }

  /** Puts one error in the place of all that is said about a faulty line. */
  reword(span: Span, message: string, fixes?: readonly QuickFix[]): void {
    this.reworded.set(this.lineOf(span), { severity: "error", message, file: this.file, span, fixes });
  }

  /** Whether a line that did not parse may have been meant to declare this name. */
  mayBeLost(name: string): boolean {
    return name.split("::").some((part) => part !== "Hilti" && this.brokenWords.has(part));
  }

  hasErrors(): boolean {
    return this.errors > 0;
  }

  errorCount(): number {
    return this.errors;
  }

  diagnostics(): Diagnostic[] {
    const foreign = ({ file }: Diagnostic): number => Number(file !== this.file);
    const kept = [...this.syntaxDiagnostics, ...this.reported.values()].filter(
      ({ file, span }) => file !== this.file || !this.reworded.has(this.lineOf(span)),
    );
    return [...kept, ...this.reworded.values()].sort((a, b) => foreign(a) - foreign(b) || a.span.start - b.span.start);
  }
}

function unqualifiedSpan({ text, span }: tree.Name): Span {
  return text.includes(":") ? { start: span.end - unqualified(text).length, end: span.end } : span;
}
