import { CircleHelp, Hourglass } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { counted } from "../../debugger/count-text.ts";
import { durationText, exactText } from "../../debugger/time-text.ts";
import type { TraceEvent } from "../../debugger/trace-event.ts";
import type { ContainerCard as CardData } from "../../debugger/views/containers.ts";
import type { EntryRow } from "../../debugger/views/entries.ts";
import type { EntryColumn } from "../../debugger/views/entry-order.ts";
import { useView } from "../debug/use-view.ts";
import { openStory } from "../stories/open-story.ts";
import { Button } from "../ui/Button.tsx";
import { BreakMenu } from "./BreakMenu.tsx";
import { Card } from "./Cards.tsx";
import { ClockReading, TimeLeft } from "./Countdown.tsx";
import { entryLayout } from "./entry-layout.ts";
import { GoneEntries } from "./GoneEntries.tsx";
import { useExpanded } from "./looking.ts";
import { ChangeTag, Expander, Jump } from "./Marks.tsx";
import { memoRow } from "./table/memo-row.ts";
import { Cell, DetailRow, type Heading, Row, Table, ToolsToggle } from "./table/Table.tsx";
import { useTable } from "./table/use-table.ts";
import { ValueTree } from "./values/ValueTree.tsx";
import "./containers.css";

const KEY_HEADINGS = { map: "Key", set: "Element", list: "Place", vector: "Index" };

interface ContainerCardProps {
  readonly card: CardData;
  readonly gone: readonly TraceEvent[];
}

export function ContainerCard({ card, gone }: ContainerCardProps): ReactNode {
  const { id, name, kind, type, size, clock } = card;
  const table = useTable<EntryColumn>();
  const page = useView("entries", { container: id, ...table.query });
  const expanded = useExpanded();
  const rows = page?.rows ?? [];
  const headings: Heading<EntryColumn>[] = [
    { label: KEY_HEADINGS[kind], column: "key" },
    ...(kind === "set" ? [] : [{ label: "Value", column: "value" } as const]),
    ...(clock ? [{ label: "Time left", column: "deadline", alignEnd: true } as const] : []),
    { label: "Actions" },
  ];
  const layout = entryLayout(card, rows);
  const isWhole = rows.length === page?.total;
  const marked = rows.findIndex(({ mark }) => mark);
  const detail = ({ serial, expandable }: EntryRow): ReactNode =>
    expandable &&
    expanded.has(entryName(id, serial)) && (
      <ValueTree name={entryName(id, serial)} path={{ root: { kind: "object", id }, keys: [serial] }} />
    );

  return (
    <Card
      card={card}
      wide={layout.isWide}
      detail={`${type} · ${size === 0 ? "empty" : counted(size, "entry", "entries")}`}
      actions={
        <>
          <ToolsToggle label={name} state={table} size={size} />
          <BreakMenu container={name} canExpire />
        </>
      }
    >
      <Expiry card={card} />
      {page && (
        <Table
          label={name}
          className={`entries entries-of-${kind}${layout.isTerse ? " entries-terse" : ""}`}
          style={layout.style}
          headings={headings}
          state={table}
          size={size}
          page={page}
          reveal={marked < 0 ? undefined : page.from + marked}
        >
          {rows.map((row, offset) => (
            <Fragment key={row.serial}>
              <Entry
                container={{ id, name, kind }}
                clock={clock}
                timeout={card.expiry?.timeout}
                row={row}
                index={page.from + offset}
              />
              {isWhole && detail(row) && <DetailRow>{detail(row)}</DetailRow>}
            </Fragment>
          ))}
        </Table>
      )}
      {/* The rows of a long table must keep their height, so what they expand into goes below it. */}
      {!isWhole &&
        rows.filter(detail).map((row) => (
          <div key={row.serial} className="row-detail">
            <p className="panel-note mono">{row.key}</p>
            {detail(row)}
          </div>
        ))}
      <GoneEntries card={card} events={gone} live={rows} />
    </Card>
  );
}

function entryName(id: number, serial: number): string {
  return `object ${id}/${serial}`;
}

function Expiry({ card: { expiry, clock } }: { readonly card: CardData }): ReactNode {
  if (!clock) return null;
  return (
    <p className="panel-note expiry-note">
      <Hourglass />
      <span>
        {expiry ? (
          <span title={`Expire::${expiry.strategy}, ${exactText(expiry.timeout)}`}>
            <b>{durationText(expiry.timeout)}</b> after {expiry.strategy === "Access" ? "last access" : "creation"}
          </span>
        ) : (
          "no timeout"
        )}
        {` · on ${clock.name}, now `}
        <ClockReading clock={clock} />
      </span>
    </p>
  );
}

interface EntryProps {
  readonly container: Pick<CardData, "id" | "name" | "kind">;
  readonly clock: CardData["clock"];
  readonly timeout: bigint | undefined;
  readonly row: EntryRow;
  readonly index: number;
}

const Entry = memoRow(function Entry({
  container: { id, name, kind },
  clock,
  timeout,
  row,
  index,
}: EntryProps): ReactNode {
  const { serial, key, value, deadline, expandable, mark } = row;
  const tell = (): void => openStory({ kind: "entry", object: id, serial });
  const story = (text: string): ReactNode => (
    <Jump title={`${text}\nOpen its story`} onClick={tell}>
      {text}
    </Jump>
  );
  const isKeyed = kind === "map" || kind === "set";
  const question = `Why is ${key} here?`;
  const tag = mark && <ChangeTag>{mark}</ChangeTag>;
  return (
    <Row index={index} changed={!!mark}>
      <Cell className={`${isKeyed ? "" : "mono muted"} ${expandable ? "" : "without-expander"}`}>
        {expandable && <Expander name={entryName(id, serial)} label={`${name}[${key}]`} />}
        {isKeyed ? story(key) : key}
        {value === undefined && tag}
      </Cell>
      {value !== undefined && (
        <Cell>
          {isKeyed ? (
            <span className="mono clip" title={value}>
              {value}
            </span>
          ) : (
            story(value)
          )}
          {tag}
        </Cell>
      )}
      {clock && (
        <Cell alignEnd>
          {deadline === undefined ? (
            <>
              <span className="muted">no deadline</span>
              <Button variant="link" onClick={tell}>
                why?
              </Button>
            </>
          ) : (
            <TimeLeft deadline={deadline} clock={clock} timeout={timeout} />
          )}
        </Cell>
      )}
      <Cell>
        {kind !== "list" && <BreakMenu container={name} entry={key} canExpire={!!clock} />}
        {isKeyed && (
          <Button
            variant="quiet"
            className="button-icon small-button why-button"
            aria-label={question}
            title={question}
            icon={<CircleHelp />}
            onClick={tell}
          />
        )}
      </Cell>
    </Row>
  );
});
