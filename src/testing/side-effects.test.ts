// What programs leave behind besides their output: files, debug messages, profiles and events.
import { describe, expect, test } from "vitest";
import { compileProgram } from "../compiler/compile.ts";
import { compile } from "../index.ts";
import { exampleProgram } from "../instructions/record/example.ts";
import { Machine } from "../machine/machine.ts";
import { runToEnd } from "../machine/run-to-end.ts";
import { MemoryHost } from "../runtime/memory-host.ts";
import { SECOND } from "../runtime/nanoseconds.ts";
import { runSource } from "./run-source.ts";

function finished(example, observer = null) {
  const { program } = compileProgram(["main.hlt"], { read: () => exampleProgram(example) });
  const machine = new Machine(program, new MemoryHost());
  machine.heap.observer = observer;
  expect(runToEnd(machine), machine.host.stderr).toBe(0);
  return machine;
}

describe("files", () => {
  const APPEND = "(Hilti::FileType::Text, Hilti::FileMode::Append, Hilti::Charset::UTF8)";
  const BINARY = "(Hilti::FileType::Binary, Hilti::FileMode::Create, Hilti::Charset::UTF8)";
  const HANDLES = "local ref<file> a\nlocal ref<file> b\na = new file\nb = new file";
  const withHandles = (steps) =>
    runSource(exampleProgram(`${HANDLES}\n${steps.replaceAll("; ", "\n")}`), { files: { log: "old\n" } });

  test.each([
    ["Create empties the file", 'file.open a "log"; file.close a', { log: "" }],
    ["what is never closed is written all the same", 'file.open a "log"; file.write a "new"', { log: "new\n" }],
    ["Append writes at the end", `file.open a "log" ${APPEND}; file.write a "new"`, { log: "old\nnew\n" }],
    ["Append makes a missing file", `file.open a "other" ${APPEND}; file.write a "new"`, { other: "new\n" }],
    [
      "Create spares a file that is still open",
      'file.open a "log"; file.write a "1"; file.open b "log"; file.write b "2"; file.write a "3"',
      { log: "1\n2\n3\n" },
    ],
    [
      "one handle goes on when another closes",
      'file.open a "log"; file.open b "log"; file.close a; file.write b "1"',
      { log: "1\n" },
    ],
    [
      "Create counts again after the last close",
      'file.open a "log"; file.write a "1"; file.close a; file.open b "log"; file.write b "2"',
      { log: "2\n" },
    ],
    [
      "a copy keeps the file open",
      'file.open a "log"; file.write a "1"; b = clone a; file.close a; file.open a "log"; file.write b "2"',
      { log: "1\n2\n" },
    ],
    [
      "the type belongs to the handle",
      `file.open a "log"; file.open b "log" ${BINARY}; file.write b "\\t"; file.write a "\\t"`,
      { log: "\t\\x09\n" },
    ],
    [
      "a handle can be opened on another path",
      'file.open a "log"; file.close a; file.open a "other"; file.write a "1"',
      { log: "", other: "1\n" },
    ],
  ])("%s", (_title, steps, files) => {
    expect(withHandles(steps)).toMatchObject({ stderr: "", exit: 0 });
    expect(withHandles(steps).files).toEqual(files);
  });

  test("a path that cannot be opened is an IOError, and leaves the handle closed", () => {
    const { stdout } = withHandles('try {; file.open a ""; }; catch (ref<IOError> e) {; call Hilti::print(a); }');
    expect(stdout).toBe("<file >\n");
  });

  test("threads share a file, and each write stays whole and in its thread's order", () => {
    const { files } = runSource(
      exampleProgram(`void note(ref<file> log, string first, string second) {
          file.write log first
          yield
          file.write log second
        }\n---\n${HANDLES}
        file.open a "log"
        thread.schedule note (a, "a one", "a two") 1
        thread.schedule note (a, "b one", "b two") 2
        file.close a`),
    );
    expect(files).toEqual({ log: "a one\nb one\na two\nb two\n" });
  });
});

