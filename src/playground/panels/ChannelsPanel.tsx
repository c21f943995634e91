import { ArrowLeft, Pause } from "lucide-react";
import { type ReactNode, useState } from "react";
import { counted, countText } from "../../debugger/count-text.ts";
import type { ChannelCard, Waiters } from "../../debugger/views/channels.ts";
import { useView } from "../debug/use-view.ts";
import { openStory } from "../stories/open-story.ts";
import { BreakMenu } from "./BreakMenu.tsx";
import { Card, CardRegion, FIRST_CARDS } from "./Cards.tsx";
import { choose, useExpanded } from "./looking.ts";
import { ChangeTag, Expander, Jump } from "./Marks.tsx";
import { ValueTree } from "./values/ValueTree.tsx";
import "./channels.css";

export function ChannelsPanel(): ReactNode {
  const [count, setCount] = useState(FIRST_CARDS);
  return (
    <CardRegion name="Channels" data={useView("channels", { count })} onCount={setCount}>
      {(card) => <Channel key={card.id} card={card} />}
    </CardRegion>
  );
}

function Channel({ card }: { readonly card: ChannelCard }): ReactNode {
  const { id, name, type, capacity, size, items, emptySlots, hasMore, justRead } = card;
  const treeName = `object ${id}`;
  const isExpanded = useExpanded((expanded) => expanded.has(treeName));
  const fill = capacity === 0 ? `${counted(size, "item")}, unbounded` : `${countText(size)} of ${countText(capacity)}`;
  const undrawn = Math.max(capacity, size) - items.length - emptySlots;
  const tell = (serial: number) => (): void => openStory({ kind: "item", object: id, serial });
  return (
    <Card
      card={card}
      detail={`${type} · ${fill}${capacity > 0 && size === capacity ? ", full" : ""}`}
      actions={<BreakMenu container={name} canExpire={false} />}
    >
      <ol className="slots" aria-label={`Slots of ${name}, next to be read first`}>
        {items.map(({ serial, text, isNew }) => (
          <li key={serial} className="slot" data-new={isNew}>
            <Jump title={`${text}\nSee who sent it`} onClick={tell(serial)}>
              {text}
            </Jump>
            {isNew && <ChangeTag>new</ChangeTag>}
          </li>
        ))}
        {Array.from({ length: emptySlots }, (_, index) => (
          <li
            key={`empty ${index}`}
            className="slot slot-empty"
            aria-label="empty slot"
            data-endless={capacity === 0}
          />
        ))}
        {undrawn > 0 && <li className="slots-more">+ {counted(undrawn, capacity === 0 ? "item" : "slot")}</li>}
      </ol>
      {justRead && (
        <p className="channel-line" data-changed="true">
          <ArrowLeft />
          just read
          <Jump title="See who sent it" onClick={tell(justRead.serial)}>
            {justRead.text}
          </Jump>
        </p>
      )}
      <Waiting waiters={card.readers} action="read" />
      <Waiting waiters={card.writers} action="write" />
      {hasMore && (
        <p className="channel-line muted">
          <Expander name={treeName} label={`the items of ${name}`} />
          All items
        </p>
      )}
      {hasMore && isExpanded && <ValueTree name={treeName} path={{ root: { kind: "object", id }, keys: [] }} />}
    </Card>
  );
}

function Waiting({
  waiters: { total, first },
  action,
}: {
  readonly waiters: Waiters;
  readonly action: string;
}): ReactNode {
  return (
    <>
      {first.map(({ job, thread, name, line }) => (
        <p key={job} className="channel-line channel-waiter">
          <Pause />
          <button
            type="button"
            className="plain jump"
            title="Show its variables"
            onClick={() => choose({ thread, job })}
          >
            {name} waits to {action}
          </button>
          {line !== undefined && <span className="muted">line {line}</span>}
        </p>
      ))}
      {total > first.length && (
        <p className="panel-note">
          and {counted(total - first.length, "more job waits", "more jobs wait")} to {action}
        </p>
      )}
    </>
  );
}
