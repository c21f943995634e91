// Source as people save and paste it, through the library. The command reads files by the same path.
import { describe, expect, test } from "vitest";
import { check, compile, renderDiagnostic } from "../index.ts";

const CLEAN = `module Main

import Hilti

type Meal = struct {
    string dish,
    int<64> cents
}

void run() {
    local ref<Meal> meal = ("crêpe–5€", 500)
    try {
        jump @done
    }
    catch {
    }
@done:
    call Hilti::print(meal)
    call Hilti::print("two
lines")
}
`;
const OUTPUT = "<dish=cr\\u00eape\\u20135\\u20ac, cents=500>\ntwo\nlines\n";

const utf16 = (text) => Buffer.from(text, "utf16le");
const crlf = (text) => text.replaceAll("\n", "\r\n");
const endingLinesIn = (ending) => CLEAN.replace(/(?<!two)\n/g, ending);

const TEXTS = {
  "nothing unusual": CLEAN,
  "a byte-order mark": `\ufeff${CLEAN}`,
  CRLF: crlf(CLEAN),
  CR: CLEAN.replaceAll("\n", "\r"),
  "no final line break": CLEAN.trimEnd(),
  tabs: CLEAN.replace(/ +/g, "\t"),
  "trailing blanks": endingLinesIn(" \t\n"),
  "trailing comments": endingLinesIn(' # it\'s "so"; really\n'),
  "blank lines anywhere": `\n \n${endingLinesIn("\n\n\t\n")}`,
  "no-break spaces": CLEAN.replaceAll(" ", "\u00a0"),
};

const ENCODINGS = {
  "UTF-16 from Notepad": utf16(`\ufeff${crlf(CLEAN)}`),
  "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
  "UTF-16 without a mark": utf16(CLEAN),
  "Windows-1252": Buffer.from(crlf(CLEAN).replace("–", "\x96").replace("€", "\x80"), "latin1"),
};

const outputOf = (sources, options) => compile(sources, options).run().stdout;

describe("the result is that of a clean file", () => {
  test.each(Object.entries(TEXTS))("with %s, pasted or saved", (_, text) => {
    expect(outputOf(text)).toBe(OUTPUT);
    expect(outputOf({ "main.hlt": Buffer.from(text) })).toBe(OUTPUT);
  });

  test.each(Object.entries(ENCODINGS))("in %s", (_, bytes) => {
    expect(outputOf({ "main.hlt": bytes })).toBe(OUTPUT);
  });

  test.each(["mes leçons/première étape.hlt", "MAIN.HLT", "main.hlt.txt", "main"])("named %s", (name) => {
    expect(outputOf({ [name]: CLEAN })).toBe(OUTPUT);
  });

  test.each(["Foo.hlt", "foo.hlt"])("where `import Foo` finds %s, in UTF-16, beside the importer", (name) => {
    const main = "module Main\nimport Hilti\nimport Foo\nvoid run() {\ncall Hilti::print(Foo::N)\n}";
    const read = (path) => (path === `my café/${name}` ? utf16("\ufeffmodule Foo\r\nconst int<8> N = 7") : undefined);
    expect(outputOf({ "my café/main.hlt": main }, { read })).toBe("7\n");
  });
});

const printing = (line) => `module Main\nimport Hilti\nvoid run() {\n    ${line}\n}\n`;

test.each([
  ["call Hilti::print(“True”)", "curly quotes"],
  ["call Hilti::print(true)", "`True`"],
  ["call Hilti::print(True);", "semicolon"],
  ["\x1b[1;32mcall Hilti::print(True)", "colour code"],
  ["call Hilti::print(True)\n```", "code fence"],
  ["call Hilti::print(True) // why", "comments start with `#`"],
])("%s gets one error that names the cause, and a fix that works", (line, cause) => {
  const text = printing(line);
  const diagnostics = check(text);
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
  const [edit] = diagnostics[0].fixes[0].edits;
  expect(outputOf(text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end))).toBe("True\n");
});

test.each([
  ["today's Spicy", "module Main {\nimport hilti;\nhilti::print(1);\n}"],
  ["Spicy grammar", "module Main;\npublic type Line = unit {\n  word: /[a-z]+/;\n};"],
  ["Zeek script", 'event zeek_init() {\n\tprint "up";\n}'],
  ["binary file", Uint8Array.of(1, 2, 0, 0, 3)],
  ["packet capture", Buffer.from("d4c3b2a102000400", "hex")],
])("a foreign file gets one error: %s", (cause, content) => {
  expect(check({ "main.hlt": content }).map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
});

test("a column counts characters, and the caret allows for wide ones", () => {
  const [diagnostic] = check({ "main.hlt": utf16(`\ufeff${crlf(printing('call Hilti::print(("日本😀", nope))'))}`) });
  const [heading, , caret] = renderDiagnostic(diagnostic).split("\n");
  expect(heading).toMatch(/^main\.hlt:4:31: error: /);
  expect(caret).toBe(`${" ".repeat(33)}^~~~`);
});
