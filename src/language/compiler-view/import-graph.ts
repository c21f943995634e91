import type { Analysis } from "../../compiler/analysis/analysis.ts";
import { analyse, type Sources } from "../project.ts";

export interface ModuleNode {
  readonly name: string;
  readonly origin: { readonly file: string } | "built in" | "not found";
  /** Indices of other nodes. */
  readonly imports: readonly number[];
  /** A module stands in a later column than those that import it, except around a cycle. */
  readonly column: number;
}

/** Every module of the project, and those that they import or try to. */
export function importGraph({ sources }: { readonly sources: Sources }): ModuleNode[] {
  const modules = analyse(sources);
  const missing = [...new Set(modules.flatMap(({ failedImports }) => [...failedImports]))];
  const importsOf = ({ imports, failedImports }: Analysis): number[] => [
    ...[...imports.values()].flat().map((imported) => modules.indexOf(imported)),
    ...[...failedImports].map((name) => modules.length + missing.indexOf(name)),
  ];
  const nodes = [
    ...modules.map((module): Omit<ModuleNode, "column"> => {
      const { path } = module.file;
      return { name: module.name, origin: sources.has(path) ? { file: path } : "built in", imports: importsOf(module) };
    }),
    ...missing.map((name) => ({ name, origin: "not found", imports: [] }) as const),
  ];
  const columns = columnsOf(nodes.map(({ imports }) => imports));
  return nodes.map((node, index) => ({ ...node, column: columns[index] }));
}

/** The longest path to each node, without the edges that close a cycle. */
function columnsOf(edges: readonly (readonly number[])[]): number[] {
  const order: number[] = [];
  const seen = new Set<number>();
  const visit = (node: number): void => {
    if (seen.has(node)) return;
    seen.add(node);
    edges[node].forEach(visit);
    order.unshift(node);
  };
  edges.forEach((_, node) => visit(node));

  const columns = edges.map(() => 0);
  order.forEach((node, position) => {
    for (const next of edges[node]) {
      if (order.indexOf(next) > position) columns[next] = Math.max(columns[next], columns[node] + 1);
    }
  });
  return columns;
}
