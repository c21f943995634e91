/**
 * Writes valid HILTI programs that do nothing sensible: tangled jumps, integers at the edges of their representations,
 * and every way in which one function can lead to another. Many never end, so run them with a step limit.
 */
import { Dice } from "./dice.ts";

const FUNCTIONS = 3;
const WIDTHS = [8, 16, 32, 64, 64, 64];
const EDGES = [7, 8, 15, 16, 31, 32, 52, 53, 62, 63].flatMap((bit) =>
  [-1n, 0n, 1n].map((d) => (1n << BigInt(bit)) + d),
);
const ARITHMETIC = ["add", "add", "sub", "mul", "mul", "div", "mod", "mod", "and", "or", "xor"];
const COMPARISONS = ["eq", "slt", "slt", "sleq", "sgt", "sgeq", "ult", "uleq", "ugt", "ugeq"];

const DECLARATIONS = `module Main
import Hilti
type Point = struct { int<64> x, double y &default=0.5 }
type Oops = exception<int<64>>
global int<64> total = 3
global ref<map<int<64>, int<64>>> table = map<int<64>, int<64>>(1: 2)
global ref<vector<int<64>>> items = vector<int<64>>(5, -6)
global ref<channel<int<64>>> pipe
`;

/** Small, or next to a power of two at which a representation ends. */
export function edgyInteger(dice: Dice, width: number): string {
  const magnitude = dice.oneIn(3) ? dice.pick(EDGES) : BigInt(dice.below(dice.pick([4, 20, 2000])));
  return String(BigInt.asIntN(width, dice.oneIn(5) ? -magnitude : magnitude));
}

export function randomProgram(seed: number): string {
  const dice = new Dice(seed);
  const body = (leave: (value: string) => string[]) => new BodyWriter(dice, leave).write();
  const parts = [DECLARATIONS];
  for (let index = 0; index < FUNCTIONS; index++) {
    parts.push(`int<64> f${index}(int<64> n) {\n${body((value) => [`return.result ${value}`])}\n}`);
  }
  for (const attributes of ["&priority=2 &group=1", "&priority=1"]) {
    const leave = (value: string) => [dice.oneIn(2) ? `hook.stop ${value}` : "return.void"];
    parts.push(`hook int<64> event(int<64> n) ${attributes} {\n${body(leave)}\n}`);
  }
  parts.push(
    "void job(ref<channel<int<64>>> given, int<64> n) {\npipe = given\nn = call f0(n)\nchannel.write pipe n\n}",
    "void alarm(int<64> n) {\ntotal = call f1(n)\n}",
    `void run() {\nlocal int<64> n\npipe = new channel<int<64>> 2\n@again:\ntry {\nn = call f${dice.below(FUNCTIONS)}(n)\n}`,
    `catch (ref<Hilti::${dice.pick(["Exception", "Exception", "DivisionByZero"])}> e) {\nn = incr n\n}\njump @again\n}`,
  );
  return `${parts.join("\n")}\n`;
}

class BodyWriter {
  private readonly labels: string[];

  constructor(
    private readonly dice: Dice,
    private readonly leave: (value: string) => string[],
  ) {
    this.labels = Array.from({ length: 1 + dice.below(dice.pick([3, 8, 8, 60])) }, (_, index) => `@b${index}`);
  }

  write(): string {
    const integers = [8, 16, 32, 64].flatMap((width) =>
      ["a", "b", "c"].map((name) => `local int<${width}> ${name}${width} = ${edgyInteger(this.dice, width)}`),
    );
    const others = ["bool p", "bool q", "double d = 1.5", "string s", "ref<Point> point", "ref<Oops> oops", "time now"];
    const more = ["ref<callable<int<64>, int<64>>> later", "ref<timer> ring", "tuple<int<64>, double> pair"];
    const blocks = this.labels.map((label, at) => [`${label}:`, ...this.statements(4, 2), ...this.ending(at)]);
    const start = this.dice.oneIn(6) ? [] : ["point = new Point", 'struct.set point "x" n'];
    const locals = [...others, ...more].map((declaration) => `local ${declaration}`);
    return [...integers, ...locals, ...start, ...blocks.flat()].join("\n");
  }

