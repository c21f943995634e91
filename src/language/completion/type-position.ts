/** Tells from tokens where a type is due. A declaration that has no name yet leaves nothing in the tree. */
import type { Token } from "../../syntax/token.ts";
import { lastLine } from "../probe.ts";

export type TypePosition =
  /** Of a variable, field, parameter, result or element. */
  | "value"
  /** Inside `ref<>` or `iterator<>`. */
  | "heap"
  /** Behind `type Name =`. */
  | "definition"
  | "packetSource";

const LEADERS = ["local", "global", "const", "declare", "hook", "init", "->"];
const FIELD_LISTS = ["struct", "union", "context"];

/** The innermost bracket that is still open, and the word in front of it. Only braces reach past a line's end. */
function openBracket(tokens: readonly Token[]): { bracket: string; owner?: string } | undefined {
  let open: { bracket: string; owner?: string }[] = [];
  for (const [index, { kind, text }] of tokens.entries()) {
    if (kind === "newline") open = open.filter(({ bracket }) => bracket === "{");
    else if (["(", "<", "{"].includes(text)) open.push({ bracket: text, owner: tokens[index - 1]?.text });
    else if ([")", ">", "}"].includes(text)) open.pop();
  }
  return open.at(-1);
}

export function typePosition(before: readonly Token[]): TypePosition | undefined {
  const line = lastLine(before).map(({ text }) => text);
  const previous = before.findLast(({ kind }) => kind !== "newline")?.text ?? "";
  if (line.length > 0 && LEADERS.includes(previous)) return "value";
  if (line.length === 2 && line[0] === "declare" && previous.startsWith('"')) return "value";
  if (line.length === 3 && line[0] === "type" && previous === "=") return "definition";

  const { bracket, owner = "" } = openBracket(before) ?? {};
  const startsMember = previous === bracket || previous === ",";
  if (bracket === "{")
    return (owner === "overlay" ? previous === ":" : startsMember && FIELD_LISTS.includes(owner)) ? "value" : undefined;
  if (bracket === "(") return startsMember && owner !== "for" ? "value" : undefined;
  if (bracket !== "<" || owner === "int" || !(startsMember || previous === ":")) return undefined;
  if (owner === "iosrc") return "packetSource";
  return owner === "ref" || owner === "iterator" ? "heap" : "value";
}
