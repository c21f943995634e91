import { type ReactNode, useId } from "react";
import type { ModuleNode } from "../../language/compiler-view/import-graph.ts";
import type { FileQuery } from "../../language/project.ts";
import { callService } from "../debug/use-view.ts";
import { showFile, useWorkspace } from "../workspace/workspace.ts";
import { useAnswer } from "./use-answer.ts";

// In rem.
const [WIDTH, HEIGHT, COLUMN, ROW, MARGIN] = [7.5, 2.625, 10.5, 4, 1.5];

interface Point {
  readonly x: number;
  readonly y: number;
}

const ask = (query: FileQuery): Promise<ModuleNode[]> => callService("importGraph", query);

/** Between neighbouring columns an arrow runs from side to side. Others arch over the boxes, or under them if they lead back. */
function arrowPath(from: Point, to: Point): string {
  if (to.x - from.x === COLUMN) {
    const [x, middle] = [from.x + WIDTH, (from.x + WIDTH + to.x) / 2];
    const [y, endY] = [from.y + HEIGHT / 2, to.y + HEIGHT / 2];
    return `M${x},${y} C${middle},${y} ${middle},${endY} ${to.x},${endY}`;
  }
  const [side, bend] = to.x > from.x ? [0, -MARGIN] : [HEIGHT, MARGIN];
  const [x, endX] = [from.x + WIDTH * 0.6, to.x + WIDTH * 0.4];
  const [y, endY] = [from.y + side, to.y + side];
  return `M${x},${y} C${x},${y + bend} ${endX},${endY + bend} ${endX},${endY}`;
}

export function ImportGraph(): ReactNode {
  const nodes = useAnswer(ask);
  const activeFile = useWorkspace((workspace) => workspace.activeFile);
  const arrowhead = useId();
  if (!nodes) return null;

  const corners = nodes.map(({ column }, index) => ({
    x: MARGIN / 2 + column * COLUMN,
    y: MARGIN + nodes.slice(0, index).filter((other) => other.column === column).length * ROW,
  }));
  const width = Math.max(...corners.map(({ x }) => x)) + WIDTH + MARGIN / 2;
  const height = Math.max(...corners.map(({ y }) => y)) + HEIGHT + MARGIN;
  return (
    <div className="import-graph" role="group" aria-label="Import graph" tabIndex={0}>
      <svg viewBox={`0 0 ${width} ${height}`} style={{ width: `${width}rem`, height: `${height}rem` }} aria-hidden>
        <marker id={arrowhead} viewBox="0 0 6 6" refX="6" refY="3" markerWidth="5" markerHeight="5" orient="auto">
          <polygon points="0,0 6,3 0,6" />
        </marker>
        {nodes.flatMap(({ imports }, from) =>
          imports.map((to) => (
            <path key={`${from} ${to}`} d={arrowPath(corners[from], corners[to])} markerEnd={`url(#${arrowhead})`} />
          )),
        )}
      </svg>
      {nodes.map(({ name, origin, imports }, index) => {
        const file = typeof origin === "string" ? undefined : origin.file;
        const place = typeof origin === "string" ? origin : origin.file;
        return (
          <button
            key={index}
            type="button"
            aria-disabled={!file}
            aria-current={file === activeFile}
            data-missing={origin === "not found"}
            style={{
              left: `${corners[index].x}rem`,
              top: `${corners[index].y}rem`,
              width: `${WIDTH}rem`,
              height: `${HEIGHT}rem`,
            }}
            onClick={() => file && showFile(file)}
          >
            <code>{name || "(no name)"}</code> <span className="muted">{place}</span>{" "}
            {imports.length > 0 && (
              <span className="visually-hidden">imports {imports.map((to) => nodes[to].name).join(", ")}</span>
            )}
          </button>
        );
      })}
    </div>
  );
}