  private variable(width = 64): string {
    if (width === 64 && this.dice.oneIn(6)) return this.dice.pick(["n", "total"]);
    return `${this.dice.pick(["a", "b", "c"])}${width}`;
  }

  private operand(width = 64): string {
    return this.dice.oneIn(2) ? edgyInteger(this.dice, width) : this.variable(width);
  }

  private statements(most: number, depth: number): string[] {
    return Array.from({ length: 1 + this.dice.below(most) }, () => this.statement(depth)).flat();
  }

  private statement(depth: number): string[] {
    const { dice } = this;
    if (depth > 0 && dice.oneIn(14)) {
      const caught = dice.pick(["", "(ref<Oops> e)", "(ref<Hilti::Exception> e)"]);
      return ["try {", ...this.statements(3, depth - 1), "}", `catch ${caught} {`, ...this.statements(2, 0), "}"];
    }
    if (depth > 0 && dice.oneIn(40))
      return ["for (item in items) {", "a64 = int.xor a64 item", ...this.statements(2, 0), "}"];
    if (dice.oneIn(12)) return this.mixing();
    return dice.oneIn(5) ? this.data() : dice.oneIn(7) ? this.excursion() : [this.arithmetic()];
  }

  private arithmetic(): string {
    const { dice } = this;
    const width = dice.pick(WIDTHS);
    const [target, first] = [this.variable(width), this.variable(width)];
    const operation = dice.pick(ARITHMETIC);
    const second = this.operand(width);
    const count = dice.oneIn(5) ? this.variable(width) : dice.below(width + 1);
    const binary = `${target} = int.${operation} ${first} ${second === "0" ? "3" : second}`;
    return dice.pick([
      ...Array<string>(8).fill(binary),
      `${target} = ${dice.pick(["incr", "decr"])} ${first}`,
      `${target} = int.${dice.pick(["shl", "shr", "ashr"])} ${first} ${count}`,
      `${target} = int.${dice.pick(["shl", "shr", "ashr"])} ${first} ${count}`,
      `${target} = int.mask ${first} ${dice.below(width)} ${count}`,
      `${target} = ${edgyInteger(this.dice, width)}`,
      `${target} = int.mod ${first} ${dice.pick(["7", "49", "127"])}`,
      `${this.variable()} = int.and ${this.variable()} ${dice.pick(["255", "4294967295", "1099511627775"])}`,
      `${target} = select p ${first} ${second}`,
      `${this.variable()} = int.${dice.pick(["zext", "sext"])} ${first}`,
      `${target} = int.trunc ${this.variable()}`,
      this.comparison(),
    ]);
  }

  /** Ops that feed each other, as in a hash function. */
  private mixing(): string[] {
    const { dice } = this;
    let previous = this.variable();
    return Array.from({ length: 2 + dice.below(5) }, () => {
      const operation = dice.pick([
        `int.${dice.pick(["shl", "shr", "ashr"])} ${previous} ${dice.below(65)}`,
        `int.${dice.pick(["xor", "xor", "and", "or", "add", "sub"])} ${previous} ${this.operand()}`,
        `int.${dice.pick(["mul", "mul", "mod"])} ${previous} ${dice.pick(["16777619", "-1000000007", "6364136223846793005"])}`,
      ]);
      previous = this.variable();
      return `${previous} = ${operation}`;
    });
  }

  private comparison(): string {
    const { dice } = this;
    const width = dice.pick(WIDTHS);
    const name = dice.oneIn(6) ? dice.pick(["equal", "unequal"]) : `int.${dice.pick(COMPARISONS)}`;
    return `p = ${name} ${this.variable(width)} ${this.operand(width)}`;
  }

