import { Play, SkipForward } from "lucide-react";
import { type CSSProperties, type ReactNode, useEffect, useState } from "react";
import { counted, countText } from "../../debugger/count-text.ts";
import { durationText, exactText } from "../../debugger/time-text.ts";
import type { PacketColumn, PacketPage, PacketRow, Reading } from "../../debugger/views/packets.ts";
import { runUntil } from "../debug/commands.ts";
import { useDebugger } from "../debug/store.ts";
import { useView } from "../debug/use-view.ts";
import { useShortcut } from "../shortcuts/registry.ts";
import { Button } from "../ui/Button.tsx";
import { useMediaQuery } from "../ui/media-query.ts";
import { Panel } from "../ui/Panel.tsx";
import { isText, type WorkspaceFile } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { CODE_LETTER } from "./entry-layout.ts";
import { Cell, type Heading, Row, Table, ToolsToggle } from "./table/Table.tsx";
import { useTable } from "./table/use-table.ts";
import { usePackets } from "./use-packets.ts";
import "./packets.css";

const NEXT_PACKET = { keys: "Alt+N", label: "Next packet", group: "Running" };
const HEADINGS: readonly Heading<PacketColumn>[] = [
  { label: "No.", column: "index", alignEnd: true },
  { label: "Time", column: "time", alignEnd: true },
  { label: "Source", column: "source" },
  { label: "Destination", column: "destination" },
  { label: "Protocol", column: "protocol" },
  { label: "Length", column: "length", alignEnd: true },
];

export function PacketsPanel(): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const activeFile = useWorkspace((workspace) => workspace.activeFile);
  const [chosen, setChosen] = useState<string>();
  const captures = files.filter((file) => !isText(file) || /\.(pcap|pcapng|cap)$/i.test(file.name));
  const readings = useView("readings", undefined, { enabled: captures.length > 0 }) ?? [];
  // The panel turns to whichever capture was last added, opened by the program, or shown in its tab.
  const added = captures.at(-1)?.name;
  const opened = readings.at(0)?.file;
  const shown = captures.find(({ name }) => name === activeFile)?.name;
  useEffect(() => setChosen(added), [added]);
  useEffect(() => setChosen((chosen) => opened ?? chosen), [opened]);
  useEffect(() => setChosen((chosen) => shown ?? chosen), [shown]);
  const file = captures.find(({ name }) => name === chosen) ?? captures.at(-1);
  if (!file) return null;
  const picker = captures.length > 1 && (
    <select
      className="field"
      aria-label="Capture"
      value={file.name}
      onChange={(event) => setChosen(event.target.value)}
    >
      {captures.map(({ name }) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
  return (
    <Packets
      key={file.name}
      file={file}
      reading={readings.find((reading) => reading.file === file.name)}
      picker={picker}
    />
  );
}

interface PacketsProps {
  readonly file: WorkspaceFile;
  readonly reading: Reading | undefined;
  readonly picker: ReactNode;
}

function Packets({ file, reading, picker }: PacketsProps): ReactNode {
  const table = useTable<PacketColumn>(undefined, false);
  const page = usePackets(file, table.query);
  const canGoOn = useDebugger(({ report }) => !report?.isAtEnd);
  const nextPacket = (): void => void runUntil("packet", undefined);
  useShortcut(NEXT_PACKET, nextPacket, canGoOn);
  const current = reading && reading.current >= 0 ? reading.current : undefined;
  const isStacked = useMediaQuery("(width < 720px)");
  const isInOrder = !table.query.search && !table.query.sort;
  return (
    <Panel
      name="Packets"
      wide
      detail={[!picker && file.name, page && progressText(page, reading)].filter(Boolean).join(" · ")}
      actions={
        <span className="packet-actions">
          {picker}
          <ToolsToggle label="packets" state={table} size={page?.packets ?? 0} />
          <Button
            icon={<SkipForward />}
            tooltip="Run until the program has read another packet"
            shortcut={NEXT_PACKET.keys}
            disabled={!canGoOn}
            onClick={nextPacket}
          >
            Next packet
          </Button>
        </span>
      }
    >
      {page && page.packets > 0 && (
        <Table
          label="packets"
          className={isStacked ? "packets packets-stacked" : "packets"}
          style={columnWidths(page)}
          rowHeight={isStacked ? 2.75 : undefined}
          headings={HEADINGS}
          state={table}
          size={page.packets}
          page={page}
          reveal={isInOrder ? current : undefined}
          headed
        >
          {page.rows.map((row, offset) => (
            <Row key={row.index} index={page.from + offset} current={row.index === current}>
              <Cell alignEnd className="muted">
                {row.index === current && <Play role="img" aria-hidden={false} aria-label="being processed" />}
                {row.index + 1}
              </Cell>
              <Cell alignEnd title={exactText(row.time)}>
                {timeText(row, page)}
              </Cell>
              <Endpoint address={row.source} port={row.sourcePort} />
              <Endpoint address={row.destination} port={row.destinationPort} />
              <Cell>{row.protocol}</Cell>
              <Cell alignEnd>{row.length}</Cell>
            </Row>
          ))}
        </Table>
      )}
      {page?.damage && (
        <p className="panel-note" data-trouble>
          {page.packets === 0 ? `${file.name} cannot be read` : `${file.name} is damaged`}: {page.damage}. A program
          that gets this far raises an IOError.
        </p>
      )}
    </Panel>
  );
}

function timeText({ time }: PacketRow, { firstTime = 0n }: PacketPage): string {
  return durationText(time - firstTime);
}

function columnWidths(page: PacketPage): CSSProperties {
  const time = Math.max("Time".length, ...page.rows.map((row) => timeText(row, page).length)) + 1;
  return { "--number": `${CODE_LETTER * (String(page.packets).length + 2)}rem`, "--time": `${CODE_LETTER * time}rem` };
}

function progressText({ packets }: PacketPage, reading: Reading | undefined): string {
  if (!reading || reading.current < 0) return `${counted(packets, "packet")}${reading ? ", none read yet" : ""}`;
  return `packet ${countText(reading.current + 1)} of ${countText(packets)}${reading.closed ? ", closed" : ""}`;
}

function Endpoint({ address = "", port }: { readonly address?: string; readonly port?: number }): ReactNode {
  const host = port !== undefined && address.includes(":") ? `[${address}]` : address;
  return (
    <Cell className="mono endpoint" title={port === undefined ? host : `${host}:${port}`}>
      <span className="clip">{host}</span>
      {port !== undefined && <span className="muted">:{port}</span>}
    </Cell>
  );
}
