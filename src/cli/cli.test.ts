import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { expectAsCommented } from "../testing/expectations.ts";
import { ROOT } from "../testing/sample-files.ts";

const HILTI = path.join(ROOT, manifest.bin.hilti);
const scratch = mkdtempSync(path.join(os.tmpdir(), "hilti-cli-"));
let cwd;

beforeAll(() => expect(spawnSync(process.execPath, ["scripts/build.js", "cli"], { cwd: ROOT }).status).toBe(0));
beforeEach(() => void (cwd = mkdtempSync(path.join(scratch, "case-"))));
afterAll(() => rmSync(scratch, { recursive: true }));

const program = (body, declarations = "") => `module Main\nimport Hilti\n${declarations}\nvoid run() {\n${body}\n}\n`;
const read = (name) => readFileSync(path.join(cwd, name), "utf8");
const start = (...args) => spawn(process.execPath, [HILTI, ...args], { cwd });

function write(name, content) {
  mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
  writeFileSync(path.join(cwd, name), content);
}

function hilti(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [HILTI, ...args], { cwd, encoding: "utf8" });
  return { status, stdout, stderr };
}

function run(source, ...options) {
  write("main.hlt", source);
  return hilti("run", ...options, "main.hlt");
}

const WRITE_NOTE = 'local ref<file> f\nf = new file\nfile.open f "note.txt"\nfile.write f "kept"';
const SPIN = "@spin:\njump @spin";

test("trace writes a line of JSON for each event, and no files", () => {
  const body = "local ref<set<string>> s\ns = new set<string>\nset.timeout s Expire::Create interval(1.0)";
  write("main.hlt", program(`${body}\nset.insert s "é"\ntimer_mgr.advance time(2.0)\n${WRITE_NOTE}`));
  const { status, stdout } = hilti("trace", "main.hlt");
  const events = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(events.find(({ kind }) => kind === "expired")).toMatchObject({
    step: 4,
    thread: "main",
    time: "2000000000",
    deadline: "1000000000",
    line: 9,
    key: '"é"',
    object: { name: "s" },
  });
  expect([status, events.at(-2).kind, existsSync(path.join(cwd, "note.txt"))]).toEqual([0, "fileWritten", false]);
  expect(hilti("trace", "--max-steps", "2", "main.hlt").status).toBe(3);
});

