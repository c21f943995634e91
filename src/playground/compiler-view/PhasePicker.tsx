import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { PhaseId } from "../../language/compiler-view/phases.ts";
import { IconButton } from "../ui/Button.tsx";
import { useCompilerView } from "./state.ts";

/** The titles are the methods of a `Unit`. */
const PHASES: readonly { readonly id: PhaseId; readonly title: string; readonly doc: string }[] = [
  { id: "parse", title: "fromSource", doc: "The text becomes a tree. No name means anything yet." },
  { id: "scopes", title: "buildASTScopes", doc: "Each declared name is entered in its scope, still without a type." },
  { id: "validatePre", title: "validateASTPre", doc: "Checks what needs no types. It adds only problems." },
  { id: "imports", title: "resolveAST: imports", doc: "Imported modules are loaded, and their names come into view." },
  {
    id: "declarations",
    title: "resolveAST: declarations",
    doc: "Globals, constants, types and functions get their types.",
  },
  {
    id: "bodies",
    title: "resolveAST: bodies",
    doc: "Each name finds its declaration, and each instruction its overload.",
  },
  { id: "validatePost", title: "validateASTPost", doc: "Checks what needs types. It adds only problems." },
  { id: "transform", title: "transformAST", doc: "The tree is lowered to the flat code that the machine runs." },
];

function choose(index: number): void {
  if (PHASES[index]) useCompilerView.setState({ phase: PHASES[index].id });
}

export function PhasePicker(): ReactNode {
  const index = useCompilerView(({ phase }) => PHASES.findIndex(({ id }) => id === phase));
  return (
    <>
      <div className="compiler-phase">
        <IconButton
          label="Earlier phase"
          icon={<ChevronLeft />}
          aria-disabled={index === 0}
          onClick={() => choose(index - 1)}
        />
        <select
          className="field"
          aria-label="After phase"
          value={index}
          onChange={({ target }) => choose(target.selectedIndex)}
        >
          {PHASES.map(({ id, title }, position) => (
            <option key={id} value={position}>
              {position + 1}. {title}
            </option>
          ))}
        </select>
        <IconButton
          label="Later phase"
          icon={<ChevronRight />}
          aria-disabled={index === PHASES.length - 1}
          onClick={() => choose(index + 1)}
        />
      </div>
      <p className="compiler-phase-doc">{PHASES[index].doc}</p>
    </>
  );
}
