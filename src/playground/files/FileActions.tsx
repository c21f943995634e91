import { ArrowLeft, ArrowRight, Download, Ellipsis, FolderOpen, Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { IconButton } from "../ui/Button.tsx";
import { download } from "../ui/download.ts";
import { Menu, MenuCheckbox, MenuGroup, MenuItem } from "../ui/Menu.tsx";
import { NameDialog } from "../ui/NameDialog.tsx";
import { isSourceName, isText, nameProblem, unusedName, type WorkspaceFile } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { addFile, deleteFile, moveFile, renameFile, setLinked } from "./file-actions.ts";
import { pickFiles } from "./pick-files.ts";

const withExtension = (name: string): string => (name === "" || name.includes(".") ? name : `${name}.hlt`);

function problemAmong(others: readonly WorkspaceFile[], name: string): string | undefined {
  return nameProblem(name) ?? (unusedName(name, others) === name ? undefined : `There is already a file ${name}.`);
}

/** The controls beside the file tabs. `file` is the open one. */
export function FileActions({ file }: { readonly file: WorkspaceFile }): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const [dialog, setDialog] = useState<"add" | "rename">();
  const close = (): void => setDialog(undefined);
  const others = files.filter((other) => other !== file);
  const newName = (typed: string): string => (isText(file) ? withExtension(typed) : typed);
  return (
    <>
      <IconButton label="Add file" icon={<Plus />} onClick={() => setDialog("add")} />
      <span className="spacer" />
      <IconButton label="Open from disk" icon={<FolderOpen />} onClick={() => pickFiles()} />
      <Menu align="end" trigger={<IconButton label="File actions" icon={<Ellipsis />} />}>
        <MenuGroup label={file.name}>
          <MenuItem icon={<Pencil />} onSelect={() => setDialog("rename")}>
            Rename…
          </MenuItem>
          <MenuItem icon={<Download />} onSelect={() => download(file.name, isText(file) ? file.text : file.bytes)}>
            Download
          </MenuItem>
          <MenuItem icon={<Trash2 />} disabled={others.length === 0} onSelect={() => deleteFile(file)}>
            Delete
          </MenuItem>
        </MenuGroup>
        <MenuGroup label="Files link from left to right">
          {isText(file) && isSourceName(file.name) && (
            <MenuCheckbox checked={!file.unlinked} onChange={(linked) => setLinked(file.name, linked)}>
              Link into the program
            </MenuCheckbox>
          )}
          <MenuItem icon={<ArrowLeft />} disabled={file === files[0]} onSelect={() => moveFile(file, -1)}>
            Move left
          </MenuItem>
          <MenuItem icon={<ArrowRight />} disabled={file === files.at(-1)} onSelect={() => moveFile(file, 1)}>
            Move right
          </MenuItem>
        </MenuGroup>
      </Menu>
      {dialog === "add" && (
        <NameDialog
          title="Add a file"
          label="File name"
          initial={unusedName("library.hlt", files)}
          action="Add"
          problemWith={(name) => problemAmong(files, withExtension(name))}
          onConfirm={(name) => addFile(withExtension(name))}
          onClose={close}
        />
      )}
      {dialog === "rename" && (
        <NameDialog
          title={`Rename ${file.name}`}
          label="File name"
          initial={file.name}
          action="Rename"
          problemWith={(name) => problemAmong(others, newName(name))}
          onConfirm={(name) => renameFile(file.name, newName(name))}
          onClose={close}
        />
      )}
    </>
  );
}
