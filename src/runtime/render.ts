/** The text of a value, as `Hilti::print`, `%s` and `string.join` give it. Rendering is never an access. */
import type { Type } from "../types/type.ts";
import { RAW_BYTE } from "./charsets.ts";
import { raise } from "./exception.ts";
import type { OpenFiles } from "./file.ts";
import { DEFAULT_LIMITS, type Limits } from "./limits.ts";
import { TextBuilder } from "./text-builder.ts";
import { type Pieces, piecesOf, placeholderName } from "./text-pieces.ts";
import { isTuple, type Value } from "./value.ts";

export interface RenderOptions {
  readonly limits?: Limits;
  /** A longer text is cut here and ends in an ellipsis. The rest of the value is not looked at. */
  readonly maxLength?: number;
}

const BEYOND_ASCII = /[^\0-\x7f]/u;
const RUNS_BEYOND_ASCII = /([^\0-\x7f]+)/;

export function render(value: Value, type: Type, { limits = DEFAULT_LIMITS, maxLength }: RenderOptions = {}): string {
  const builder = new TextBuilder(limits);
  renderInto(builder, value, type, maxLength);
  const text = builder.toString();
  if (maxLength === undefined || text.length <= maxLength) return text;
  return `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Stops once the builder holds more than `enough`. It keeps its own stack, so a chain of any length is fine. */
export function renderInto(builder: TextBuilder, root: Value, rootType: Type, enough = Infinity): void {
  const rootPieces = piecesOf(root, rootType);
  if (typeof rootPieces === "string") return builder.add(rootPieces);

  const stack: { readonly value: Value; readonly pieces: Pieces }[] = [{ value: root, pieces: rootPieces }];
  const inProgress = new Set<Value>([root]);
  for (let top = stack.at(-1); top && builder.length <= enough; top = stack.at(-1)) {
    const next = top.pieces.next();
    if (next.done) {
      inProgress.delete(top.value);
      stack.pop();
    } else if (typeof next.value === "string") builder.add(next.value);
    else {
      const { value, type } = next.value;
      // A tuple has no identity: a cycle shows at the object that it runs through.
      const pieces = inProgress.has(value) && !isTuple(value) ? "[...recursion...]" : piecesOf(value, type);
      if (typeof pieces === "string") builder.add(pieces);
      else {
        inProgress.add(value);
        stack.push({ value, pieces });
      }
    }
  }
}

/** What `Hilti::print` writes for a value: ASCII, but for any byte that is not valid UTF-8. */
function printText(value: Value, type: Type, limits = DEFAULT_LIMITS): string {
  const name = placeholderName(value, type);
  const text = name === undefined ? render(value, type, { limits }) : `<${name}>`;
  if (!BEYOND_ASCII.test(text)) return text;
  const builder = new TextBuilder(limits);
  for (const [index, run] of text.split(RUNS_BEYOND_ASCII).entries()) {
    if (index % 2 === 0) builder.add(run);
    else for (const character of run) builder.add(escapeCharacter(character));
  }
  return builder.toString();
}

function escapeCharacter(character: string): string {
  if (RAW_BYTE.test(character)) return character;
  const digits = (character.codePointAt(0) ?? 0).toString(16);
  return digits.length <= 4 ? `\\u${digits.padStart(4, "0")}` : `\\U${digits.padStart(8, "0")}`;
}

/** `Hilti::print`. A string that is not valid UTF-8 is written up to the bad byte, and then raises ValueError. */
export function print(files: OpenFiles, value: Value, type: Type, newline: boolean, limits: Limits): void {
  const text = printText(value, type, limits);
  const invalid = text.search(BEYOND_ASCII);
  if (invalid < 0) return files.print("stdout", newline ? `${text}\n` : text);
  files.print("stdout", text.slice(0, invalid));
  raise("ValueError", "the string holds a byte that is not valid UTF-8");
}
