import { TriangleAlert } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { useLibrary } from "./library.ts";
import { useOpenProject } from "./open.ts";
import { downloadProject } from "./project-actions.ts";
import "./projects.css";

export function SaveState(): ReactNode {
  const { saving, failure } = useLibrary();
  const isDraft = useOpenProject(({ id }) => id === undefined);
  const working = saving ? "Saving…" : "Saved";
  const text = failure ? "Not saved" : working;
  return (
    <span className="save-state" role="note" aria-label="Save state" data-failed={failure !== undefined}>
      {isDraft ? "Not edited" : text}
    </span>
  );
}

const FAILURES = {
  blocked: "This browser blocks storage, so your changes may be lost when the page closes.",
  full: "This browser's storage is full, so your latest changes may be lost when the page closes.",
};

export function StorageWarning(): ReactNode {
  const failure = useLibrary((library) => library.failure);
  // Without storage there is no offline copy either, so the download's code is fetched while the server is there.
  useEffect(() => {
    if (failure) import("../sharing/export.ts").catch(() => undefined);
  }, [failure]);
  if (!failure) return null;
  return (
    <p className="storage-warning" role="alert">
      <TriangleAlert />
      {FAILURES[failure]}
      <Button variant="link" onClick={downloadProject}>
        Download the project
      </Button>
    </p>
  );
}
