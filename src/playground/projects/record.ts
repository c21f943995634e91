import * as v from "valibot";
import { CONTENT_ENTRIES, FileNameSchema, TextFileSchema, type ProjectContent } from "../workspace/content.ts";
import { isText, type WorkspaceFile } from "../workspace/files.ts";

/** One state of a project: the page load that made it, and how many changes that load had made by then. */
const StampSchema = v.object({ writer: v.string(), count: v.number() });

/** A saved project, version 1. Binary files are stored apart, so that a keystroke does not rewrite a capture. */
export const RecordSchema = v.object({
  version: v.literal(1),
  id: v.string(),
  stamp: StampSchema,
  /** The stored state that this one was made from. */
  base: v.optional(StampSchema),
  changedAt: v.number(),
  /** The example or lesson that it began as. */
  origin: v.optional(v.string()),
  files: v.array(v.union([TextFileSchema, v.object({ name: FileNameSchema, binary: v.string() })])),
  ...CONTENT_ENTRIES,
});

export type ProjectRecord = v.InferOutput<typeof RecordSchema>;

export interface Project extends Omit<ProjectRecord, "version" | keyof ProjectContent> {
  readonly content: ProjectContent;
}

/** `crypto.randomUUID` is missing on plain HTTP, which a classroom server may well use. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");
}

const binaryIds = new WeakMap<Uint8Array, string>();

export function binaryIdOf(bytes: Uint8Array): string {
  const id = binaryIds.get(bytes) ?? randomId();
  binaryIds.set(bytes, id);
  return id;
}

export function toRecord({ content, ...about }: Project): ProjectRecord {
  return {
    version: 1,
    ...about,
    ...content,
    files: content.files.map((file) => (isText(file) ? file : { name: file.name, binary: binaryIdOf(file.bytes) })),
    breakpoints: [...content.breakpoints],
    bookmarks: [...content.bookmarks],
  };
}

/** A binary file that `readBinary` cannot find was never stored, and is left out. */
export async function fromRecord(
  { id, stamp, base, changedAt, origin, name, activeFile, breakpoints, bookmarks, files: stored }: ProjectRecord,
  readBinary: (id: string) => Promise<Uint8Array | undefined>,
): Promise<Project> {
  const files: WorkspaceFile[] = [];
  for (const file of stored) {
    if ("text" in file) {
      files.push(file);
      continue;
    }
    const bytes = await readBinary(file.binary);
    if (!bytes) continue;
    binaryIds.set(bytes, file.binary);
    files.push({ name: file.name, bytes });
  }
  if (files.length === 0) files.push({ name: "main.hlt", text: "" });
  return { id, stamp, base, changedAt, origin, content: { name, files, activeFile, breakpoints, bookmarks } };
}

/** What writing `mine` over `stored` would do. */
export function compareStamps(
  mine: Pick<Project, "stamp" | "base">,
  stored: Project["stamp"],
): "follows" | "outdated" | "conflicts" {
  if (stored.writer === mine.stamp.writer) return mine.stamp.count > stored.count ? "follows" : "outdated";
  return stored.writer === mine.base?.writer && stored.count === mine.base.count ? "follows" : "conflicts";
}
