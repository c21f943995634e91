import type { ComponentProps, ReactNode } from "react";
import type { GeneratedCode } from "../../language/compiler-view/phases.ts";
import type { FileQuery, Refusal } from "../../language/project.ts";
import { callService } from "../debug/use-view.ts";
import { highlightLine } from "../editor/highlight.ts";
import { Tokens } from "../editor/Tokens.tsx";
import { highlightJavaScript } from "./highlight-javascript.ts";
import { useChoice } from "./linking.ts";
import { RowList } from "./RowList.tsx";
import { useCompilerView } from "./state.ts";
import { useAnswer } from "./use-answer.ts";

const LONGEST_LINE = 400;

const ask = (query: FileQuery): Promise<GeneratedCode | Refusal> => callService("generatedCode", query);

function SourceText({ text }: { readonly text: string }): ReactNode {
  return <Tokens tokens={highlightLine(text.trim().slice(0, LONGEST_LINE), false).tokens} />;
}

/** Each line of JavaScript beside the line of HILTI that it stands for. */
export function GeneratedCodeView(): ReactNode {
  const answer = useAnswer(ask);
  const cursorLine = useCompilerView((state) => state.selection?.line);
  const [chosen, choose] = useChoice<number>();
  if (!answer) return null;
  if ("refusal" in answer) return <p className="compiler-remark">{answer.refusal}</p>;

  const { fileName, lines, sourceLines } = answer;
  const active = chosen ?? lines.findIndex(({ source }) => source !== undefined && source === cursorLine);
  const linkedLine = lines[active]?.source;
  const onChoose = (index: number): void => {
    const line = lines[index].source;
    choose(index, line ? { line, column: 1, endLine: line, endColumn: sourceLines[line - 1].length + 1 } : undefined);
  };
  const row = (index: number): ComponentProps<"div"> => {
    const { text, source } = lines[index];
    const startsRun = source !== undefined && source !== lines[index - 1]?.source;
    return {
      "aria-selected": index === active || (source !== undefined && source === linkedLine),
      className: startsRun ? "compiler-run" : undefined,
      children: (
        <>
          <span className="compiler-line">{startsRun && source}</span>{" "}
          <span className="compiler-source">{startsRun && <SourceText text={sourceLines[source - 1] ?? ""} />}</span>{" "}
          <span>
            <Tokens tokens={highlightJavaScript(text.slice(0, LONGEST_LINE))} />
            {text.length > LONGEST_LINE && "…"}
          </span>
        </>
      ),
    };
  };
  return <RowList role="listbox" label={fileName} count={lines.length} active={active} onChoose={onChoose} row={row} />;
}
