import * as v from "valibot";
import { MomentSchema, type Moment } from "../../debugger/moment.ts";
import { CONTENT_ENTRIES, FileNameSchema, TextFileSchema, type ProjectContent } from "../workspace/content.ts";
import { isText } from "../workspace/files.ts";
import { fromBase64, toBase64, Unreadable } from "./packing.ts";

/** What a link or a project file holds. */
export interface Shared {
  readonly content: ProjectContent;
  readonly moment?: Moment;
  /** The names of the files that were too large for a link. */
  readonly leftOut: readonly string[];
}

export const FORMAT_VERSION = 1;

/** Each of these is drawn as a tab or a row. */
const MOST = { files: 1000, breakpoints: 10_000, bookmarks: 1000 };

const DocumentSchema = v.object({
  version: v.literal(FORMAT_VERSION),
  files: v.pipe(
    v.array(v.union([TextFileSchema, v.object({ name: FileNameSchema, base64: v.string() })])),
    v.minLength(1),
    v.check((files) => new Set(files.map(({ name }) => name)).size === files.length),
  ),
  ...CONTENT_ENTRIES,
  moment: v.optional(MomentSchema),
  leftOut: v.optional(v.array(FileNameSchema), []),
});

function checkCounts(content: Record<keyof typeof MOST, readonly unknown[]>): void {
  for (const kind of ["files", "breakpoints", "bookmarks"] as const) {
    if (content[kind].length > MOST[kind]) throw new Unreadable(`the project has more than ${MOST[kind]} ${kind}`);
  }
}

/** Refuses to write what could not be read back. */
export function writeDocument({ content, moment, leftOut }: Shared): string {
  checkCounts(content);
  const files = content.files.map((file) => (isText(file) ? file : { name: file.name, base64: toBase64(file.bytes) }));
  return JSON.stringify({ version: FORMAT_VERSION, ...content, files, moment, leftOut });
}

export function checkVersion(version: number): void {
  if (version <= FORMAT_VERSION) return;
  throw new Unreadable(`it was made by a newer playground (format ${version}); reload this page to update it`);
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new Unreadable("it does not hold a project");
  }
}

export function readDocument(json: string): Shared {
  const parsed = parseJson(json);
  if (v.is(v.object({ version: v.number() }), parsed)) checkVersion(parsed.version);
  const result = v.safeParse(DocumentSchema, parsed, { abortEarly: true });
  if (!result.success) {
    throw new Unreadable(`it is damaged at “${v.getDotPath(result.issues[0])?.slice(0, 80) ?? "the top level"}”`);
  }
  checkCounts(result.output);
  const { name, activeFile, breakpoints, bookmarks, moment, leftOut } = result.output;
  const files = result.output.files.map((f) => ("text" in f ? f : { name: f.name, bytes: fromBase64(f.base64) }));
  return { content: { name, files, activeFile, breakpoints, bookmarks }, moment, leftOut };
}
