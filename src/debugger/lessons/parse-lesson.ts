/** Reads a lesson's file. It needs no compiler, so the page may import it. */
import type { Tokens } from "marked";
import {
  BadLesson,
  type Check,
  type Choice,
  type Exercise,
  type Lesson,
  LESSON_VERSION,
  type Listing,
  MAX_LESSON_LENGTH,
  type Page,
  type Prediction,
  type Scene,
} from "./lesson.ts";
import { type Block, blocksOf, isKnownToken, outline, partsOf, type Section } from "./outline.ts";
import { parseScene } from "./parse-scene.ts";

/** What a lesson may name. */
export interface Offer {
  readonly panels: readonly string[];
  readonly captures: readonly string[];
}

const EVERY_SCHEDULE = "every schedule";

/** Throws `BadLesson`. */
export function parseLesson(source: string, offer: Offer): Lesson {
  if (source.length > MAX_LESSON_LENGTH)
    throw new BadLesson(1, `a lesson has at most ${MAX_LESSON_LENGTH.toLocaleString("en")} characters`);
  const lines = source.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  const end = lines[0].trim() === "---" ? lines.findIndex((line, index) => index > 0 && line.trim() === "---") : 0;
  const captures = parseHeader(lines.slice(1, Math.max(end, 0)), offer);
  const { head, pages: sections } = outline(lines.slice(end + 1).join("\n"), end + 2);
  partsOf(head);

  const last = sections.pop();
  if (!last || !/^Exercise(:|$)/.test(last.title))
    throw new BadLesson(
      last?.line ?? head.line,
      "the last page must be the exercise, as in “## Exercise: Count hosts”",
    );
  const attached = head.blocks.filter(({ role }) => role === "base64");
  let [program] = blocksOf({ ...head, blocks: head.blocks.filter((block) => !attached.includes(block)) }, "program");
  const pages = sections.map((section): Page => {
    const [own, script] = blocksOf(section, "program", "debugger");
    program = own ?? program ?? missing(section, "a ```hilti program block, here or further up");
    const scene = parseScene(script, offer.panels);
    const { title, prose } = section;
    return { title, program: listing(program), prose, scene, prediction: parsePrediction(section, scene, offer) };
  });
  const attachments = new Map(attached.map(parseAttachment));
  return { title: head.title, summary: head.prose, captures, attachments, pages, exercise: parseExercise(last) };
}

function missing({ line, title }: Section, what: string): never {
  throw new BadLesson(line, `“${title}” needs ${what}`);
}

function listing({ line, text }: Block): Listing {
  return { line, text };
}

function subtitle({ title }: Section): string {
  return title.replace(/^\w+:\s*(?=\S)/, "");
}

function atMostOne(sections: readonly Section[]): Section | undefined {
  if (sections.length > 1) throw new BadLesson(sections[1].line, `a page has only one “${sections[1].title}”`);
  return sections.at(0);
}

/** Gives the names of the captures. Other fields are the author's own. */
function parseHeader(lines: readonly string[], offer: Offer): string[] {
  const field = (name: string): { line: number; value: string | undefined } => {
    const index = lines.findIndex((line) => line.startsWith(`${name}:`));
    return { line: index + 2, value: index < 0 ? undefined : lines[index].slice(name.length + 1).trim() };
  };
  const version = field("hilti-lesson");
  if (Number(version.value) > LESSON_VERSION)
    throw new BadLesson(version.line, `it is in a newer format than this release reads, which is ${LESSON_VERSION}`);
  if (version.value !== String(LESSON_VERSION))
    throw new BadLesson(version.line, `a lesson starts with the lines “---”, “hilti-lesson: ${LESSON_VERSION}”, “---”`);
  const { line, value = "" } = field("captures");
  const captures = [...new Set(value.match(/[^\s,]+/g))];
  if (captures.some((name) => !offer.captures.includes(name)))
    throw new BadLesson(line, `the captures on offer are ${offer.captures.join(" and ")}; attach others in base64`);
  return captures;
}

function parseAttachment({ argument: name, line, text }: Block): [string, Uint8Array] {
  if (!/^[\w.-]{1,100}$/.test(name) || /\.hlt$/i.test(name))
    throw new BadLesson(line - 1, "a base64 block needs the name of a data file, as in ```base64 monday.pcap");
  try {
    return [name, Uint8Array.from(atob(text), (character) => character.charCodeAt(0))];
  } catch {
    throw new BadLesson(line, "this is not base64");
  }
}

function parsePrediction(page: Section, before: Scene, { panels }: Offer): Prediction | undefined {
  const [asking, answering] = partsOf(page, "Predict", "Answer").map(atMostOne);
  if (!asking && !answering) return undefined;
  if (!asking || !answering) missing(page, "both “### Predict” and “### Answer”, or neither");
  blocksOf(asking);
  const list = asking.prose.filter(isKnownToken).findLast((token) => token.type === "list");
  const choices = list?.items.every(({ task }) => task) ? list.items.map(parseChoice) : [];
  if (choices.length < 2 || choices.filter(({ isRight }) => isRight).length !== 1)
    missing(asking, "a list of choices: “- [x]” for the one that is right, and “- [ ]” for the others");
  const { cues, panel = before.panel } = parseScene(blocksOf(answering, "debugger")[0], panels);
  return {
    question: asking.prose.filter((token) => token !== list),
    choices,
    answer: answering.prose,
    scene: { cues: [...before.cues, ...cues], panel },
  };
}

function parseChoice({ tokens, checked }: Tokens.ListItem): Choice {
  const parts = tokens.filter(isKnownToken);
  return {
    label: parts.flatMap((part) => (part.type === "text" || part.type === "paragraph" ? (part.tokens ?? []) : [])),
    isRight: checked === true,
    remark: parts.flatMap((part) => (part.type === "list" ? part.items.flatMap((item) => item.tokens) : [])),
  };
}

function parseExercise(page: Section): Exercise {
  const [starter = missing(page, "a ```hilti starter block")] = blocksOf(page, "starter");
  const [checks, hints, solutions] = partsOf(page, "Check", "Hint", "Solution");
  if (checks.length === 0) missing(page, "a check, as in “### Check: Old entries go”");
  const solving = atMostOne(solutions) ?? missing(page, "a “### Solution”");
  const [solution = missing(solving, "a ```hilti solution block")] = blocksOf(solving, "solution");
  for (const hint of hints) blocksOf(hint);
  return {
    title: subtitle(page),
    goal: page.prose,
    starter: listing(starter),
    checks: checks.map(parseCheck),
    hints: hints.map(({ prose }) => prose),
    solution: listing(solution),
    explanation: solving.prose,
  };
}

function parseCheck(section: Section): Check {
  const [driver, script, output] = blocksOf(section, "check", "debugger", "output");
  const { cues } = parseScene(script, []);
  if (output && !["", EVERY_SCHEDULE].includes(output.argument))
    throw new BadLesson(output.line - 1, `only “${EVERY_SCHEDULE}” can follow \`\`\`output`);
  const everySchedule = output?.argument === EVERY_SCHEDULE;
  if (everySchedule && script) throw new BadLesson(script.line - 1, "a check of every schedule has no debugger block");
  if (!output && !cues.some(({ kind }) => kind === "expect"))
    missing(section, "an ```output block, or an “expect” in a ```debugger block");
  const { line } = section;
  return { line, title: subtitle(section), driver: driver?.text, cues, output: output?.text, everySchedule };
}
