import { showUndoToast } from "../ui/toast.ts";
import { isSourceName, isText, unusedName, type WorkspaceFile } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";

/** `import Foo` reads foo.hlt, so a new file starts as the module that its name promises. */
function startingText(name: string): string {
  const module = name.replace(/\.hlt$/i, "").replace(/\W|^(?=\d|$)/g, "_");
  return isSourceName(name) ? `module ${module[0].toUpperCase()}${module.slice(1)}\n\nimport Hilti\n\n` : "";
}

export function addFile(name: string): void {
  useWorkspace.setState(({ files }) => ({ files: [...files, { name, text: startingText(name) }], activeFile: name }));
}

export function renameFile(from: string, name: string): void {
  useWorkspace.setState(({ files, breakpoints }) => ({
    files: files.map((file) => (file.name === from ? { ...file, name } : file)),
    breakpoints: breakpoints.map((point) =>
      "file" in point && point.file === from ? { ...point, file: name } : point,
    ),
    activeFile: name,
  }));
}

/** Moves a tab, and with it the file's place in the link order. */
export function moveFile(file: WorkspaceFile, by: -1 | 1): void {
  useWorkspace.setState(({ files }) => {
    const index = files.indexOf(file);
    return { files: files.toSpliced(index, 1).toSpliced(index + by, 0, file) };
  });
}

export function setLinked(name: string, linked: boolean): void {
  useWorkspace.setState(({ files }) => ({
    files: files.map((file) => (file.name === name && isText(file) ? { ...file, unlinked: !linked } : file)),
  }));
}

export function deleteFile(file: WorkspaceFile): void {
  const { files, breakpoints } = useWorkspace.getState();
  const index = files.indexOf(file);
  const rest = files.toSpliced(index, 1);
  const itsBreakpoints = breakpoints.filter((point) => "file" in point && point.file === file.name);
  useWorkspace.setState({
    files: rest,
    activeFile: rest[Math.min(index, rest.length - 1)].name,
    breakpoints: breakpoints.filter((point) => !itsBreakpoints.includes(point)),
  });
  showUndoToast(`Deleted ${file.name}.`, () =>
    useWorkspace.setState((now) => {
      // Another file may have taken the name since.
      const name = unusedName(file.name, now.files);
      return {
        files: now.files.toSpliced(index, 0, { ...file, name }),
        activeFile: name,
        breakpoints: [...now.breakpoints, ...(name === file.name ? itsBreakpoints : [])],
      };
    }),
  );
}
