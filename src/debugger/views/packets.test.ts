import { expect, test } from "vitest";
import { WINDOW } from "../../testing/looking.ts";
import { filesIn, SAMPLE_CAPTURES } from "../../testing/sample-files.ts";
import { sessionOf } from "../../testing/sessions.ts";
import { finish } from "../task.ts";
import { packetsService, packetWatch, readingsView } from "./packets.ts";

const CAPTURE = SAMPLE_CAPTURES["firewall.pcap"];
const ask = (query) => finish(packetsService({ ...WINDOW, ...query }));

test("a capture is sent once, and can then be searched and sorted", () => {
  expect(ask({ file: 1 })).toBeUndefined();
  const { rows } = ask({ file: 1, bytes: CAPTURE, count: 10_000 });
  const udp = ask({ file: 1, count: 10_000, search: "udp", sort: { column: "length", descending: true } }).rows;
  expect(udp.length).toBeGreaterThan(0);
  expect(udp).toEqual(rows.filter(({ protocol }) => protocol === "UDP").sort((a, b) => b.length - a.length));
});

test("a damaged capture keeps its good packets, and a foreign file is explained", () => {
  const { packets } = ask({ file: 2, bytes: CAPTURE });
  expect(ask({ file: 3, bytes: CAPTURE.slice(0, -5) })).toMatchObject({
    packets: packets - 1,
    damage: expect.stringMatching(/cut short/),
  });
  expect(ask({ file: 4, bytes: Uint8Array.of(1, 2, 3, 4) })).toMatchObject({
    packets: 0,
    damage: expect.stringMatching(/not a capture/),
  });
});

test("the packet watch moves on by one packet", () => {
  const session = sessionOf(filesIn("examples", ".hlt")["firewall.hlt"]);
  for (const current of [0, 1, 2]) {
    finish(session.run(packetWatch()));
    expect(readingsView(session)).toEqual([{ file: "firewall.pcap", current, closed: false }]);
  }
});
