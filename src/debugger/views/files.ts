/** The files that a program has written. */
import { fromByteString } from "../../runtime/byte-string.ts";
import type { Session } from "../session.ts";
import { type Page, pageOf, sliceOf, type Window } from "./listing.ts";
import { sceneOf } from "./scene.ts";

export interface FileRow {
  readonly path: string;
  readonly size: number;
  readonly isOpen: boolean;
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
      changed: events.some(({ kind, text }) => kind === "fileWritten" && text === path),
    })),
  );
}

/** A stretch of a file; by default all of it. */
export function fileView(
  session: Session,
  { path, from, to }: { readonly path: string; readonly from?: number; readonly to?: number },
): Uint8Array | undefined {
  const content = session.present.host.written.get(path);
  return content === undefined ? undefined : fromByteString(content.slice(from, to));
}
