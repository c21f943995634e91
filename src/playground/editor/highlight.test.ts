import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { highlight, highlightLine } from "./highlight.ts";

const coloured = (source: string) =>
  highlight(source)
    .flat()
    .filter(({ kind }) => kind !== "plain")
    .map(({ kind, text }) => `${kind} ${text}`);

test.each([
  ["@next: n = incr n # up", ["label @next", "instruction incr", "comment # up"]],
  ["local ref<map<addr, Flow>> flows", ["keyword local", "type ref", "type map", "type addr"]],
  ['map.insert m 10.0.0.0/8 b"#\\""', ["instruction map.insert", "number 10.0.0.0/8", 'string b"#\\""']],
  ['s = "one\ntwo" # end', ['string "one', 'string two"', "comment # end"]],
])("%j", (source, tokens) => {
  expect(coloured(source)).toEqual(tokens);
});

test("the tokens of any line spell that line", () => {
  const line = fc.string({ unit: fc.constantFrom(...'ab1 ."\\/#@:&=(é🙂\u2028') });
  const property = fc.property(line, fc.boolean(), (text, inString) => {
    expect(
      highlightLine(text, inString)
        .tokens.map((token) => token.text)
        .join(""),
    ).toBe(text);
  });
  fc.assert(property, fuzzSettings(500));
});
