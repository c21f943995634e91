import { readFileSync } from "node:fs";
import { parse } from "../syntax/parser.ts";
import { SourceFile } from "../syntax/source.ts";

export const GRAMMAR_TOUR = readFileSync(new URL("grammar-tour.hlt", import.meta.url), "utf8");

export function parseText(text: string) {
  return parse(new SourceFile("main.hlt", text));
}

/** A tree without its positions, for comparing two spellings of one module. */
export function shapeOf(node: unknown): string {
  return JSON.stringify(node, (key, value) =>
    key === "span" ? undefined : typeof value === "bigint" ? `${value}` : value,
  );
}
