import fc from "fast-check";
import { Lexer } from "marked";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { Markdown } from "./Markdown.tsx";

const html = (markdown) => renderToStaticMarkup(createElement(Markdown, { prose: Lexer.lex(markdown) }));

test.each([
  ["**a** `ref<bytes>` &lt; b", "<p><strong>a</strong> <code>ref&lt;bytes&gt;</code> &lt; b</p>"],
  ["<script>alert(1)</script>", "&lt;script&gt;alert(1)&lt;/script&gt;"],
  ["![a plot](https://example.org/a.png)", "<p>a plot</p>"],
  ["[go](javascript:alert(1))", "<p>go</p>"],
  ["[go](https://example.org)", '<p><a href="https://example.org" target="_blank" rel="noreferrer">go</a></p>'],
])("%s", (markdown, expected) => {
  expect(html(markdown)).toBe(expected);
});

test("no Markdown makes an element that runs or loads anything", () => {
  const pieces = ["<img src=x>", "<a href=", "javascript:x", "data:x", "//x", ...'<>[]()!*`|-:\n "', "\n\n", "[a]: "];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { size: "large" }), (parts) => {
    for (const tag of html(parts.join("")).match(/<[^/][^>]*>/g) ?? [])
      expect(tag).toMatch(/^<(p|h4|blockquote|strong|em|code|pre|ul|li|table|tbody|tr|th|td|br\/|hr\/)>$/);
  });
  fc.assert(property, fuzzSettings(200));
});
