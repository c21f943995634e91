import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { highlight } from "./highlight.ts";
import { Tokens } from "./Tokens.tsx";
import "./code-view.css";

interface CodeViewProps {
  readonly text: string;
  /** The accessible name. */
  readonly label: string;
  readonly currentLine?: number;
  readonly lineNumbers?: boolean;
}

/** Every line is an element, so a huge file would hold the page up. */
const MOST_LINES = 2000;
const MOST_CHARACTERS = 200_000;

/** Highlighted, read-only HILTI that needs no Monaco. */
export function CodeView({ text, label, currentLine, lineNumbers = true }: CodeViewProps): ReactNode {
  const lines = useMemo(() => {
    const shown = text.slice(0, MOST_CHARACTERS).split("\n", MOST_LINES).join("\n");
    return highlight(shown === text ? text : `${shown}\n# The editor shows the rest.`);
  }, [text]);
  const view = useRef<HTMLPreElement>(null);

  useEffect(() => {
    const line = view.current?.querySelector<HTMLElement>("[aria-current]");
    if (!view.current || !line) return;
    // `scrollIntoView` would also scroll a page that embeds this one.
    const { scrollTop, clientHeight } = view.current;
    const onView = line.offsetTop >= scrollTop && line.offsetTop + line.offsetHeight <= scrollTop + clientHeight;
    if (!onView) view.current.scrollTop = line.offsetTop - clientHeight / 2;
  }, [currentLine, text]);

  return (
    <pre ref={view} className="code-view" data-line-numbers={lineNumbers} role="group" aria-label={label} tabIndex={0}>
      <code>
        {lines.map((tokens, index) => (
          <span key={index} className="code-line" aria-current={index + 1 === currentLine ? "step" : undefined}>
            <Tokens tokens={tokens} />
            {"\n"}
          </span>
        ))}
      </code>
    </pre>
  );
}