  private data(): string[] {
    const { dice } = this;
    const [target, value] = [this.variable(), this.operand()];
    return dice.pick([
      [`d = int.as_sdouble ${target}`, `d = double.${dice.pick(["add", "sub", "mul", "div", "mod"])} 2.5 d`],
      ["d = double.mul d -0.5", `p = double.${dice.pick(["eq", "lt", "geq"])} d 0.0`, `${target} = double.as_sint d`],
      [`q = ${this.variable(dice.pick(WIDTHS))}`, `p = bool.${dice.pick(["and", "or"])} p q`, "q = bool.not p"],
      [`struct.set point "x" ${value}`, 'd = struct.get point "y"'],
      [`${target} = struct.get point "x"`],
      ["point = new Point", `${target} = struct.get_default point "x" ${value}`, 'p = struct.is_set point "x"'],
      [`map.insert table ${value} ${target}`, `${target} = map.size table`],
      [`${target} = map.get table ${dice.pick(["1", "1", value])}`],
      [`vector.set items ${dice.below(3)} ${value}`, `${target} = vector.get items ${dice.below(3)}`],
      [`pair = (${target}, d)`, `${this.variable()} = tuple.index pair 0`],
      [`s = call Hilti::fmt("%d é", (${target}))`, `${target} = string.length s`, `a64 = string.find s "1"`],
      ['s = string.concat s "ab"', `s = string.substr ${dice.pick(["s", '"plain"', '"a😀b"'])} ${dice.below(3)} b64`],
      [`s = ${dice.pick(['"plain"', '"😀1"'])}`, "s = string.substr s 1 -1", `${target} = string.length s`],
      [`call Hilti::print(${target})`],
    ]);
  }

  private excursion(): string[] {
    const { dice } = this;
    const [target, value] = [this.variable(), this.operand()];
    const callee = `f${dice.below(FUNCTIONS)}`;
    const bind = `later = new callable<int<64>, int<64>> ${dice.pick([callee, "event"])} ()`;
    return dice.pick([
      [`${target} = call ${callee}(${value})`],
      [`${target} = call ${callee}(${value})`],
      [`${dice.pick([target, "q"])} = hook.run event (${value})`],
      [`hook.${dice.pick(["enable", "disable"])}_group 1`],
      [bind, `${target} = call later (${value})`],
      [bind, "map.default table later"],
      [`oops = new Oops ${value}`, "exception.throw oops"],
      ["yield"],
      [`thread.schedule job (pipe, ${value}) ${dice.below(3)}`, `${target} = channel.read pipe`],
      [`channel.write_try pipe ${value}`],
      [`ring = new timer alarm (${value})`, "timer_mgr.schedule time(2.0) ring"],
      ["now = timer_mgr.current", "now = time.add now interval(1.0)", "timer_mgr.advance now"],
    ]);
  }

  private ending(at: number): string[] {
    const { dice, labels } = this;
    const ahead = labels.slice(at + 1);
    const label = () => dice.pick(ahead.length === 0 || dice.oneIn(4) ? labels : ahead);
    if (ahead.length === 0 || dice.oneIn(10)) return this.leave(this.operand());
    const counter = this.variable();
    const bounded = [`${counter} = incr ${counter}`, `p = int.slt ${counter} ${dice.below(40)}`];
    return dice.pick([
      [],
      [`jump ${label()}`],
      [this.comparison(), `if.else p ${label()} ${label()}`],
      [this.comparison(), this.arithmetic(), `if.else p ${label()} ${ahead[0]}`],
      [...bounded, `if.else p ${dice.pick(labels.slice(0, at + 1))} ${ahead[0]}`],
      [`b64 = int.and ${counter} 3`, `switch b64 ${label()} ((0, ${label()}), (1, ${label()}), (2, ${label()}))`],
    ]);
  }
}
