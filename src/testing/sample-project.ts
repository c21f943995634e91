// What every fixture in tests/formats holds. It uses each field of the formats.
import type { Moment } from "../debugger/moment.ts";
import type { ProjectContent } from "../playground/workspace/content.ts";

const MAIN = `module Main

import Hilti
import Greeting

global ref<set<string>> guests

void run() {
    guests = new set<string>
    set.timeout guests Expire::Create interval(5.0)
    set.insert guests "Zoë 🙂"
    call Greeting::greet()
}
`;

const GREETING = `module Greeting

import Hilti

export greet

void greet() {
    call Hilti::print("welcome")
}
`;

export const SAMPLE_MOMENT: Moment = { step: 3, clockMoves: [], schedule: "", wallReadings: [] };

export const SAMPLE_PROJECT: ProjectContent = {
  name: "Gäste <b>",
  files: [
    { name: "greeting.hlt", text: GREETING },
    { name: "main.hlt", text: MAIN },
    { name: "old draft.hlt", text: "module Main\n", unlinked: true },
    { name: "tiny.pcap", bytes: Uint8Array.of(0xd4, 0xc3, 0xb2, 0xa1, 0, 255) },
  ],
  activeFile: "main.hlt",
  breakpoints: [
    { kind: "line", file: "main.hlt", line: 12, condition: "1 < 2", hit: 1 },
    { kind: "expiry", container: "guests", key: "a", disabled: true },
    { kind: "change" },
    { kind: "timer", callee: "greet" },
    { kind: "block", thread: "1" },
    { kind: "exception", name: "IndexError" },
    { kind: "clock", time: "9223372036854775807" },
  ],
  bookmarks: [
    { caption: "Zoë is in", moment: SAMPLE_MOMENT },
    {
      caption: "Five seconds later",
      moment: {
        step: 5,
        clockMoves: [
          { step: 3, to: "1", manager: 1 },
          { step: 4, to: "5000000000" },
        ],
        schedule: "",
        wallReadings: ["1797830000123456789"],
      },
    },
  ],
};
