import type { ReactNode } from "react";
import type { Pin } from "../../../debugger/views/bytes.ts";

const BYTES_PER_LINE = 8;

export const PIN_SIGNS: Record<Pin["kind"], string> = { iterator: "▸", mark: "¦", object: "◆" };

interface HexDumpProps {
  readonly data: Uint8Array;
  /** The position of the first byte. */
  readonly from: number;
  readonly pins?: readonly Pin[];
}

/** Positions are decimal, like those that iterators give. A pin stands in the gap before its byte. */
export function HexDump({ data, from, pins = [] }: HexDumpProps): ReactNode {
  const end = from + data.length;
  const pinAt = (position: number): Pin | undefined => pins.find((pin) => pin.position === position);
  const lineCount = Math.ceil((data.length + (pinAt(end) ? 1 : 0)) / BYTES_PER_LINE);
  const line = (start: number): ReactNode => {
    const positions = Array.from({ length: BYTES_PER_LINE }, (_, offset) => start + offset);
    return (
      <div key={start}>
        <span className="muted">{String(start).padStart(String(end).length)} </span>
        {positions.map((position) => {
          const pin = pinAt(position);
          const hex = position < end ? data[position - from].toString(16).padStart(2, "0") : "  ";
          return (
            <span key={position} data-pin={pin?.kind} title={pin && `${pin.name} at ${position}`}>
              <span className="hex-gap">{pin ? PIN_SIGNS[pin.kind] : " "}</span>
              {hex}
            </span>
          );
        })}
        {"  "}
        {positions.slice(0, end - start).map((position) => {
          const byte = data[position - from];
          const isPrintable = byte >= 0x20 && byte < 0x7f;
          return (
            <span key={position} className={isPrintable ? undefined : "muted"} data-pin={pinAt(position)?.kind}>
              {isPrintable ? String.fromCharCode(byte) : "·"}
            </span>
          );
        })}
      </div>
    );
  };
  return (
    <div className="hex-dump mono">
      {Array.from({ length: lineCount }, (_, index) => line(from + index * BYTES_PER_LINE))}
    </div>
  );
}
