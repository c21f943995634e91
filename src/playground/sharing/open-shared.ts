import { saveWorkspace } from "../projects/autosave.ts";
import { openDraft } from "../projects/open.ts";
import { showToast } from "../ui/toast.ts";
import { decodeCodeLink, decodeLink } from "./link.ts";
import { decodeProjectFile } from "./project-file.ts";

export function openCodeLink(encoded: string): void {
  const files = [{ name: "main.hlt", text: decodeCodeLink(encoded) }];
  openDraft({ name: "Linked program", files, address: location.hash });
}

/** `value` is the payload, and after it an embed's options. */
export async function openShareLink(value: string): Promise<void> {
  const address = location.hash;
  const { content, leftOut } = await decodeLink(value.split("&")[0]);
  openDraft({ ...content, address });
  if (leftOut.length === 0) return;
  const message = `Too large for this link: ${leftOut.join(", ")}. Drop your copy on the page, or ask for the project file.`;
  showToast({ message, tone: "error", aboutProject: true });
}

export async function importProjectFile(file: File): Promise<void> {
  const { content } = await decodeProjectFile(file);
  openDraft(content);
  saveWorkspace();
}
