import { type ReactNode, useState } from "react";
import { counted, countText } from "../../../debugger/count-text.ts";
import type { Path } from "../../../debugger/views/inspect.ts";
import { useView } from "../../debug/use-view.ts";
import { Pager } from "../table/Pager.tsx";
import { HexDump, PIN_SIGNS } from "./HexDump.tsx";

export function BytesView({ path }: { readonly path: Path }): ReactNode {
  const [wanted, setWanted] = useState<number>();
  const bytes = useView("bytes", { ...path, from: wanted });
  if (!bytes) return null;
  const { front, back, frozen, from, data, pins, stride } = bytes;
  const facts = [counted(back - front, "byte"), front > 0 && `${countText(front)} trimmed away`, frozen && "frozen"];
  return (
    <>
      <p className="panel-note">{facts.filter(Boolean).join(" · ")}</p>
      <HexDump data={data} from={from} pins={pins} />
      <p className="panel-note hex-legend">
        {pins.map(({ kind, name, position }, index) => (
          <button key={index} type="button" className="plain jump" data-pin={kind} onClick={() => setWanted(position)}>
            {PIN_SIGNS[kind]} {name} at {position}
            {position < front ? " (trimmed)" : position === back && " (end)"}
          </button>
        ))}
      </p>
      <Pager
        noun="bytes"
        start={front}
        from={from}
        to={from + data.length}
        end={back}
        stride={stride}
        onMove={setWanted}
      />
    </>
  );
}
