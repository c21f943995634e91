/**
 * Integer instructions in generated code. An `int<64>` takes a path of plain numbers, guarded by as much as its range
 * leaves open. Each use has guards of its own, so the JavaScript engine drops the bigint path wherever it is never taken.
 */
import { operandWidth, targetWidth } from "./number-operands.ts";
import type { Inline, InlineUse, Intrinsic, Relation, Wide } from "./record/inline.ts";
import { ANY, INT32, type Range, SAFE, spanning, UINT32, within } from "./record/range.ts";
import type { IntWidth } from "../types/type.ts";

/** The tests that the operands are numbers, where their ranges do not say so. */
function numberTests({ operands, ranges }: InlineUse): string[] {
  const unknown = operands.filter((_operand, index) => !within(ranges[index], SAFE));
  return [...new Set(unknown)].map((operand) => `typeof ${operand} === "number"`);
}

function guarded(tests: readonly string[], fast: string, slow: () => string): string {
  return tests.length === 0 ? fast : `${tests.join(" && ")} ? ${fast} : ${slow()}`;
}

function cut(code: string, width: IntWidth): string {
  return width === 32 ? `(${code}) | 0` : `((${code}) << ${32 - width}) >> ${32 - width}`;
}

function holdsZero({ min, max }: Range): boolean {
  return min <= 0 && max >= 0;
}

function constantOf({ min, max }: Range): number | undefined {
  return min === max ? min : undefined;
}

function hasBigintLiteral({ site }: InlineUse): boolean {
  return site.operands.some(({ constant }) => typeof constant === "bigint");
}

function wideInfix(operator: string, clue?: Wide["clue"]): Wide {
  return { code: ([a, b]) => `${a} ${operator} ${b}`, clue };
}

/** For an operation that is exact on doubles as long as its result is safe. */
function exact(use: InlineUse, code: string, result: Range, slow: () => string): string {
  if (hasBigintLiteral(use)) return slow();
  if (within(result, INT32)) return cut(code, 32);
  if (within(result, SAFE)) return code;
  return guarded([...numberTests(use), `Number.isSafeInteger((${use.scratch} = ${code}))`], use.scratch, slow);
}

function additive(operator: "+" | "-", name: Intrinsic): Required<Omit<Inline, "relation">> {
  const range = ([a, b]: readonly Range[]): Range =>
    operator === "+" ? spanning(a.min + b.min, a.max + b.max) : spanning(a.min - b.max, a.max - b.min);
  return {
    range,
    arithmetic: operator,
    wide: () => wideInfix(operator),
    code: (use) => {
      const [a, b] = use.operands;
      const width = targetWidth(use.site);
      if (width < 64) return cut(`${a} ${operator} ${b}`, width);
      return exact(use, `${a} ${operator} ${b}`, range(use.ranges), () => use.intrinsic(name, a, b));
    },
  };
}

export const addition = additive("+", "add64");
export const subtraction = additive("-", "sub64");

/** `incr` and `decr`. */
export function stepping(amount: 1 | -1): Inline {
  const { code, range, arithmetic } = amount > 0 ? addition : subtraction;
  const one = { min: 1, max: 1 };
  return {
    arithmetic,
    range: ([a], site) => range([a, one], site),
    code: (use) => code({ ...use, operands: [use.operands[0], "1"], ranges: [use.ranges[0], one] }),
  };
}

function productRange([a, b]: readonly Range[]): Range {
  if (!within(a, SAFE) || !within(b, SAFE)) return ANY;
  return spanning(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max);
}

export const multiplication: Inline = {
  range: productRange,
  arithmetic: "*",
  // A large even factor is more likely to convert units.
  wide: (ranges) => {
    const isMultiplier = ranges.map(constantOf).some((factor = 0) => Math.abs(factor) > 2 ** 22 && factor % 2 !== 0);
    return wideInfix("*", isMultiplier ? "multiplier" : undefined);
  },
  code: (use) => {
    const [a, b] = use.operands;
    const [left, right] = use.ranges;
    const width = targetWidth(use.site);
    const range = productRange(use.ranges);
    if (width === 32 || (width === 64 && within(range, INT32))) return `Math.imul(${a}, ${b})`;
    if (width < 64) return cut(`${a} * ${b}`, width);
    const mayBeMinusZero = (holdsZero(left) && right.min < 0) || (holdsZero(right) && left.min < 0);
    return exact(use, `${a} * ${b}${mayBeMinusZero ? " + 0" : ""}`, range, () => use.intrinsic("mul64", a, b));
  },
};

