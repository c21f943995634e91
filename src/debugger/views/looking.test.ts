import { expect, test } from "vitest";
import { lookAtEverything } from "../../testing/looking.ts";
import { firstDifference, machineState } from "../../testing/machine-state.ts";
import { filesIn } from "../../testing/sample-files.ts";
import { sessionOf } from "../../testing/sessions.ts";
import { finish } from "../task.ts";

const STOPS = 3;
const HORIZON = 2000;

const programs = Object.entries({
  ...filesIn("examples", ".hlt"),
  ...filesIn("tests/programs", ".hlt"),
  ...filesIn("src/testing", "every-type.hlt"),
}).filter(([name, source]) => {
  const text = new TextDecoder().decode(source);
  return !name.includes("imports/") && !/# (error|link):|^import (?!Hilti$|IP$)/m.test(text);
});

test.each(programs)("looking at %s changes nothing, not even a deadline", (_name, source) => {
  const session = sessionOf(source);
  finish(session.seek(HORIZON));
  const last = session.step;
  for (let stop = 0; stop <= STOPS; stop++) {
    finish(session.seek(Math.round((last * stop) / STOPS)));
    const before = machineState(session.machine);
    lookAtEverything(session);
    expect(firstDifference(before, machineState(session.machine))).toBeUndefined();
  }
});
