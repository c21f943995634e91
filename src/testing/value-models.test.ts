// Integer, time and string instructions against models that are too simple to be wrong.
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "./fuzz.ts";
import { ENGINES, runSource } from "./run-source.ts";
import { exampleProgram } from "../instructions/record/example.ts";

const WIDTHS = [8, 16, 32, 64];
const SECOND = 1_000_000_000n;

const truth = (holds) => (holds ? "True" : "False");

/** Each case is an instruction with its target, and what that target then prints. */
function expectResults(setUp, cases) {
  const steps = cases.map(([step]) => `${step}\ncall Hilti::print(${step.split("\n").at(-1).split(" ")[0]})`);
  const source = exampleProgram([setUp, ...steps].join("\n"));
  for (const engine of ENGINES) {
    const { stdout, stderr } = runSource(source, { engine });
    expect(stderr, engine).toBe("");
    const printed = stdout.split("\n");
    expect(
      cases.map(([step], index) => [step, printed[index]]),
      engine,
    ).toEqual(cases.map(([step, value]) => [step, `${value}`]));
  }
}

/** Mostly next to a power of two, where representations change and results wrap. */
function integer(width) {
  const exponent = fc.oneof(fc.integer({ min: 0, max: width }), fc.constantFrom(31, 32, 53, 63));
  const edge = fc
    .tuple(exponent, fc.bigInt({ min: -2n, max: 2n }), fc.constantFrom(1n, -1n))
    .map(([power, offset, sign]) => sign * (1n << BigInt(power)) + offset);
  const anywhere = fc
    .tuple(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n }), fc.nat(63))
    .map(([bits, shift]) => bits >> BigInt(shift));
  return fc.oneof(edge, anywhere, fc.bigInt({ min: -3n, max: 70n })).map((value) => BigInt.asIntN(width, value));
}

function power(base, exponent) {
  if (exponent === 0n) return 1n;
  return BigInt.asUintN(64, power(base, exponent / 2n) ** 2n * (exponent % 2n ? base : 1n));
}

function integerCases(width, a, b, c) {
  const [ua, ub, uc] = [a, b, c].map((value) => BigInt.asUintN(width, value));
  const shift = ub < width ? ub : BigInt(width);
  const bits = [...ua.toString(2).padStart(width, "0")].reverse();
  const wrapping = {
    "int.add a b": a + b,
    "int.sub a b": a - b,
    "int.mul a b": a * b,
    ...(b === 0n
      ? {}
      : { "int.div a b": a / b, "int.mod a b": a % b, [`int.div a ${b}`]: a / b, [`int.mod a ${b}`]: a % b }),
    "int.and a b": a & b,
    "int.or a b": a | b,
    "int.xor a b": a ^ b,
    "int.shl a b": a << shift,
    "int.shr a b": ua >> shift,
    "int.ashr a b": a >> shift,
    [`int.add a ${b}`]: a + b,
    [`int.mul ${a} b`]: a * b,
    [`int.and a ${b}`]: a & b,
    [`int.shl a ${b}`]: a << shift,
    [`int.shr a ${b}`]: ua >> shift,
    "int.pow a b": power(ua, ub),
    "int.mask a b c": BigInt(
      `0b0${bits
        .filter((_, bit) => ub <= bit && bit <= uc)
        .reverse()
        .join("")}`,
    ),
    "int.flip a": BigInt(
      `0x${ua
        .toString(16)
        .padStart(width / 4, "0")
        .match(/../g)
        .reverse()
        .join("")}`,
    ),
    "incr a": a + 1n,
    "decr a": a - 1n,
    "incr_by a b": a + b,
    "decr_by a b": a - b,
  };
  const comparing = {
    equal: a === b,
    unequal: a !== b,
    "int.eq": a === b,
    "int.slt": a < b,
    "int.sleq": a <= b,
    "int.sgt": a > b,
    "int.sgeq": a >= b,
    "int.ult": ua < ub,
    "int.uleq": ua <= ub,
    "int.ugt": ua > ub,
    "int.ugeq": ua >= ub,
  };
  return [
    ...Object.entries(wrapping).flatMap(([operation, exact]) => [
      [`n${width} = ${operation}`, BigInt.asIntN(width, exact)],
      // A result that prints right could still be in a second representation of its number.
      [`ok = equal n${width} ${BigInt.asIntN(width, exact)}`, "True"],
    ]),
    ...Object.entries(comparing).map(([name, holds]) => [`ok = ${name} a b`, truth(holds)]),
    ...WIDTHS.filter((other) => other > width).flatMap((wider) => [
      [`n${wider} = int.sext a`, a],
      [`n${wider} = int.zext a`, ua],
    ]),
    ...WIDTHS.filter((other) => other < width).map((narrower) => [
      `n${narrower} = int.trunc a`,
      BigInt.asIntN(narrower, a),
    ]),
    ["real = int.as_sdouble a", `${BigInt(Number(a))}.000000`],
    ["real = int.as_udouble a", `${BigInt(Number(ua))}.000000`],
    ["span = int.as_interval a\nn64 = interval.nsecs span", BigInt.asIntN(64, ua * SECOND)],
    ['text = call Hilti::fmt("%d %u %x", (a, a, a))', `${a} ${ua} ${ua.toString(16)}`],
  ];
}

const LOCALS = [
  ...WIDTHS.map((width) => `local int<${width}> n${width}`),
  "local bool ok\nlocal double real\nlocal string text\nlocal time when\nlocal interval span\nlocal ref<bytes> data",
].join("\n");

