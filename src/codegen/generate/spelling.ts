/** Writes a program's names and values into JavaScript, such that none of them can be taken for code or markup. */
import { isTuple, type Value } from "../../runtime/value.ts";

/** What could end a comment, a line or a script element, or is not fit to be shown. */
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]|<(?=[/!]|script)|(?<=\*)\//giu;

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** For a comment, or for JSON, in which the escapes mean what they replace. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (found) => found.split("").map(escapeUnit).join(""));
}

export function quoted(text: string): string {
  return harmless(JSON.stringify(text));
}

/** Takes any value that a lowered constant can hold. */
export function literal(value: Value): string {
  if (isTuple(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "object" && value !== null) throw new Error("an object has no literal");
  return Object.is(value, -0) ? "-0" : String(value);
}

// prettier-ignore
const RESERVED = new Set([
  "arguments", "await", "break", "case", "catch", "class", "const", "continue", "debugger", "default", "delete", "do",
  "else", "enum", "eval", "export", "extends", "false", "finally", "for", "function", "if", "implements", "import",
  "in", "instanceof", "interface", "let", "new", "null", "package", "private", "protected", "public", "return",
  "static", "super", "switch", "this", "throw", "true", "try", "typeof", "var", "void", "while", "with", "yield",
  "async", "undefined", "NaN", "Infinity", "BigInt", "Math", "Number", "Object", "__proto__",
]);

/** It may be a reserved word. */
export function asIdentifier(name: string): string {
  return name.replace(/\P{ID_Continue}+/gu, "_").replace(/^(?![\p{ID_Start}_])/u, "_");
}

/** Hands out identifiers that are as close to the wanted names as they can be. */
export class Namer {
  private readonly taken = new Set<string>();
  private readonly nextSuffix = new Map<string, number>();

  constructor(private readonly isTakenElsewhere: (name: string) => boolean = () => false) {}

  has(name: string): boolean {
    return this.taken.has(name) || RESERVED.has(name) || this.isTakenElsewhere(name);
  }

  claim(wanted: string): string {
    const stem = asIdentifier(wanted);
    let name = stem;
    while (this.has(name)) {
      const suffix = this.nextSuffix.get(stem) ?? 2;
      this.nextSuffix.set(stem, suffix + 1);
      name = `${stem}_${suffix}`;
    }
    this.taken.add(name);
    return name;
  }
}
