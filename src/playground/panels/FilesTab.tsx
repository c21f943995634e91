import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { FileRow } from "../../debugger/views/files.ts";
import { askView, useView } from "../debug/use-view.ts";
import { Button } from "../ui/Button.tsx";
import { download } from "../ui/download.ts";
import { describeSize } from "../workspace/files.ts";
import { ChangeTag } from "./Marks.tsx";
import { Pager, RowPager } from "./table/Pager.tsx";
import { HexDump } from "./values/HexDump.tsx";
import "./written-files.css";

const FILES_PER_PAGE = 8;
const TEXT_PER_PAGE = 8192;
const HEX_PER_PAGE = 128;

export function FilesTab(): ReactNode {
  const [from, setFrom] = useState(0);
  const page = useView("files", { from, count: FILES_PER_PAGE });
  if (!page?.total) return <p className="panel-note dock-note">Files that the program writes appear here.</p>;
  return (
    <>
      {page.rows.map((file) => (
        <WrittenFile key={file.path} file={file} />
      ))}
      <RowPager noun="files" page={page} stride={FILES_PER_PAGE} onMove={setFrom} />
    </>
  );
}

export function FilesBadge(): ReactNode {
  const total = useView("files", { from: 0, count: 0 })?.total;
  return !!total && <span className="files-count" data-count={total} aria-hidden />;
}

async function save(path: string): Promise<void> {
  const content = await askView("file", { path });
  if (content) download(path.slice(path.lastIndexOf("/") + 1), content);
}

function WrittenFile({ file: { path, size, isOpen, isText, changed } }: { readonly file: FileRow }): ReactNode {
  const [wanted, setWanted] = useState(0);
  const [chosenHex, setChosenHex] = useState<boolean>();
  const isHex = chosenHex ?? !isText;
  const stride = isHex ? HEX_PER_PAGE : TEXT_PER_PAGE;
  const from = stride * Math.floor(Math.min(wanted, Math.max(size - 1, 0)) / stride);
  const data = useView("file", { path, from, to: from + stride, wholeCharacters: !isHex });
  return (
    <div className="written-file" role="group" aria-label={path}>
      <div className="written-file-header" data-changed={changed}>
        <h2 className="mono clip" title={path}>
          {path}
        </h2>
        <span className="muted">
          {describeSize(size)} · {isOpen ? "open" : "closed"}
        </span>
        {changed && <ChangeTag>written</ChangeTag>}
        <span className="spacer" />
        <Button variant="quiet" aria-pressed={isHex} onClick={() => setChosenHex(!isHex)}>
          Hex
        </Button>
        <Button variant="quiet" icon={<Download />} aria-label={`Download ${path}`} onClick={() => void save(path)}>
          <span className="wide-label">Download</span>
        </Button>
      </div>
      <Pager
        noun={`bytes of ${path}`}
        from={from}
        to={Math.min(from + stride, size)}
        end={size}
        stride={stride}
        onMove={setWanted}
      />
      {data &&
        (isHex ? <HexDump data={data.subarray(0, stride)} from={from} /> : <pre>{new TextDecoder().decode(data)}</pre>)}
    </div>
  );
}
