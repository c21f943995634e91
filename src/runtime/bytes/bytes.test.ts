import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { fromByteString, toByteString } from "../byte-string.ts";
import { Heap } from "../heap.ts";
import { Bytes } from "./bytes.ts";
import { seek } from "./search.ts";
import { changeCase, parseInteger, split } from "./text.ts";

const heap = new Heap();
const bytesOf = (text) => Bytes.from(heap, fromByteString(text));
const textOf = (bytes) => toByteString(bytes.view());

const word = fc.string({ unit: fc.constantFrom(..."aab"), minLength: 1, maxLength: 5 });
/** Some are long enough to leave a shared slab, and for a failed search to be remembered. */
const piece = fc.tuple(word, fc.constantFrom(1, 1, 1, 40, 300, 2000)).map(([text, times]) => text.repeat(times));

function modelSeek(text, from, to, needle) {
  const range = text.slice(from, to);
  let at = range.includes(needle) ? range.indexOf(needle) : Math.max(range.length - needle.length, 0);
  while (!needle.startsWith(range.slice(at, at + needle.length))) at++;
  return from + at;
}

/** Each works on an object and on the string that models it, and may give a new pair. */
const OPERATIONS = {
  append(subject, { text }) {
    subject.bytes.append(heap, bytesOf(text));
    subject.text += text;
  },
  appendOther(subject, { other }) {
    if (other.text.length > 20_000) return;
    subject.bytes.append(heap, other.bytes);
    subject.text += other.text;
  },
  trim(subject, { from }) {
    subject.bytes.trim(subject.bytes.front + from, 0);
    subject.text = subject.text.slice(from);
  },
  slice: ({ bytes, text }, { from, to }) => ({
    bytes: bytes.slice(heap, bytes.front + from, bytes.front + to),
    text: text.slice(from, to),
  }),
  clone: ({ bytes, text }) => ({ bytes: bytes.copy({ heap }), text }),
  lower: ({ bytes, text }) => ({ bytes: changeCase(heap, bytes, "lower"), text }),
  search({ bytes, text }, { from, to }) {
    for (const needle of ["ab", "bbbbb", "aaac"]) {
      for (const [start, stop] of [
        [0, text.length],
        [from, to],
      ]) {
        const found = seek(bytes, bytes.front + start, bytes.front + stop, bytesOf(needle));
        expect(found - bytes.front).toBe(modelSeek(text, start, stop, needle));
      }
    }
  },
};

test("objects that share their memory behave as separate strings do", () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), piece, fc.nat(), fc.nat(), fc.nat(), fc.nat());
  const property = fc.property(piece, fc.array(step, { maxLength: 40, size: "max" }), (initial, steps) => {
    const pairs = [{ bytes: bytesOf(initial), text: initial }];
    for (const [name, text, one, another, ...bounds] of steps) {
      const [subject, other] = [pairs[one % pairs.length], pairs[another % pairs.length]];
      const [from, to] = bounds.map((bound) => bound % (subject.text.length + 1)).sort((a, b) => a - b);
      const made = OPERATIONS[name](subject, { text, other, from, to });
      if (made) pairs.push(made);
    }
    for (const { bytes, text } of pairs) expect(textOf(bytes)).toBe(text);
  });
  fc.assert(property, fuzzSettings(200));
});

test("splitting agrees with JavaScript's", () => {
  const property = fc.property(fc.array(word), word, (words, separator) => {
    const text = words.join("");
    expect(split(heap, bytesOf(text), bytesOf(separator)).map(textOf)).toEqual(text.split(separator));
  });
  fc.assert(property, fuzzSettings(300));
});

test("digits in any base wrap as a BigInt does", () => {
  const property = fc.property(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.integer({ min: 2, max: 36 }), (value, base) => {
    expect(BigInt(parseInteger(bytesOf(value.toString(base)), base))).toBe(BigInt.asIntN(64, value));
  });
  fc.assert(property, fuzzSettings(500));
});

test("a stream that is trimmed as it grows keeps little memory", () => {
  const [stream, chunk] = [bytesOf("-"), bytesOf("x".repeat(1000))];
  for (let round = 0; round < 5000; round++) {
    stream.append(heap, chunk);
    stream.trim(stream.end - 1, 0);
  }
  expect(stream.storage.data.length).toBeLessThan(20_000);
});
