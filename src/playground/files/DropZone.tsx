import { useEffect, useState, type ReactNode } from "react";
import { openFiles } from "./pick-files.ts";
import "./files.css";

/** Lets files be dropped or pasted anywhere on the page. */
export function DropZone(): ReactNode {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      // A drag that leaves one element for another names the other. One that leaves the window does not.
      setDragging(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") openFiles(event.dataTransfer.files);
    };
    const onPaste = (event: ClipboardEvent): void => {
      // Word processors put a picture of the text beside the text.
      if (!event.clipboardData?.files.length || event.clipboardData.types.includes("text/html")) return;
      event.preventDefault();
      event.stopPropagation();
      openFiles(event.clipboardData.files);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) window.addEventListener(type, onDrag, options);
    window.addEventListener("paste", onPaste, options);
    return () => listening.abort();
  }, []);

  if (!dragging) return null;
  return (
    <div className="drop-zone">
      <strong>Drop source files, captures or a project file</strong>
      They stay in this browser.
    </div>
  );
}
