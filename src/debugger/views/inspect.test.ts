import { beforeAll, expect, test } from "vitest";
import { WINDOW } from "../../testing/looking.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { sessionOf } from "../../testing/sessions.ts";
import { finish } from "../task.ts";
import { PANEL_VIEWS as views } from "./panel-views.ts";

const SOURCE = filesIn("src/testing", ".hlt")["every-type.hlt"];
let ended;

beforeAll(() => {
  ended = sessionOf(SOURCE);
  finish(ended.run());
});

function pathTo(session, names) {
  const path = { root: { kind: "locals" }, keys: [] };
  for (const name of names) {
    path.keys.push(views.values(session, { ...path, ...WINDOW }).rows.find((row) => row.name === name).key);
  }
  return path;
}

const rowsAt = (session, ...names) => views.values(session, { ...pathTo(session, names), ...WINDOW }).rows;

test.each([
  ["node", undefined, ['name: "ring"', "weight: (not set)", expect.stringMatching(/^next: </)]],
  ["reply", '<text="fine">', ['text: "fine"']],
  ["endpoint", "(10.0.0.1, 80/tcp)", ["0: 10.0.0.1", "1: 80/tcp"]],
  ["data", undefined, ["object at byte 31: 42"]],
  ["method", "at byte 5", []],
  ["header", "attached at byte 0", ["kind: 7", "host: 10.0.0.1", expect.stringMatching(/^late: \(.*102/)]],
  ["words", "/GET/ | /POST/", ["pattern 1: /GET/", "pattern 2: /POST/", "attributes: &nosub"]],
  ["state", "undecided after 0 bytes", ["pattern 1: /GET/", "pattern 2: /POST/", "fed: 0 bytes"]],
  ["rules", "classifier, 1 rule", ['priority 1: source=10.0.0.0/8, service=* → "inside"']],
  ["later", "callable of greet", ["calls: Main::greet", 'who: "Zoë"']],
  ["alarm", undefined, ["calls: Main::greet", 'who: "Ann"', "times: 2", "due: 30 s", "clock: main clock"]],
  [
    "trouble",
    "IndexError",
    ["type: Hilti::IndexError", expect.stringMatching(/^from: main.hlt:\d+/), expect.stringMatching(/^cause: /)],
  ],
  ["log", 'file "log.txt"', ["path: log.txt", "type: text"]],
  ["capture", expect.stringMatching(/^sample.pcap, 1 of \d+ packets read$/), undefined],
  ["oldest", 'at "old"', ["in: recent", 'element: "old"']],
  ["squares", "[0: 0, 1: 1, 2: 4]", ["0: 0", "1: 1", "2: 4"]],
])("the local %s is readable after run has returned", (name, text, parts) => {
  const row = rowsAt(ended).find((row) => row.name === name);
  expect(row).toMatchObject({ expandable: true, ...(text && { text }) });
  if (parts) expect(rowsAt(ended, name).map(({ name, text }) => `${name}: ${text}`)).toEqual(parts);
});

test("a time is exact on hover", () => {
  expect(rowsAt(ended).find(({ name }) => name === "moment")).toMatchObject({ text: "1 s", exact: "1.000000001 s" });
});

test("a cycle is named and goes no further", () => {
  expect(rowsAt(ended, "nodes", '"start"').at(-1)).toMatchObject({ name: "next", isCycle: true, expandable: false });
});

test("bytes come with the iterators, marks and objects in them", () => {
  const { data, pins } = views.bytes(ended, pathTo(ended, ["data"]));
  expect(new TextDecoder().decode(data.subarray(5))).toBe("GET /index.html HTTP/1.1\r\n");
  expect(pins.map(({ name, position }) => `${name} ${position}`)).toEqual([
    "first 0",
    "method 5",
    "header 0",
    "mark 20",
    "object 31",
  ]);
});

test("the variable and the field that the last step changed are marked", () => {
  const session = sessionOf(SOURCE);
  const changed = (...names) => rowsAt(session, ...names).flatMap(({ name, changed }) => (changed ? name : []));
  finish(session.seek(1));
  expect([changed(), changed("node")]).toEqual([["node"], []]);
  finish(session.seek(2));
  expect([changed(), changed("node")]).toEqual([["node"], ["name"]]);
  finish(session.seek(4));
  expect(changed()).toEqual(["reply"]);
});

test("files, debug messages and profiles go back with the run", () => {
  const session = sessionOf(SOURCE);
  const look = () => ({
    files: views.files(session, WINDOW).rows,
    debug: finish(views.lines(session, { source: "debug", ...WINDOW })).rows,
    profiles: finish(views.profiles(session, WINDOW)).rows,
  });
  finish(session.run());
  expect(look()).toMatchObject({
    files: [{ path: "log.txt", size: 5, isText: true }],
    debug: [{ stream: "trace", text: "3 squares" }],
    profiles: [{ tag: "logging", updates: 1, total: 4n, running: false }],
  });
  expect(new TextDecoder().decode(views.file(session, { path: "log.txt" }))).toBe("done\n");
  finish(session.seek(3));
  expect(look()).toEqual({ files: [], debug: [], profiles: [] });
});
