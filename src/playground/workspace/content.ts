import * as v from "valibot";
import { BreakpointSchema, type Breakpoint } from "../../debugger/breakpoint.ts";
import { MomentSchema, type Moment } from "../../debugger/moment.ts";
import { SubjectSchema, type Subject } from "../../debugger/subject.ts";
import { nameProblem, type WorkspaceFile } from "./files.ts";

/** A stop of a talk. */
export interface Bookmark {
  readonly caption: string;
  readonly moment: Moment;
  /** The story that was open. */
  readonly story?: Subject;
  /** The `programPrint` of the files that it was made for. */
  readonly program?: string;
}

/** What is saved and shared of a project. */
export interface ProjectContent {
  readonly name: string;
  /** Never empty, and no two have the same name. A file that did not change keeps its identity. */
  readonly files: readonly WorkspaceFile[];
  readonly activeFile: string;
  readonly breakpoints: readonly Breakpoint[];
  readonly bookmarks: readonly Bookmark[];
}

export const FileNameSchema = v.pipe(
  v.string(),
  v.check((name) => nameProblem(name) === undefined, "not a valid file name"),
);

export const TextFileSchema = v.object({ name: FileNameSchema, text: v.string(), unlinked: v.optional(v.boolean()) });

/** What links, project files and saved projects spell the same way. They differ in how they hold binary files. */
export const CONTENT_ENTRIES = {
  name: v.string(),
  activeFile: v.string(),
  breakpoints: v.array(BreakpointSchema),
  bookmarks: v.array(
    v.object({
      caption: v.string(),
      moment: MomentSchema,
      story: v.optional(SubjectSchema),
      program: v.optional(v.string()),
    }),
  ),
};
