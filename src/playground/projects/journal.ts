// A page that is closing cannot wait for IndexedDB, but it can write to localStorage. What it leaves there is picked
// up by the next page load.

import { readStored, storedKeys, writeStored } from "../preferences/stored.ts";
import { RecordSchema, toRecord, type Project, type ProjectRecord } from "./record.ts";

const PREFIX = "hilti.unsaved.";

const keyOf = ({ id, stamp }: Project): string => `${PREFIX}${id}.${stamp.writer}`;

export function writeJournal(project: Project): boolean {
  return writeStored(keyOf(project), toRecord(project));
}

export function clearJournal(project: Project): void {
  const entry = readStored(keyOf(project), RecordSchema);
  if (entry && entry.stamp.count <= project.stamp.count) writeStored(keyOf(project), undefined);
}

/** The oldest first. */
export function readJournal(): ProjectRecord[] {
  return storedKeys()
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => readStored(key, RecordSchema) ?? [])
    .sort((a, b) => a.changedAt - b.changedAt);
}
