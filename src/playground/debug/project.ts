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

/** Without captures and other binary files, which the compiler never reads and which may be large. */
export function currentSources(): Project {
  const { files, linked } = currentProject();
  return { files: new Map([...files].filter(([, content]) => typeof content === "string")), linked };
}

export function isSameProject(a: Project, b: Project): boolean {
  const hasSameFiles =
    a.files.size === b.files.size && [...a.files].every(([name, data]) => b.files.get(name) === data);
  return hasSameFiles && a.linked.join("/") === b.linked.join("/");
}
