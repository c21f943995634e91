import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { fromByteString } from "../byte-string.ts";
import { Bytes } from "../bytes/bytes.ts";
import { iteratorAt } from "../bytes/iterator.ts";
import { Heap } from "../heap.ts";
import { patternProblem } from "./diagnose.ts";
import { Regexp } from "./regexp.ts";
import { findSpan, findSpansOfGroups } from "./search.ts";
import { PATTERN_LIMITS } from "./syntax.ts";
import { matchToken, TokenMatch } from "./token.ts";

const heap = new Heap();

// The model: a pattern is its text, and a function that lists every end of a match from a given start.
const unique = (positions) => [...new Set(positions)];
const isWord = (character) => /\w/.test(character ?? "");
const oneOf = (text, members) => ({ text, ends: (input, at) => (members.includes(input[at]) ? [at + 1] : []) });
const assertion = (text, holds) => ({ text, ends: (input, at) => (holds(input, at) ? [at] : []) });
const group = ({ text, ends }) => ({ text: `(${text})`, ends });

const sequence = (parts) => ({
  text: parts.map(({ text }) => text).join(""),
  ends: (input, at) => parts.reduce((starts, part) => unique(starts.flatMap((from) => part.ends(input, from))), [at]),
});

const choice = (parts) =>
  group({
    text: parts.map(({ text }) => text).join("|"),
    ends: (input, at) => unique(parts.flatMap((part) => part.ends(input, at))),
  });

const repeat = ([body, [suffix, min, max]]) => ({
  text: `(${body.text})${suffix}`,
  ends(input, at) {
    const found = [];
    for (let round = 0, reached = [at]; round <= Math.min(max, min + input.length); round++) {
      if (round >= min) found.push(...reached);
      reached = unique(reached.flatMap((from) => body.ends(input, from)));
    }
    return unique(found);
  },
});

const ALPHABET = [..."ab \xff"];
const BYTES = [
  oneOf("a", ["a"]),
  oneOf("b", ["b"]),
  oneOf("\\xff", ["\xff"]),
  oneOf(".", ALPHABET),
  oneOf("[a-b]", ["a", "b"]),
  oneOf("[^a]", ALPHABET.slice(1)),
];
const ASSERTIONS = [
  assertion("^", (_, at) => at === 0),
  assertion("$", (input, at) => at === input.length),
  assertion("\\b", (input, at) => isWord(input[at - 1]) !== isWord(input[at])),
  assertion("\\B", (input, at) => isWord(input[at - 1]) === isWord(input[at])),
];
const COUNTS = [
  ["*", 0, Infinity],
  ["+", 1, Infinity],
  ["?", 0, 1],
  ["{0}", 0, 0],
  ["{2}", 2, 2],
  ["{2,}", 2, Infinity],
  ["{1,3}", 1, 3],
];

function patternOf(leaves, depth = 3) {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = patternOf(leaves, depth - 1);
  return fc.oneof(
    leaf,
    { arbitrary: fc.array(inner, { maxLength: 3 }).map(sequence), weight: 2 },
    fc.array(inner, { minLength: 2, maxLength: 3 }).map(choice),
    fc.tuple(inner, fc.constantFrom(...COUNTS)).map(repeat),
  );
}

const anyPattern = patternOf([...BYTES, ...BYTES, ...ASSERTIONS]);
const setOf = (pattern) => fc.array(pattern, { minLength: 1, maxLength: 3 });
const anyInput = fc.string({ unit: fc.constantFrom("a", "b", ...ALPHABET), minLength: 1, maxLength: 9 });

/** The id and end of the longest, or shortest, match at a start. */
function modelMatch(patterns, input, start, shortest = false) {
  const matches = patterns.flatMap(({ ends }, index) => ends(input, start).map((end) => [index + 1, end]));
  return matches.sort((a, b) => (shortest ? a[1] - b[1] : b[1] - a[1]))[0];
}

function compiled(patterns, { nosub = false, firstMatch = false } = {}) {
  const regexp = new Regexp(heap, { nosub, firstMatch });
  regexp.compile(patterns.map(({ text }) => text));
  return regexp;
}

function beginningOf(input, frozen = false) {
  return iteratorAt(Object.assign(Bytes.from(heap, fromByteString(input)), { frozen }), 0);
}

