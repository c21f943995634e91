// Plays every lesson that comes with the playground.
import { expect, test } from "vitest";
import { lessonOf, SAMPLE_FILES } from "../../testing/lessons.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { finish } from "../task.ts";
import { mark } from "./marking.ts";
import { projectOf, rehearse } from "./rehearsal.ts";

const LESSONS = Object.entries(filesIn("lessons", ".md")).map(([name, data]) => ({
  name,
  lesson: lessonOf(new TextDecoder().decode(data)),
}));

function passes(source, { checks }) {
  const marks = finish(mark({ project: projectOf(source, SAMPLE_FILES), checks }));
  if ("error" in marks) throw new Error(marks.error.message);
  return marks.misses.map((miss) => miss === undefined);
}

test("there are ten lessons", () => {
  expect(LESSONS).toHaveLength(10);
});

test.each(LESSONS)("$name: its moments are reached, its claims hold and its solution passes", ({ lesson }) => {
  expect(finish(rehearse({ lesson, files: SAMPLE_FILES }))).toEqual([]);
});

test.each(LESSONS)("$name: the starter compiles, and printing the answer does not save it", ({ lesson }) => {
  const { exercise } = lesson;
  expect(passes(exercise.starter.text, exercise)).toContain(false);
  for (const { output = "" } of exercise.checks) {
    const prints = output.match(/.+/g)?.map((line) => `call Hilti::print(${JSON.stringify(line)})\n`) ?? [];
    expect(passes(exercise.starter.text.replace(/^void run.*\n/m, `$&${prints.join("")}`), exercise)).toContain(false);
  }
});

test.each(LESSONS)("$name: it has hints, and each answer rests on a claim", ({ lesson }) => {
  const answered = lesson.pages.filter(({ prediction }) => prediction);
  expect(answered.length).toBeGreaterThan(1);
  expect(lesson.exercise.hints).not.toEqual([]);
  for (const { scene, prediction } of answered) {
    expect(scene.panel).toBeDefined();
    expect(prediction?.scene.cues.slice(scene.cues.length).map(({ kind }) => kind)).toContain("expect");
  }
});

test.each([
  ["04", "codes Expire::Create", "codes Expire::Access", [true, true, false]],
  ["04", "interval(30.0)", "interval(300.0)", [true, false, true]],
  ["05", "timer.update watchdog deadline", "timer.cancel watchdog", [true, false]],
  ["08", "probes host", "probes 0.0.0.0", [true, false]],
  // It lets go of an account between reading and changing it, which only some schedules show.
  ["09", "payee = int.add", "channel.write b payee\npayer = channel.read b\npayee = int.add", [false, false]],
  ["10", "equal dst 10.0.2.80", "True", [true, false, false]],
])("lesson %s refuses a near miss: %s as %s", (number, right, wrong, verdicts) => {
  const { exercise } = LESSONS[Number(number) - 1].lesson;
  expect(passes(exercise.solution.text.replaceAll(right, wrong), exercise)).toEqual(verdicts);
});
