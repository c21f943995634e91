import { CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { isError, useProblems } from "../debug/problems.ts";
import { revealSource } from "../editor/places.ts";
import { Message } from "../ui/Message.tsx";
import type { Problem } from "../worker/problems.ts";
import { countText } from "../../debugger/count-text.ts";
import "./problems.css";

const MOST_LISTED = 200;

export function revealProblem({ file, line, column }: Problem): void {
  revealSource({ file, line, column });
}

export default function Problems(): ReactNode {
  const { problems, sources } = useProblems();
  if (problems.length === 0) return <p className="problems muted">{sources ? "No problems." : "Not checked yet."}</p>;
  const errorsFirst = problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  return (
    <ul className="problems">
      {errorsFirst.slice(0, MOST_LISTED).map((problem, index) => (
        <li key={index}>
          <button type="button" data-severity={problem.severity} onClick={() => revealProblem(problem)}>
            {isError(problem) ? (
              <CircleX role="img" aria-label="Error" />
            ) : (
              <TriangleAlert role="img" aria-label="Warning" />
            )}
            <span className="problem-message">
              <Message text={problem.message} />
            </span>
            <span className="mono muted">
              {problem.file}:{problem.line}:{problem.column}
            </span>
          </button>
        </li>
      ))}
      {problems.length > MOST_LISTED && <li className="muted">and {countText(problems.length - MOST_LISTED)} more</li>}
    </ul>
  );
}

export function ProblemCount(): ReactNode {
  const problems = useProblems((state) => state.problems);
  if (problems.length === 0) return null;
  return (
    <span className="problem-count" data-severity={problems.some(isError) ? "error" : "warning"}>
      {countText(problems.length)}
    </span>
  );
}
