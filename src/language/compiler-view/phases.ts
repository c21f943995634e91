/** One file on its way through the compiler. */
import type { Analysis } from "../../compiler/analysis/analysis.ts";
import { compile, type Phase as Step } from "../../compiler/compile.ts";
import type { Unit } from "../../compiler/unit.ts";
import type { FileQuery, Refusal } from "../project.ts";
import { type Branch, type Row, rowsOf, type Stretch, stretchOf } from "./branch.ts";
import { flatCode } from "./flat-code.ts";
import { scopeTree } from "./scope-tree.ts";
import { syntaxTree } from "./syntax-tree.ts";

export type PhaseId =
  "parse" | "scopes" | "validatePre" | "imports" | "declarations" | "bodies" | "validatePost" | "transform";

export interface PhaseResult {
  readonly rows: readonly Row[];
  /** Those that are known once the phase is over. */
  readonly problems: readonly { readonly message: string; readonly stretch: Stretch }[];
}

const HAS_ERRORS = {
  refusal: "The compiler does not get this far while the module, or one that it imports, has errors.",
};

function phaseAfter(step: Step, analysis: Analysis): PhaseId {
  if (step === "reset") return "parse";
  if (step === "buildScopes") return "scopes";
  if (step !== "resolve") return step;
  return analysis.reached("bodies") ? "bodies" : analysis.reached("declarations") ? "declarations" : "imports";
}

/** The file's tree or its scopes as a phase leaves them, with what that phase has changed marked. */
export function afterPhase(
  query: FileQuery & { readonly phase: PhaseId; readonly view: "tree" | "scopes" },
): PhaseResult | Refusal {
  const { sources, file, phase, view } = query;
  let earlier: Branch[] | undefined;
  let result: PhaseResult | undefined;
  const look = (step: Step, unit: Unit): void => {
    if (result || unit.path() !== file) return;
    const analysis = unit.analysis();
    const lowered = view === "tree" ? unit.lowered() : undefined;
    const branches = lowered
      ? flatCode(lowered, analysis.file)
      : view === "tree"
        ? syntaxTree(analysis)
        : scopeTree(analysis);
    if (phaseAfter(step, analysis) === phase) {
      const problems = analysis
        .diagnostics()
        .filter((diagnostic) => diagnostic.file === analysis.file)
        .map(({ message, span }) => ({ message, stretch: stretchOf(analysis.file, span) }));
      result = { rows: rowsOf(analysis.file, branches, lowered ? undefined : earlier), problems };
    }
    earlier = branches;
  };
  compile([file], { read: (path) => sources.get(path), afterPhase: look });
  return result ?? HAS_ERRORS;
}

export interface GeneratedCode {
  readonly fileName: string;
  /** `source` is the number of the line that it stands for. */
  readonly lines: readonly { readonly text: string; readonly source?: number }[];
  readonly sourceLines: readonly string[];
}

/** The ES module that `hilti compile` writes for the file. */
export function generatedCode({ sources, file }: FileQuery): GeneratedCode | Refusal {
  const [unit] = compile([file], { read: (path) => sources.get(path) }).units;
  const js = unit.codegen().ok ? unit.jsCode() : undefined;
  if (!js?.ok) return HAS_ERRORS;
  const { fileName, code, sourceLines } = js.value;
  return {
    fileName,
    lines: code
      .trimEnd()
      .split("\n")
      .map((text, index) => ({ text, source: sourceLines[index] })),
    sourceLines: unit.analysis().file.text.split(/\r\n?|\n/),
  };
}
