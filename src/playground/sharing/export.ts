import { download } from "../ui/download.ts";
import { currentContent } from "../workspace/workspace.ts";
import { encodeProjectFile } from "./project-file.ts";

export async function exportProjectFile(): Promise<void> {
  const content = currentContent();
  download(`${content.name}.hiltiproject`, await encodeProjectFile({ content }));
}
