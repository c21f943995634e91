import type { ReactNode } from "react";
import { threadText } from "../../debugger/thread-text.ts";
import type { Wait } from "../../debugger/threads/deadlock.ts";

const NODE = { width: 68, height: 22 };
const ROW_HEIGHT = 52;
const COLUMN = 66;
const NAME_LENGTH = 9;
/** The room that an arrow leaves around a node. */
const CLEARANCE = 3;

type Spot = readonly [x: number, y: number];

/** Clockwise from the first thread: a diamond for two threads, and otherwise down one column and up another. */
function spotsFor(threads: number): Spot[] {
  if (threads === 2)
    return [
      [-86, 0],
      [0, -52],
      [86, 0],
      [0, 52],
    ];
  const rows = Array.from({ length: threads }, (_, row) => (row - (threads - 1) / 2) * ROW_HEIGHT);
  const [right, left] = [rows.map((y): Spot => [COLUMN, y]), rows.map((y): Spot => [-COLUMN, y])];
  return [left[0], ...right, ...left.slice(1).reverse()];
}

/** Threads and channels in turn around a ring: each thread waits on a channel that the next one had last. */
export function WaitCircle({ circle }: { readonly circle: readonly Wait[] }): ReactNode {
  const spots = spotsFor(circle.length);
  const halfWidth = Math.max(...spots.map(([x]) => x)) + NODE.width / 2 + 2;
  const halfHeight = Math.max(...spots.map(([, y]) => y)) + NODE.height / 2 + 2;
  const nodes = circle.flatMap(({ subject, reason }, at) => [
    { kind: "thread", name: threadText(circle.at(at - 1)?.subject?.lastUse?.thread ?? ""), verb: "waits on" },
    { kind: "channel", name: subject?.name ?? "", verb: reason === "write" ? "filled by" : "emptied by" },
  ]);
  return (
    <svg
      className="wait-circle"
      viewBox={`${-halfWidth} ${-halfHeight} ${2 * halfWidth} ${2 * halfHeight}`}
      style={{ width: `${halfWidth / 8}rem` }}
      role="img"
      aria-label={`${nodes.map(({ name, verb }) => `${name} ${verb}`).join(" ")} ${nodes[0].name}`}
    >
      {nodes.map(({ kind, name, verb }, at) => {
        const [x, y] = spots[at];
        return (
          <g key={at} data-kind={kind}>
            <Link from={[x, y]} to={spots[(at + 1) % spots.length]} verb={verb} />
            <rect
              x={x - NODE.width / 2}
              y={y - NODE.height / 2}
              {...NODE}
              rx={kind === "thread" ? NODE.height / 2 : 3}
            />
            <text x={x} y={y + 4}>
              {name.length > NAME_LENGTH ? `${name.slice(0, NAME_LENGTH - 1)}…` : name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

function Link({ from, to, verb }: { readonly from: Spot; readonly to: Spot; readonly verb: string }): ReactNode {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  // The share of the way that lies within a node.
  const inside = Math.min((NODE.width / 2 + CLEARANCE) / Math.abs(dx), (NODE.height / 2 + CLEARANCE) / Math.abs(dy));
  const along = (share: number): Spot => [from[0] + share * dx, from[1] + share * dy];
  const [start, end, [x, y]] = [along(inside), along(1 - inside), along(0.5)];
  // The verb stands inside the two columns, and outside the diamond.
  const [shiftX, shiftY] =
    dx === 0 ? [-33 * Math.sign(x), 0] : dy === 0 ? [0, 7 * Math.sign(y)] : [36 * Math.sign(x), 4 * Math.sign(y)];
  return (
    <>
      <path className="wait-line" d={`M${start.join(" ")}L${end.join(" ")}`} />
      <path
        className="wait-head"
        d="M1 0l-7 -3.5v7Z"
        transform={`translate(${end.join(" ")}) rotate(${(180 * Math.atan2(dy, dx)) / Math.PI})`}
      />
      <text className="wait-verb" x={x + shiftX} y={y + 4 + shiftY}>
        {verb}
      </text>
    </>
  );
}
