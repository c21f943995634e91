import type { ReactNode } from "react";
import { CodeView } from "../editor/CodeView.tsx";
import { describeSize, type BinaryFile } from "../workspace/files.ts";
import "./files.css";

/** Stands where the editor would, for a capture. */
export function BinaryView({ file: { name, bytes } }: { readonly file: BinaryFile }): ReactNode {
  const usage = [
    "local ref<iosrc<Hilti::IOSrc::PcapOffline>> packets",
    `packets = new iosrc<Hilti::IOSrc::PcapOffline> ${JSON.stringify(name)}`,
  ];
  return (
    <div className="binary-view">
      <h2>{name}</h2>
      <p className="muted">
        A packet capture of {describeSize(bytes.length)}. It stays in this browser, and programs open it by name:
      </p>
      <CodeView text={usage.join("\n")} label="How to open it" lineNumbers={false} />
    </div>
  );
}