describe("against a naive model", () => {
  test("a search finds the leftmost match, and there the longest or the first", () => {
    const property = fc.property(setOf(anyPattern), anyInput, fc.boolean(), (patterns, input, firstMatch) => {
      const expected = Array.from({ length: input.length + 1 }, (_, start) => {
        const match = modelMatch(patterns, input, start, firstMatch);
        return match && [match[0], start, match[1]];
      }).find(Boolean);
      const [id, [start, end]] = findSpan(compiled(patterns, { nosub: firstMatch, firstMatch }), beginningOf(input));
      expect([id, start?.position, end?.position]).toEqual(expected ?? [-1, undefined, undefined]);
    });
    fc.assert(property, fuzzSettings(1000));
  });

  test("a token of final input is the longest match at its start", () => {
    const property = fc.property(setOf(anyPattern), anyInput, (patterns, input) => {
      const [code, end] = matchToken(compiled(patterns, { nosub: true }), beginningOf(input, true));
      expect([Math.max(code, 0), end.position]).toEqual(modelMatch(patterns, input, 0) ?? [0, 0]);
    });
    fc.assert(property, fuzzSettings(500));
  });

  test("a token that is decided early is the same whatever follows", () => {
    const property = fc.property(setOf(anyPattern), anyInput, anyInput, (patterns, input, more) => {
      const [code, end] = matchToken(compiled(patterns, { nosub: true }), beginningOf(input));
      if (code >= 0) expect([code, end.position]).toEqual(modelMatch(patterns, input + more, 0) ?? [0, 0]);
    });
    fc.assert(property, fuzzSettings(500));
  });

  test("each group of a sequence takes the most that lets the rest match", () => {
    const property = fc.property(setOf(anyPattern), anyInput, (parts, input) => {
      const spans = findSpansOfGroups(compiled([sequence(parts.map(group))]), beginningOf(input), null, heap.limits);
      if (spans.length === 0) return;
      const [[start, end], ...groups] = spans.map((span) => span.map((bound) => bound?.position));
      let [at, number] = [start, 0];
      parts.forEach((part, index) => {
        const rest = sequence(parts.slice(index + 1));
        const stop = Math.max(...part.ends(input, at).filter((from) => rest.ends(input, from).includes(end)));
        expect(groups[number]).toEqual([at, stop]);
        [at, number] = [stop, number + part.text.split("(").length];
      });
    });
    fc.assert(property, fuzzSettings(500));
  });
});

test("input in pieces gives the token that it gives whole", () => {
  const pieces = fc.array(
    anyInput.map((input) => input.slice(0, 3)),
    { minLength: 1, maxLength: 4 },
  );
  const flags = fc.record({ final: fc.boolean(), firstMatch: fc.boolean() });
  const property = fc.property(setOf(anyPattern), pieces, flags, (patterns, pieces, { final, firstMatch }) => {
    const regexp = compiled(patterns, { nosub: true, firstMatch });
    const [expected, wholeEnd] = matchToken(regexp, beginningOf(pieces.join(""), final));
    const match = new TokenMatch(heap, regexp);
    for (const [index, piece] of pieces.entries()) {
      const [before, isLast] = [match.fed, index === pieces.length - 1];
      const [code, end] = match.advance(beginningOf(piece, final && isLast));
      if (code < 0 && !isLast) continue;
      expect([code, end.position]).toEqual([
        expected,
        code > 0 ? Math.max(wholeEnd.position - before, 0) : piece.length,
      ]);
      return;
    }
  });
  fc.assert(property, fuzzSettings(500));
});

test("any text is a pattern that can be matched, or has a stated problem", () => {
  const symbol = fc.constantFrom(
    ..."ab1()[]{}|*+?.^$\\-,#:x\0é",
    "{2}",
    "{#3}",
    "{99}",
    "{100001}",
    "[:digit:]",
    "\\777",
  );
  const property = fc.property(fc.string({ unit: symbol, maxLength: 12 }), anyInput, (text, input) => {
    const problem = patternProblem(text);
    if (problem) return void expect(problem).toMatch(/^bad pattern: \S/);
    const spans = findSpansOfGroups(compiled([{ text }]), beginningOf(input), null, heap.limits);
    for (const [start, end] of spans.filter(([start]) => start)) {
      const order = [0, spans[0][0].position, start.position, end.position, spans[0][1].position, input.length];
      expect(order).toEqual(order.toSorted((a, b) => a - b));
    }
  });
  fc.assert(property, fuzzSettings(2000));
});

test("a match outlives the cache of states, which this pattern overflows", () => {
  const [noise] = fc.sample(fc.uint8Array({ minLength: 40_000, maxLength: 40_000 }), { seed: 1, numRuns: 1 });
  const input = Array.from(noise, (byte) => "ab"[byte & 1]).join("");
  const regexp = compiled([{ text: "[ab]*a[ab]{20}" }], { nosub: true });
  const waiting = new TokenMatch(heap, regexp);
  waiting.advance(beginningOf("abbbb"));
  expect(matchToken(regexp, beginningOf(input, true))[1].position).toBe(input.lastIndexOf("a", input.length - 21) + 21);
  expect(waiting.advance(beginningOf("b".repeat(30), true))[1].position).toBe(16);
});

test("patterns that make a backtracking engine hang are answered", () => {
  const input = beginningOf("a".repeat(50_000));
  expect(findSpan(compiled([{ text: "(a*)*(a|aa)+b" }]), input)[0]).toBe(-1);
  expect(findSpansOfGroups(compiled([{ text: "(a|aa)+(a*)" }]), input, null, heap.limits)[1][1].position).toBe(50_000);
});

test("a set with too many patterns is refused", () => {
  expect(() => compiled(Array(PATTERN_LIMITS.patterns + 1).fill({ text: "a" }))).toThrow(
    expect.objectContaining({ explanation: expect.stringContaining("limit") }),
  );
});

test.each([
  ["length", "a".repeat(PATTERN_LIMITS.size + 1)],
  ["counts", "(a{1000}){1000}"],
  ["groups", "(".repeat(PATTERN_LIMITS.nesting + 1)],
  ["stacked repetitions", `a${"*".repeat(50_000)}`],
])("the limit on %s is a stated problem", (_, text) => {
  expect(patternProblem(text)).toContain("limit");
});
