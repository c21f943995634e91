import { describe, expect, test } from "vitest";
import { compile, CompileError, HiltiError } from "../index.ts";

const compileModule = (text, options?) => compile(`module M\nimport Hilti\n${text}`, options);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("values", () => {
  const TYPES = `type Colour = enum { Red, Green }
    type Flags = bitset { A, B = 63 }
    type Reply = union { int<8> code, string text }
    type Link = struct { ref<Link> next, string __proto__, bool flag &default=True }
    type Key = struct { string name }`;
  const echoing = (type) =>
    compileModule(
      `${TYPES}\nexport echo\n${type} echo(${type} value) {\ncall Hilti::print(value, False)\nreturn.result value\n}`,
    ).instantiate();

  test.each([
    ["int<8>", 255, "-1", -1],
    ["int<32>", -5n, "-5", -5],
    ["int<64>", 7, "7", 7n],
    ["int<64>", 2n ** 63n, "-9223372036854775808", -(2n ** 63n)],
    ["double", 0.5, "0.500000"],
    ["interval", 1_500_000_000n, "1.500000s"],
    ["addr", "255.0.0.1", "255.0.0.1"],
    ["addr", "2001:0DB8:0::", "2001:db8::", "2001:db8::"],
    ["addr", "::ffff:1.2.3.4", "::ffff:1.2.3.4"],
    ["addr", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7:8"],
    ["net", "10.1.2.3/8", "10.0.0.0/8", "10.0.0.0/8"],
    ["net", "2001:db8::/32", "2001:db8::/32"],
    ["port", "53/udp", "53/udp"],
    ["Colour", "Green", "Green"],
    ["Colour", "Undef", "Undef"],
    ["Flags", ["A", "B"], "A|B"],
    ["tuple<bool, string>", [true, "a"], "(True,a)"],
    ["Reply", { field: "text", value: "ok" }, "<text=ok>"],
    ["union<bool, string>", { field: 1, value: "ok" }, "ok"],
    ["ref<bytes>", Uint8Array.of(104, 105), "hi"],
    ["ref<bytes>", null, "(Null)"],
    ["ref<list<int<8>>>", [1, 2], "[1, 2]"],
    ["ref<vector<string>>", new Set(["a"]), "[0: a]", ["a"]],
    ["ref<set<port>>", ["1/tcp", "1/tcp"], "{ 1/tcp }", new Set(["1/tcp"])],
    [
      "ref<set<ref<Key>>>",
      [{ name: "a" }, { name: "b" }, { name: "a" }],
      "{ <name=a>, <name=b> }",
      new Set([{ name: "a" }, { name: "b" }]),
    ],
    ["ref<map<string, ref<list<bool>>>>", new Map([["a", [true]]]), "{ a: [True] }"],
  ])("%s goes in and comes out (%#)", (type, value, printed, returned = value) => {
    const instance = echoing(type);
    expect(instance.call("M::echo", value)).toEqual(returned);
    expect(instance.stdout).toContain(printed);
  });

  test.each([
    ["int<8>", 256],
    ["int<64>", 2 ** 53],
    ["int<32>", 1.5],
    ["bool", 1],
    ["string", null],
    ["time", 5],
    ["addr", "256.0.0.1"],
    ["addr", "1::2::3"],
    ["net", "10.0.0.0/33"],
    ["port", "65536/tcp"],
    ["Colour", "Blue"],
    ["Flags", ["C"]],
    ["tuple<bool, bool>", [true]],
    ["Reply", { field: "none", value: 1 }],
    ["ref<bytes>", "text"],
    ["ref<list<bool>>", [1]],
    ["ref<map<bool, bool>>", [[true, true]]],
    ["ref<Link>", { nxet: null }],
    ["ref<timer_mgr>", {}],
  ])("%s refuses %o", (type, value) => {
    const error = thrownBy(() => echoing(type).call("M::echo", value));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain("argument 1 of M::echo");
  });

  test("structs keep their cycles, long chains and odd field names", () => {
    const instance = compileModule(
      `${TYPES}\nexport same\nref<Link> same(ref<Link> link) {\nreturn.result link\n}`,
    ).instantiate();
    const ring = JSON.parse('{ "__proto__": "text" }');
    let head = ring;
    for (let count = 1; count < 50_000; count++) head = { next: head };
    ring.next = head;

    const copy = instance.call("M::same", ring);
    expect(Object.keys(copy)).toEqual(["next", "__proto__"]);
    let length = 1;
    for (let link = copy.next; link !== copy; link = link.next) length++;
    expect(length).toBe(50_000);
  });
});

describe("an instance", () => {
  const program = compileModule(`
    export count
    export fail
    export spin
    export pause
    export open
    export put
    export take
    export spawn
    global int<32> calls = 10

    int<32> count() {
      calls = incr calls
      return.result calls
    }
    void fail() {
      calls = map.get map<bool, int<32>>() True
    }
    void spin() {
    @again:
      jump @again
    }
    void pause() {
      yield
    }
    ref<channel<string>> open() {
      local ref<channel<string>> made
      made = new channel<string>
      return.result made
    }
    void put(ref<channel<string>> queue, string item) {
      channel.write queue item
    }
    string take(ref<channel<string>> queue) {
      local string item
      item = channel.read queue
      return.result item
    }
    void spawn() {
      thread.schedule Hilti::print ("job") 1
    }
    hook bool allowed(port service) {
      hook.stop True
    }`);

  test("has globals of its own, and goes on after an exception", () => {
    const [first, second] = [program.instantiate(), program.instantiate()];
    expect(first.call("M::count")).toBe(11);
    const error = thrownBy(() => first.call("M::fail"));
    expect(error).toBeInstanceOf(HiltiError);
    expect(error).toMatchObject({ kind: "exception", exception: "Hilti::IndexError", location: { line: 19 } });
    expect([first.call("M::count"), second.call("M::count")]).toEqual([12, 11]);
  });

  test("runs hooks, and the jobs that a call schedules", () => {
    const instance = program.instantiate();
    expect(instance.call("M::allowed", "22/tcp")).toBe(true);
    instance.call("M::spawn");
    expect(instance.stdout).toBe("job\n");
  });

  test("names a wrong function or number of arguments", () => {
    expect(() => program.instantiate().call("count")).toThrow("no linked module exports count");
    expect(() => program.instantiate().call("M::count", 1)).toThrow("but got 1");
  });

  test("gives each call its steps, and stops for good at the limit", () => {
    const instance = program.instantiate({ maxSteps: 2 });
    for (let round = 0; round < 5; round++) instance.call("M::count");
    expect(thrownBy(() => instance.call("M::spin")).kind).toBe("limit");
    expect(() => instance.call("M::count")).toThrow("has stopped");
  });

  test("lets a call yield only if it was started", () => {
    const instance = program.instantiate();
    expect(thrownBy(() => instance.call("M::pause")).kind).toBe("unfinished");
    const call = instance.start("M::pause");
    expect([call.done, call.resume(), call.resume()]).toEqual([false, true, true]);
  });

  test("wakes one call from another, through a handle that no other instance takes", () => {
    const instance = program.instantiate();
    const queue = instance.call("M::open");
    const taking = instance.start("M::take", queue);
    expect(taking.done).toBe(false);
    instance.call("M::put", queue, "item");
    expect([taking.done, taking.result]).toEqual([true, "item"]);
    expect(() => program.instantiate().call("M::take", queue)).toThrow("of another instance");
  });

  test("reports a start-up that fails or waits", () => {
    expect(() => compileModule("debug.assert False").instantiate()).toThrow("AssertionError");
    const waiting =
      "global ref<channel<bool>> queue\nglobal bool item\nqueue = new channel<bool>\nitem = channel.read queue";
    expect(() => compileModule(waiting).instantiate()).toThrow("the start-up waits to read from queue");
  });
});

describe("host functions", () => {
  test("see the types of each use in place of any", () => {
    const seen = [];
    const functions = { "M::note": (...args) => seen.push(args), beep: () => seen.push("beep") };
    const source = `declare "C-HILTI" any note(any value, tuple<*> rest = ())
      declare "C" void beep()
      global double count
      count = call note(10.0.0.1, (1, 80/tcp))
      count = call note(b"a")
      call beep()
      call Hilti::print(count)`;
    expect(compileModule(source, { functions }).run().stdout).toBe("2.000000\n");
    expect(seen).toEqual([["10.0.0.1", [1n, "80/tcp"]], [Uint8Array.of(97), []], "beep"]);
  });

  test("fail as InternalError when they throw, return nonsense or call back in", () => {
    let behaviour;
    const source = 'declare "C" bool ask()\nexport go\nvoid go() {\nlocal bool answer\nanswer = call ask()\n}';
    const instance = compileModule(source, { functions: { ask: () => behaviour() } }).instantiate();
    const failure = (wanted) => {
      behaviour = wanted;
      return thrownBy(() => instance.call("M::go")).message;
    };
    expect(failure(() => JSON.parse("{"))).toContain("InternalError with argument 'ask failed");
    expect(failure(() => "yes")).toContain('must be bool, but is "yes"');
    expect(failure(() => instance.call("M::go"))).toContain("cannot call into the instance");
  });

  test("must be supplied", () => {
    const error = thrownBy(() => compileModule('declare "C" void beep()\ncall beep()'));
    expect(error).toBeInstanceOf(CompileError);
    expect(error.message).toContain("main.hlt:4:1: error: `beep`");
  });
});

test("a run links several sources, reads imports, and keeps files and output in memory", () => {
  const sources = {
    "./log.hlt": `module Log\nimport Hilti\nimport Names\nexport write\nvoid write() {
      local ref<file> out
      out = new file
      file.open out Names::PATH (Hilti::FileType::Text, Hilti::FileMode::Append, Hilti::Charset::UTF8)
      file.write out "second"
      debug.msg "log" "wrote %d" (1)
    }`,
    "main.hlt": 'module Main\nimport Hilti\nimport Log\nvoid run() {\ncall Log::write()\ncall Hilti::print("done")\n}',
  };
  const read = (path) => ({ "lib/names.hlt": 'module Names\nconst string PATH = "log.txt"' })[path];
  const heard = [];
  const hear = (text, stream) => heard.push(`${stream}: ${text}`);
  const result = compile(sources, { read, importPaths: ["lib"] }).run({
    files: { "log.txt": "first\n" },
    onOutput: hear,
    onDebug: hear,
  });
  expect(result).toMatchObject({ exit: 0, stdout: "" });
  expect(new TextDecoder().decode(result.writtenFiles.get("log.txt"))).toBe("first\nsecond\n");
  expect(heard).toEqual(["log: wrote 1", "stdout: done\n"]);
});

test("arguments left out at the end take their defaults, made afresh for each call", () => {
  const instance = compile(`module Notes
export add
global int<64> step = 2
int<64> add(int<64> n, int<64> by = step, ref<bytes> log = b"x") {
    local int<64> length
    bytes.append log b"y"
    length = bytes.length log
    step = incr step
    n = int.add n by
    n = int.mul n length
    return.result n
}
hook string greet(string name = "nobody") {
    hook.stop name
}
`).instantiate();
  expect([instance.call("Notes::add", 10), instance.call("Notes::add", 10)]).toEqual([24n, 26n]);
  expect(instance.call("Notes::add", 10, 1)).toBe(22n);
  expect(instance.call("Notes::greet")).toBe("nobody");
  expect(() => instance.call("Notes::add")).toThrow("takes 1 to 3 arguments, but got 0");
});
