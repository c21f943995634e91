// A lesson's Markdown becomes React nodes, and never HTML. Tags stay text, and an image is only its description.

import { Fragment, type ReactNode } from "react";
import type { MarkedToken } from "marked";
import type { Prose } from "../../debugger/lessons/lesson.ts";
import { isKnownToken } from "../../debugger/lessons/outline.ts";
import { CodeView } from "../editor/CodeView.tsx";

const MAX_DEPTH = 20;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0" }));
const BLANK_BEFORE_UNIT = /(?<=\d)\s(?=(m?s|min)\b)/g;
/** Another site, or another lesson or example of this one. */
const SAFE_LINK = /^(https?:\/\/|#(lesson|example)=)/;

export function Markdown({ prose }: { readonly prose: Prose }): ReactNode {
  return nodesOf(prose, 0);
}

function nodesOf(prose: Prose, depth: number): ReactNode {
  return prose
    .filter(isKnownToken)
    .map((token, index) => <Fragment key={index}>{depth > MAX_DEPTH ? token.raw : nodeOf(token, depth)}</Fragment>);
}

function nodeOf(token: MarkedToken, depth: number): ReactNode {
  const inside = ({ tokens }: { tokens: Prose }): ReactNode => nodesOf(tokens, depth + 1);
  switch (token.type) {
    case "paragraph":
      return <p>{inside(token)}</p>;
    case "heading":
      return <h4>{inside(token)}</h4>;
    case "blockquote":
      return <blockquote>{inside(token)}</blockquote>;
    case "strong":
      return <strong>{inside(token)}</strong>;
    case "em":
      return <em>{inside(token)}</em>;
    case "del":
      return <del>{inside(token)}</del>;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      if (token.lang === "hilti") return <CodeView text={token.text} label="Sample" lineNumbers={false} />;
      return <pre>{token.text}</pre>;
    case "list": {
      const items = token.items.map((item, index) => <li key={index}>{inside(item)}</li>);
      return token.ordered ? <ol start={token.start || undefined}>{items}</ol> : <ul>{items}</ul>;
    }
    case "table":
      return (
        <table>
          <tbody>
            {[token.header, ...token.rows].map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, at) =>
                  row === 0 ? <th key={at}>{inside(cell)}</th> : <td key={at}>{inside(cell)}</td>,
                )}
              </tr>
            ))}
          </tbody>
        </table>
      );
    case "link":
      if (!SAFE_LINK.test(token.href)) return inside(token);
      return (
        <a href={token.href} target={token.href.startsWith("#") ? undefined : "_blank"} rel="noreferrer">
          {inside(token)}
        </a>
      );
    case "text":
      if (token.tokens) return nodesOf(token.tokens, depth + 1);
      return token.text
        .replace(/&(\w+);/g, (whole, name: string) => ENTITIES.get(name) ?? whole)
        .replace(BLANK_BEFORE_UNIT, "\u00a0");
    case "image":
    case "escape":
      return token.text;
    case "br":
      return <br />;
    case "hr":
      return <hr />;
    case "space":
    case "def":
      return null;
    default:
      return token.raw;
  }
}