test.each(WIDTHS)("int<%i> computes as BigInt does, cut to its width", (width) => {
  const operand = integer(width);
  fc.assert(
    fc.property(operand, operand, operand, (a, b, c) => {
      const operands = Object.entries({ a, b, c }).map(([name, value]) => `local int<${width}> ${name} = ${value}`);
      expectResults([LOCALS, ...operands].join("\n"), integerCases(width, a, b, c));
    }),
    fuzzSettings(25),
  );
});

test("times and intervals are exact counts of nanoseconds", () => {
  fc.assert(
    fc.property(integer(64), integer(64), (a, b) => {
      const setUp = Object.entries({ a, b }).map(
        ([name, count]) => `local interval i${name}\nlocal time t${name}
          i${name} = interval.mul interval(0.000000001) ${count}\nt${name} = time.add time(0) i${name}`,
      );
      const asTime = (operation, count) => [`when = ${operation}\nn64 = time.nsecs when`, BigInt.asIntN(64, count)];
      const asInterval = (operation, count) => [
        `span = ${operation}\nn64 = interval.nsecs span`,
        BigInt.asIntN(64, count),
      ];
      const comparing = { eq: a === b, lt: a < b, leq: a <= b, gt: a > b, geq: a >= b };
      const since1970 = BigInt.asUintN(64, a);
      const second = new Date(Number(since1970 / SECOND) * 1000).toISOString().slice(0, -4);
      expectResults([LOCALS, ...setUp].join("\n"), [
        asTime("time.add ta ib", a + b),
        asTime("time.sub ta ib", a - b),
        asInterval("time.sub ta tb", a - b),
        asInterval("interval.add ia ib", a + b),
        asInterval("interval.sub ia ib", a - b),
        asInterval(`interval.mul ia ${b}`, a * b),
        ...Object.entries(comparing).flatMap(([name, holds]) => [
          [`ok = time.${name} ta tb`, truth(holds)],
          [`ok = interval.${name} ia ib`, truth(holds)],
        ]),
        ["n64 = time.as_int ta", since1970 / SECOND],
        ["n64 = interval.as_int ia", a / SECOND],
        ["when = ta", a === -1n ? "<not set>" : `${second}${`${since1970 % SECOND}`.padStart(9, "0")}Z`],
      ]);
    }),
    fuzzSettings(30),
  );
});

// Few enough to make matches likely, from each range that UTF-8 or UTF-16 treats in a way of its own.
const codePoint = fc.constantFrom(0x61, 0x62, 0xe9, 0x20ac, 0xd7ff, 0xe000, 0xffff, 0x10000, 0x1f600, 0x10ffff);
const codePoints = fc.oneof(
  fc.array(codePoint, { maxLength: 4 }),
  fc.array(codePoint, { minLength: 100, maxLength: 200 }),
);

const hex = (number, digits) => number.toString(16).padStart(digits, "0");
const literal = (points) => `"${points.map((point) => `\\U${hex(point, 8)}`).join("")}"`;
const printed = (points) =>
  points
    .map((point) =>
      point < 0x80 ? String.fromCharCode(point) : point <= 0xffff ? `\\u${hex(point, 4)}` : `\\U${hex(point, 8)}`,
    )
    .join("");

function find(points, wanted) {
  for (let start = 0; start + wanted.length <= points.length; start++) {
    if (wanted.every((point, index) => points[start + index] === point)) return start;
  }
  return -1;
}

test("strings behave as arrays of code points", () => {
  const bound = fc.oneof(fc.integer({ min: -2, max: 6 }), fc.nat(220), fc.constant(2n ** 63n - 1n));
  fc.assert(
    fc.property(codePoints, codePoints, bound, bound, (a, b, start, length) => {
      const both = [...a, ...b];
      const part = start < 0 ? [] : both.slice(Number(start), length < 0 ? undefined : Number(start) + Number(length));
      const utf16 = [...Buffer.from(String.fromCodePoint(...a), "utf16le")]
        .map((byte) => `\\x${hex(byte, 2)}`)
        .join("");
      expectResults(`${LOCALS}\nlocal string a = ${literal(a)}\nlocal string b = ${literal(b)}\nlocal string both`, [
        ["n64 = string.length a", a.length],
        ["both = string.concat a b", printed(both)],
        ["n64 = string.length both", both.length],
        ["n64 = string.find both b", find(both, b)],
        ["n64 = string.find a b", find(a, b)],
        [`text = string.substr both ${start} ${length}`, printed(part)],
        ["ok = string.cmp a b", truth(literal(a) === literal(b))],
        // Escapes of one width order as their numbers do.
        ["ok = string.lt a b", truth(literal(a) < literal(b))],
        ["ok = string.lt a both", truth(b.length > 0)],
        [
          "data = string.encode a Hilti::Charset::UTF8\nn64 = bytes.length data",
          Buffer.byteLength(String.fromCodePoint(...a)),
        ],
        ["text = string.decode data Hilti::Charset::UTF8", printed(a)],
        ["data = string.encode a Hilti::Charset::ASCII", printed(a.map((point) => (point < 0x80 ? point : 0x3f)))],
        [`text = string.decode b"${utf16}" Hilti::Charset::UTF16LE`, printed(a)],
      ]);
    }),
    fuzzSettings(50),
  );
});
