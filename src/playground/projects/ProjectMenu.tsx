import { ChevronDown, Copy, Download, FilePlus2, FolderOpen, Pencil, Trash2 } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { pickFiles } from "../files/pick-files.ts";
import { Button } from "../ui/Button.tsx";
import { Menu, MenuGroup, MenuItem } from "../ui/Menu.tsx";
import { NameDialog } from "../ui/NameDialog.tsx";
import { showToast } from "../ui/toast.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { listProjects } from "./library.ts";
import { openProject, useOpenProject } from "./open.ts";
import { deleteOpenProject, downloadProject, duplicateProject, newProject } from "./project-actions.ts";
import type { ProjectRecord } from "./record.ts";
import "./projects.css";

export function ProjectMenu(): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const isDraft = useOpenProject(({ id }) => id === undefined);
  const [renaming, setRenaming] = useState(false);
  const trigger = (
    <Button className="project-button" aria-label={`Project: ${name}`}>
      <span>{name}</span>
      <ChevronDown />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuGroup>
          <MenuItem icon={<FilePlus2 />} onSelect={newProject}>
            New project
          </MenuItem>
          <MenuItem icon={<FolderOpen />} onSelect={() => pickFiles(".hiltiproject")}>
            Import project file…
          </MenuItem>
        </MenuGroup>
        <MenuGroup>
          <MenuItem icon={<Pencil />} onSelect={() => setRenaming(true)}>
            Rename…
          </MenuItem>
          <MenuItem icon={<Copy />} onSelect={duplicateProject}>
            Duplicate
          </MenuItem>
          <MenuItem icon={<Download />} onSelect={downloadProject}>
            Export project file
          </MenuItem>
          <MenuItem icon={<Trash2 />} disabled={isDraft} onSelect={deleteOpenProject}>
            Delete
          </MenuItem>
        </MenuGroup>
        <SavedProjects />
      </Menu>
      {renaming && (
        <NameDialog
          title="Rename the project"
          label="Project name"
          initial={name}
          action="Rename"
          problemWith={(typed) => (typed === "" ? "A project needs a name." : undefined)}
          onConfirm={(typed) => useWorkspace.setState({ name: typed })}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}

async function open({ id, name }: ProjectRecord): Promise<void> {
  if (!(await openProject(id))) showToast({ message: `“${name}” was deleted in another tab.`, tone: "error" });
}

/** Mounted each time the menu opens, so it also lists what other tabs have saved. */
function SavedProjects(): ReactNode {
  const openId = useOpenProject(({ id }) => id);
  const [records, setRecords] = useState<ProjectRecord[]>([]);
  useEffect(() => void listProjects().then(setRecords), []);
  if (records.length === 0) return null;
  return (
    <MenuGroup label="Your projects">
      {records.map((record) => {
        const changed = new Date(record.changedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
        return (
          <MenuItem
            key={record.id}
            detail={record.id === openId ? `${changed} · open now` : changed}
            onSelect={() => open(record)}
          >
            {record.name}
          </MenuItem>
        );
      })}
    </MenuGroup>
  );
}
