import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import * as v from "valibot";
import { isText } from "../workspace/files.ts";
import { binaryIdOf, compareStamps, RecordSchema, toRecord, type Project, type ProjectRecord } from "./record.ts";

interface Stores extends DBSchema {
  projects: { key: string; value: unknown };
  binaries: { key: [project: string, binary: string]; value: Uint8Array };
}

/** Some browsers neither open the database nor refuse to. */
const PATIENCE_MS = 10_000;

let connection: Promise<IDBPDatabase<Stores>> | undefined;

function connect(): Promise<IDBPDatabase<Stores>> {
  connection ??= new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("the browser's storage does not answer")), PATIENCE_MS);
    const opening = openDB<Stores>("hilti-playground", 1, {
      upgrade(database) {
        database.createObjectStore("projects", { keyPath: "id" });
        database.createObjectStore("binaries");
      },
      // A later release, in another tab, has to be let in to upgrade.
      blocking: () => void opening.then((database) => database.close()),
      terminated: () => (connection = undefined),
    });
    opening.then(resolve, reject);
  });
  // The next save tries again.
  connection.catch(() => (connection = undefined));
  return connection;
}

const binariesOf = (project: string): IDBKeyRange => IDBKeyRange.bound([project], [project, []]);

/** Records of a version that this release does not know are neither listed nor ever written over. */
export async function readRecords(): Promise<ProjectRecord[]> {
  const stored = await (await connect()).getAll("projects");
  return stored.map((record) => v.safeParse(RecordSchema, record)).flatMap((r) => (r.success ? [r.output] : []));
}

export async function readBinary(project: string, binary: string): Promise<Uint8Array | undefined> {
  return (await connect()).get("binaries", [project, binary]);
}

/** Compares and writes in one transaction, so that two tabs cannot both win. False if another tab got there first. */
export async function writeProject(project: Project): Promise<boolean> {
  const transaction = (await connect()).transaction(["projects", "binaries"], "readwrite");
  const [projects, binaries] = [transaction.objectStore("projects"), transaction.objectStore("binaries")];

  const write = async (): Promise<boolean> => {
    const stored = await projects.get(project.id);
    if (stored !== undefined) {
      const order = v.is(RecordSchema, stored) ? compareStamps(project, stored.stamp) : "conflicts";
      if (order !== "follows") return order === "outdated";
    }
    const wanted = new Map(project.content.files.flatMap((f) => (isText(f) ? [] : [[binaryIdOf(f.bytes), f.bytes]])));
    for (const key of await binaries.getAllKeys(binariesOf(project.id))) {
      if (!wanted.delete(key[1])) await binaries.delete(key);
    }
    for (const [id, bytes] of wanted) await binaries.put(bytes, [project.id, id]);
    await projects.put(toRecord(project));
    return true;
  };
  const [written] = await Promise.all([write(), transaction.done]);
  return written;
}

export async function eraseProject(id: string): Promise<void> {
  const transaction = (await connect()).transaction(["projects", "binaries"], "readwrite");
  await Promise.all([
    transaction.objectStore("projects").delete(id),
    transaction.objectStore("binaries").delete(binariesOf(id)),
    transaction.done,
  ]);
}
