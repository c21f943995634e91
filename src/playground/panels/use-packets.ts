import { useEffect, useState } from "react";
import type { Query } from "../../debugger/views/listing.ts";
import type { PacketColumn, PacketPage } from "../../debugger/views/packets.ts";
import { WorkerLost } from "../debug/connection.ts";
import { callService } from "../debug/use-view.ts";
import { isText, type WorkspaceFile } from "../workspace/files.ts";

const numbers = new WeakMap<WorkspaceFile, number>();
let nextNumber = 0;

async function askPackets(
  file: WorkspaceFile,
  query: Query<PacketColumn>,
  signal: AbortSignal,
): Promise<PacketPage | undefined> {
  const number = numbers.get(file) ?? nextNumber++;
  numbers.set(file, number);
  const known = await callService("packets", { ...query, file: number }, { signal });
  if (known) return known;
  const bytes = isText(file) ? new TextEncoder().encode(file.text) : file.bytes;
  return callService("packets", { ...query, file: number, bytes }, { signal });
}

/** A window on a capture of the project. It needs no run. */
export function usePackets(
  file: WorkspaceFile,
  { from, count, search, sort }: Query<PacketColumn>,
): PacketPage | undefined {
  const [{ page, error }, setAnswer] = useState<{ page?: PacketPage; error?: unknown }>({});
  useEffect(() => {
    const stopper = new AbortController();
    const { signal } = stopper;
    askPackets(file, { from, count, search, sort }, signal).then(
      (page) => signal.aborted || setAnswer({ page }),
      (error: unknown) => signal.aborted || error instanceof WorkerLost || setAnswer({ error }),
    );
    return () => stopper.abort();
  }, [file, from, count, search, sort]);
  if (error) throw error;
  return page;
}