/** Only a divisor that may be zero needs the behaviour, which raises. */
function dividing(use: InlineUse, name: Intrinsic, fast: string): string {
  const [a, b] = use.operands;
  if (holdsZero(use.ranges[1])) return guarded([...numberTests(use), `${b} !== 0`], fast, use.behaviour);
  return guarded(numberTests(use), fast, () => use.intrinsic(name, a, b));
}

export const division: Inline = {
  range: ([a, b]) => {
    if (a.min >= 0 && b.min >= 0) return { min: 0, max: Math.floor(a.max / Math.max(b.min, 1)) };
    return spanning(a.min, a.max, -a.min, -a.max);
  },
  code: (use) => {
    const [a, b] = use.operands;
    const width = targetWidth(use.site);
    if (hasBigintLiteral(use)) return undefined;
    if (width < 64) return dividing(use, "div64", cut(`${a} / ${b}`, width));
    const isSmall = within(use.ranges[0], { min: -INT32.max, max: INT32.max });
    return dividing(use, "div64", isSmall ? cut(`${a} / ${b}`, 32) : `Math.trunc(${a} / ${b}) + 0`);
  },
};

function remainderRange([a, b]: readonly Range[]): Range {
  const bound = Math.max(0, Math.max(-b.min, b.max) - 1);
  return { min: a.min >= 0 ? 0 : -bound, max: a.max <= 0 ? 0 : bound };
}

export const remainder: Inline = {
  range: remainderRange,
  arithmetic: "%",
  wide: ([, divisor]) => (holdsZero(divisor) ? undefined : wideInfix("%")),
  code: (use) => {
    const [a, b] = use.operands;
    const [dividend, divisor] = use.ranges;
    if (hasBigintLiteral(use)) return undefined;
    const small = cut(`${a} % ${b}`, 32);
    if (within(dividend, INT32)) return dividing(use, "mod64", small);
    const modulus = constantOf(divisor);
    if (modulus !== undefined && modulus > 0 && modulus <= INT32.max && within(dividend, { min: 0, max: 2 ** 52 })) {
      // Multiplying is faster than dividing. The quotient may be one off, and then the remainder shows it.
      const guess = `(${use.scratch} = ${cut(`${a} - Math.floor(${a} * (1 / ${b})) * ${b}`, 32)}) >= 0`;
      return cut(
        guarded([guess, `${use.scratch} < ${b}`], use.scratch, () => use.intrinsic("mod64", a, b)),
        32,
      );
    }
    // Beyond 32 bits `%` is a slow loop, and dividing is just as exact.
    const long = `${a} - Math.trunc(${a} / ${b}) * ${b}`;
    const large = within(remainderRange(use.ranges), INT32) ? cut(long, 32) : long;
    // A value of which nothing is known is most often small.
    const isWorthTesting = !within(dividend, SAFE) && within(divisor, INT32);
    return dividing(use, "mod64", isWorthTesting ? `((${a} | 0) === ${a} ? ${small} : ${large})` : large);
  },
};

/** All ones, up to the highest bit of either. */
function bitsOfBoth(a: Range, b: Range): Range {
  if (a.min < 0 || b.min < 0 || !within(a, SAFE) || !within(b, SAFE)) {
    return within(a, INT32) && within(b, INT32) ? INT32 : ANY;
  }
  return { min: 0, max: 2 ** Math.max(a.max, b.max).toString(2).length - 1 };
}

function bitwise(operator: "&" | "|" | "^", name: Intrinsic, range: (a: Range, b: Range) => Range): Inline {
  return {
    range: ([a, b]) => range(a, b),
    wide: () => wideInfix(operator, operator === "^" ? "xor" : undefined),
    code: (use) => {
      const { operands, ranges } = use;
      const code = `${operands[0]} ${operator} ${operands[1]}`;
      const slow = (): string => use.intrinsic(name, ...operands);
      if (hasBigintLiteral(use)) return slow();
      // JavaScript's operators give the low 32 bits of any safe integers, which will do if the result has no others.
      const result = range(ranges[0], ranges[1]);
      if (within(result, INT32)) return guarded(numberTests(use), code, slow);
      if (within(result, UINT32)) return guarded(numberTests(use), `(${code}) >>> 0`, slow);
      const wide = operands.filter((_operand, index) => !within(ranges[index], INT32));
      return guarded([...numberTests(use), ...wide.map((operand) => `(${operand} | 0) === ${operand}`)], code, slow);
    },
  };
}

export const bitwiseAnd = bitwise("&", "and64", (a, b) => {
  const masks = [a, b].filter(({ min }) => min >= 0).map(({ max }) => max);
  return masks.length > 0 ? { min: 0, max: Math.min(...masks) } : bitsOfBoth(a, b);
});
export const bitwiseOr = bitwise("|", "or64", bitsOfBoth);
export const bitwiseXor = bitwise("^", "xor64", bitsOfBoth);

