import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Table } from "../../runtime/containers/table.ts";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { WINDOW } from "../../testing/looking.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { sessionOf, settingOf } from "../../testing/sessions.ts";
import { Session } from "../session.ts";
import { finish } from "../task.ts";
import { PANEL_VIEWS as views } from "./panel-views.ts";

const SECOND = 1_000_000_000n;

function card(session, kind = "map") {
  return views.containers(session, { kind, count: 1 }).cards[0];
}

function entries(session, query = {}, kind = "map") {
  const container = card(session, kind)?.id ?? 0;
  return finish(views.entries(session, { container, ...WINDOW, ...query }));
}

function timers(session, query = {}) {
  const manager = views.clocks(session, { count: 1 }).cards[0].id;
  return finish(views.timers(session, { manager, ...WINDOW, ...query }));
}

afterEach(() => vi.restoreAllMocks());

test("a map's card has its name, timeout, clock and deadlines, also after run has returned", () => {
  const session = sessionOf(filesIn("examples", ".hlt")["idle-flows.hlt"]);
  finish(session.run());
  expect(card(session)).toMatchObject({
    name: "flows",
    type: "map<addr, int<64>>",
    expiry: { strategy: "Access", timeout: 10n * SECOND },
    clock: { name: "main clock", now: 10n * SECOND, followsGlobal: true },
  });
  expect(entries(session).rows.map(({ key, value, deadline }) => `${key} ${value} ${deadline / SECOND}`)).toEqual([
    "10.0.0.4 1 11",
    "10.0.0.7 3 20",
    "10.0.0.2 1 13",
    "10.0.0.9 1 16",
  ]);
  expect(timers(session).rows.map(({ what }) => what)).toEqual([
    "flows[10.0.0.4]",
    "flows[10.0.0.2]",
    "report()",
    "flows[10.0.0.9]",
    "flows[10.0.0.7]",
  ]);

  finish(session.moveClock(11n * SECOND - 1n));
  expect(entries(session).total).toBe(4);
  finish(session.moveClock(11n * SECOND));
  expect(entries(session).rows.map(({ key }) => key)).not.toContain("10.0.0.4");
  expect(views.clocks(session, { count: 1 }).cards[0]).toMatchObject({ pending: 4, movedFrom: 11n * SECOND - 1n });
});

test("an entry is marked at the step that inserts, refreshes or changes it, and at no other", () => {
  const session = sessionOf(filesIn("examples", ".hlt")["idle-flows.hlt"]);
  const marks = [];
  while (!session.present.isAtEnd) {
    finish(session.seek(session.step + 1));
    for (const { key, mark } of entries(session)?.rows ?? []) if (mark && key === "10.0.0.7") marks.push(mark);
  }
  expect(marks).toEqual(["new", "refreshed", "changed", "refreshed", "changed"]);
});

const churn = (rounds, keys) => `module Main
import Hilti
void ring() {
}
void run() {
    local ref<map<int<64>, int<64>>> table
    local ref<vector<int<64>>> row
    local ref<list<int<64>>> queue
    local ref<timer> alarm
    local int<64> n
    local int<64> key
    local int<64> value
    local time now
    local bool more
    table = new map<int<64>, int<64>>
    map.timeout table Expire::Access interval(${keys / 2}.0)
    row = new vector<int<64>>
    queue = new list<int<64>>
@next:
    n = incr n
    key = int.mul n 7919
    key = int.mod key ${keys}
    value = int.mod n 4
    map.insert table key value
    ${
      rounds > 1000
        ? ""
        : `now = int.as_time n
    timer_mgr.advance now
    map.remove table value
    more = map.exists table 12
    vector.set row key value
    vector.push_back row n
    list.push_front queue key
    alarm = new timer ring ()
    now = time.add now interval(${keys / 2}.0)
    timer_mgr.schedule now alarm`
    }
    more = int.slt n ${rounds}
    if.else more @next @done
@done:
    return.void
}`;

test("a sorted or searched table that is mended step by step equals one that is made afresh", () => {
  const setting = settingOf(churn(40, 22));
  const queries = fc.record({
    search: fc.constantFrom("", "1", "1 2"),
    sort: fc.option(fc.record({ column: fc.constantFrom("key", "value", "deadline"), descending: fc.boolean() }), {
      nil: undefined,
    }),
  });
  const moves = fc.array(fc.constantFrom(1, 1, 1, 1, -1, -1, 5, "clock"), { minLength: 30, maxLength: 40 });
  fc.assert(
    fc.property(
      queries,
      fc.constantFrom("map", "map", "vector", "list"),
      fc.nat(500),
      moves,
      (query, kind, start, moves) => {
        const session = new Session(setting);
        finish(session.seek(start));
        for (const move of moves) {
          if (move === "clock")
            finish(session.moveClock(session.machine.thread.timers.now + 3n * SECOND, undefined, true));
          else finish(session.seek(session.step + move));
          entries(session, query, kind);
        }
        const fresh = new Session(setting, session.moment);
        finish(fresh.seek(session.step));
        expect(entries(session, query, kind)).toEqual(entries(fresh, query, kind));
      },
    ),
    fuzzSettings(30),
  );
});

test("pending timers are listed in the order in which they then fire", () => {
  const session = sessionOf(churn(40, 22));
  finish(session.run());
  const listed = timers(session).rows.map(({ story }) => `${story.object} ${story.serial}`);
  const fired = [];
  const { machine } = session;
  machine.heap.observer = (event) => {
    if (event.kind === "expired") fired.push(`${event.container.id} ${event.entry.serial}`);
    if (event.kind === "fired") fired.push(`${event.timer.id} undefined`);
  };
  machine.moveClock(1000n * SECOND);
  machine.run(1000);
  expect(listed.length).toBeGreaterThan(15);
  expect(listed).toEqual(fired);
});

test("a step reads a window's worth of 100,000 entries, even sorted", () => {
  const session = sessionOf(churn(100_000, 100_000));
  finish(session.run());
  const sort = { column: "key", descending: true };
  expect(entries(session, { from: Infinity })).toMatchObject({ total: 100_000, from: 99_950 });
  expect(entries(session, { search: "99999" }).rows).toMatchObject([{ key: "99999" }]);
  finish(session.seek(session.step - 12));
  expect(entries(session, { sort }).rows[0].key).toBe("99999");

  const reads = vi.spyOn(Table.prototype, "entryAt");
  for (let step = 0; step < 12; step++) {
    finish(session.seek(session.step + 1));
    reads.mockClear();
    entries(session, { sort });
    timers(session);
    expect(reads.mock.calls.length).toBeLessThan(4 * WINDOW.count);
  }
  expect(entries(session, { sort }).total).toBe(100_000);
});
