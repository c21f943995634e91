/** Generates small programs whose threads meet in all the ways that the language has. */
import fc from "fast-check";

const SHARED = "a, b, log";
const PARAMETERS = "ref<channel<int<64>>> a, ref<channel<int<64>>> b, ref<file> log";
const LOCALS = ["local int<64> x", "local bool ok", "local ref<timer> alarm"];

const channel = fc.constantFrom("a", "b");
const digit = fc.integer({ min: 1, max: 3 });
const orElse = (line: string) => `try {\n${line}\n}\ncatch {\nx = 9\n}`;
const write = fc.tuple(channel, digit).map(([name, value]) => `channel.write ${name} ${value}`);
const read = channel.map((name) => `x = channel.read ${name}`);
const print = fc.constant("call Hilti::print((ID, x))");

/** By feature. A program draws from a few of them, so that rare combinations come up. */
const FEATURES: Record<string, fc.Arbitrary<string>[]> = {
  channels: [write, read, channel.map((name) => `x = channel.read ${name}\nx = incr x\nchannel.write ${name} x`)],
  tries: [
    write,
    channel.map((name) => orElse(`x = channel.read_try ${name}`)),
    channel.map((name) => orElse(`channel.write_try ${name} x`)),
    channel.map((name) => `x = channel.size ${name}`),
  ],
  output: [print],
  globals: [fc.constant("own = incr own\nx = own")],
  yields: [fc.constant("yield")],
  sleeps: [fc.constantFrom("0.0", "0.00001", "0.00005", "0.001").map((seconds) => `call Hilti::sleep(${seconds})`)],
  jobs: [digit.map((thread) => `thread.schedule late (${SHARED}) ${thread}`)],
  timers: [
    digit.map((at) => `alarm = new timer late (${SHARED})\ntimer_mgr.schedule time(${at}.0) alarm`),
    fc.constant("now = timer_mgr.current\ncall Hilti::print(now)"),
  ],
  failures: [
    digit.map((value) => `ok = unequal x ${value}\ndebug.assert ok`),
    channel.map((name) => `x = channel.read_try ${name}`),
  ],
  aborts: [fc.constant("call Hilti::abort()")],
  hooks: [fc.constantFrom("hook.run event ()", "hook.run event ()", "hook.disable_group 1", "hook.enable_group 1")],
  files: [
    fc.constant('file.write log "ID"'),
    channel.map(
      (name) => `own_file = new file\nfile.open own_file "${name}"\nfile.write own_file "ID"\nfile.close own_file`,
    ),
  ],
};

const POLLS = fc
  .tuple(channel, fc.constantFrom("", "yield", "call Hilti::sleep(0.00002)"))
  .map(
    ([name, pause]) =>
      `@pollLABEL:\nx = channel.size ${name}\nok = equal x 0\nif.else ok @waitLABEL @goLABEL\n@waitLABEL:\n${pause}\njump @pollLABEL\n@goLABEL:\nx = 0`,
  );

export interface Size {
  readonly jobs: number;
  readonly statements: number;
  readonly polls?: boolean;
}

export function threadedProgram({ jobs, statements, polls }: Size): fc.Arbitrary<string> {
  return fc.subarray(Object.keys(FEATURES), { minLength: 1, maxLength: 4 }).chain((features) => {
    const has = (feature: string) => features.includes(feature);
    const any = [write, read, print, ...features.flatMap((feature) => FEATURES[feature]), ...(polls ? [POLLS] : [])];
    const body = (...more: fc.Arbitrary<string>[]) =>
      fc.array(fc.oneof(...any, ...more), { minLength: 1, maxLength: statements, size: "max" });
    const advance = digit.map((to) => `timer_mgr.advance_global time(${to}.0)`);
    return fc
      .record({
        capacities: fc.tuple(fc.nat(2), fc.nat(1)),
        filled: fc.boolean(),
        workers: fc.array(fc.tuple(digit, body()), { minLength: 1, maxLength: jobs, size: "max" }),
        late: fc.oneof(write, read, print, fc.constant("own = incr own")),
        main: body(
          fc.constant("call Hilti::wait_for_threads()"),
          ...(has("timers") ? [advance, advance, advance] : []),
        ),
        ending: fc.constantFrom("", "call Hilti::wait_for_threads()\nx = channel.size a\ncall Hilti::print(x)"),
        printsAtSetUp: fc.integer({ min: 0, max: 9 }).map((draw) => draw === 5),
      })
      .map(({ capacities, filled, workers, late, main, ending, printsAtSetUp }) => {
        let labels = 0;
        const code = (id: number, lines: string[]) =>
          [...LOCALS, ...lines.map((line) => line.replaceAll("LABEL", String(labels++)))]
            .join("\n")
            .replaceAll("ID", String(id));
        const start = [
          `a = new channel<int<64>> ${capacities[0]}`,
          `b = new channel<int<64>> ${capacities[1]}`,
          filled ? "channel.write a 1" : "",
          has("files") ? 'log = new file\nfile.open log "log"' : "",
          ...workers.map(([thread], at) => `thread.schedule job${at} (${SHARED}) ${thread}`),
        ];
        return [
          "module Main\nimport Hilti\nglobal int<64> own\nglobal time now\nglobal ref<file> own_file",
          has("hooks")
            ? 'hook void event() &priority=2 {\nown = incr own\n}\nhook void event() &group=1 {\ncall Hilti::print("hook")\n}'
            : "",
          printsAtSetUp ? "init void set_up() {\nown = thread.id\ncall Hilti::print(own)\n}" : "",
          `void late(${PARAMETERS}) {\n${code(8, [late])}\n}`,
          ...workers.map(([, lines], at) => `void job${at}(${PARAMETERS}) {\n${code(at + 1, lines)}\n}`),
          `void run() {\nlocal ${PARAMETERS.replaceAll(", ", "\nlocal ")}\n${code(0, [...start, ...main, ending])}\n}\n`,
        ].join("\n");
      });
  });
}
