/** Times workloads beside their peers: each in a fresh process, interleaved, and the best of several rounds. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { BENCH, bundled, geometricMean, outputOf, printTable, type Suite } from "./suite.ts";
import { captureOf } from "./traffic.ts";

/** By folder. */
const ROUNDS: Record<string, number> = { workloads: 5, shapes: 3 };
/** An engine sits out further rounds of a workload once it has spent this many milliseconds on it. */
const ENOUGH = 1500;

const BASIC = ["fib", "arith", "maps", "expiry", "channels", "strings"];
const REALISTIC = ["firewall", "tokens"];

function onNode(runner: string, mode: string, extension: string): (stem: string, input: string[]) => string {
  return (stem, input) => outputOf(process.execPath, [bundled(`runners/${runner}`), mode, stem + extension, ...input]);
}

function nativeLua(): string {
  const found = ["lua5.4", "lua"].find((name) =>
    spawnSync(name, ["-v"], { encoding: "utf8" }).stdout?.startsWith("Lua 5.4"),
  );
  if (!found) throw new Error("the benchmark needs Lua 5.4, as `lua5.4` or `lua`");
  return found;
}

const ENGINES = {
  Generated: onNode("hilti.ts", "compile", ".hlt"),
  Interpreter: onNode("hilti.ts", "interpret", ".hlt"),
  Lua: (stem: string, input: string[]) =>
    outputOf(nativeLua(), [path.join(BENCH, "runners/native.lua"), `${stem}.lua`, ...input]),
  wasmoon: onNode("peer.ts", "wasmoon", ".lua"),
  QuickJS: onNode("peer.ts", "quickjs", ".js"),
  JavaScript: onNode("peer.ts", "javascript", ".js"),
};

type EngineName = keyof typeof ENGINES;
type Times = (workload: string, engine: EngineName) => number;

function measure(folder: string, workloads: readonly string[], engines: readonly EngineName[]): Times {
  const samples = new Map<string, number[]>();
  const rounds = Number(process.env.BENCH_ROUNDS ?? ROUNDS[folder]);
  for (let round = 1; round <= rounds; round++) {
    console.error(`${folder}: round ${round} of ${rounds}`);
    for (const workload of workloads) {
      const stem = path.join(BENCH, folder, workload);
      const expected = readFileSync(`${stem}.expected`, "utf8").trim();
      for (const engine of engines) {
        const taken = samples.get(`${workload} ${engine}`) ?? [];
        if (taken.reduce((sum, time) => sum + time, 0) > ENOUGH) continue;
        const lines = ENGINES[engine](stem, workload === "firewall" ? [captureOf(1_000_000)] : [])
          .trim()
          .split("\n");
        const output = lines.slice(0, -1).join("\n");
        if (output !== expected) throw new Error(`${workload} on ${engine} printed "${output}", not "${expected}"`);
        samples.set(`${workload} ${engine}`, [...taken, Number(lines.at(-1))]);
      }
    }
  }
  return (workload, engine) => Math.min(...(samples.get(`${workload} ${engine}`) ?? []));
}

/** Arguments narrow a suite to the workloads and engines that they name. */
function narrowed<T extends string>(all: readonly T[], args: readonly string[]): readonly T[] {
  const named = all.filter((name) => args.includes(name.toLowerCase()));
  return named.length > 0 ? named : all;
}

function compare(
  folder: string,
  all: readonly string[],
  allEngines: readonly EngineName[],
  args: readonly string[],
): Times {
  const unknown = args.find((name) => ![...all, ...allEngines].some((known) => known.toLowerCase() === name));
  if (unknown) throw new Error(`${unknown} is none of ${[...all, ...allEngines].join(", ").toLowerCase()}`);
  const [workloads, engines] = [narrowed(all, args), narrowed(allEngines, args)];
  const time = measure(folder, workloads, engines);
  const rows = workloads.map((workload) => [workload, ...engines.map((engine) => time(workload, engine).toFixed(0))]);
  printTable([["Milliseconds", ...engines], ...rows]);
  return time;
}

function printTargets(time: Times): void {
  const all = [...BASIC, ...REALISTIC];
  const ratios = (workloads: string[], ours: EngineName, theirs: EngineName): number[] =>
    workloads.map((workload) => time(workload, ours) / time(workload, theirs));
  const targets: [string, number, number][] = [
    ["Generated code against Lua, mean of the first six", geometricMean(ratios(BASIC, "Generated", "Lua")), 0.7],
    ["Generated code against Lua, worst of the first six", Math.max(...ratios(BASIC, "Generated", "Lua")), 2],
    ["Generated code against wasmoon, worst of all eight", Math.max(...ratios(all, "Generated", "wasmoon")), 1],
    ["Generated code against QuickJS, worst of all eight", Math.max(...ratios(all, "Generated", "QuickJS")), 1],
    [
      "Generated code against JavaScript, mean of all eight",
      geometricMean(ratios(all, "Generated", "JavaScript")),
      1.5,
    ],
    ["Interpreter against wasmoon, mean of the first six", geometricMean(ratios(BASIC, "Interpreter", "wasmoon")), 1],
  ];
  const rows = targets.map(([title, ratio, most]) => [
    title,
    ratio.toFixed(2),
    most.toFixed(1),
    ratio <= most ? "yes" : "no",
  ]);
  printTable([["Ratio of times", "Measured", "At most", "Met"], ...rows], [3]);
}

export const speed: Suite = {
  description: "eight workloads beside Lua, wasmoon, QuickJS and JavaScript; name some of either to run only those",
  run(args) {
    const engines = ["Generated", "Interpreter", "Lua", "wasmoon", "QuickJS", "JavaScript"] as const;
    const time = compare("workloads", [...BASIC, ...REALISTIC], engines, args);
    if (args.length === 0) printTargets(time);
  },
};

export const shapes: Suite = {
  description: "programs of other shapes, beside Lua",
  run(args) {
    const names = readdirSync(path.join(BENCH, "shapes")).flatMap((file) => /^(.+)\.hlt$/.exec(file)?.[1] ?? []);
    compare("shapes", names, ["Generated", "Interpreter", "Lua"], args);
  },
};
