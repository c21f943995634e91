import { showFailure } from "../ui/toast.ts";

export function openFiles(files: FileList | null | undefined): void {
  // A drop's list is emptied when its event ends.
  const picked = [...(files ?? [])];
  import("./open-from-disk.ts").then(
    ({ openFromDisk }) => openFromDisk(picked),
    (error) => showFailure("The files were not opened", error),
  );
}

/** Shows the browser's file chooser, and opens what is chosen. */
export function pickFiles(accept = ""): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true, accept });
  input.addEventListener("change", () => openFiles(input.files));
  input.click();
}
