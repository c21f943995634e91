import type { Moment } from "../../debugger/moment.ts";
import { download } from "../ui/download.ts";
import { showFailure } from "../ui/toast.ts";
import { currentContent } from "../workspace/workspace.ts";
import { encodeProjectFile } from "./project-file.ts";

export async function exportProjectFile(moment: Moment | undefined): Promise<void> {
  const content = currentContent();
  try {
    download(`${content.name}.hiltiproject`, await encodeProjectFile({ content, moment }));
  } catch (error) {
    showFailure("The project file was not made", error);
  }
}
