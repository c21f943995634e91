import type { Moment } from "../../debugger/moment.ts";
import { saveWorkspace } from "../projects/autosave.ts";
import { openBeside } from "../projects/open.ts";
import { dismissProjectToasts, showToast } from "../ui/toast.ts";
import { arrive } from "../workspace/arrival.ts";
import { openMoment } from "../workspace/moment.ts";
import { findFile, useWorkspace } from "../workspace/workspace.ts";
import { decodeCodeLink, decodeLink } from "./link.ts";
import { decodeProjectFile } from "./project-file.ts";

export function openCodeLink(encoded: string): void {
  const files = [{ name: "main.hlt", text: decodeCodeLink(encoded) }];
  openBeside({ name: "Linked program", files, address: location.hash });
}

/** Without its input files the run would be another one, so the replay waits for them. */
function awaitFiles(names: readonly string[], moment: Moment | undefined): void {
  const missing = `Too large for this link: ${names.join(", ")}.`;
  showToast({
    message: `${missing} Drop your copy on the page, or ask for the project file.`,
    tone: "error",
    aboutProject: true,
  });
  const stop = useWorkspace.subscribe((now, before) => {
    if (now.generation !== before.generation) return stop();
    if (!names.every(findFile)) return;
    stop();
    dismissProjectToasts();
    // The debugger has to hear of the new files first.
    if (moment) queueMicrotask(() => void openMoment(moment));
  });
}

/** `value` is the payload, and after it an embed's options. */
export function openShareLink(value: string): Promise<void> {
  const address = location.hash;
  return arrive(decodeLink(value.split("&")[0]), ({ content, moment, leftOut }) => {
    openBeside({ ...content, address });
    if (leftOut.length > 0) awaitFiles(leftOut, moment);
    else if (moment) void openMoment(moment);
  });
}

export function importProjectFile(file: File): Promise<void> {
  return arrive(decodeProjectFile(file), ({ content, moment }) => {
    openBeside(content);
    saveWorkspace();
    if (moment) void openMoment(moment);
  });
}