describe("debug messages", () => {
  const messagesOf = (example) =>
    finished(example).host.debugMessages.map(({ stream, message }) => `${stream}:${message}`);

  test("are formatted, and indented by their own thread's level, which stays at 0 or above", () => {
    const messages = messagesOf(`void work() {
        debug.msg "jobs" "flat" ()
      }\n---
      debug.pop_indent
      debug.push_indent
      debug.msg "parser" "%s of %d" ("one", 2)
      thread.schedule work () 1
      call Hilti::wait_for_threads()
      debug.pop_indent
      debug.msg "parser" "done"`);
    expect(messages).toEqual(["parser:  one of 2", "jobs:flat", "parser:done"]);
  });

  test("show what is wrong with a format, and raise nothing", () => {
    expect(messagesOf('debug.msg "parser" "%d" ("text")')).toEqual([
      "parser:%d [%d cannot show a value of type string]",
    ]);
  });
});

test("a profiler counts steps, updates, their total and its manager's time", () => {
  const machine = finished(`timer_mgr.advance time(100)
    profiler.start "parse" (Hilti::ProfileStyle::Updates, 2)
    profiler.update "parse" 40
    profiler.update "parse" 2
    profiler.update "parse"
    timer_mgr.advance time(103)
    profiler.stop "parse"
    timer_mgr.advance time(200)`);
  expect(machine.scheduler.main.profilers.report(machine.steps)).toEqual([
    { tag: "parse", runs: 1, steps: 5, updates: 3, total: 42n, elapsed: 3n * SECOND, snapshots: 1, running: false },
  ]);
});

test("a native function has an address to enter it, and none to resume it", () => {
  const source = exampleProgram(`declare "C-HILTI" void native()\n---
    local tuple<caddr, caddr> addresses
    addresses = caddr.function native
    call Hilti::print(addresses)`);
  const { stdout } = compile(source, { functions: { "Main::native": () => {} } }).run();
  expect(stdout).toMatch(/^\(addr:0x[\da-f]{5,},addr:\(nil\)\)\n$/);
});

describe("events", () => {
  function eventsOf(example, describeEvent) {
    const told = [];
    finished(example, (event) => told.push(describeEvent(event)));
    return told.filter(Boolean);
  }

  test("tell the life of an entry", () => {
    const told = eventsOf(
      `local ref<map<string, int<64>>> hits = map<string, int<64>>()
      map.timeout hits Expire::Access interval(10)
      map.insert hits "a" 1
      map.insert hits "b" 1
      timer_mgr.advance time(4)
      map.insert hits "a" 2
      map.remove hits "b"
      timer_mgr.advance time(20)
      map.insert hits "c" 1
      timer_mgr.expire False`,
      ({ kind, entry }) => entry && `${kind} ${entry.key}=${entry.value} due ${entry.deadline / SECOND}`,
    );
    expect(told).toEqual([
      "inserted a=1 due 10",
      "inserted b=1 due 10",
      "updated a=2 due 10",
      "refreshed a=2 due 14",
      "removed b=1 due 10",
      "expired a=2 due 14",
      "inserted c=1 due 30",
      "disarmed c=1 due 30",
    ]);
  });

  test("tell the life of a timer, and pair each read of a channel with its write", () => {
    const told = eventsOf(
      `void send(ref<channel<string>> queue) {
          channel.write queue "rung"
      }\n---
      local ref<channel<string>> queue
      local ref<timer> alarm
      local string text
      queue = new channel<string>
      channel.write queue "first"
      alarm = new timer send (queue)
      timer_mgr.schedule time(1) alarm
      timer.cancel alarm
      timer_mgr.schedule time(2) alarm
      timer_mgr.advance time(3)
      text = channel.read queue
      text = channel.read queue`,
      ({ kind, timer, channel, item, value }) =>
        timer ? `${kind} ${timer.deadline / SECOND}` : channel && `${kind} ${item} ${value}`,
    );
    expect(told).toEqual([
      "sent 0 first",
      "scheduled 1",
      "cancelled 1",
      "scheduled 2",
      "fired 2",
      "sent 1 rung",
      "received 0 first",
      "received 1 rung",
    ]);
  });
});