describe("run", () => {
  test("prints in UTF-8, from a UTF-16 file whose name has blanks and accents", () => {
    write(
      "mon café.hlt",
      Buffer.from(`\ufeff${program('call Hilti::print(b"é")').replaceAll("\n", "\r\n")}`, "utf16le"),
    );
    write("clean.hlt", program('call Hilti::print(b"é")'));
    expect(hilti("run", "mon café.hlt")).toEqual({ status: 0, stdout: hilti("run", "clean.hlt").stdout, stderr: "" });
  });

  test("a rejected program gives status 2, its place and a caret", () => {
    const { status, stderr } = run(program("  call Hilti::print(1);"));
    expect(status).toBe(2);
    expect(stderr).toMatch(/^main\.hlt:5:23: error: .*semicolon.*\n {2}call Hilti::print\(1\);\n {22}\^\n$/);
  });

  test.each([
    ["missing.hlt", "no such file"],
    [".", "directory"],
    ["data.hlt", "binary file"],
  ])("%s is refused", (name, cause) => {
    write("data.hlt", Buffer.of(1, 2, 0, 0, 3));
    expect(hilti("run", name)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });

  test("an uncaught exception gives status 1, and a backtrace on request", () => {
    const source = program("call divide(0)", "void divide(int<64> n) {\nn = int.div 1 n\n}");
    expect(run(source)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^hilti: uncaught .*\(from main.hlt:4\)\n$/),
    });
    expect(run(source, "--backtrace").stderr).toMatch(/divide.*main.hlt:4\)?\n.*run.*main.hlt:7/);
  });

  test("both streams keep their order in one file", () => {
    write(
      "main.hlt",
      program(
        'call Hilti::print("one")\ndebug.msg "talk" "two" ()\ndebug.msg "other" "no" ()\ncall Hilti::print("three")',
      ),
    );
    const log = openSync(path.join(cwd, "log"), "a");
    spawnSync(process.execPath, [HILTI, "run", "--debug", "talk", "main.hlt"], { cwd, stdio: ["ignore", log, log] });
    closeSync(log);
    expect(read("log")).toBe("one\n[talk] two\nthree\n");
  });

  test("--profile lists the profilers", () => {
    const source = program('profiler.start "work"\nprofiler.update "work" 17\nprofiler.stop "work"');
    expect(run(source).stderr).toBe("");
    expect(run(source, "--profile").stderr).toMatch(/work.*\b17\b/);
  });

  test("writes real files, unless in a sandbox", () => {
    expect(run(program(WRITE_NOTE), "--sandbox").status).toBe(0);
    expect(existsSync(path.join(cwd, "note.txt"))).toBe(false);
    expect(run(program(WRITE_NOTE)).status).toBe(0);
    expect(read("note.txt")).toBe("kept\n");
  });

  test("a capture above the size limit is refused unread", () => {
    write("huge.pcap", "");
    truncateSync(path.join(cwd, "huge.pcap"), 3 * 1024 ** 3);
    const source = "iosrc<Hilti::IOSrc::PcapOffline>";
    expect(run(program(`local ref<${source}> packets\npackets = new ${source} "huge.pcap"`))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/IOError.*limit of 1 GiB/),
    });
  });

  const GROW =
    'local ref<list<ref<bytes>>> all\nall = new list<ref<bytes>>\n@more:\nlist.push_back all b"padding"\njump @more';
  test.each([
    ["--max-steps", "1_000", SPIN],
    ["--max-call-depth", "50", "call run()"],
    ["--max-elements", "50", GROW],
    ["--max-memory", "64", GROW],
  ])("%s ends the run with status 3, and is named", (option, bound, body) => {
    const { status, stderr } = run(program(body), option, bound);
    expect(stderr).toMatch(new RegExp(`^hilti: limit: .*${option}\\b`));
    expect(status).toBe(3);
  });

  test("--max-memory may exceed Node's own limit", () => {
    expect(run(program('call Hilti::print("roomy")'), "--max-memory", "20000")).toMatchObject({
      status: 0,
      stdout: "roomy\n",
    });
  });

  test("Ctrl-C ends an endless run with its files written", async () => {
    write("main.hlt", program(`${WRITE_NOTE}\ncall Hilti::print("ready")\n${SPIN}`));
    const child = start("run", "main.hlt");
    await once(child.stdout, "data");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([130, null]);
    expect(read("note.txt")).toBe("kept\n");
  });

  test("a closed pipe ends the run quietly, with its files written", async () => {
    write("main.hlt", program(`${WRITE_NOTE}\n@more:\ncall Hilti::print("line")\njump @more`));
    const child = start("run", "main.hlt");
    const complaints = child.stderr.toArray();
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await once(child, "exit")).toEqual([141, null]);
    expect(await complaints).toEqual([]);
    expect(read("note.txt")).toBe("kept\n");
  });
});

