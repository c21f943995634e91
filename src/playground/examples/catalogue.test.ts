import { expect, test } from "vitest";
import { runSource } from "../../testing/run-source.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { isSourceName } from "../workspace/files.ts";
import { EXAMPLES } from "./catalogue.ts";

const FOLDER = filesIn("examples", "");

function run(id: string) {
  const [first, ...rest] = EXAMPLES.find((example) => example.id === id)?.files ?? [];
  const files = Object.fromEntries(rest.map((name) => [name, FOLDER[name]]));
  return runSource(new TextDecoder().decode(FOLDER[first]), { files, link: rest.filter(isSourceName) });
}

test.each(EXAMPLES)("$id runs to its end without a warning", ({ id }) => {
  expect(run(id)).toMatchObject({ diagnostics: [], stderr: "", exit: 0, stdout: expect.stringMatching(/\n$/) });
});

test("the menu lists every program of the examples folder", () => {
  const listed = EXAMPLES.flatMap(({ files }) => files);
  expect(Object.keys(FOLDER).filter((name) => isSourceName(name) && !listed.includes(name))).toEqual([]);
});

test("no line is too long for the editor on a small laptop", () => {
  const sources = Object.keys(FOLDER).filter(isSourceName);
  const lines = sources.flatMap((name) => new TextDecoder().decode(FOLDER[name]).split("\n"));
  expect(lines.filter(({ length }) => length > 63)).toEqual([]);
});

test.each([
  ["idle-flows", "Still active: { 10.0.0.4: 1, 10.0.0.7: 3, 10.0.0.2: 1, 10.0.0.9: 1 }\n"],
  ["timers", "tea at 6 s\nbread, by the oven's clock\n"],
  ["maps", "{  }\n{ dns: 53/udp }\ndns has expired\n9/tcp\n"],
  ["sets", "5 s: 192.0.2.8 is noisy\n20 s: 198.51.100.3 is noisy\n70 s: 192.0.2.8 is noisy\n"],
  ["strings", "(code points,15)\nzo\\u00eb\n(bytes,4)\nzo??\n192.0.2.1\n"],
  ["channels", expect.stringMatching(/^nothing to read yet\n\(wrote,1\)\n\(wrote,2\)\n\(read,1\)\n.*\(read,5\)\n$/s)],
  ["threads", expect.stringMatching(/thread (\d+), job 1: request\n.*thread \1, job 2: reply\n\(main's jobs,0\)/s)],
])("%s prints what its comments promise", (id, stdout) => {
  expect(run(id).stdout).toEqual(stdout);
});

test("files writes what its comments promise", () => {
  expect(run("files").files).toEqual({
    "visits.log": "203.0.113.5 asked for /index\na tab:\\x09, an accent: \\xc3\\xa9\nin ASCII, ? is lost\n",
    "header.bin": "\x45\x00\x00\x1c",
  });
});
