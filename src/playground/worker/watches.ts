import { bind } from "../../debugger/breakpoint-watch.ts";
import type { Session } from "../../debugger/session.ts";
import type { Arrival } from "../../debugger/stepping.ts";
import { choiceWatch } from "../../debugger/threads/steering.ts";
import { packetWatch } from "../../debugger/views/packets.ts";
import type { Watch } from "../../debugger/watch.ts";

/** What a run can be sent to look for, with `runUntil` or `runBackUntil`. */
export const WATCHES = {
  line: (session: Session, place: { file: string; line: number }): Watch<Arrival> => ({
    stops: bind({ kind: "line", ...place }, session.setting.program).watch.stops,
    atOp: () => "arrived",
  }),
  choice: choiceWatch,
  packet: packetWatch,
} satisfies Record<string, (session: Session, args: never) => Watch<Arrival>>;

export type Watches = typeof WATCHES;
