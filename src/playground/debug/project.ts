import type { Project } from "../../debugger/project.ts";
import { isText, linkedPaths } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";

/** The workspace's files, in the form that the worker compiles. */
export function currentProject(): Project {
  const { files } = useWorkspace.getState();
  return {
    files: new Map(files.map((file) => [file.name, isText(file) ? file.text : file.bytes])),
    linked: linkedPaths(files),
  };
}
