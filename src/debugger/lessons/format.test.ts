import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../testing/fuzz.ts";
import { lessonOf, SAMPLE_FILES } from "../../testing/lessons.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { finish } from "../task.ts";
import { BadLesson } from "./lesson.ts";
import { mark } from "./marking.ts";
import { projectOf, rehearse } from "./rehearsal.ts";

const FIXTURE = new TextDecoder().decode(filesIn("tests/formats", ".md")["lesson-1.md"]);
const flawsOf = (source) => finish(rehearse({ lesson: lessonOf(source), files: SAMPLE_FILES }));
const lineOf = (text) => FIXTURE.slice(0, FIXTURE.indexOf(text)).split("\n").length;

test("a lesson in format 1 opens whole and plays", () => {
  expect(lessonOf(FIXTURE)).toMatchObject({
    title: "Forgetting",
    captures: ["sample.pcap"],
    attachments: new Map([["note.txt", new TextEncoder().encode("hello")]]),
    pages: [
      {
        title: "Filling",
        scene: { panel: "sets" },
        prediction: { choices: [{ isRight: false }, { isRight: true }], scene: { panel: "timeline" } },
      },
    ],
    exercise: { title: "Twice", checks: [{ title: "21 gives 42", everySchedule: true }, { title: "It ends" }] },
  });
  expect(flawsOf(FIXTURE)).toEqual([]);
  expect(lessonOf(`\ufeff${FIXTURE.replaceAll("\n", "\r\n")}`)).toEqual(lessonOf(FIXTURE));
});

test("the sample in the docs plays", () => {
  const page = new TextDecoder().decode(filesIn("docs", ".md")["lessons.md"]);
  expect(flawsOf(/^````markdown\n(.*?)^````/ms.exec(page)[1])).toEqual([]);
});

test.each([
  ["---", "", "---", "starts with the lines"],
  ["lesson: 1", "lesson: 2", "lesson: 1", "newer format"],
  ["sample.pcap", "mine.pcap", "captures:", "on offer"],
  ["# Forgetting", "Forgetting", "# Forgetting", "title must come first"],
  ["aGVsbG8=", "a*b", "aGVsbG8=", "not base64"],
  ["note.txt", "../main.hlt", "note.txt", "name of a data file"],
  ["hilti program", "hilti", "## Filling", "needs a ```hilti program"],
  ["hilti starter", "hilti startr", "hilti starter", "cannot have a startr block"],
  ["pass 2", "pass two", "pass 2", "write it like"],
  ["step 1", "hop", "step 1", "starts with one of"],
  ["advance 2 s", "advance soon", "advance 2 s", "advance 5 s"],
  ["point at sets", "point at set", "point at sets", "no such panel"],
  ["- [x]", "- [ ]", "### Predict", "list of choices"],
  ["### Answer", "### Reply", "### Answer", "one of Predict, Answer"],
  ["### Hint", "### Solution", "### Solution", "only one"],
  ["## Exercise: Twice", "## Twice", "## Exercise", "must be the exercise"],
  ["every schedule", "any order", "every schedule", "can follow"],
])("%s as %s is refused with its line", (good, bad, place, reason) => {
  expect(() => lessonOf(FIXTURE.replace(good, bad))).toThrow(new RegExp(`^line ${lineOf(place)}: .*${reason}`));
});

test.each([
  ["n = incr n", "n = incr m", "n = incr n", "has an error"],
  ["pass 2", "pass 4", "pass 2", "ends before pass 4"],
  ["`set.insert`", "`seen`", "pass 2", "all hold"],
  ["expect n is 2", "expect n is 7", "expect n is 2", "should be `7`, but is `2`"],
  ["if n == 3", "if m == 3", "if n == 3", "no variable m"],
  ["to thread 1", "to thread 9", "to thread 1", "thread 9 cannot run"],
  ["clock at 5 s", "clock at 6 s", "clock at 5 s", "clock should be"],
  ["int.add n n", "int.mul n n", "### Check: 21", "should be `42`, but is `441`"],
  ["return.result n", "return.result 42", "module Main\n\nimport Hilti\n\nint", "starter passes"],
])("a rehearsal finds %s as %s", (good, bad, place, message) => {
  const flaw = { line: lineOf(place), message: expect.stringContaining(message) };
  expect(flawsOf(FIXTURE.replace(good, bad))).toEqual([flaw]);
});

test.each([
  ["@again:\njump @again", "still running"],
  ["call Hilti::abort()", "called Hilti::abort"],
])("a learner's `%s` fails its check", (body, message) => {
  const { starter, checks } = lessonOf(FIXTURE).exercise;
  const project = projectOf(starter.text.replace("return.void", body), SAMPLE_FILES);
  const { misses } = finish(mark({ project, checks: [checks[1]] }));
  expect(misses[0].message).toContain(message);
});

test("a huge or deeply nested lesson is refused", () => {
  expect(() => lessonOf(FIXTURE + " ".repeat(100_000))).toThrow("at most 100,000 characters");
  expect(() => lessonOf(`${FIXTURE}\n${">".repeat(50_000)}`)).toThrow(BadLesson);
});

test("a damaged lesson is refused or rehearsed, and every fault names one of its lines", () => {
  const lines = FIXTURE.split("\n");
  const place = fc.nat(lines.length - 1);
  const junk = fc.oneof(
    fc.constantFrom(...lines),
    fc.string({ unit: "binary" }),
    fc.stringMatching(/^[-#`>[\]x *|]*$/),
  );
  const property = fc.property(fc.array(fc.tuple(place, fc.nat(3), junk), { maxLength: 4 }), (edits) => {
    const damaged = edits.reduce((text, [at, count, added]) => text.toSpliced(at, count, added), lines).join("\n");
    let faults;
    try {
      faults = flawsOf(damaged);
    } catch (error) {
      if (!(error instanceof BadLesson)) throw error;
      faults = [error];
    }
    expect(faults.filter(({ line }) => !(line >= 1 && line <= damaged.split(/[\r\n]/).length + 1))).toEqual([]);
  });
  fc.assert(property, fuzzSettings(100));
}, 60_000);
