/** Captures as tables, which need no run, and where a run stands in them. */
import { NO_STOPS } from "../../machine/engine.ts";
import { Capture } from "../../runtime/capture/capture.ts";
import { BadCapture } from "../../runtime/capture/records.ts";
import { type PacketRow, packetRows } from "../../runtime/capture/rows.ts";
import { PacketSource } from "../../runtime/capture/source.ts";
import type { Nanoseconds } from "../../runtime/value.ts";
import type { Session } from "../session.ts";
import type { Arrival } from "../stepping.ts";
import type { Task } from "../task.ts";
import type { Watch } from "../watch.ts";
import {
  arrange,
  isPlain,
  type Page,
  pageOf,
  type Query,
  type Ranked,
  type SortKey,
  spellArrangement,
} from "./listing.ts";
import { sceneOf } from "./scene.ts";

export type { PacketRow };
export type PacketColumn = "index" | "time" | "source" | "destination" | "protocol" | "length";

export interface PacketPage extends Page<PacketRow> {
  readonly packets: number;
  readonly firstTime: Nanoseconds | undefined;
  /** Why the file has no packets, or none beyond these. */
  readonly damage: string | undefined;
}

export interface Reading {
  /** The project's file that it reads. Projects have no folders. */
  readonly file: string;
  /** The packet that was read last; -1 before the first. */
  readonly current: number;
  readonly closed: boolean;
}

interface OpenCapture {
  readonly bytes: Uint8Array;
  arranged?: { readonly spelling: string; readonly found: readonly Ranked<number>[] };
}

const CAPTURES_KEPT = 8;
const captures = new Map<number, OpenCapture>();

/**
 * The caller numbers its files, and sends a file's bytes only when the answer without them is undefined. So a large
 * capture is not copied for every window.
 */
export function* packetsService(
  query: Query<PacketColumn> & { readonly file: number; readonly bytes?: Uint8Array },
): Task<PacketPage | undefined> {
  const open = captures.get(query.file) ?? (query.bytes && { bytes: query.bytes });
  if (!open) return undefined;
  captures.delete(query.file);
  captures.set(query.file, open);
  for (const file of [...captures.keys()].slice(0, -CAPTURES_KEPT)) captures.delete(file);
  try {
    return yield* packetPage(open, query);
  } catch (error) {
    if (!(error instanceof BadCapture)) throw error;
    return { total: 0, from: 0, rows: [], packets: 0, firstTime: undefined, damage: error.message };
  }
}

function* packetPage(open: OpenCapture, query: Query<PacketColumn>): Task<PacketPage> {
  const capture = Capture.open(open.bytes);
  const { count, damage } = capture;
  const about = { packets: count, firstTime: count > 0 ? capture.packetAt(0).time : undefined, damage };
  if (isPlain(query)) return { ...about, ...pageOf(count, query, (from, to) => packetRows(capture, from, to)) };

  const rowAt = (index: number): PacketRow => packetRows(capture, index, index + 1)[0];
  const spelling = spellArrangement(query);
  const found =
    open.arranged?.spelling === spelling
      ? open.arranged.found
      : yield* arrange(new Array(count).keys(), query, {
          text: (index) => packetText(rowAt(index)),
          key: (index, column) => packetKey(rowAt(index), column),
        });
  open.arranged = { spelling, found };
  return {
    ...about,
    ...pageOf(found.length, query, (from, to) => found.slice(from, to).map(({ item }) => rowAt(item))),
  };
}

function packetText({ protocol, source, sourcePort, destination, destinationPort }: PacketRow): string {
  return [[source, sourcePort].join(":"), [destination, destinationPort].join(":"), protocol].join(" ");
}

function packetKey(row: PacketRow, column: PacketColumn): SortKey {
  if (column !== "source" && column !== "destination") return row[column];
  // Padding makes 10.0.0.9 sort before 10.0.0.10.
  const address = row[column]?.replace(/[\da-f]+/g, (group) => group.padStart(4, "0"));
  return address && [address, row[`${column}Port`]];
}

export function readingsView(session: Session): Reading[] {
  return [...sceneOf(session).objects.values()].flatMap(({ object }) => {
    if (!(object instanceof PacketSource)) return [];
    const { name, current, closed } = object;
    return { file: name.slice(name.lastIndexOf("/") + 1), current, closed };
  });
}

/** Hits after a step that reads a packet. */
export function packetWatch(): Watch<Arrival> {
  return { stops: NO_STOPS, onEvent: ({ kind }) => (kind === "packet" ? "arrived" : undefined) };
}
