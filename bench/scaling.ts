/** How time and memory grow with ten times as much of something, and what an expiring entry weighs. */
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { BENCH, bundled, outputOf, printTable, scratchFile, type Suite } from "./suite.ts";
import { captureOf } from "./traffic.ts";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 2);
const [MOST_TIME, MOST_MEMORY, MOST_BYTES] = [13, 11, 100];

interface Subject {
  readonly name: string;
  readonly small: number;
  /** It first prints when it holds the most. */
  program(count: number): string;
  input?(count: number): string;
  isRight(output: string, count: number): boolean;
}

function counting(declarations: string, start: string, each: string, finish: string): (count: number) => string {
  return (count) => `module Main
    import Hilti
    global int<64> done = 0
    ${declarations}
    void run() {
      local int<64> i = 0
      local int<64> scattered
      local int<64> count = ${count}
      local bool more
      ${start}
    @next:
      scattered = int.mul i 7919
      scattered = int.mod scattered 10000019
      ${each}
      i = incr i
      more = int.slt i count
      if.else more @next @finish
    @finish:
      ${finish}
    }\n`;
}

const ENTRIES: Subject = {
  name: "Expiring entries",
  small: 100_000,
  program: counting(
    "",
    `local ref<map<int<64>, int<64>>> table
     table = new map<int<64>, int<64>>
     map.timeout table Hilti::ExpireStrategy::Access interval(10.0)`,
    "map.insert table scattered i",
    `done = map.size table
     call Hilti::print(done)
     timer_mgr.advance time(10.0)
     done = map.size table
     call Hilti::print(done)`,
  ),
  isRight: (output, count) => output === `${count}\n0`,
};

const LINES_PER_FUNCTION = 20;

function longProgram(lines: number): string {
  const step = "a = int.add a n\nb = int.mul a 3\nb = int.mod b 1001\nmap.insert seen b a\n".repeat(2);
  const functions = Array.from({ length: lines / LINES_PER_FUNCTION }, (_, index) => {
    const locals = "local int<64> a\nlocal int<64> b\nlocal bool more\n";
    const loop = `@again:\n${step}more = int.slt a 4\nif.else more @again @done\n@done:\n`;
    return `int<64> f${index}(int<64> n) {\n${locals}${loop}n = incr n\nreturn.result n\n}\n`;
  });
  const calls = functions.map((_text, index) => `n = call f${index}(n)\n`);
  const head = "module Main\nimport Hilti\nglobal ref<map<int<64>, int<64>>> seen = map<int<64>, int<64>>()\n";
  return `${head}${functions.join("")}void run() {\nlocal int<64> n = 1\n${calls.join("")}call Hilti::print(n)\n}\n`;
}

const SUBJECTS: readonly Subject[] = [
  ENTRIES,
  {
    name: "Timers",
    small: 100_000,
    program: counting(
      "void ring() {\ndone = incr done\n}",
      "local ref<timer> alarm\nlocal time due",
      `scattered = incr scattered
       due = int.as_time scattered
       alarm = new timer ring ()
       timer_mgr.schedule due alarm`,
      "call Hilti::print(done)\ntimer_mgr.advance time(20000000.0)\ncall Hilti::print(done)",
    ),
    isRight: (output, count) => output === `0\n${count}`,
  },
  {
    name: "Threads",
    small: 9_000,
    program: counting(
      "void relay(ref<channel<int<64>>> line) {\ndone = channel.read line\ndone = incr done\nchannel.write line done\n}",
      "local ref<channel<int<64>>> line\nline = new channel<int<64>>",
      "scattered = incr i\nthread.schedule relay (line) scattered",
      `yield
       call Hilti::print(done)
       channel.write line 0
       call Hilti::wait_for_threads()
       done = channel.read line
       call Hilti::print(done)`,
    ),
    isRight: (output, count) => output === `0\n${count}`,
  },
  {
    name: "Packets",
    small: 100_000,
    program: () => readFileSync(path.join(BENCH, "workloads/firewall.hlt"), "utf8"),
    input: captureOf,
    isRight: (output, count) =>
      output
        .split(" ")
        .slice(1, 4)
        .reduce((sum, part) => sum + Number(part), 0) === count,
  },
  {
    name: "Source lines",
    small: 10_000,
    program: longProgram,
    isRight: (output, count) => output === String(count / LINES_PER_FUNCTION + 1),
  },
];

function measure(quantity: "time" | "memory", subject: Subject, count: number): number {
  const file = scratchFile("scaling.hlt");
  writeFileSync(file, subject.program(count));
  const args = [
    "--expose-gc",
    bundled("runners/footprint.ts"),
    quantity,
    file,
    ...(subject.input ? [subject.input(count)] : []),
  ];
  const lines = outputOf(process.execPath, args).trim().split("\n");
  const output = lines.slice(0, -1).join("\n");
  if (!subject.isRight(output, count)) throw new Error(`${subject.name}, ${count} of them, printed "${output}"`);
  return Number(lines.at(-1));
}

function rowOf(subject: Subject): string[] {
  console.error(`scaling: ${subject.name}`);
  const counts = [subject.small, 10 * subject.small];
  const rounds = Array.from({ length: ROUNDS }, () => counts.map((count) => measure("time", subject, count)));
  const times = counts.map((_count, at) => Math.min(...rounds.map((round) => round[at])));
  const sizes = counts.map((count) => measure("memory", subject, count) / 1e6);
  const [slower, larger] = [times[1] / times[0], sizes[1] / sizes[0]];
  return [
    subject.name,
    counts.map((count) => count.toLocaleString("en")).join(" to "),
    times.map((time) => time.toFixed(0)).join(" to "),
    slower.toFixed(1),
    sizes.map((size) => size.toFixed(1)).join(" to "),
    larger.toFixed(1),
    slower <= MOST_TIME && larger <= MOST_MEMORY ? "yes" : "no",
  ];
}

export const scaling: Suite = {
  description: "ten times the entries, timers, threads, packets and source lines",
  run() {
    const titles = ["Ten times the", "Count", "Milliseconds", `Times (at most ${MOST_TIME})`, "Megabytes"];
    printTable([[...titles, `Times (at most ${MOST_MEMORY})`, "Met"], ...SUBJECTS.map(rowOf)], [6]);

    // A table's arrays grow in steps, so these sizes catch them both full and just grown.
    const counts = Array.from({ length: 8 }, (_, step) => Math.round(200_000 * 1.1 ** step));
    const bytes = counts.map((count) => measure("memory", ENTRIES, count) / count);
    const [least, most] = [Math.min(...bytes), Math.max(...bytes)];
    const row = ["Expiring entry with an integer key", least.toFixed(0), most.toFixed(0), String(MOST_BYTES)];
    printTable(
      [
        ["Bytes", "Least", "Most", "At most", "Met"],
        [...row, most <= MOST_BYTES ? "yes" : "no"],
      ],
      [4],
    );
  },
};