/** Shifts have forms only for a constant count within the width. */
function shift(
  name: Intrinsic,
  wide: Wide,
  range: (value: Range, count: number) => Range,
  code: (use: InlineUse, count: number, width: IntWidth, slow: () => string) => string,
): Inline {
  const countOf = (ranges: readonly Range[], width: IntWidth): number | undefined => {
    const count = constantOf(ranges[1]);
    return count !== undefined && count >= 0 && count < width ? count : undefined;
  };
  return {
    wide: (ranges) => (countOf(ranges, 64) === undefined ? undefined : wide),
    range: (ranges, site) => {
      const count = countOf(ranges, targetWidth(site));
      return count === undefined ? ANY : range(ranges[0], count);
    },
    code: (use) => {
      const width = targetWidth(use.site);
      const count = countOf(use.ranges, width);
      const slow = (): string => use.intrinsic(name, ...use.operands);
      if (count === undefined || hasBigintLiteral(use)) return width === 64 ? slow() : undefined;
      return code(use, count, width, slow);
    },
  };
}

function doubled({ min, max }: Range, count: number): Range {
  return spanning(min * 2 ** count, max * 2 ** count);
}

function halved({ min, max }: Range, count: number): Range {
  if (count > 11 && !within({ min, max }, SAFE)) {
    return { min: min >= 0 ? 0 : -(2 ** (63 - count)), max: 2 ** (63 - count) - 1 };
  }
  return { min: Math.floor(min / 2 ** count), max: Math.floor(max / 2 ** count) };
}

function halving({ operands: [a], ranges: [range] }: InlineUse, count: number): string {
  if (count < 32 && within(range, INT32)) return `${a} >> ${count}`;
  return count < 32 && within(range, UINT32) ? `${a} >>> ${count}` : `Math.floor(${a} / 2 ** ${count})`;
}

export const shiftLeft = shift("shl64", wideInfix("<<", "shift"), doubled, (use, count, width, slow) => {
  const [a] = use.operands;
  if (width < 64) return width === 32 ? `${a} << ${count}` : cut(`${a} << ${count}`, width);
  return exact(use, `${a} * 2 ** ${count}`, doubled(use.ranges[0], count), slow);
});

export const shiftRight = shift(
  "shr64",
  { code: ([a, count]) => `BigInt.asUintN(64, ${a}) >> ${count}` },
  (value, count) => {
    if (value.min >= 0) return halved(value, count);
    return count > 11 ? { min: 0, max: 2 ** (64 - count) - 1 } : ANY;
  },
  (use, count, width, slow) => {
    const [a] = use.operands;
    if (width < 64) return count === 0 ? a : `(${a} & ${(2 ** width - 1) | 0}) >>> ${count}`;
    return guarded([...numberTests(use), ...(use.ranges[0].min < 0 ? [`${a} >= 0`] : [])], halving(use, count), slow);
  },
);

export const shiftRightSigned = shift("ashr64", wideInfix(">>"), halved, (use, count, _width, slow) =>
  guarded(numberTests(use), halving(use, count), slow),
);

/** Reading both as unsigned changes the outcome just when their signs differ. */
export function unsignedComparison(operator: Relation): Inline {
  return {
    code: ({ operands: [a, b], ranges }) => {
      const signed = `${a} ${operator} ${b}`;
      return ranges.every(({ min }) => min >= 0) ? signed : `(${signed}) === ((${a} < 0) === (${b} < 0))`;
    },
  };
}

export const signExtension: Inline = { range: ([value]) => value, code: ({ operands: [value] }) => value };

export const zeroExtension: Inline = {
  range: ([value], site) => {
    const width = operandWidth(site);
    return value.min >= 0 || width === targetWidth(site) ? value : { min: 0, max: 2 ** width - 1 };
  },
  code: ({ operands: [value], site }) => {
    const width = operandWidth(site);
    if (width === targetWidth(site)) return value;
    return width === 32 ? `${value} >>> 0` : `${value} & ${2 ** width - 1}`;
  },
};

export const truncation: Inline = {
  range: ([value]) => value,
  code: (use) => {
    const [value] = use.operands;
    const width = targetWidth(use.site);
    if (width === 64) return value;
    return hasBigintLiteral(use) ? undefined : guarded(numberTests(use), cut(value, width), use.behaviour);
  },
};

export const toDouble: Inline = {
  code: (use) => guarded(numberTests(use), use.operands[0], () => `Number(${use.operands[0]})`),
};
