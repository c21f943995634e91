import { create } from "zustand";
import type { Stretch } from "../../language/compiler-view/branch.ts";
import type { PhaseId } from "../../language/compiler-view/phases.ts";

interface CompilerView {
  readonly view: "tree" | "scopes" | "imports" | "javascript";
  readonly phase: PhaseId;
  /** What is selected in the editor. */
  readonly selection?: Stretch;
}

/** Outside the components, since the view moves between the dock and the side. */
export const useCompilerView = create<CompilerView>(() => ({ view: "tree", phase: "bodies" }));