describe("explore and schedules", () => {
  const example = (name) => path.join(ROOT, "examples", `${name}.hlt`);

  test("--json gives schedules that run replays on either engine, and status 1 for a failure", () => {
    const { status, stdout } = hilti("explore", "--json", example("lost-update"));
    const schedule = expect.stringMatching(/^v1-/);
    const report = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(report).toEqual({
      complete: true,
      schedules: expect.any(Number),
      failures: [{ kind: "exception", schedule }],
      outputs: [
        { text: "20\n", schedule: "" },
        { text: "10\n", schedule },
      ],
    });
    for (const engine of ["compile", "interpret"]) {
      const replay = hilti(
        "run",
        "--engine",
        engine,
        "--schedule",
        report.failures[0].schedule,
        example("lost-update"),
      );
      expect(replay).toEqual({ status: 1, stdout: "10\n", stderr: expect.stringContaining("a deposit was lost") });
    }
  });

  test("a search that a bound ends says so, and writes no files", () => {
    const note = `void note() {\n${WRITE_NOTE}\n}`;
    write("main.hlt", program("thread.schedule note () 1\nthread.schedule note () 2", note));
    const { status, stdout } = hilti("explore", "--max-schedules", "1", "main.hlt");
    expect(status).toBe(0);
    expect(stdout).toMatch(/in note.txt:\n {2}\| kept[^]*incomplete.*raise --max-schedules/);
    expect(existsSync(path.join(cwd, "note.txt"))).toBe(false);
  });

  test.each([
    ["nonsense", "cannot be read"],
    ["v1-6t9", "hilti: error: the schedule does not fit this program: it switches to thread 9"],
    ["v1-600t1", "the run ends after"],
  ])("the schedule %s is refused with status 2", (schedule, reason) => {
    const refusal = hilti("run", "--schedule", schedule, example("two-locks"));
    expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});

test("where code cannot be made from text, run falls back to the interpreter", () => {
  write("main.hlt", program('nop\ncall Hilti::print("still here")'));
  const args = ["--disallow-code-generation-from-strings", HILTI, "run", "main.hlt"];
  expect(spawnSync(process.execPath, args, { cwd, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "still here\n",
  });
});

describe("compile and link", () => {
  const MODULES = ["ledger.hlt", "reader.hlt", "main.hlt"];
  const MAIN = readFileSync(path.join(ROOT, "tests/separate/main.hlt"), "utf8");
  const copySources = () => cpSync(path.join(ROOT, "tests/separate"), cwd, { recursive: true });

  function node(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    return { exit: status, stdout, stderr, diagnostics: [], files: {} };
  }

  test("three modules, compiled apart and linked without their sources, run under plain Node", () => {
    copySources();
    for (const name of MODULES) expect(hilti("compile", "--no-link", name, "-o", `for ${name}`).status).toBe(0);
    for (const name of MODULES) rmSync(path.join(cwd, name));
    expect(hilti("link", ...MODULES.map((name) => `for ${name}/${name}.js`), "-o", "out").status).toBe(0);
    expectAsCommented(MAIN, node("out/main.js"));
    expect(node("out/main", "--max-call-depth", "50")).toMatchObject({
      exit: 3,
      stderr: expect.stringContaining("reader.hlt:"),
    });
  });

  test("modules of format 1 still link and run", () => {
    const stored = MODULES.map((name) => path.join(ROOT, "tests/formats/compiled-1", `${name}.js`));
    expect(hilti("link", ...stored, "-o", "out").status).toBe(0);
    expectAsCommented(MAIN, node("out/main.js"));
  });

  test("a TypeScript host calls exported functions with types, and resumes one that yields", () => {
    copySources();
    expect(hilti("compile", ...MODULES, "-o", "out").status).toBe(0);
    const tsc = [path.join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--skipDefaultLibCheck"];
    expect(node(...tsc, "--module", "nodenext", "host.mts")).toMatchObject({ exit: 0, stdout: "" });
    expect(node("host.mjs").stdout).toBe("170n ada -30n\nfalse false\ntrue 5n\ntrue\nLedger::Overdrawn 34\n");
  });

  test("a function of the embedder's links, and is missed only when the program runs without a host", () => {
    write("main.hlt", program("call beep()", 'declare "C" void beep()'));
    write(
      "host.mjs",
      'import { hilti, run } from "./out/main.js";\nhilti.instance({ functions: { beep: () => console.log("beep") } });\nrun();',
    );
    expect(hilti("compile", "main.hlt", "-o", "out").status).toBe(0);
    expect(node("out/main.js")).toMatchObject({
      exit: 2,
      stderr: expect.stringMatching(/^main.hlt:5:1: error: `beep`/),
    });
    expect(node("host.mjs").stdout).toBe("beep\n");
  });

  test("what does not link, is no module, or would overwrite a user's file gives status 2", () => {
    copySources();
    write("mine/main.js", "// precious\n");
    const refusal = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
    expect(hilti("compile", "reader.hlt", "-o", "out")).toEqual(
      refusal("reader.hlt:16:5: error: no linked module defines"),
    );
    expect(hilti("link", "out/reader.hlt.js")).toEqual(refusal("reader.hlt:16:1: error: no linked module defines"));
    expect(hilti("link", "ledger.hlt")).toEqual(refusal("ledger.hlt is no compiled HILTI module"));
    expect(hilti("compile", "ledger.hlt", "-o", "mine")).toEqual(refusal("was not written by hilti"));
    expect(read("mine/main.js")).toBe("// precious\n");
  });
});

test("check prints warnings, and run does not", () => {
  expect(run(program("", "bool silent() {\n}"))).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(hilti("check", "main.hlt")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^main.hlt:\d+:\d+: warning: /),
  });
});

test("deps follows imports through -I", () => {
  write("main.hlt", "module Top\nimport Near\n");
  write("lib/Near.hlt", "module Near\nimport Far\n");
  write("lib/far.hlt", "module Far\n");
  expect(hilti("deps", "-I", "lib", "main.hlt").stdout.toLowerCase()).toBe("near\tlib/near.hlt\nfar\tlib/far.hlt\n");
  expect(hilti("deps", "--direct", "-Ilib", "main.hlt").stdout).not.toContain("Far");
  expect(hilti("deps", "main.hlt").status).toBe(2);
});

test("print drops comments, and fmt keeps them", () => {
  write("main.hlt", "module Main\nvoid run()\n{\nreturn.void # done\n}");
  expect(hilti("print", "main.hlt").stdout).toBe("module Main\n\nvoid run() {\n    return.void\n}\n");
  expect(hilti("fmt", "--check", "main.hlt")).toEqual({ status: 1, stdout: "main.hlt\n", stderr: "" });
  expect(hilti("fmt", "main.hlt").status).toBe(0);
  expect(read("main.hlt")).toBe("module Main\nvoid run() {\n    return.void    # done\n}\n");
  expect(hilti("fmt", "--check", "main.hlt")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("fmt leaves a file with syntax errors alone", () => {
  write("main.hlt", "module   Main\n}");
  expect(hilti("fmt", "main.hlt").status).toBe(2);
  expect(read("main.hlt")).toBe("module   Main\n}");
});

test("doc explains an instruction, lists a family, and mends a typo", () => {
  expect(hilti("doc", "map.exists").stdout).toMatch(/map\.exists ref<map[^]*Example:[^]*module Main/);
  expect(hilti("doc", "map").stdout).toContain("map.exists\nmap.get\n");
  expect(hilti("doc", "map.exist")).toMatchObject({ status: 2, stderr: expect.stringContaining("`map.exists`?") });
});

test("--help and --version go to standard output", () => {
  expect(hilti("--version")).toEqual({ status: 0, stdout: `hilti ${manifest.version}\n`, stderr: "" });
  expect(hilti("--help")).toEqual({ status: 0, stdout: expect.stringMatching(/^Usage: hilti/), stderr: "" });
});

test.each([
  [[]],
  [["runn"]],
  [["run"]],
  [["run", "--max-steps", "many", "a.hlt"]],
  [["run", "--engine", "steam", "a.hlt"]],
])("bad usage gives status 2: %j", (args) => {
  expect(hilti(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^(hilti: error: |Usage: )/) });
});
