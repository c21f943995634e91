/** Cuts a lesson's Markdown into sections, and takes the blocks that mean something out of their prose. */
import { Lexer, type MarkedToken, type Token } from "marked";
import { BadLesson, type Listing } from "./lesson.ts";

export interface Block extends Listing {
  /** `program`, `starter`, `check`, `solution`, `debugger`, `output` or `base64`. */
  readonly role: string;
  /** What follows the role on the opening line. */
  readonly argument: string;
}

export interface Section {
  readonly line: number;
  readonly title: string;
  readonly prose: Token[];
  readonly blocks: Block[];
  /** Under a `##` heading, its `###` sections. */
  readonly parts: Section[];
}

const ROLE = /^(?:hilti +(\S+)|(debugger|output|base64)\b)(.*)/;

/** No extension is in use, so every token is one of marked's own. */
export function isKnownToken(token: Token): token is MarkedToken {
  return "raw" in token;
}

function tokensOf(markdown: string, line: number): MarkedToken[] {
  try {
    return Lexer.lex(markdown).filter(isKnownToken);
  } catch {
    throw new BadLesson(line, "the Markdown below is nested too deeply to be read");
  }
}

/** `firstLine` is the line of the file on which the Markdown starts. */
export function outline(markdown: string, firstLine: number): { head: Section; pages: Section[] } {
  const sections: Section[] = [];
  let current: Section | undefined;
  let [offset, line] = [0, firstLine];
  for (const token of tokensOf(markdown, firstLine)) {
    const start = Math.max(markdown.indexOf(token.raw, offset), offset);
    line += markdown.slice(offset, start).split("\n").length - 1;
    offset = start;
    if (token.type === "space") continue;
    const depth = token.type === "heading" ? token.depth : Infinity;
    if (!current && depth !== 1) break;
    if (current && depth === 1) throw new BadLesson(line, "a lesson has one # heading; a page starts with ##");
    const [, hiltiRole, role = hiltiRole, argument] = (token.type === "code" && ROLE.exec(token.lang ?? "")) || [];
    if (token.type === "heading" && depth <= 3) {
      if (token.text === "") throw new BadLesson(line, "this heading is empty");
      current = { line, title: token.text, prose: [], blocks: [], parts: [] };
      (depth === 3 ? sections[sections.length - 1].parts : sections).push(current);
    } else if (token.type === "code" && role) {
      current?.blocks.push({ role, argument: argument.trim(), line: line + 1, text: `${token.text}\n` });
    } else current?.prose.push(token);
    if (markdown.startsWith(token.raw, offset)) {
      line += token.raw.split("\n").length - 1;
      offset += token.raw.length;
    }
  }
  if (sections.length === 0) throw new BadLesson(line, "the title must come first, as in “# Timers”");
  return { head: sections[0], pages: sections.slice(1) };
}

/** The section's block for each of the roles, in their order. It must have no others. */
export function blocksOf({ title, blocks }: Section, ...roles: string[]): (Block | undefined)[] {
  for (const [index, { role, line }] of blocks.entries()) {
    if (!roles.includes(role)) throw new BadLesson(line - 1, `“${title}” cannot have a ${role} block`);
    if (blocks.findIndex((other) => other.role === role) < index)
      throw new BadLesson(line - 1, `“${title}” has a ${role} block already`);
  }
  return roles.map((role) => blocks.find((block) => block.role === role));
}

/** The section's parts for each of the words that a heading may start with, in their order. It must have no others. */
export function partsOf({ parts }: Section, ...words: string[]): Section[][] {
  const wordOf = ({ title }: Section): string => title.split(":")[0];
  const stray = parts.find((part) => !words.includes(wordOf(part)));
  if (stray) {
    const allowed = words.length > 0 ? `here it is one of ${words.join(", ")}` : "none can stand before the first page";
    throw new BadLesson(stray.line, `a ### heading has a meaning, and ${allowed}; use #### for others`);
  }
  return words.map((word) => parts.filter((part) => wordOf(part) === word));
}
