import { Diamond, Hourglass } from "lucide-react";
import { type ReactNode, useState } from "react";
import { countText } from "../../debugger/count-text.ts";
import type { ClockCard, TimerColumn, TimerRow } from "../../debugger/views/timers.ts";
import { useDebugger } from "../debug/store.ts";
import { useView } from "../debug/use-view.ts";
import { openStory } from "../stories/open-story.ts";
import { Card, CardRegion, FIRST_CARDS } from "./Cards.tsx";
import { ClockReading, DueIn } from "./Countdown.tsx";
import { CODE_LETTER } from "./entry-layout.ts";
import { briefClockText, ChangeTag, Jump, Reading } from "./Marks.tsx";
import { memoRow } from "./table/memo-row.ts";
import { Cell, type Heading, Row, Table, ToolsToggle } from "./table/Table.tsx";
import { useTable } from "./table/use-table.ts";
import "./timers.css";

const HEADINGS: readonly Heading<TimerColumn>[] = [
  { label: "Due at", column: "deadline" },
  { label: "What happens", column: "what" },
  { label: "Time left" },
];

export function TimersPanel(): ReactNode {
  const [count, setCount] = useState(FIRST_CARDS);
  return (
    <CardRegion name="Timers" data={useView("clocks", { count })} onCount={setCount}>
      {(card) => <Clock key={card.id} card={card} />}
    </CardRegion>
  );
}

function Clock({ card }: { readonly card: ClockCard }): ReactNode {
  const { id, name, clock, pending, movedFrom, ended } = card;
  const table = useTable<TimerColumn>();
  const page = useView("timers", { manager: id, ...table.query });
  const origin = useDebugger(({ report }) => report?.origin);
  const widths = (page?.rows ?? []).map(({ deadline }) => briefClockText(deadline, origin).length);
  const label = `timers of ${name}`;
  return (
    <Card
      card={card}
      title={clock.followsGlobal ? "Timers" : name}
      detail={
        <>
          {clock.followsGlobal ? name : "timer_mgr"} at{" "}
          <b className="clock-reading">
            <ClockReading clock={clock} />
          </b>{" "}
          {movedFrom !== undefined && <ChangeTag>moved</ChangeTag>} · {pending === 0 ? "none" : countText(pending)}{" "}
          pending
        </>
      }
      actions={<ToolsToggle label={label} state={table} size={pending} />}
    >
      {ended.slice(0, 3).map(({ timer, callee, how }) => (
        <p key={timer} className="timer-ended" data-changed="true">
          <ChangeTag>{how}</ChangeTag>
          <Jump title="Open its story" onClick={() => openStory({ kind: "timer", object: timer })}>
            {callee}
          </Jump>
        </p>
      ))}
      {page && (
        <Table
          label={label}
          className="timers"
          style={{ "--due": `${CODE_LETTER * Math.max("Due at".length, ...widths)}rem` }}
          headings={HEADINGS}
          state={table}
          size={pending}
          page={page}
        >
          {page.rows.map((row, offset) => (
            <Pending key={JSON.stringify(row.story)} {...row} clock={clock} index={page.from + offset} />
          ))}
        </Table>
      )}
    </Card>
  );
}

const Pending = memoRow(function Pending(
  props: TimerRow & Pick<ClockCard, "clock"> & { readonly index: number },
): ReactNode {
  const { story, deadline, what, changed, clock, index } = props;
  return (
    <Row index={index} changed={changed}>
      <Cell className="mono">
        <span className="clip">
          <Reading time={deadline} />
        </span>
      </Cell>
      <Cell className={`timer-${story.kind}`}>
        {story.kind === "timer" ? <Diamond /> : <Hourglass />}
        {story.kind === "timer" ? "call " : "expire "}
        <Jump title={`${what}\nOpen its story`} onClick={() => openStory(story)}>
          {what}
        </Jump>
      </Cell>
      <Cell alignEnd className="muted">
        <DueIn deadline={deadline} clock={clock} />
      </Cell>
    </Row>
  );
});
