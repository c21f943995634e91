/** The rules for types that can only be checked once every struct and union has its fields. */
import { MAX_NESTING } from "../../syntax/limits.ts";
import { spellType } from "../../types/spelling.ts";
import type { ClassifierType, Kind, Type, UnionType } from "../../types/type.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { quoted } from "../analysis/wording.ts";

const MATCHABLE: readonly Kind[] = ["int", "bool", "addr", "net", "port", "invalid"];

export function checkTypes(analysis: Analysis): void {
  const depths = new Map<Type, number>();
  for (const [written, type] of analysis.writtenTypes) {
    if (written.kind === "namedType") continue;
    const problem =
      type.kind === "classifier" ? ruleProblem(type) : type.kind === "union" ? unionProblem(type, depths) : undefined;
    if (problem) analysis.error(written.span, problem);
  }
}

function ruleProblem({ rule }: ClassifierType): string | undefined {
  if (rule.kind !== "struct")
    return `a classifier's rules are structs, written without \`ref\`, but this is ${quoted(rule)}`;
  const field = rule.fields.find(
    ({ type }) => !MATCHABLE.includes(type.kind) && !(type.kind === "ref" && type.to.kind === "bytes"),
  );
  return (
    field &&
    `a classifier matches only int, bool, addr, net, port and ref<bytes>, but the field \`${field.name}\` is ${quoted(field.type)}`
  );
}

function unionProblem(union: UnionType, depths: Map<Type, number>): string | undefined {
  const seen = new Set<string>();
  for (const { name, type } of union.fields) {
    const spelling = name === "" ? spellType(type) : name;
    if (name === "" && seen.has(spelling)) return `this union has ${quoted(type)} twice, so its fields need names`;
    seen.add(spelling);
  }
  if (valueDepth(union, depths, 0) <= MAX_NESTING) return undefined;
  return `this union holds itself, or is nested more than ${MAX_NESTING} levels deep; put a \`ref\` to a struct in between`;
}

/** How deep tuples and unions lie in each other. Infinite for a cycle, and beyond the limit. */
function valueDepth(type: Type, depths: Map<Type, number>, level: number): number {
  const parts =
    type.kind === "tuple" ? type.elements : type.kind === "union" ? type.fields.map((field) => field.type) : [];
  if (parts.length === 0) return 0;
  let depth = depths.get(type);
  if (depth === undefined) {
    depths.set(type, Infinity);
    depth =
      level > MAX_NESTING
        ? Infinity
        : 1 + parts.reduce((most, part) => Math.max(most, valueDepth(part, depths, level + 1)), 0);
    depths.set(type, depth);
  }
  return depth;
}
