/** The files that a program has written. */
import { fromByteString } from "../../runtime/byte-string.ts";
import type { Session } from "../session.ts";
import { type Page, pageOf, sliceOf, type Window } from "./listing.ts";
import { sceneOf } from "./scene.ts";

const SAMPLE = 512;

export interface FileRow {
  readonly path: string;
  readonly size: number;
  readonly isOpen: boolean;
  /** Whether it starts as UTF-8 without control characters. */
  readonly isText: boolean;
  /** Whether the last step wrote to it. */
  readonly changed: boolean;
}

export function filesView(session: Session, window: Window): Page<FileRow> {
  const { written } = session.present.host;
  const open = new Set(session.machine.files.paths());
  const { events } = sceneOf(session);
  return pageOf(written.size, window, (from, to) =>
    sliceOf(written, from, to).map(([path, content]) => ({
      path,
      size: content.length,
      isOpen: open.has(path),
      isText: !/[^\P{Control}\t\n\r]|\ufffd/u.test(new TextDecoder().decode(stretchOf(content, 0, SAMPLE, true))),
      changed: events.some(({ kind, text }) => kind === "fileWritten" && text === path),
    })),
  );
}

interface Stretch {
  readonly path: string;
  readonly from?: number;
  readonly to?: number;
  /** Moves both ends on to where a character of UTF-8 starts. */
  readonly wholeCharacters?: boolean;
}

/** A stretch of a file; by default all of it. */
export function fileView(
  session: Session,
  { path, from = 0, to, wholeCharacters = false }: Stretch,
): Uint8Array | undefined {
  const content = session.present.host.written.get(path);
  return content === undefined ? undefined : stretchOf(content, from, to ?? content.length, wholeCharacters);
}

function stretchOf(content: string, from: number, to: number, wholeCharacters: boolean): Uint8Array {
  const cut = (at: number): number =>
    wholeCharacters && at > 0 ? at + (/^[\x80-\xbf]*/.exec(content.slice(at, at + 3))?.[0].length ?? 0) : at;
  return fromByteString(content.slice(cut(from), cut(to)));
}
