import { isEmbedAddress } from "../app/page.ts";
import { saveWorkspace } from "../projects/autosave.ts";
import { openDraft, useOpenProject } from "../projects/open.ts";
import { FILE_OPENERS } from "../slots/file-openers.ts";
import { showFailure, showToast, showUndoToast } from "../ui/toast.ts";
import { isText, type WorkspaceFile } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { fileFromDisk, isMainModule, MAX_FILE_SIZE, mergeFiles, TOO_LARGE } from "./disk-files.ts";

async function read(file: File): Promise<WorkspaceFile[]> {
  const opener = !isEmbedAddress() && FILE_OPENERS.find(({ suffix }) => file.name.toLowerCase().endsWith(suffix));
  if (opener) return opener.open(file).then(() => []);
  if (file.size > MAX_FILE_SIZE) throw new Error(TOO_LARGE);
  const result = fileFromDisk(file.name, new Uint8Array(await file.arrayBuffer()));
  if ("error" in result) throw new Error(result.error);
  return [result];
}

function add(arriving: readonly WorkspaceFile[]): void {
  const before = useWorkspace.getState();
  const main = arriving.find(isMainModule);
  // An untouched example has nothing that the user's own program would want beside it.
  if (main && before.files.length === 1 && useOpenProject.getState().id === undefined && !isEmbedAddress()) {
    openDraft({ name: main.name.replace(/\.hlt$/i, ""), files: mergeFiles([], arriving).files, activeFile: main.name });
    return saveWorkspace();
  }
  const { files, replaced, unlinked } = mergeFiles(before.files, arriving);
  useWorkspace.setState({ files, activeFile: arriving.find(isText)?.name ?? before.activeFile });

  const added = arriving.map(({ name }) => name).filter((name) => !replaced.includes(name));
  const message = [
    added.length > 0 && `Added ${added.join(", ")}.`,
    replaced.length > 0 && `Replaced ${replaced.join(", ")}.`,
    unlinked.length > 0 && `Not linked, as a program has one Main module: ${unlinked.join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
  if (replaced.length === 0) return showToast({ message });
  const oldVersions = before.files.filter(({ name }) => replaced.includes(name));
  showUndoToast(message, () => useWorkspace.setState((now) => ({ files: mergeFiles(now.files, oldVersions).files })));
}

/** Takes in files that were picked, dropped or pasted. They never leave the browser. */
export async function openFromDisk(picked: readonly File[]): Promise<void> {
  const arriving: WorkspaceFile[] = [];
  for (const file of picked) {
    try {
      arriving.push(...(await read(file)));
    } catch (error) {
      showFailure(`${file.name} was not opened`, error);
    }
  }
  if (arriving.length > 0) add(arriving);
}
