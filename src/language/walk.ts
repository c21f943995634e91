import type * as tree from "../syntax/tree.ts";

export type Line = tree.Item | tree.Statement;

/** Every item and statement, at any depth, in source order. */
export function* linesOf(lines: readonly Line[]): Generator<Line> {
  for (const line of lines) {
    yield line;
    for (const body of bodiesOf(line)) yield* linesOf(body.statements);
  }
}

function bodiesOf(line: Line): readonly tree.Body[] {
  if (line.kind === "try") return [line.body, ...line.handlers.map(({ body }) => body)];
  return (line.kind === "function" || line.kind === "for") && line.body ? [line.body] : [];
}

/** The outermost expressions of a line, without those of its bodies. */
export function expressionsOf(line: Line): readonly tree.Expression[] {
  switch (line.kind) {
    case "instruction":
      return line.operands;
    case "assignment":
    case "constant":
      return [line.value];
    case "variable":
      return line.initialiser ? [line.initialiser] : [];
    case "for":
      return [line.sequence];
    case "function":
      return [
        ...line.parameters.flatMap(({ defaultValue }) => defaultValue ?? []),
        ...line.attributes.flatMap(({ value }) => value ?? []),
      ];
    default:
      return [];
  }
}

export function partsOf(expression: tree.Expression): readonly tree.Expression[] {
  switch (expression.kind) {
    case "tuple":
    case "sequence":
      return expression.elements;
    case "map":
      return expression.entries.flatMap(({ key, value }) => [key, value]);
    case "callable":
      return [expression.callee, ...expression.bound];
    case "union":
      return expression.value ? [expression.value] : [];
    default:
      return [];
  }
}

/** The expressions around an offset, from the outermost in, each with its index among its siblings. */
export function pathTo(line: Line, offset: number): { expression: tree.Expression; index: number }[] {
  const path = [];
  for (let siblings = expressionsOf(line); ;) {
    const index = siblings.findIndex(({ span }) => span.start <= offset && offset < span.end);
    if (index < 0) return path;
    path.push({ expression: siblings[index], index });
    siblings = partsOf(siblings[index]);
  }
}
